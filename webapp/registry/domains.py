"""The domains that this site has: the shipped ones, the operator's folders and other packages'."""

from pathlib import Path

from django.conf import settings

from dialogue.domains import DOMAINS
from recognizer import InputError


def domain_folders() -> dict[str, Path]:
    """Return the folder of each domain that can be used, by name."""
    registered = DOMAINS.load_all()
    return {name: domain_folder(name) for name in [*registered, *settings.DOMAINS]}


def domain_folder(name: str) -> Path:
    """Return a domain's folder. A shipped one comes first, then the operator's, then a plug-in."""
    if name in settings.DOMAINS and name not in settings.CALL_LINES:
        return settings.DOMAINS[name]
    if name not in DOMAINS:
        known = ", ".join(dict.fromkeys([*DOMAINS.names(), *settings.DOMAINS]))
        raise InputError(f"There is no domain named {name!r}. Choose from: {known}.")
    return DOMAINS.load(name)


def name_clashes() -> list[str]:
    """Return a sentence for each of the operator's folders that has a registered domain's name."""
    return [
        f"The folder {folder} is ignored, because a built-in domain has its name."
        if name in settings.CALL_LINES
        else f"A package's domain {name!r} is ignored, because the folder {folder} has that name."
        for name, folder in settings.DOMAINS.items()
        if name in DOMAINS
    ]
