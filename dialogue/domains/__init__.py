"""One package for each thing that callers can talk to, and the registry of their folders."""

import re
from pathlib import Path
from types import ModuleType

from dialogue.call import start_conversation
from dialogue.definition import SHIPPED_DOMAINS, languages_of
from dialogue.management import load_actions
from recognizer import InputError, Registry

__all__ = ["DOMAINS"]


def _folder(name: str, package: object) -> Path:
    """Finds a domain's files. Another package's are tried now, so that no caller meets a fault."""
    if not (isinstance(package, ModuleType) and hasattr(package, "__path__")):
        raise InputError("it is not a package")
    folder = Path(next(iter(package.__path__)))
    if folder.parent == SHIPPED_DOMAINS and folder.name == name:
        return folder
    if not re.fullmatch("[a-z0-9_]{1,40}", name):
        raise InputError("a domain's name is up to 40 small letters, digits and underscores")
    if folder.name != name:
        raise InputError(f"its folder has another name, {folder.name!r}")
    if not (languages := languages_of(folder)):
        raise InputError("it has no file, such as es.yaml, for any installed language")
    for language in languages:
        start_conversation(folder, load_actions(folder)(), language=language)
    return folder


DOMAINS = Registry(
    "domain",
    "locutorio.domains",
    {"cinema": "dialogue.domains.cinema", "reception": "dialogue.domains.reception"},
    _folder,
)
