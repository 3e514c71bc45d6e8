"""Telling cheaply whether tables have changed, so that calls need not read them at every turn."""

from django.db import connection, models


def revision(*tables: type[models.Model]) -> object:
    """PostgreSQL gives each new version of a row its own place and stamp, whoever wrote it."""
    names = (connection.ops.quote_name(table._meta.db_table) for table in tables)
    sums = (f"(SELECT sum(hashtid(ctid) # hashtext(xmin::text)) FROM {name})" for name in names)
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {', '.join(sums)}")
        return cursor.fetchone()
