import datetime as dt
import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandParser
from django.utils import timezone

from recognizer import InputError
from recognizer._text_files import stream_lines
from webapp.engines.command import EngineCommand


class Command(EngineCommand):
    help = (
        "Play calls on throwaway data. Each line of input is a turn: text, or @path for audio. "
        "An empty line starts a new call. Each turn's result is printed as a line of JSON."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("domain", choices=["cinema"])
        parser.add_argument(
            "--now", type=dt.datetime.fromisoformat, metavar="ISO", help="the local date and time"
        )
        parser.add_argument("--records", type=Path, metavar="CSV", help="default: the demo's")

    def handle(self, *args: Any, language: str, records: Path | None, **options: Any) -> None:
        from dialogue.domains import cinema
        from recognizer.speech import read_audio
        from recognizer.speech._turns import MAX_TURN_SECONDS

        now = (options["now"] or timezone.localtime()).replace(tzinfo=None)
        programme = cinema.read_programme(records) if records else cinema.demo_programme(now.date())
        box_office = cinema.MemoryBoxOffice(programme)
        conversation = cinema.start_conversation(box_office, lambda: now, language)
        for line in stream_lines(sys.stdin.buffer, "standard input"):
            if not line:
                conversation = cinema.start_conversation(box_office, lambda: now, language)
            elif not line.startswith("@"):
                self.report(conversation.read(line).as_json())
            else:
                try:
                    samples = read_audio(line[1:].strip(), max_seconds=3 * MAX_TURN_SECONDS)
                except InputError as error:
                    self.stderr.write(str(error))
                    self.report(conversation.refuse("empty").as_json() | {"error": str(error)})
                else:
                    self.report(
                        conversation.hear(conversation.recognizer().recognize(samples)).as_json()
                    )
