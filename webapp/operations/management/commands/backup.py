from typing import Any

from django.core.management import CommandParser

from webapp.core.command import EngineCommand
from webapp.operations.backups import back_up, backup_path


class Command(EngineCommand):
    help = "Write the database, the media and the models to one file. The site may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="or a folder, to have it named by date")

    def handle(self, *args: Any, file: str, **options: Any) -> None:
        path = backup_path(file)
        for name in back_up(path):
            self.stderr.write(f"{name} is not in the storage, and was left out.")
        self.stdout.write(str(path))
