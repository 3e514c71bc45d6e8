from typing import Any

from django.core.management import BaseCommand, call_command

from recognizer.meaning import ENCODER


class Command(BaseCommand):
    help = "Install the text encoder, by which calls recognise a question in other words."

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("install_whisper", ENCODER.name, stdout=self.stdout)
