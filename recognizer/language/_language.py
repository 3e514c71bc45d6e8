"""What the engines need to know about a language."""

import datetime as dt
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from recognizer.files import without_accents as without_accents
from recognizer.language._expressions import Expressions
from recognizer.language._phones import Pronunciation

_WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)*")
_CLAUSE_BREAK = re.compile(r"[,.;:?!…()¿¡—\n]")


@dataclass(frozen=True)
class Syllable:
    """The phones of one syllable of a word, and whether it carries the stress."""

    phones: Pronunciation
    stressed: bool


@dataclass(frozen=True)
class SpokenWord:
    """A word of a text, and how it is said there: "read" differs in "to read" and "has read"."""

    #: In lower case.
    text: str
    #: As the voice says it.
    syllables: tuple[Syllable, ...]
    #: The ways of saying it that a teacher would show. Empty if it cannot be pronounced.
    standard: tuple[Pronunciation, ...]
    #: Hurried and regional ways, which are no mistake and no model.
    tolerated: tuple[Pronunciation, ...] = ()

    @property
    def accepted(self) -> tuple[Pronunciation, ...]:
        """Every way of saying it that is right, the standard ones first."""
        return self.standard + self.tolerated


@dataclass(frozen=True, eq=False)
class Language:
    """Everything that the engines and the site know about one language."""

    #: Two or three small letters, as in ISO 639.
    code: str
    #: Its name, in the language itself.
    name: str
    #: Text with its figures, symbols and abbreviations in words; punctuation stays.
    spell_out: Callable[[str], str]
    #: A word as the voice says it, unless `read_clause` chooses otherwise.
    syllables: Callable[[str], tuple[Syllable, ...]]
    #: Every way of saying a word that the recogniser accepts, that of `syllables` first.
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
    #: How the words of a clause are said, for a language in which that depends on their use.
    read_clause: Callable[[Sequence[str]], list[SpokenWord]] | None = None

    def data_path(self, name: str, shipped: Path) -> Path:
        """Return the path of that name in `data_folder`, or `shipped` if it has no such folder."""
        return self.data_folder / name if self.data_folder else shipped

    def words(self, text: str) -> list[str]:
        """Return the words that someone reading `text` aloud would say, in lower case."""
        return _WORD.findall(self.spell_out(text).lower())

    def spoken_words(self, text: str) -> list[SpokenWord]:
        """Return the `words` of a text, each with the readings that are right where it stands."""
        read = self.read_clause or self._read_word_by_word
        clauses = _CLAUSE_BREAK.split(self.spell_out(text))
        return [word for clause in clauses for word in read(_WORD.findall(clause))]

    def _read_word_by_word(self, written: Sequence[str]) -> list[SpokenWord]:
        spoken = []
        for word in map(str.lower, written):
            readings = self.pronunciations(word)
            spoken.append(SpokenWord(word, self.syllables(word) if readings else (), readings))
        return spoken
