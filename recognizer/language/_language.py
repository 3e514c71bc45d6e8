"""What the engines need to know about a language."""

import datetime as dt
import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from recognizer.language._expressions import Expressions
from recognizer.language._phones import Pronunciation


@dataclass(frozen=True)
class Syllable:
    phones: Pronunciation
    stressed: bool


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    #: In the language itself.
    name: str
    #: Text with its figures, symbols and abbreviations in words; punctuation stays.
    spell_out: Callable[[str], str]
    #: A word as the voice says it.
    syllables: Callable[[str], tuple[Syllable, ...]]
    #: Every way of saying a word that the recogniser accepts, the voice's first.
    pronunciations: Callable[[str], tuple[Pronunciation, ...]]
    #: Articles, prepositions and the like, which lean on the next word.
    unstressed_words: frozenset[str]
    #: The words that open a question for more than a yes or a no.
    question_words: frozenset[str]
    #: For each of the language's phones, the others that its speakers hear as that one.
    allophones: Mapping[str, tuple[str, ...]]
    expressions: Expressions
    #: A day as it is named in conversation, given the day and today.
    name_day: Callable[[dt.date, dt.date], str]
    #: A clock time as it is written in a sentence.
    name_time: Callable[[dt.time], str]
    #: For some of its phones, those that an accent, or the model's Spanish ear, puts instead.
    near_phones: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    def words(self, text: str) -> list[str]:
        """The words that someone reading `text` aloud would say, in lower case."""
        return re.findall(r"[^\W\d_]+(?:['’][^\W\d_]+)*", self.spell_out(text).lower())


def without_accents(text: str) -> str:
    """Lower case with no diacritics, for matching what people type."""
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in decomposed if not unicodedata.combining(letter))
