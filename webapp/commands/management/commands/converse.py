import datetime as dt
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from django.core.management import CommandParser
from django.utils import timezone

from recognizer import InputError
from recognizer.files import stream_lines
from webapp.core.command import EngineCommand, fetching_bar

if TYPE_CHECKING:
    from dialogue import Conversation
    from dialogue.call import SecondEar
    from dialogue.management import Customisation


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
        parser.add_argument(
            "--answers",
            type=Path,
            metavar="CSV",
            help="the line's questions and answers; default: the demo's, with the demo's records",
        )
        parser.add_argument(
            "--engine",
            metavar="NAME",
            help="the second ear, or builtin for none; either turns on the text encoder",
        )

    def handle(self, *args: Any, domain: str, language: str, **options: Any) -> None:
        from recognizer.language import AUTO
        from recognizer.speech import read_audio
        from recognizer.speech.turns import MAX_TURN_SECONDS

        now = (options["now"] or timezone.localtime()).replace(tzinfo=None)
        first_language = "es" if language == AUTO else language
        second_ear = _second_ear(options["engine"])
        customisation = self._customisation(domain, options)
        dial = _dialler(domain, options["records"], now, first_language, customisation)

        def new_call() -> "Conversation":
            conversation = dial()
            conversation.second_ear = second_ear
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

    def _customisation(self, domain: str, options: dict[str, Any]) -> "Customisation":
        from dialogue.answers import demo_answers, read_answers
        from dialogue.management import Customisation
        from recognizer.files import DownloadError
        from recognizer.meaning import ENCODER, fetch_encoder

        if options["answers"]:
            answers = read_answers(options["answers"])
        else:
            # The demo's address and hours would be false of another cinema.
            answers = [] if options["records"] else demo_answers(domain)
        encoder = None
        if options["engine"]:
            try:
                with fetching_bar(ENCODER.name) as progress:
                    encoder = fetch_encoder(progress)
            except DownloadError as error:
                self.stderr.write(f"{error}. Turns are understood by their letters alone.")
        return Customisation(answers=tuple(answers), encoder=encoder)


def _second_ear(engine: str | None) -> "SecondEar | None":
    """Return the engine as a second ear. Its model is fetched now, and loaded at first need."""
    from dialogue.call import SecondEar
    from recognizer.speech.dictation import transcribers_of

    if not engine or engine == "builtin":
        return None
    with fetching_bar(engine) as progress:
        return SecondEar(transcribers_of(engine, progress))


def _dialler(
    domain: str,
    records: Path | None,
    now: dt.datetime,
    language: str,
    customisation: "Customisation",
) -> Callable[[], "Conversation"]:
    """Return a function that starts a call. The calls share their records."""
    from dialogue import start_conversation
    from dialogue.domains import cinema, reception
    from dialogue.management import load_actions
    from webapp.registry.domains import domain_folder

    if domain == "cinema":
        programme = cinema.read_programme(records) if records else cinema.demo_programme(now.date())
        box_office = cinema.MemoryBoxOffice(programme)
        return lambda: cinema.start_conversation(
            box_office, lambda: now, language, _customisation=customisation
        )
    if domain == "reception":
        entries = tuple(
            reception.read_directory(records) if records else reception.demo_directory()
        )
        return lambda: reception.start_conversation(
            lambda: entries, language, _customisation=customisation
        )
    folder = domain_folder(domain)
    if records:
        raise InputError("--records is for the cinema and the reception only.")
    return lambda: start_conversation(
        folder, load_actions(folder)(), lambda: now, language, _customisation=customisation
    )
