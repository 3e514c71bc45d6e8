"""Telling which rows of an imported table are entries that the directory already has."""

from collections import defaultdict
from collections.abc import Callable, Hashable

from rapidfuzz import fuzz

from dialogue.domains.reception import department_address
from recognizer.language import without_accents
from webapp.reception.directory import from_row
from webapp.reception.forwarding import new_departments
from webapp.reception.models import Entry

# Out of 100. An added surname passes, as does a corrected letter in a name of some length.
_SAME_NAME_SCORE = 85
_SHORTEST_NAME = 3

_Key = Callable[[Entry], Hashable]
_Test = Callable[[Entry, Entry], bool]


def identity(entry: Entry) -> tuple[str, ...]:
    """Gives what no two rows of a table may share: their name, department and extension."""
    return tuple(map(without_accents, (str(entry), entry.department, entry.extension)))


class Matching:
    """Pairs a table's rows with present entries, and gives each paired row its entry's id."""

    def __init__(self, rows: list[Entry], present: list[Entry]) -> None:
        #: Each is a row and its entry.
        self.pairs: list[tuple[Entry, Entry]] = []
        self.unpaired_rows = rows
        self.unpaired_entries = present
        # Namesakes are paired by their extension if that is the same, or else by their department.
        self._pair(identity)
        self._pair(lambda entry: identity(entry)[:2])
        self._pair(lambda entry: identity(entry)[0])
        # A new name needs more proof, since a successor must not inherit an account.
        self._pair(_personal_email, _share_part_of_a_name)
        self._pair(lambda entry: entry.extension, _have_like_names)
        self._pair_renamed_departments(present)

    def _pair(self, key: _Key, test: _Test = lambda row, entry: True) -> None:
        """Pairs those that have the same key, unless it is empty, and pass the test."""
        waiting = defaultdict(list)
        for entry in self.unpaired_entries:
            waiting[key(entry)].append(entry)
        for row in self.unpaired_rows:
            partners = waiting[key(row)] if key(row) else []
            if partner := next((entry for entry in partners if test(row, entry)), None):
                partners.remove(partner)
                row.pk = partner.pk
                self.pairs.append((row, partner))
        paired = {row.pk for row in self.unpaired_rows}
        self.unpaired_entries = [each for each in self.unpaired_entries if each.pk not in paired]
        self.unpaired_rows = [row for row in self.unpaired_rows if row.pk is None]

    def _pair_renamed_departments(self, present: list[Entry]) -> None:
        """Pairs a department's own entry with the row of the one that its people went to."""
        after = [*(row for row, _entry in self.pairs), *self.unpaired_rows, *self.unpaired_entries]
        moves = new_departments(list(map(from_row, present)), list(map(from_row, after)))

        def final_address(entry: Entry) -> str:
            address = "" if entry.name else department_address(entry.department)
            return moves.get(address, address)

        self._pair(final_address)


def _personal_email(entry: Entry) -> str:
    """Gives an email if it holds part of its owner's name, as a shared `sales@` does not."""
    mailbox = entry.email.lower().partition("@")[0]
    words = [word for word in without_accents(entry.name).split() if len(word) >= _SHORTEST_NAME]
    return entry.email.lower() if any(word in mailbox for word in words) else ""


def _have_like_names(row: Entry, entry: Entry) -> bool:
    """Says whether two people's given names nearly agree, and their surnames too."""
    return _are_alike(row.given_name, entry.given_name) and _are_alike(row.surnames, entry.surnames)


def _share_part_of_a_name(row: Entry, entry: Entry) -> bool:
    return _are_alike(row.given_name, entry.given_name) or _are_alike(row.surnames, entry.surnames)


def _are_alike(name: str, other: str) -> bool:
    """Compares two names. An empty one is like no other."""
    return fuzz.token_set_ratio(without_accents(name), without_accents(other)) >= _SAME_NAME_SCORE
