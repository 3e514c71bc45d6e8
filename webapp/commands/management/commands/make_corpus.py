from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from webapp.core.command import EngineCommand

_KINDS = "studio stamps espeak speakers answers murmurs voice-script font-lines".split()


class Command(EngineCommand):
    help = "Make one of the corpora behind the shipped models. Run again, it carries on."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("kind", choices=_KINDS)
        parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
        parser.add_argument("--language", default="es", help="of studio: es or en")
        parser.add_argument("--kokoro", type=Path, metavar="FOLDER")
        parser.add_argument("--fonts", type=Path, nargs="+", metavar="FONT")
        parser.add_argument("--text", type=Path, metavar="ZIP", help="sentences and word counts")
        parser.add_argument("--count", type=int, default=400, help="default: %(default)s sentences")

    def handle(self, *args: Any, kind: str, output: Path, count: int, **options: Any) -> None:
        from recognizer.language import LANGUAGES, get_language
        from recognizer.speech.training import (
            Kokoro,
            SpanishText,
            import_stamp_names,
            import_studio_prompts,
            render_answers,
            render_espeak,
            render_murmurs,
            render_speakers,
        )
        from tts.building import balanced_script, own_sentences, render_script

        if kind == "studio":
            return import_studio_prompts(output, options["language"])
        if kind == "stamps":
            return import_stamp_names(output)
        if kind == "espeak":
            sentences = {code: own_sentences(each) for code, each in LANGUAGES.load_all().items()}
            return render_espeak(sentences, output)
        if kind == "font-lines":
            from recognizer.handwriting.training import render_font_lines

            if not (options["fonts"] and options["text"]):
                raise CommandError("Rendered lines need --fonts and --text.")
            return render_font_lines(options["fonts"], options["text"], count, output)
        if kind in ("answers", "murmurs") and options["kokoro"]:
            render = render_answers if kind == "answers" else render_murmurs
            return render(Kokoro(options["kokoro"]), count, output)
        if not (options["kokoro"] and options["text"]):
            raise CommandError("A synthetic corpus needs --kokoro and --text.")
        text, kokoro = SpanishText(options["text"]), Kokoro(options["kokoro"])
        if kind == "speakers":
            return render_speakers(kokoro, text, count, output)
        spanish = get_language("es")
        return render_script(
            kokoro, balanced_script(text.sentences, spanish, count), spanish, output
        )
