"""Finds a way between two languages among Apertium's installed pairs, and runs it."""

import shutil
import subprocess
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from recognizer import InputError
from recognizer.language import base_code
from recognizer.translation._stream import Stream

#: The languages that can be translated into, each named in itself. Basque can only be a source.
LANGUAGE_NAMES = {
    "es": "Español",
    "ca": "Català",
    "gl": "Galego",
    "pt": "Português",
    "en": "English",
}
_SOURCES = (*LANGUAGE_NAMES, "eu")
_PIVOT = "es"
_MAX_REASON_CHARACTERS = 200


class _Direction(NamedTuple):
    #: Apertium's name for it.
    mode: str
    #: The Debian package that has it.
    package: str


_DIRECTIONS = {
    ("es", "ca"): _Direction("spa-cat", "apertium-spa-cat"),
    ("ca", "es"): _Direction("cat-spa", "apertium-spa-cat"),
    ("es", "gl"): _Direction("es-gl", "apertium-es-gl"),
    ("gl", "es"): _Direction("gl-es", "apertium-es-gl"),
    ("es", "pt"): _Direction("es-pt", "apertium-es-pt"),
    ("pt", "es"): _Direction("pt-es", "apertium-es-pt"),
    ("es", "en"): _Direction("spa-eng", "apertium-eng-spa"),
    ("en", "es"): _Direction("eng-spa", "apertium-eng-spa"),
    ("ca", "en"): _Direction("cat-eng", "apertium-eng-cat"),
    ("en", "ca"): _Direction("eng-cat", "apertium-eng-cat"),
    ("ca", "pt"): _Direction("cat-por", "apertium-por-cat"),
    ("pt", "ca"): _Direction("por-cat", "apertium-por-cat"),
    ("gl", "en"): _Direction("gl-en", "apertium-en-gl"),
    ("en", "gl"): _Direction("en-gl", "apertium-en-gl"),
    ("gl", "pt"): _Direction("gl-pt", "apertium-pt-gl"),
    ("pt", "gl"): _Direction("pt-gl", "apertium-pt-gl"),
    ("eu", "es"): _Direction("eu-es", "apertium-eu-es"),
    ("eu", "en"): _Direction("eu-en", "apertium-eu-en"),
}


class TextTranslator:
    """Translates from one language to another, through Spanish if no direct pair is installed.

    If there is no way, making one raises `InputError`, which names the packages to install.
    """

    def __init__(self, source: str, target: str) -> None:
        self._modes = _installed_route(base_code(source), base_code(target))
        #: Names the pairs that it uses. It is empty if the two languages are the same.
        self.version = "+".join(f"apertium-{mode}" for mode in self._modes)

    def translate(self, text: str) -> str:
        """Returns a text's translation, line for line."""
        return "\n".join(self.translate_each(text.splitlines()))

    def translate_each(self, lines: Sequence[str]) -> list[str]:
        """Returns a translation for each line. Unknown words and addresses stay as they are."""
        translated = [unicodedata.normalize("NFC", line) for line in lines]
        for mode in self._modes:
            stream = Stream(translated)
            answer = _apertium("-u", "-f", "none", mode, given=stream.text)
            try:
                translated = stream.lines_in(answer)
            except ValueError:
                raise _failure(f"{mode} lost a line") from None
        return translated


def _installed_route(source: str, target: str) -> list[str]:
    if source not in _SOURCES or target not in LANGUAGE_NAMES:
        raise InputError.worded(
            "There is no translation from “%(source)s” to “%(target)s”. It goes from %(sources)s"
            " to %(targets)s.",
            source=source,
            target=target,
            sources=", ".join(_SOURCES),
            targets=", ".join(LANGUAGE_NAMES),
        )
    if source == target:
        return []
    ways = [[(source, target)], [(source, _PIVOT), (_PIVOT, target)]]
    routes = [[_DIRECTIONS[leg] for leg in way] for way in ways if set(way) <= _DIRECTIONS.keys()]
    installed = _apertium("-l").split() if shutil.which("apertium") else []
    for route in routes:
        if all(leg.mode in installed for leg in route):
            return [leg.mode for leg in route]
    raise InputError.worded(
        "Translating from %(source)s to %(target)s needs Apertium with a pair that is not"
        " installed. On Debian or Ubuntu: apt install %(packages)s",
        source=source,
        target=target,
        packages=" ".join(leg.package for leg in routes[0] if leg.mode not in installed),
    )


def _apertium(*arguments: str, given: str = "") -> str:
    done = subprocess.run(
        ["apertium", *arguments],
        input=given,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        raise _failure((done.stderr or done.stdout).strip()[:_MAX_REASON_CHARACTERS])
    return done.stdout


def _failure(reason: str) -> InputError:
    return InputError.worded("Apertium failed: %(reason)s", reason=reason)
