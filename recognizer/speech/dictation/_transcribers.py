"""Transcribing whole files under a list of lines, a grammar or an n-gram."""

import functools
import math
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from recognizer import InputError
from recognizer.files import read_lines
from recognizer.language import AUTO
from recognizer.search import UNKNOWN, WordNetwork, read_arpa, read_jsgf
from recognizer.speech._transcript import Transcript, Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.dictation._ears import Ear
from recognizer.speech.dictation._engines import engine_for, transcribed
from recognizer.speech.hmm import HmmModel
from recognizer.speech.models import AcousticModel

#: Gives the text as it should be written, and the words behind it.
Transcriber = Callable[[Samples], tuple[str, Transcript]]

MAX_LINES = 100_000
_MAX_UTTERANCE_SECONDS = 120


def for_lines(path: Path, ear: Ear) -> Transcriber:
    """Whatever is said comes out as the likeliest line, and only silence as none."""
    if len(written := read_lines(path)) > MAX_LINES:
        raise InputError(f"{path}: {len(written):,} lines, and the limit is {MAX_LINES:,}")
    lines: dict[tuple[str, ...], str] = {}
    for line in written:
        if not (tokens := tuple(token for token in line.split() if any(map(str.isalnum, token)))):
            raise InputError(f"{path}: the line {line!r} has nothing that can be said")
        lines.setdefault(tokens, line)
    network = WordNetwork.of_phrases(lines)
    _check_pronounceable(network, ear)
    listen = ear.listener(network, True)

    def transcribe(samples: Samples) -> tuple[str, Transcript]:
        transcript = _one_utterance(listen, samples)
        return lines.get(tuple(word.text for word in transcript.words), ""), transcript

    return transcribe


def for_grammar(path: Path, ear: Ear) -> Transcriber:
    """Speech that the grammar does not allow comes out empty."""
    network = read_jsgf(path)
    _check_pronounceable(network, ear)
    network.allow_unknown()
    listen = ear.listener(network, True)

    def transcribe(samples: Samples) -> tuple[str, Transcript]:
        transcript = _one_utterance(listen, samples)
        return transcript.text, transcript

    return transcribe


def for_ngram(path: Path | None, ear: Ear) -> Transcriber:
    ngram = read_arpa(path) if path else ear.usual_ngram()
    listen = ear.listener(ngram.network(), False)

    def transcribe(samples: Samples) -> tuple[str, Transcript]:
        parts = [
            (start / SAMPLE_RATE_HZ, listen(samples[start:end]))
            for start, end in ear.utterances(samples)
        ]
        if len(parts) == 1:
            transcript = parts[0][1].shifted(parts[0][0])
        else:
            words = (word for offset, part in parts for word in part.shifted(offset).words)
            transcript = Transcript(tuple(words))
        return transcript.text, transcript

    return transcribe


def for_any_language(model: AcousticModel | HmmModel) -> Transcriber:
    """Each segment under the general n-gram of the language that it is found to be in."""
    if isinstance(model, HmmModel):
        raise InputError(f"The model is for {model.language!r}: add --language {model.language}.")
    engines = functools.cache(functools.partial(engine_for, model))

    def transcribe(samples: Samples) -> tuple[str, Transcript]:
        words: list[Word] = []
        seconds = Counter[str]()
        for passage in transcribed(samples, engines, AUTO):
            words += passage.words
            seconds[passage.language] += math.ceil(passage.end - passage.start)
        language = max(seconds, key=seconds.__getitem__, default="")
        transcript = Transcript(tuple(words), language=language)
        return transcript.text, transcript

    return transcribe


def _one_utterance(listen: Callable[[Samples], Transcript], samples: Samples) -> Transcript:
    if len(samples) > _MAX_UTTERANCE_SECONDS * SAMPLE_RATE_HZ:
        raise InputError(
            f"A grammar or a list takes files of up to {_MAX_UTTERANCE_SECONDS} seconds."
        )
    return listen(samples)


def _check_pronounceable(network: WordNetwork, ear: Ear) -> None:
    """Refuse words that could never be recognised, which would otherwise be left out."""
    if mute := [word for word in network.words if word != UNKNOWN and not ear.can_say(word)]:
        listed = ", ".join(map(repr, mute[:5]))
        raise InputError(f"These words have no pronunciation in {ear.language!r}: {listed}.")
