"""Chooses a recording script that covers a language's sounds, and has Kokoro read it."""

import functools
import heapq
import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from recognizer.language import Language
from recognizer.speech.audio import to_wav
from recognizer.speech.training import CorpusWriter, Kokoro

_KOKORO_VOICE = "ef_dora"
# A little slower than its habit: units cut from careful speech survive a new context better.
_KOKORO_SPEED = 0.92
_QUESTION_BONUS = 1.5
# Recording any sentence costs as much as this many more letters would.
_OVERHEAD_CHARACTERS = 20
_MAX_LISTED_PAIRS = 20


@dataclass(frozen=True)
class Coverage:
    """How many of a language's pairs of phones some texts have, and which they lack."""

    #: Of the pairs of phones in everyday speech, counted as often as they occur.
    share: float
    #: The commonest that are lacking. A stressed vowel has a mark after it.
    missing: list[str]


def own_sentences(language: Language, *kinds: str) -> list[str]:
    """Returns the sentences that ship for recording: "prompts", "dialogue-lines" or both."""
    files = (
        language.data_path(f"{kind}.txt", Path(__file__).with_name(f"{language.code}-{kind}.txt"))
        for kind in kinds or ("prompts", "dialogue-lines")
    )
    return [
        line for file in files if file.is_file() for line in file.read_text("utf-8").splitlines()
    ]


def pair_coverage(texts: Iterable[str], language: Language) -> Coverage:
    """Measures how well the texts cover the pairs of phones in the shipped sentences."""
    covered = {sound for text in texts for sound in _sounds(text, language)}
    usual = _usual_pairs(language)
    lacking = Counter({pair: count for pair, count in usual.items() if pair not in covered})
    missing = [
        "-".join(phone or "#" for phone in pair)
        for pair, _ in lacking.most_common(_MAX_LISTED_PAIRS)
    ]
    return Coverage(1 - lacking.total() / usual.total(), missing)


@functools.cache
def _usual_pairs(language: Language) -> Counter[tuple[str, ...]]:
    return Counter(
        s for text in own_sentences(language) for s in _sounds(text, language) if len(s) == 2
    )


def balanced_script(sentences: Sequence[str], language: Language, count: int) -> list[str]:
    """Returns what a dialogue system says, and the `count` sentences that add most sounds."""
    script = own_sentences(language, "dialogue-lines")
    return script + list(itertools.islice(widest_first(sentences, language, script), count))


def widest_first(
    sentences: Sequence[str], language: Language, said: Iterable[str]
) -> Iterator[str]:
    """Yields the sentences, each time the one that adds most to the sounds said so far."""
    covered = Counter(sound for line in said for sound in _sounds(line, language))
    sounds = {sentence: _sounds(sentence, language) for sentence in sentences}

    def gain(sentence: str) -> float:
        # Pairs are needed several times over, to choose among. One of each triple is a bonus.
        novelty = sum(
            3 / (1 + covered[sound]) ** 1.5 if len(sound) == 2 else 0.5 / (1 + covered[sound]) ** 2
            for sound in sounds[sentence]
        )
        cost = len(sentence) + _OVERHEAD_CHARACTERS
        return float(novelty / cost * (_QUESTION_BONUS if "?" in sentence else 1))

    # Gains only fall, so a sentence that still leads after a fresh count is the best.
    queue = sorted((-gain(sentence), sentence) for sentence in sounds)
    while queue:
        _, sentence = heapq.heappop(queue)
        if queue and -gain(sentence) > queue[0][0]:
            heapq.heappush(queue, (-gain(sentence), sentence))
        else:
            yield sentence
            covered.update(sounds[sentence])


def _sounds(sentence: str, language: Language) -> list[tuple[str, ...]]:
    """Returns the pairs and triples of phones, with stressed vowels told from the others."""
    phones = [
        phone + "'" * (part.stressed and phone in "aeiou" and word not in language.unstressed_words)
        for word in language.words(sentence)
        for part in language.syllables(word)
        for phone in part.phones
    ]
    phones = ["", *phones, ""]
    spans = (tuple(phones[i : i + n]) for n in (2, 3) for i in range(len(phones) - n + 1))
    return list(dict.fromkeys(spans))


def render_script(kokoro: Kokoro, script: Sequence[str], language: Language, folder: Path) -> None:
    """Writes a corpus in which one of Kokoro's voices reads the script."""
    corpus = CorpusWriter(folder)
    for line in script[corpus.count :]:
        speech = kokoro.speak(line, {_KOKORO_VOICE: 1.0}, language.code, _KOKORO_SPEED)
        corpus.add(to_wav(speech, kokoro.rate_hz), ".wav", _KOKORO_VOICE, language.code, line)
