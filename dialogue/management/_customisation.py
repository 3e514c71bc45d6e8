"""What one site changes in a domain, without touching its files."""

import functools
import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from dialogue.answers import Answer, AnswerBook
from dialogue.definition import Record
from dialogue.understanding import Corrections, Learnt
from recognizer.language import respelled_if_english, without_accents
from recognizer.meaning import TextEncoder
from recognizer.speech import PhoneScorer

_MAX_WAYS_OF_SAYING = 32


@dataclass(frozen=True, eq=False)
class Customisation:
    """A site's own prompts, names, corrections and models for one domain and language."""

    prompts: Mapping[str, str] = field(default_factory=dict)
    #: Other names for a record's value.
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    #: Words and names, each spelled as it is said. The recogniser and the voice both follow them.
    pronunciations: Mapping[str, str] = field(default_factory=dict)
    #: More ways in which callers say those words. Only the recogniser follows these.
    other_pronunciations: Mapping[str, Sequence[str]] = field(default_factory=dict)
    corrections: Corrections = field(default_factory=Corrections)
    #: The site's own models, in place of the shipped ones.
    learnt: Learnt | None = None
    acoustic_model: PhoneScorer | None = None
    #: It hears each whole turn again, during the wait for silence, and leads the other model.
    rescorer: PhoneScorer | None = None
    #: The questions and answers that the admin wrote for the line, in all of its languages.
    answers: tuple[Answer, ...] = ()
    #: Tells what a sentence means, whatever its words. Without it, only letters are compared.
    encoder: TextEncoder | None = None

    def answer_book(self, language: str) -> AnswerBook | None:
        """Returns `answers`, ready to be matched with turns in a language."""
        return _answer_book(self, language) if self.answers else None

    @functools.cached_property
    def for_other_languages(self) -> "Customisation":
        """The part of this that holds in any language."""
        return Customisation(answers=self.answers, encoder=self.encoder)

    def applied_to(self, records: tuple[Record, ...], language: str) -> tuple[Record, ...]:
        """Returns `records` with the site's synonyms and pronunciations added."""
        return _applied(self, records, language)

    @functools.cached_property
    def respelled(self) -> "Respelling":
        return Respelling(self.pronunciations, self.other_pronunciations)


class Respelling:
    """Replaces whole words with their spoken spelling, whatever their case, longest first."""

    def __init__(
        self, spellings: Mapping[str, str], others: Mapping[str, Sequence[str]] | None = None
    ) -> None:
        self._others = {written.casefold(): ways for written, ways in (others or {}).items()}
        self._spoken = {written.casefold(): spoken for written, spoken in spellings.items()}
        options = "|".join(map(re.escape, sorted(spellings, key=len, reverse=True))) or "(?!)"
        self._pattern = re.compile(rf"(?<!\w)({options})(?!\w)", re.IGNORECASE)

    def __call__(self, text: str) -> str:
        return self._pattern.sub(
            lambda found: self._spoken.get(found[0].casefold(), found[0]), text
        )

    def every_way(self, text: str) -> list[str]:
        """Respells a text with each combination of its words' spellings, the usual one first."""
        if not self._others:
            return [self(text)]
        choices = [
            (self(piece), *self._others.get(piece.casefold(), ()))
            for piece in self._pattern.split(text)
        ]
        ways = itertools.islice(itertools.product(*choices), _MAX_WAYS_OF_SAYING)
        return ["".join(way) for way in ways]


@functools.lru_cache(maxsize=16)
def _answer_book(customisation: Customisation, language: str) -> AnswerBook:
    return AnswerBook(customisation.answers, language, customisation.encoder)


@functools.lru_cache(maxsize=16)
def _applied(
    customisation: Customisation, records: tuple[Record, ...], language: str
) -> tuple[Record, ...]:
    synonyms = {
        without_accents(value): tuple(others) for value, others in customisation.synonyms.items()
    }

    def with_respellings(names: Sequence[str]) -> tuple[str, ...]:
        ways = (way for name in names for way in customisation.respelled.every_way(name))
        return tuple(dict.fromkeys((*names, *ways)))

    def edited(record: Record) -> Record:
        others = (*record.synonyms, *synonyms.get(without_accents(record.value), ()))
        spoken, *also_spoken = customisation.respelled.every_way(record.spoken or record.value)
        if spoken == record.value and language != "en":
            spoken = respelled_if_english(record.value) or spoken
        return record._replace(
            spoken=spoken if spoken != record.value else "",
            synonyms=(*with_respellings(others), *also_spoken),
            aliases=with_respellings(record.aliases),
        )

    return tuple(map(edited, records))


UNCUSTOMISED = Customisation()
