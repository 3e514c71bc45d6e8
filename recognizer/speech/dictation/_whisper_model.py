"""A Whisper model from a folder, run through CTranslate2 on windows of 30 seconds."""

import functools
import itertools
import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from recognizer import FileError
from recognizer.speech._transcriber import Hints
from recognizer.speech.audio import HOP_SAMPLES, SAMPLE_RATE_HZ, Samples

WINDOW_SAMPLES = 30 * SAMPLE_RATE_HZ
# Whisper has room for 448 tokens, and keeps half for what it writes.
_MAX_PROMPT_TOKENS = 219
_MAX_TOKENS_BEFORE = 64
_RIVAL_TOKENS = 8
_MIN_RIVAL_CHANCE = 0.03
_SIDE_BY_SIDE_WINDOWS = 2
_MIN_IDENTIFIED_SAMPLES = 6 * SAMPLE_RATE_HZ
# It was trained on whole windows, and with less silence than this it begins to repeat itself.
_TURN_PADDING_SAMPLES = 2 * SAMPLE_RATE_HZ
_MIN_TURN_WINDOW_SAMPLES = 8 * SAMPLE_RATE_HZ
# Nobody speaks faster, so whatever it writes beyond this is a loop.
_MAX_TOKENS_A_SECOND = 9
_SPARE_TOKENS = 4
_MAX_WRITTEN_TOKENS = 224
_LEAST_CHANCE = 1e-9


class WrittenWord(NamedTuple):
    """A word as Whisper wrote it, with its punctuation."""

    text: str
    #: The probability of its letters, whatever their case and the punctuation around them.
    chance: float
    #: It with one token changed for a likely other. Many of these are not words.
    variants: tuple[str, ...]


class _Step(NamedTuple):
    """A token that was written, its probability, and the other likely ones."""

    token: int
    chance: float
    rivals: list[int]


