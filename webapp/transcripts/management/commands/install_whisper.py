from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser, call_command

from recognizer import InputError
from webapp.core.command import fetching_bar
from webapp.transcripts.jobs import model_install


class Command(BaseCommand):
    help = "Install a Whisper model for transcribing uploads."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "source", help="best, a size such as small, a folder, or a hub's owner/name"
        )

    def handle(self, *args: Any, source: str, **options: Any) -> None:
        call_command("migrate", interactive=False, verbosity=0)
        with fetching_bar(source) as progress:
            try:
                model = model_install.fetch(source, progress)
            except InputError as error:
                raise CommandError(error) from error
        model_install.register(model)
        self.stdout.write(f"Installed {model.name}.")
