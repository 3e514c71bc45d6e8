from typing import Any

from django.core.management import CommandParser

from recognizer import InputError
from webapp.core.command import EngineCommand


class Command(EngineCommand):
    help = "Tell which language is spoken in audio or video files."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE")
        parser.add_argument("--json", action="store_true", help="print one object for each input")

    def handle(self, *args: Any, files: list[str], **options: Any) -> None:
        from recognizer.speech import read_audio
        from recognizer.speech.identification import shipped_identifier

        identifier = shipped_identifier()
        for file in files:
            try:
                scores = identifier.identify(read_audio(file))
            except InputError as error:
                self.report_failure(error, {"file": file, "language": None, "scores": {}})
                continue
            language = max(scores, key=scores.__getitem__, default=None)
            result = {
                "file": file,
                "language": language,
                "scores": {code: round(chance, 4) for code, chance in scores.items()},
                "model": identifier.version,
            }
            told = language or "no speech"
            self.report(result, f"{file}\t{told}" if files[1:] else told)
