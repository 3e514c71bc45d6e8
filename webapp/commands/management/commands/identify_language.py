from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from django.core.management import CommandParser

from recognizer import InputError
from webapp.core.command import EngineCommand, fetching_bar

if TYPE_CHECKING:
    from recognizer.speech.audio import Samples

# Whisper knows a hundred languages, and most are out of the question.
_LEAST_LISTED = 0.001


class Command(EngineCommand):
    help = "Tell which language is spoken in audio or video files."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE")
        parser.add_argument(
            "--engine",
            metavar="NAME",
            default="builtin",
            help="builtin (the default), or best or another Whisper, which is right more often",
        )
        parser.add_argument("--json", action="store_true", help="print one object for each input")

    def handle(self, *args: Any, files: list[str], engine: str, **options: Any) -> None:
        from recognizer.speech import read_audio

        identify, version = _identifier(engine)
        for file in files:
            try:
                scores = identify(read_audio(file))
            except InputError as error:
                self.report_failure(error, {"file": file, "language": None, "scores": {}})
                continue
            language = max(scores, key=scores.__getitem__, default=None)
            result = {
                "file": file,
                "language": language,
                "scores": {code: round(chance, 4) for code, chance in scores.items()},
                "model": version,
            }
            told = language or "no speech"
            self.report(result, f"{file}\t{told}" if files[1:] else told)


def _identifier(engine: str) -> tuple[Callable[["Samples"], dict[str, float]], str]:
    """Return what gives each language's probability for some audio, and its model's version."""
    from recognizer.speech import Ability
    from recognizer.speech.dictation import BEST, spoken_language, transcribers_of
    from recognizer.speech.identification import shipped_identifier

    ours = shipped_identifier()
    if engine == "builtin":
        return ours.identify, ours.version
    with fetching_bar(engine) as progress:
        transcriber = transcribers_of(engine, progress)(ours.languages[0].code)
    if Ability.IDENTIFICATION not in transcriber.abilities:
        if engine == BEST:
            # No Whisper could be had, and a warning has said so.
            return ours.identify, ours.version
        raise InputError(f"{transcriber.version} cannot tell which language is spoken.")

    def identify(samples: "Samples") -> dict[str, float]:
        chances = spoken_language(samples, transcriber)
        listed = {language.code for language in ours.languages}
        return {code: p for code, p in chances.items() if code in listed or p >= _LEAST_LISTED}

    return identify, transcriber.version
