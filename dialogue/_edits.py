"""What one site changes in a domain, without touching its files."""

import functools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from dialogue._turn import Record
from dialogue.understanding._corrections import Corrections
from dialogue.understanding._models import Learnt
from recognizer.language._english_names import respelled_if_english
from recognizer.language._language import without_accents
from recognizer.speech import AcousticModel
from recognizer.speech._teacher import Teacher


@dataclass(frozen=True, eq=False)
class Edits:
    prompts: Mapping[str, str] = field(default_factory=dict)
    #: Other names for a record's value.
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    #: Words and names, each spelled as it is said. The recogniser and the voice both follow them.
    pronunciations: Mapping[str, str] = field(default_factory=dict)
    corrections: Corrections = field(default_factory=Corrections)
    #: The site's own models, in place of the shipped ones.
    learnt: Learnt | None = None
    acoustic_model: AcousticModel | None = None
    #: It hears each whole turn again, during the wait for silence.
    teacher: Teacher | None = None

    def applied_to(self, records: tuple[Record, ...], language: str) -> tuple[Record, ...]:
        return _applied(self, records, language)

    @functools.cached_property
    def respelled(self) -> "Respelling":
        return Respelling(self.pronunciations)


class Respelling:
    """Replaces whole words, whatever their case, the longest first."""

    def __init__(self, spellings: Mapping[str, str]) -> None:
        self._spoken = {written.casefold(): spoken for written, spoken in spellings.items()}
        options = "|".join(map(re.escape, sorted(spellings, key=len, reverse=True))) or "(?!)"
        self._pattern = re.compile(rf"(?<!\w)({options})(?!\w)", re.IGNORECASE)

    def __call__(self, text: str) -> str:
        return self._pattern.sub(
            lambda found: self._spoken.get(found[0].casefold(), found[0]), text
        )


@functools.lru_cache(maxsize=16)
def _applied(edits: Edits, records: tuple[Record, ...], language: str) -> tuple[Record, ...]:
    synonyms = {without_accents(value): tuple(others) for value, others in edits.synonyms.items()}

    def edited(record: Record) -> Record:
        others = (*record.synonyms, *synonyms.get(without_accents(record.value), ()))
        aliases = (*record.aliases, *map(edits.respelled, record.aliases))
        spoken = edits.respelled(record.spoken or record.value)
        if spoken == record.value and language != "en":
            spoken = respelled_if_english(record.value) or spoken
        return record._replace(
            spoken=spoken if spoken != record.value else "",
            synonyms=tuple(dict.fromkeys((*others, *map(edits.respelled, others)))),
            aliases=tuple(dict.fromkeys(aliases)),
        )

    return tuple(map(edited, records))


NO_EDITS = Edits()
