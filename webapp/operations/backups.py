"""A whole site as one zip: `backup.json`, each table in PostgreSQL's COPY format, and the media.

The tables are made again by the migrations, so the two servers need not be of one version.
"""

import json
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

from django.apps import apps
from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from psycopg import sql

from recognizer import InputError
from webapp.jobs.tasks import HOUSEKEEPING_LOCK
from webapp.transcripts.models import WhisperModel

FORMAT = 1
_DESCRIPTION, _TABLES, _MEDIA = "backup.json", "tables/", "media/"
_BLOCK_BYTES = 2**20


def back_up(path: Path) -> list[str]:
    """The site may be running. Returns the files that rows name and the storage lacks."""
    if not MigrationRecorder(connection).applied_migrations():
        raise InputError("This site has never been started, so there is nothing to back up.")
    # It takes its name only once it is whole, and only its owner can read it.
    with tempfile.NamedTemporaryFile(dir=path.parent, prefix=".backup-", delete=False) as draft:
        try:
            with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
                missing = _write(archive)
        except BaseException:
            Path(draft.name).unlink()
            raise
    Path(draft.name).replace(path)
    return missing


def restore(path: Path, *, replaces: bool) -> None:
    """The database changes all at once, and last, so that a failure leaves it as it was."""
    try:
        archive = zipfile.ZipFile(path)
        description = json.loads(archive.read(_DESCRIPTION))
        migrations = [(app, name) for app, name in description["migrations"]]
        if archive.testzip():
            raise zipfile.BadZipFile("a file in it is damaged")
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, TypeError) as error:
        raise InputError(f"{path}: not a whole backup ({error})") from error
    known = MigrationExecutor(connection).loader.graph.nodes
    if description.get("format") != FORMAT or not all(each in known for each in migrations):
        raise InputError(f"{path}: was made by a newer Locutorio")
    for name in archive.namelist():
        if name.startswith(_MEDIA) and {"", ".."} & set(name.split("/")):
            raise InputError(f"{path}: the name {name} leads outside the media's folder")
    if not replaces and _columns():
        raise InputError("The database is not empty. Add --replace to lose what it holds.")
    with archive:
        for name in archive.namelist():
            if name.startswith(_MEDIA):
                with archive.open(name) as member:
                    _store(name.removeprefix(_MEDIA), member)
        _restore_tables(archive, description["tables"], migrations)
    settings.HOME.keep_secret_key(description["secret_key"])


def _write(archive: zipfile.ZipFile) -> list[str]:
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        tables = _columns()
        del tables[MigrationRecorder.Migration._meta.db_table]
        for table, columns in tables.items():
            with (
                archive.open(_TABLES + table, "w", force_zip64=True) as member,
                cursor.copy(_copying(table, columns, "TO STDOUT")) as rows,
            ):
                for block in rows:
                    member.write(block)
        description = {
            "format": FORMAT,
            "migrations": sorted(MigrationRecorder(connection).applied_migrations()),
            "tables": tables,
            "secret_key": str(settings.SECRET_KEY),
        }
        names, whispers = sorted(set(_file_names(tables))), list(WhisperModel.objects.all())
    archive.writestr(_DESCRIPTION, json.dumps(description, indent=1))
    missing = []
    for name in names:
        try:
            with (
                default_storage.open(name) as file,
                archive.open(_MEDIA + name, "w", force_zip64=True) as member,
            ):
                shutil.copyfileobj(file, member, _BLOCK_BYTES)
        except FileNotFoundError:
            missing.append(name)
    for whisper in whispers:
        for each in whisper.folder.iterdir():
            archive.write(each, f"{_MEDIA}{whisper.stored_folder}/{each.name}")
    return missing


def _file_names(tables: dict[str, list[str]]) -> Iterator[str]:
    for model in apps.get_models():
        for field in model._meta.local_fields:
            if isinstance(field, models.FileField) and field.column in tables.get(
                model._meta.db_table, ()
            ):
                yield from filter(None, model._base_manager.values_list(field.name, flat=True))


def _store(name: str, content: IO[bytes]) -> None:
    default_storage.delete(name)
    default_storage.save(name, File(content))


@transaction.atomic
def _restore_tables(
    archive: zipfile.ZipFile, tables: dict[str, list[str]], migrations: list[tuple[str, str]]
) -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s)", [HOUSEKEEPING_LOCK])
        for table in _columns():
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)} CASCADE")
        # In the order of their dependencies, and each only forwards.
        executor = MigrationExecutor(connection)
        graph = executor.loader.graph
        order = dict.fromkeys(
            step for leaf in graph.leaf_nodes() for step in graph.forwards_plan(leaf)
        )
        plan: Any = [(graph.nodes[step], False) for step in order if step in migrations]
        made = executor.migrate(None, plan).apps.get_models(include_auto_created=True)
        for statement in connection.ops.sql_flush(no_style(), list(tables)):
            cursor.execute(statement)
        for table, columns in tables.items():
            with (
                archive.open(_TABLES + table) as member,
                cursor.copy(_copying(table, columns, "FROM STDIN")) as rows,
            ):
                while block := member.read(_BLOCK_BYTES):
                    rows.write(block)
        for statement in connection.ops.sequence_reset_sql(no_style(), made):
            cursor.execute(statement)
    connection.check_constraints()
    call_command("migrate", interactive=False, verbosity=0)


def _columns() -> dict[str, list[str]]:
    """Of every table, but for those that PostgreSQL computes."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT table_name::text, array_agg(column_name::text ORDER BY ordinal_position)"
            " FROM information_schema.columns JOIN information_schema.tables"
            " USING (table_schema, table_name)"
            " WHERE table_schema = current_schema AND table_type = 'BASE TABLE'"
            " AND is_generated = 'NEVER' GROUP BY 1 ORDER BY 1"
        )
        return dict(cursor.fetchall())


def _copying(table: str, columns: list[str], direction: str) -> sql.Composed:
    listed = sql.SQL(", ").join(map(sql.Identifier, columns))
    return sql.SQL("COPY {} ({}) {}").format(sql.Identifier(table), listed, sql.SQL(direction))
