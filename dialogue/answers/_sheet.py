"""Reads answers from a spreadsheet, as the demos' also are."""

import re
from collections.abc import Iterator
from pathlib import Path

from dialogue.answers._answer import (
    MAX_ANSWER_CHARACTERS,
    MAX_ANSWERS,
    MAX_QUESTION_CHARACTERS,
    Answer,
)
from recognizer import FileError
from recognizer.files import Row, all_rows, read_bytes, read_sheet, without_accents
from recognizer.language import DEFAULT_LANGUAGE, LANGUAGES, base_code, get_language

_COLUMNS = ("question", "answer")
_DEMOS = Path(__file__).with_name("demo")
_LANGUAGE_NAMES = {
    "es": "spanish espanol castellano espanyol castella spa",
    "en": "english ingles angles eng",
    "ca": "catalan catala valencian valenciano valencia cat",
}


def read_answers(path: Path | str) -> list[Answer]:
    """Reads a CSV or XLSX file of answers. Raises `FileError` at its first fault."""
    return all_rows(answer_rows(read_bytes(path), str(path)))


def answer_rows(
    content: bytes, file_name: str, language: str = DEFAULT_LANGUAGE
) -> Iterator[Answer | FileError]:
    """Yields each row's answer, or its fault. A fault of the whole file is raised.

    `language` is that of the rows which name none.
    """
    if not (rows := read_sheet(content, file_name, _COLUMNS)):
        raise FileError(file_name, "has a header and no rows")
    if len(rows) > MAX_ANSWERS:
        raise FileError(file_name, "has more than the limit of %(limit)s rows", limit=MAX_ANSWERS)
    for row in rows:
        try:
            yield _answer(row, language)
        except FileError as error:
            yield error


def demo_answers(domain_name: str) -> list[Answer]:
    """Returns the invented answers of a shipped domain's demo, in every language that it has."""
    sheets = {path.stem: path for path in _DEMOS.glob("*.csv")}
    return read_answers(sheets[domain_name]) if domain_name in sheets else []


def _answer(row: Row, language: str) -> Answer:
    return Answer(
        row.get("question", lambda cell: _words(cell, MAX_QUESTION_CHARACTERS)),
        row.get("answer", lambda cell: _words(cell, MAX_ANSWER_CHARACTERS)),
        row.get("language", _language) if row.cells.get("language") else language,
    )


def _words(cell: str, max_characters: int) -> str:
    if not re.search(r"[^\W_]", cell):
        raise FileError(cell, "cannot be empty")
    if len(cell) > max_characters:
        raise FileError(cell, "is longer than %(limit)s characters", limit=max_characters)
    return cell


def _language(cell: str) -> str:
    """Reads a language's code or name, such as "es-ES", "Inglés" or "Català (Valencià)"."""
    written = base_code(re.split(r"[\s(/,]", without_accents(cell))[0])
    codes = LANGUAGES.names()
    for code in codes:
        if written in (code, *_LANGUAGE_NAMES.get(code, "").split()):
            return code
    for code in codes:
        if written == without_accents(get_language(code).name):
            return code
    raise FileError(cell, "should be one of %(choices)s", choices=", ".join(codes))
