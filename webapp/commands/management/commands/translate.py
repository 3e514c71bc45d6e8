from typing import Any

from django.core.management import CommandParser

from recognizer import InputError
from webapp.core.command import EngineCommand


class Command(EngineCommand):
    help = "Translate text with Apertium."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("texts", nargs="+", metavar="TEXT")
        parser.add_argument(
            "--from", dest="source", default="es", metavar="L", help="default: %(default)s"
        )
        parser.add_argument(
            "--to", dest="target", required=True, metavar="L", help="es, ca, gl, pt or en"
        )
        parser.add_argument("--json", action="store_true", help="print one object for each input")

    def handle(
        self, *args: Any, texts: list[str], source: str, target: str, **options: Any
    ) -> None:
        from recognizer.translation import TextTranslator

        translator = TextTranslator(source, target)
        about = {"from": source, "to": target, "model": translator.version}
        for text in texts:
            try:
                translated = translator.translate(text)
            except InputError as error:
                self.report_failure(error, {"text": "", **about})
                continue
            self.report({"text": translated, **about}, translated)
