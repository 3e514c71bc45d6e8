"""Telling cheaply whether tables have changed, so that calls need not read them at every turn.

A trigger gives each statement that writes to a counted table the next number of a counter. So no
write is missed, whichever process or program makes it. The number is stored in the writer's own
transaction, so readers see it exactly when they see the write.
"""

from django.db import migrations, models

from webapp.core.models import TableRevision

#: One number for each table, or several after writes that overlapped.
Revision = tuple[int, ...]


def revision(*tables: type[models.Model]) -> Revision:
    """Return a value that stays the same until any of the tables is written to, and never recurs.

    A migration must have added `count_writes` for each table.
    """
    names = {table._meta.db_table for table in tables}
    latest = TableRevision.objects.filter(table_name__in=names)
    name_by_number = dict(latest.values_list("number", "table_name"))
    if uncounted := names - set(name_by_number.values()):
        raise LookupError(f"No migration counts the writes to {', '.join(sorted(uncounted))}.")
    return tuple(sorted(name_by_number))


def count_writes(table_name: str) -> migrations.RunSQL:
    """Return the migration step that starts counting the writes to a table."""
    return migrations.RunSQL(
        [
            f"CREATE TRIGGER count_writes AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE"
            f" ON {table_name} FOR EACH STATEMENT EXECUTE FUNCTION core_count_write()",
            f"SELECT core_add_revision('{table_name}')",
        ],
        f"DROP TRIGGER count_writes ON {table_name}",
    )
