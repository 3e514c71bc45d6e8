import datetime as dt
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from django.core.management import CommandParser
from django.utils import timezone

from recognizer import InputError
from recognizer.files import stream_lines
from webapp.core.command import EngineCommand

if TYPE_CHECKING:
    from dialogue import Conversation


class Command(EngineCommand):
    help = (
        "Play calls on throwaway data. Each line of input is a turn: text, or @path for audio. "
        "An empty line starts a new call. Each turn's result is printed as a line of JSON."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("domain", help="cinema, reception, or one that was added")
        parser.add_argument(
            "--now", type=dt.datetime.fromisoformat, metavar="ISO", help="the local date and time"
        )
        parser.add_argument("--records", type=Path, metavar="CSV", help="default: the demo's")

    def handle(self, *args: Any, domain: str, language: str, **options: Any) -> None:
        from recognizer.language import AUTO
        from recognizer.speech import read_audio
        from recognizer.speech.turns import MAX_TURN_SECONDS

        now = (options["now"] or timezone.localtime()).replace(tzinfo=None)
        dial = _dialler(domain, options["records"], now, "es" if language == AUTO else language)

        def new_call() -> "Conversation":
            conversation = dial()
            if language == AUTO:
                conversation.follow_language()
            return conversation

        conversation = new_call()
        for line in stream_lines(sys.stdin.buffer, "standard input"):
            if not line:
                conversation = new_call()
            elif not line.startswith("@"):
                self.report(conversation.read(line).as_json())
            else:
                try:
                    samples = read_audio(line[1:].strip(), max_seconds=3 * MAX_TURN_SECONDS)
                except InputError as error:
                    self.stderr.write(str(error))
                    self.report(conversation.refuse("empty").as_json() | {"error": str(error)})
                else:
                    self.report(conversation.listen(samples).as_json())


def _dialler(
    domain: str, records: Path | None, now: dt.datetime, language: str
) -> Callable[[], "Conversation"]:
    """Return a function that starts a call. The calls share their records."""
    from dialogue import start_conversation
    from dialogue.domains import cinema, reception
    from dialogue.management import load_actions
    from webapp.registry.domains import domain_folder

    if domain == "cinema":
        programme = cinema.read_programme(records) if records else cinema.demo_programme(now.date())
        box_office = cinema.MemoryBoxOffice(programme)
        return lambda: cinema.start_conversation(box_office, lambda: now, language)
    if domain == "reception":
        entries = tuple(
            reception.read_directory(records) if records else reception.demo_directory()
        )
        return lambda: reception.start_conversation(lambda: entries, language)
    folder = domain_folder(domain)
    if records:
        raise InputError("--records is for the cinema and the reception only.")
    return lambda: start_conversation(folder, load_actions(folder)(), lambda: now, language)
