"""Preparing every line before its first caller."""

import contextlib
import gc
import threading
from collections.abc import Iterator

from django.db import connection

from webapp.calls.lines import all_lines


def warm_up_lines() -> None:
    """A first turn in the first language now, and the rest while the site is already answering."""
    with _kept_from_the_collector():
        for line in all_lines():
            line.warm_up()
    threading.Thread(target=_warm_up_the_rest, daemon=True).start()


def _warm_up_the_rest() -> None:
    with contextlib.closing(connection):
        for line in all_lines():
            for language in line.languages[1:]:
                line.warm_up(language)
        for line in all_lines():
            for language in line.languages:
                line.prepare_later_turns(language)


@contextlib.contextmanager
def _kept_from_the_collector() -> Iterator[None]:
    """What is built now lasts, and each full collection would stop every call to walk it."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
