"""What the engines need to know about a language."""

import datetime as dt
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from recognizer.files import without_accents as without_accents
from recognizer.language._expressions import Expressions
from recognizer.language._phones import Pronunciation


@dataclass(frozen=True)
class Syllable:
    """The phones of one syllable of a word, and whether it carries the stress."""

    phones: Pronunciation
    stressed: bool


@dataclass(frozen=True, eq=False)
class Language:
    """Everything that the engines and the site know about one language."""

    #: Two or three small letters, as in ISO 639.
    code: str
    #: Its name, in the language itself.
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
    #: Its readers of numbers, dates and times.
    expressions: Expressions
    #: A day as it is named in conversation, given the day and today.
    name_day: Callable[[dt.date, dt.date], str]
    #: A clock time as it is written in a sentence.
    name_time: Callable[[dt.time], str]
    #: For some of its phones, those that an accent, or the model's Spanish ear, puts instead.
    near_phones: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    #: The code of the language whose voice speaks this one, if it has no voice of its own.
    borrowed_voice: str = "es"
    #: Whether teachers can make lists for pronunciation practice in it.
    can_be_practised: bool = False
    #: Where a language from another package keeps its models and texts. See docs/extending.md.
    data_folder: Path | None = None

    def data_path(self, name: str, shipped: Path) -> Path:
        """Return the path of that name in `data_folder`, or `shipped` if it has no such folder."""
        return self.data_folder / name if self.data_folder else shipped

    def words(self, text: str) -> list[str]:
        """Return the words that someone reading `text` aloud would say, in lower case."""
        return re.findall(r"[^\W\d_]+(?:['’][^\W\d_]+)*", self.spell_out(text).lower())
