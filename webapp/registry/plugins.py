"""What is registered on this site, and what is wrong with any of it."""

import functools
import logging
from typing import Any

from django.conf import settings

from dialogue.domains import DOMAINS
from recognizer import Registry
from recognizer.language import LANGUAGES
from recognizer.speech import PHONE_SCORERS, TRANSCRIBERS
from tts import SYNTHESISERS
from webapp.registry.domains import name_clashes

REGISTRIES: list[Registry[Any]] = [TRANSCRIBERS, PHONE_SCORERS, SYNTHESISERS, LANGUAGES, DOMAINS]

log = logging.getLogger(__name__)


def problems() -> list[str]:
    """Load every plug-in, and return a sentence for each that the site has to do without."""
    found = [problem for registry in REGISTRIES for problem in registry.problems()]
    for variable, name, registry in (
        ("LOCUTORIO_PHONE_SCORER", settings.PHONE_SCORER, PHONE_SCORERS),
        ("LOCUTORIO_SYNTHESISER", settings.SYNTHESISER, SYNTHESISERS),
    ):
        if name not in registry:
            found.append(f"{variable} is ignored, because no {registry.kind} is named {name!r}.")
    return [*found, *name_clashes()]


@functools.cache
def log_once(problem: str) -> None:
    """Tell the operator of a problem that every call or job would otherwise report again."""
    log.error("%s", problem)
