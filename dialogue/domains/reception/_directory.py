"""Who works here, and the ways in which callers name them."""

import functools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from dialogue.definition import Callee, Record
from recognizer.language import without_accents

_PARTICLES = frozenset("de del la las los y i san van von da di".split())


class Entry(NamedTuple):
    """A person or, with no name, a department's own details."""

    id: int
    given_name: str
    surnames: str
    department: str = ""
    extension: str = ""
    email: str = ""
    office: str = ""
    hours: str = ""
    #: A post or a form of address, such as "directora" or "Dra.".
    title: str = ""
    #: What callers are put through to them about, with commas between: "facturas, cobros".
    topics: str = ""

    @property
    def name(self) -> str:
        return f"{self.given_name} {self.surnames}".strip()

    @property
    def callee(self) -> Callee:
        facts = {"department": self.department, "extension": self.extension}
        if not self.name:
            return Callee(department_address(self.department), self.department, facts)
        return Callee(person_address(self.id), self.name, {"person": self.name, **facts})


def department_entry(name: str, entries: Sequence[Entry]) -> Entry:
    """Returns a department's own entry, or a bare one if the directory has none."""
    own = (entry for entry in entries if entry.department == name and not entry.name)
    return next(own, Entry(0, "", "", name))


def person_address(entry_id: int) -> str:
    """Returns the address by which a person is rung or left a message."""
    return f"person:{entry_id}"


def department_address(name: str) -> str:
    """Returns the address by which a department is rung or left a message."""
    return f"department:{without_accents(name)}"


@functools.lru_cache(maxsize=4)
def records_of(entries: tuple[Entry, ...]) -> tuple[Record, ...]:
    """Returns the people and departments that callers can name."""
    people = (Record("person", e.name, aliases=_aliases(e)) for e in entries if e.name)
    departments = sorted({entry.department for entry in entries} - {""})
    return *people, *(Record("department", name) for name in departments)


def _aliases(entry: Entry) -> tuple[str, ...]:
    """Returns the shorter ways of naming a person, such as a surname alone or with a title."""
    given_names = [entry.given_name, *_names_in(entry.given_name)]
    surnames = [entry.surnames, *_names_in(entry.surnames)]
    # With a given name or a title, the first surname is the one that people use.
    leads, follows = ["", *given_names, entry.title], ["", *surnames[:2]]
    forms = [f"{lead} {surname}".strip() for lead in leads for surname in follows]
    bare = (name.split()[-1] for name in (*given_names[1:], *surnames[1:]))
    return tuple(dict.fromkeys(filter(None, [*forms, *surnames, *bare])))


def _names_in(text: str) -> Iterator[str]:
    """Splits given names or surnames. "Arias de la Fuente" is two."""
    words: list[str] = []
    for word in re.split(r"[\s-]+", text):
        words.append(word)
        if word and word.lower() not in _PARTICLES:
            yield " ".join(words)
            words = []
