from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from webapp.core.command import EngineCommand
from webapp.operations.backups import back_up


class Command(EngineCommand):
    help = "Write the database, the media and the models to one file. The site may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        for name in back_up(file):
            self.stderr.write(f"{name} is not in the storage, and was left out.")
        self.stdout.write(str(file))