class WhisperModel:
    """The weights and the tokenizer of a Whisper, in 8 bits on one core. Threads may share one."""

    def __init__(self, folder: Path) -> None:
        # Imported late, since they take a while to load and many processes never need them.
        import ctranslate2
        from faster_whisper.feature_extractor import FeatureExtractor
        from tokenizers import Tokenizer

        self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
        self._network = ctranslate2.models.Whisper(
            str(folder), compute_type="int8", inter_threads=_SIDE_BY_SIDE_WINDOWS, intra_threads=1
        )
        self._log_mel = FeatureExtractor(feature_size=self._network.n_mels)
        (self._first_mark,) = self._marks("endoftext")
        self._as_input = ctranslate2.StorageView.from_array
        self.is_multilingual: bool = self._network.is_multilingual

    def knows(self, language_code: str) -> bool:
        """Tell whether it can write a language."""
        first, last = self._marks("startoftranscript", "translate")
        return first < self._marks(language_code)[0] < last

    def language_chances(self, window: Samples) -> dict[str, float]:
        """Return the probability of each language that it knows."""
        # Telling the language needs little padding, and less audio costs less.
        length = min(max(len(window), _MIN_IDENTIFIED_SAMPLES), WINDOW_SAMPLES)
        (chances,) = self._network.detect_language(self._features(window, length))
        return {mark.strip("<|>"): chance for mark, chance in chances}

    def written(
        self, windows: Sequence[Samples], language_code: str, task: str, hints: Hints
    ) -> list[list[WrittenWord]]:
        """Write down windows of speech. `task` is `transcribe`, or `translate` for English."""
        start = self._marks("startoftranscript", language_code, task, "notimestamps")
        # Encoding together would take more memory and no less time; writing together saves half.
        encoded = [self._network.encode(self._features(each), to_cpu=True) for each in windows]
        results = self._network.generate(
            self._as_input(np.concatenate([np.asarray(each) for each in encoded])),
            [self.prompt(hints) + start] * len(windows),
            beam_size=1,
            return_logits_vocab=True,
        )
        return list(map(self._words_of, results))

    def written_turn(
        self, clip: Samples, log_odds: Mapping[str, float], hints: Hints
    ) -> tuple[str, list[WrittenWord]]:
        """Write down a clip in a window cut to its length, which is several times quicker.

        Return the language too: the likeliest of `log_odds`, once the sound is added to them.
        """
        length = max(len(clip) + _TURN_PADDING_SAMPLES, _MIN_TURN_WINDOW_SAMPLES)
        encoded = self._network.encode(self._features(clip, min(length, WINDOW_SAMPLES)))
        chances = dict(self._network.detect_language(encoded)[0]) if len(log_odds) > 1 else {}
        code = max(
            log_odds,
            key=lambda code: log_odds[code] + math.log(chances.get(f"<|{code}|>") or _LEAST_CHANCE),
        )
        start = self._marks("startoftranscript", code, "transcribe", "notimestamps")
        prompt = self.prompt(hints) + start
        most = _SPARE_TOKENS + _MAX_TOKENS_A_SECOND * len(clip) // SAMPLE_RATE_HZ
        most = min(most, _MAX_WRITTEN_TOKENS)
        # CTranslate2 writes at most half of this length, and at most what the prompt leaves of it.
        room = most + max(most, len(prompt))
        (result,) = self._network.generate(
            encoded, [prompt], beam_size=1, max_length=room, return_logits_vocab=True
        )
        return code, self._words_of(result)

    def prompt(self, hints: Hints) -> list[int]:
        """Return the tokens of as many whole terms as fit, and of the last words said before."""
        before = self._tokens(hints.before)[-_MAX_TOKENS_BEFORE:]
        listed: list[int] = []
        for term in hints.vocabulary[:_MAX_PROMPT_TOKENS]:
            tokens = self._tokens(f"{term},")
            if len(listed) + len(tokens) + len(before) <= _MAX_PROMPT_TOKENS:
                listed += tokens
        # After a comma it would carry on with the list.
        listed[-1:] = self._tokenizer.encode("." * bool(listed), add_special_tokens=False).ids
        return [*self._marks("startofprev"), *listed, *before] if listed or before else []

    def _features(self, window: Samples, length: int = WINDOW_SAMPLES) -> Any:
        padded = np.pad(window[:length], (0, max(length - len(window), 0)))
        frames = self._log_mel(padded)[None, :, : length // HOP_SAMPLES]
        return self._as_input(np.ascontiguousarray(frames, np.float32))

    def _marks(self, *names: str) -> list[int]:
        """Return the tokens of some special marks, with 0 for any that it lacks."""
        return [self._tokenizer.token_to_id(f"<|{name}|>") or 0 for name in names]

    def _tokens(self, text: str) -> list[int]:
        # A user's "<|startoftranscript|>" is no command.
        spaced = "".join(f" {word}" for word in text.replace("<|", " ").split())
        return list(self._tokenizer.encode(spaced, add_special_tokens=False).ids)

    def _text(self, tokens: Sequence[int]) -> str:
        return str(self._tokenizer.decode([each for each in tokens if each < self._first_mark]))

    def _step(self, token: int, logits: Any) -> _Step:
        """Judge a token only against those with other letters: marks and case are no error."""
        odds = np.asarray(logits, np.float32).ravel()
        chances = np.exp(odds - odds.max())
        chances /= chances.sum()
        likeliest = np.argpartition(chances, -_RIVAL_TOKENS)[-_RIVAL_TOKENS:].tolist()
        letters = {each: _letters(self._text([each])) for each in (token, *likeliest)}
        alike = sum(chances[each] for each in letters if letters[each] == letters[token])
        marks = sum(chances[each] for each in letters if not letters[each])
        rivals = [
            each
            for each in sorted(likeliest, key=lambda each: -chances[each])
            if letters[each] not in ("", letters[token]) and chances[each] > _MIN_RIVAL_CHANCE
        ]
        chance = alike / max(1 - marks, alike) if letters[token] else 1.0
        return _Step(token, float(chance), rivals if letters[token] else [])

    def _words_of(self, result: Any) -> list[WrittenWord]:
        steps = list(map(self._step, result.sequences_ids[0], itertools.chain(*result.logits)))
        starts = [n for n, step in enumerate(steps) if n and self._text([step.token])[:1].isspace()]
        words: list[WrittenWord] = []
        for first, last in itertools.pairwise([0, *starts, len(steps)]):
            tokens = [step.token for step in steps[first:last]]
            changed = (
                self._text([*tokens[:at], rival, *rest]).split()
                for at, step in enumerate(steps[first:last])
                for rival in step.rivals
                for rest in (tokens[at + 1 :], [])
            )
            variants = tuple(pieces[0] for pieces in changed if len(pieces) == 1)
            chance = float(np.prod([step.chance for step in steps[first:last]]))
            words += (WrittenWord(text, chance, variants) for text in self._text(tokens).split())
        return words


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


@functools.lru_cache(maxsize=1)
def load_whisper(folder: Path) -> WhisperModel:
    """Load the model in a folder, which is in faster-whisper's format, and keep it."""
    for name in ("model.bin", "tokenizer.json"):
        if not (folder / name).is_file():
            raise FileError(folder, "not a faster-whisper model: it has no %(file)s", file=name)
    try:
        return WhisperModel(folder)
    except Exception as error:  # The tokenizer's errors have no class of their own.
        raise FileError(folder, "not a faster-whisper model (%(reason)s)", reason=error) from error
