"""Preparing every line before its first caller."""

import contextlib
import gc
import logging
import threading
from collections.abc import Iterator

from django.conf import settings
from django.db import connection

from recognizer import InputError
from webapp.calls.lines import Line, all_lines
from webapp.calls.second_ear import second_ear

log = logging.getLogger(__name__)


def warm_up_lines() -> None:
    """Prepares each line's first turn in its first language, and the rest in the background."""
    with _kept_from_the_collector():
        for line in all_lines():
            with _failing_alone(line):
                line.warm_up()
    threading.Thread(target=_warm_up_the_rest, daemon=True).start()


def _warm_up_the_rest() -> None:
    with contextlib.closing(connection):
        for line in all_lines():
            for language in line.languages[1:]:
                with _failing_alone(line):
                    line.warm_up(language)
        for line in all_lines():
            for language in line.languages:
                with _failing_alone(line):
                    line.prepare_later_turns(language)
        # Asking for it starts to load it.
        second_ear()


@contextlib.contextmanager
def _failing_alone(line: Line) -> Iterator[None]:
    """Logs a line's fault and carries on, unless it is in one of the operator's own folders."""
    try:
        yield
    except Exception as error:
        if isinstance(error, InputError) and line.domain in settings.DOMAINS:
            raise
        log.exception("The line %s could not be prepared", line.domain)


@contextlib.contextmanager
def _kept_from_the_collector() -> Iterator[None]:
    """Hides what is built from the garbage collector, which would stop every call to walk it."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
