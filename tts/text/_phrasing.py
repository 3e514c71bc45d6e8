"""Cuts text into the phrases that a speaker would say in one breath."""

import enum
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from recognizer.language import Language, SpokenWord

_MAX_SYLLABLES = 26
_MIN_SYLLABLES = 7
_QUESTION_WORD_WITHIN_WORDS = 3
_COMMA_SECONDS = 0.14
_SENTENCE_SECONDS = 0.32
_BREATH_SECONDS = 0.06


class Tune(enum.IntEnum):
    """The kind of intonation that a phrase has."""

    STATEMENT = 0
    CONTINUATION = 1
    #: Asks for a yes or a no, and rises.
    QUESTION = 2
    #: Opens with a word such as "qué" or "cuándo", and need not rise.
    OPEN_QUESTION = 3


@dataclass(frozen=True)
class Phrase:
    """Words that are said in one breath, with their tune and the pause after them."""

    words: tuple[SpokenWord, ...]
    tune: Tune
    pause_seconds: float


def clauses(text: str, language: Language) -> Iterator[Phrase]:
    """Yields the text's phrases as its punctuation marks them, with figures spelled out."""
    for match in re.finditer(
        r"([^,.;:?!…()¿¡—\n]+)([,.;:?!…()—\n\s\"»”]*)", language.spell_out(text)
    ):
        words = tuple(word for word in language.spoken_words(match[1]) if word.standard)
        if not words:
            continue
        marks = match[2]
        if "?" in marks:
            opening = (word.text for word in words[:_QUESTION_WORD_WITHIN_WORDS])
            is_open = not language.question_words.isdisjoint(opening)
            yield Phrase(words, Tune.OPEN_QUESTION if is_open else Tune.QUESTION, _SENTENCE_SECONDS)
        elif re.search("[.!…\n]", marks) or match.end() == len(match.string):
            yield Phrase(words, Tune.STATEMENT, _SENTENCE_SECONDS)
        else:
            yield Phrase(words, Tune.CONTINUATION, _COMMA_SECONDS)


def phrases(text: str, language: Language) -> Iterator[Phrase]:
    """Yields the text's clauses, with the long ones broken for breath."""
    for clause in clauses(text, language):
        words = clause.words
        while cut := _breath(words[: _MAX_SYLLABLES + _MIN_SYLLABLES], language):
            yield Phrase(words[:cut], Tune.CONTINUATION, _BREATH_SECONDS)
            words = words[cut:]
        yield Phrase(words, clause.tune, clause.pause_seconds)


def _breath(words: Sequence[SpokenWord], language: Language) -> int:
    """Returns where to break: as late as may be, before a word that leans on the next.

    Returns 0 if the words need no break.
    """
    lengths = [len(word.syllables) for word in words]
    if sum(lengths) < _MAX_SYLLABLES + _MIN_SYLLABLES:
        return 0
    leans = [word.text in language.unstressed_words for word in words]
    cuts = [n for n in range(1, len(words)) if _MIN_SYLLABLES <= sum(lengths[:n]) <= _MAX_SYLLABLES]
    return max(cuts, key=lambda n: (not leans[n - 1], leans[n], n), default=min(1, len(words) - 1))
