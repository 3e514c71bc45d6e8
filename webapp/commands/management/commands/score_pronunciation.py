from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from recognizer import FileError, InputError
from webapp.core.command import EngineCommand


class Command(EngineCommand):
    help = "Grade recordings of known texts: a table with `path` and `text`, or a corpus."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("manifest", type=Path, metavar="MANIFEST")

    def handle(self, *args: Any, manifest: Path, **options: Any) -> None:
        from recognizer.files import listed_rows
        from recognizer.language import get_language
        from recognizer.speech import read_audio
        from recognizer.speech.pronunciation import MAX_SECONDS, shipped_grader

        language, grader = get_language(options["language"]), shipped_grader()
        for location, cells in listed_rows(manifest, ("text",)):
            row = {"path": cells["path"], "text": cells["text"]}
            try:
                media = location if isinstance(location, Path) else location.read_bytes()
                samples = read_audio(media, max_seconds=MAX_SECONDS + 1)
                found = grader.assess(samples, cells["text"], language)
            except (InputError, OSError, KeyError) as error:
                named = (
                    error if isinstance(error, FileError) else InputError(f"{location}: {error}")
                )
                self.report_failure(named, row | {"score": 0.0, "grade": None, "words": []})
                continue
            weak = " ".join(word.word for word in found.words if word.weak)
            plain = f"{cells['path']}\t{found.grade or found.verdict}\t{found.score}\t{weak}"
            self.report(row | found.as_json() | {"model": grader.version}, plain)
