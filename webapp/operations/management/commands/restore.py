import contextlib
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from webapp.core.command import EngineCommand
from webapp.operations.backups import restore
from webapp.operations.live_site import site_stopped


class Command(EngineCommand):
    help = "Bring a backup into this site's database and storage. Stop the site first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--replace", action="store_true", help="lose what the database holds")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        with site_stopped() if replace else contextlib.nullcontext():
            restore(file, replaces=replace)
        self.stdout.write(f"Restored {file}.")
