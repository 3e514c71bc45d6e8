from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from recognizer import InputError
from recognizer.files import read_bytes
from webapp.core.command import EngineCommand


class Command(EngineCommand):
    help = "Read handwritten pages: images, multi-page TIFF or PDF."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("images", nargs="+", metavar="IMAGE")
        parser.add_argument("--line", action="store_true", help="each image is one line")
        parser.add_argument("--model", type=Path, metavar="M", help="a line model's folder")

    def handle(self, *args: Any, images: list[str], line: bool, **options: Any) -> None:
        from recognizer.handwriting import (
            MAX_PICTURE_BYTES,
            SHIPPED_LINE_MODEL,
            Pictures,
            Reader,
            check_language,
            in_grey,
            load_line_model,
        )

        check_language(options["language"])
        reader = Reader(
            load_line_model(options["model"] or SHIPPED_LINE_MODEL), options["language"]
        )
        for file in images:
            try:
                pictures = Pictures(read_bytes(file, MAX_PICTURE_BYTES), file)
                greys = (in_grey(pictures.page(index)) for index in range(len(pictures)))
                pages = [
                    [reader.read_line(g)] if line else reader.read_page(g).lines for g in greys
                ]
            except InputError as error:
                self.report_failure(error, {"file": file, "text": "", "lines": []})
                continue
            lines = [
                {
                    "text": each.text,
                    "page": number,
                    "confidence": each.confidence,
                    **each.shape.as_json(),
                }
                for number, page in enumerate(pages, 1)
                for each in page
                if each.words
            ]
            if not (text := "\n".join(str(each["text"]) for each in lines)):
                self.stderr.write(f"{file}: blank; no writing was found")
            result = {"file": file, "text": text, "lines": lines, "model": reader.model.version}
            self.report(result, f"{file}\t{text}" if images[1:] else text)
