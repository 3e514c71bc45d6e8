"""Importing a directory from a table: all of it or none."""

from collections import defaultdict
from dataclasses import dataclass, field

from django.db import connection, transaction

from dialogue.domains.reception import directory_rows
from recognizer import FileError
from recognizer.language import without_accents
from webapp.core.table_import import check_row
from webapp.reception.directory import as_row
from webapp.reception.models import Entry

_IMPORT_LOCK = 0x10C2


@dataclass
class Report:
    errors: list[FileError] = field(default_factory=list)
    new: list[Entry] = field(default_factory=list)
    changed: list[Entry] = field(default_factory=list)
    removed: list[Entry] = field(default_factory=list)
    is_imported: bool = False


@transaction.atomic
def import_directory(
    content: bytes, file_name: str, *, is_preview: bool, is_replacing: bool = False
) -> Report:
    """Someone who is there already keeps their account and their messages."""
    report = Report()
    wanted = _checked_rows(content, file_name, report.errors)
    connection.cursor().execute("SELECT pg_advisory_xact_lock(%s)", [_IMPORT_LOCK])
    present = list(Entry.objects.all())
    # Namesakes are paired by their extension if that is the same, or else by their department.
    for key_length in (3, 2, 1):
        wanted, present = _paired(wanted, present, key_length, report.changed)
    report.new = wanted
    report.removed = [entry for entry in present if is_replacing or entry.is_demo]
    report.is_imported = not (is_preview or report.errors)
    if report.is_imported:
        Entry.objects.filter(pk__in=[entry.pk for entry in report.removed]).delete()
        Entry.objects.filter(is_demo=True).update(is_demo=False)
        Entry.objects.bulk_update(report.changed, Entry.DETAILS, batch_size=500)
        Entry.objects.bulk_create(report.new, batch_size=1000)
    return report


def _checked_rows(content: bytes, file_name: str, errors: list[FileError]) -> list[Entry]:
    rows: list[Entry] = []
    first_lines: dict[tuple[str, ...], int] = {}
    for result in directory_rows(content, file_name):
        try:
            if isinstance(result, FileError):
                raise result
            check_row(row := as_row(result), file_name, result.id)
            if (first := first_lines.setdefault(_key(row), result.id)) != result.id:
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


def _paired(
    wanted: list[Entry], present: list[Entry], key_length: int, changed: list[Entry]
) -> tuple[list[Entry], list[Entry]]:
    """Those of each list that are still without a partner."""
    waiting = defaultdict(list)
    for entry in present:
        waiting[_key(entry)[:key_length]].append(entry)
    unpaired = []
    for row in wanted:
        if not (partners := waiting[_key(row)[:key_length]]):
            unpaired.append(row)
            continue
        partner = partners.pop(0)
        row.pk, row.title = partner.pk, row.title or partner.title
        if any(getattr(row, name) != getattr(partner, name) for name in Entry.DETAILS):
            changed.append(row)
    return unpaired, [entry for partners in waiting.values() for entry in partners]


def _key(entry: Entry) -> tuple[str, ...]:
    return tuple(map(without_accents, (str(entry), entry.department, entry.extension)))
