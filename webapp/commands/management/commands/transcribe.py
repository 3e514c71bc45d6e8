from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from recognizer import FileError, InputError
from webapp.core.command import EngineCommand, side_by_side


class Command(EngineCommand):
    help = "Recognise the speech in audio or video files."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="+", metavar="FILE")
        ear = parser.add_mutually_exclusive_group()
        ear.add_argument("--model", type=Path, metavar="M", help="an acoustic model's folder")
        ear.add_argument("--teacher", type=Path, metavar="WHISPER", help="Whisper base's folder")
        guide = parser.add_mutually_exclusive_group()
        guide.add_argument("--grammar", type=Path, metavar="JSGF")
        guide.add_argument("--lm", type=Path, metavar="ARPA", help="default: the shipped n-gram")
        guide.add_argument(
            "--one-of",
            type=Path,
            metavar="LINES",
            help="each file says exactly one line of this list",
        )

    def handle(self, *args: Any, files: list[str], language: str, **options: Any) -> None:
        from recognizer.language import AUTO
        from recognizer.speech import read_audio
        from recognizer.speech.dictation import (
            ear_of,
            for_any_language,
            for_grammar,
            for_lines,
            for_ngram,
            load_speech_model,
            taught_ear,
        )
        from recognizer.speech.models import SHIPPED_MODEL, load_whisper_scorer

        model = load_speech_model(options["model"] or SHIPPED_MODEL)
        version = model.version
        if language == AUTO:
            if any(options[name] for name in ("one_of", "grammar", "lm", "teacher")):
                raise InputError(
                    "Name the language, to use a list, a grammar, an n-gram or --teacher."
                )
            transcribe = for_any_language(model)
        else:
            whisper = options["teacher"]
            ear = (
                taught_ear(load_whisper_scorer(whisper), language)
                if whisper
                else ear_of(model, language)
            )
            version = ear.version
            if options["one_of"]:
                transcribe = for_lines(options["one_of"], ear)
            elif options["grammar"]:
                transcribe = for_grammar(options["grammar"], ear)
            else:
                transcribe = for_ngram(options["lm"], ear)
        for file, wait in side_by_side(lambda file: transcribe(read_audio(file)), files):
            try:
                text, transcript = wait()
            except InputError as error:
                named = error if isinstance(error, FileError) else InputError(f"{file}: {error}")
                self.report_failure(named, {"file": file, "text": "", "words": []})
                continue
            result = {
                "file": file,
                "text": text,
                "words": [word.as_json() for word in transcript.words],
                "runners_up": [
                    " ".join(word.text for word in words) for words in transcript.runners_up
                ],
                "language": transcript.language or (None if language == AUTO else language),
                "model": version,
            }
            self.report(result, f"{file}\t{text}" if files[1:] else text)
