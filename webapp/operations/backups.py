"""A whole site as one zip: `backup.json`, each table in PostgreSQL's COPY format, and the media.

The tables are made again by the migrations, so the two servers need not be of one version.
"""

import contextlib
import json
import os
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any, NamedTuple

from django.apps import apps
from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone
from psycopg import sql

from recognizer import InputError
from webapp.core.locks import Lock, lock_until_commit
from webapp.core.models import TableRevision
from webapp.registry.models import EncoderModel
from webapp.transcripts.models import WhisperModel

FORMAT = 1
_DESCRIPTION = "backup.json"
_TABLES = "tables/"
_MEDIA = "media/"
_BLOCK_BYTES = 2**20
# A restore fills these anew, by migrating and by writing to the other tables.
_TABLES_LEFT_OUT = (MigrationRecorder.Migration._meta.db_table, TableRevision._meta.db_table)


def backup_path(wanted: str) -> Path:
    """Return the file to write for a path that an operator gave. In a folder, it gets a name."""
    path = Path(wanted).resolve()
    if path.is_dir():
        return Path(wanted, f"locutorio-{timezone.localtime():%Y-%m-%d-%H%M%S}.zip")
    folder = path if wanted.endswith(os.sep) else path.parent
    if not folder.is_dir():
        raise InputError(f"There is no folder {folder}.")
    if path.exists() and not path.is_file():
        raise InputError(f"{wanted} is neither a folder nor an ordinary file.")
    return Path(wanted)


def back_up(path: Path) -> list[str]:
    """Write the site, which may be running, to a zip. Return the media that could not be found."""
    if not MigrationRecorder(connection).applied_migrations():
        raise InputError("This site has never been started, so there is nothing to back up.")
    try:
        with _whole_or_absent(path.resolve()) as file:
            return _write(file)
    except OSError as error:
        raise InputError(f"{path} was not written: {error}") from error


@contextlib.contextmanager
def _whole_or_absent(path: Path) -> Iterator[IO[bytes]]:
    """Open a file that only its owner can read, and that takes its name once it is whole.

    Until then it has a name that shows what it is, since a killed process cannot delete it.
    """
    descriptor, draft = tempfile.mkstemp(".partial", f"{path.name}.", path.parent)
    try:
        with open(descriptor, "wb") as file:
            yield file
            file.flush()
            os.fsync(descriptor)
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)


def restore(path: Path, *, replaces: bool) -> None:
    """Load a backup into the database and the media storage.

    The database changes last, and all at once, so that a failure leaves it as it was.
    """
    with _opened(path) as (archive, description):
        known = MigrationExecutor(connection).loader.graph.nodes
        if description.format != FORMAT or not set(description.migrations) <= set(known):
            raise InputError(f"{path}: was made by a newer Locutorio")
        media = [name for name in archive.namelist() if name.startswith(_MEDIA)]
        for name in media:
            if {"", ".."} & set(name.split("/")):
                raise InputError(f"{path}: the name {name} leads outside the media's folder")
        if not replaces and _columns():
            raise InputError("The database is not empty. Add --replace to lose what it holds.")
        for name in media:
            with archive.open(name) as member:
                _store(name.removeprefix(_MEDIA), member)
        _restore_tables(archive, description.tables, description.migrations)
    settings.HOME.keep_secret_key(description.secret_key)


class _Description(NamedTuple):
    """The content of `backup.json`."""

    format: int
    #: The app and the name of each migration that had been applied.
    migrations: list[tuple[str, str]]
    #: Each table's columns, in the order in which they were copied.
    tables: dict[str, list[str]]
    secret_key: str


@contextlib.contextmanager
def _opened(path: Path) -> Iterator[tuple[zipfile.ZipFile, _Description]]:
    """Open a backup, and check that none of it is missing or damaged."""
    if path.is_dir():
        raise InputError(f"{path} is a folder. Name the backup in it that you want.")
    with contextlib.ExitStack() as stack:
        try:
            archive = stack.enter_context(zipfile.ZipFile(path))
            stored = json.loads(archive.read(_DESCRIPTION))
            migrations = [(app, name) for app, name in stored["migrations"]]
            description = _Description(
                stored["format"], migrations, stored["tables"], stored["secret_key"]
            )
            if archive.testzip():
                raise zipfile.BadZipFile("a file in it is damaged")
        except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, TypeError) as error:
            raise InputError(f"{path}: not a whole backup ({error})") from error
        yield archive, description


def _write(file: IO[bytes]) -> list[str]:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            tables = _write_tables(archive)
            migrations = sorted(MigrationRecorder(connection).applied_migrations())
            media = sorted(set(_file_names(tables)))
            pretrained = [*WhisperModel.objects.all(), *EncoderModel.objects.all()]
        missing = _write_media(archive, media)
        for model in pretrained:
            for each in model.folder.iterdir():
                archive.write(each, f"{_MEDIA}{model.stored_folder}/{each.name}")
        # Last, so that what a killed backup leaves behind has no secret key.
        description = _Description(FORMAT, migrations, tables, str(settings.SECRET_KEY))
        archive.writestr(_DESCRIPTION, json.dumps(description._asdict(), indent=1))
    return missing


def _write_tables(archive: zipfile.ZipFile) -> dict[str, list[str]]:
    tables = {name: columns for name, columns in _columns().items() if name not in _TABLES_LEFT_OUT}
    for table, columns in tables.items():
        with (
            connection.cursor() as cursor,
            archive.open(_TABLES + table, "w", force_zip64=True) as member,
            cursor.copy(_copying(table, columns, "TO STDOUT")) as rows,
        ):
            for block in rows:
                member.write(block)
    return tables


def _write_media(archive: zipfile.ZipFile, names: list[str]) -> list[str]:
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
    lock_until_commit(Lock.HOUSEKEEPING)
    with connection.cursor() as cursor:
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
    """Return the columns of every table, but for those that PostgreSQL computes."""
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
