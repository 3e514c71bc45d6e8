from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from recognizer import InputError
from recognizer.files import read_lines
from webapp.core.command import EngineCommand


class Command(EngineCommand):
    help = "Speak a text into a WAV file, or each line of a file into a folder."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("text", nargs="?", metavar="TEXT")
        parser.add_argument("--lines", type=Path, metavar="FILE", help="blank lines are skipped")
        parser.add_argument("-o", "--output", type=Path, required=True, metavar="WAV|DIR")
        engine = parser.add_mutually_exclusive_group()
        engine.add_argument("--engine", metavar="NAME", help="see `plugins`; default: units")
        engine.add_argument("--voice", type=Path, metavar="FOLDER", help="default: the shipped one")

    def handle(
        self, *args: Any, text: str | None, lines: Path | None, output: Path, **options: Any
    ) -> None:
        from recognizer.language import base_code
        from recognizer.speech.audio import to_wav
        from tts import SYNTHESISERS, Synthesiser, Voice

        if lines and text is None:
            wanted = {output / f"{n:04d}.wav": line for n, line in enumerate(read_lines(lines), 1)}
        elif text is not None and not lines:
            wanted = {output: text}
        else:
            raise CommandError("Give either a text or --lines.")
        voice: Synthesiser
        if options["voice"]:
            voice = Voice(options["voice"])
        else:
            voice = SYNTHESISERS.open(options["engine"] or "units", base_code(options["language"]))
        for path, line in wanted.items():
            try:
                samples = voice.say(line)
            except InputError as error:
                self.report_failure(InputError(f"{path}: {error}"), {"text": line, "path": None})
                continue
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(to_wav(samples, voice.rate_hz))
            seconds = round(len(samples) / voice.rate_hz, 3)
            self.report({"text": line, "path": str(path), "seconds": seconds}, str(path))
