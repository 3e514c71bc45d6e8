"""Importing a directory from a table, all of it or none, and exporting it."""

import csv
import io
from dataclasses import dataclass, field

from dialogue.domains.reception import directory_rows
from recognizer import FileError
from webapp.calls.answers.demo import remove_demo_answers
from webapp.calls.models import WrittenAnswer
from webapp.core.locks import Lock, lock_until_commit
from webapp.core.table_import import Plan, check_row
from webapp.reception.directory import as_row, from_row
from webapp.reception.forwarding import changing_directory
from webapp.reception.matching import Matching, identity
from webapp.reception.models import Entry


@dataclass
class DirectoryPlan(Plan[Entry]):
    """The entries that a file adds, changes and removes."""

    new: list[Entry] = field(default_factory=list)
    changed: list[Entry] = field(default_factory=list)
    removed: list[Entry] = field(default_factory=list)
    has_demo_answers: bool = False

    def changes(self) -> list[tuple[str, Entry]]:
        by_fate = {"removed": self.removed, "changed": self.changed, "new": self.new}
        return [(fate, entry) for fate, entries in by_fate.items() for entry in entries]

    def values_of(self, row: Entry) -> list[object]:
        return [getattr(row, name) for name in Entry.DETAILS]

    @changing_directory()
    def carry_out(self) -> None:
        Entry.objects.filter(pk__in=[entry.pk for entry in self.removed]).delete()
        Entry.objects.filter(is_demo=True).update(is_demo=False)
        Entry.objects.bulk_update(self.changed, Entry.DETAILS, batch_size=500)
        Entry.objects.bulk_create(self.new, batch_size=1000)
        remove_demo_answers("reception")


def plan_directory(content: bytes, file_name: str, *, is_replacing: bool = False) -> DirectoryPlan:
    """Works out what a file changes in the directory.

    Someone who is there already keeps their entry, and so their account and their messages.
    A file that has no topics at all leaves everyone's as they are.
    """
    plan = DirectoryPlan(has_demo_answers=WrittenAnswer.of_demo("reception").exists())
    wanted = _checked_rows(content, file_name, plan.errors)
    lock_until_commit(Lock.DIRECTORY)
    matching = Matching(wanted, list(Entry.objects.all()))
    has_topics = any(row.topics for row in wanted)
    for row, entry in matching.pairs:
        row.title = row.title or entry.title
        row.topics = row.topics if has_topics else entry.topics
        if from_row(row) != from_row(entry):
            plan.changed.append(row)
    plan.new = matching.unpaired_rows
    plan.removed = [entry for entry in matching.unpaired_entries if is_replacing or entry.is_demo]
    return plan


def exported_directory() -> bytes:
    """Writes the directory as CSV that can be imported again. The mark is for Excel."""
    table = csv.writer(text := io.StringIO(), quoting=csv.QUOTE_ALL)
    table.writerow(Entry.DETAILS)
    for cells in Entry.objects.values_list(*Entry.DETAILS):
        # The space stops a spreadsheet from running the cell, and an import drops it.
        table.writerow(f" {cell}" if cell.startswith(tuple("=+-@")) else cell for cell in cells)
    return text.getvalue().encode("utf-8-sig")


def _checked_rows(content: bytes, file_name: str, errors: list[FileError]) -> list[Entry]:
    rows: list[Entry] = []
    first_lines: dict[tuple[str, ...], int] = {}
    for result in directory_rows(content, file_name):
        try:
            if isinstance(result, FileError):
                raise result
            check_row(row := as_row(result), file_name, result.id)
            if (first := first_lines.setdefault(identity(row), result.id)) != result.id:
                raise FileError(
                    file_name,
                    "line %(other)s has the same name, department and extension",
                    result.id,
                    other=first,
                )
            rows.append(row)
        except FileError as error:
            errors.append(error)
    return rows
