"""Lets a recipe tell whoever runs it how far it has got."""

import contextlib
from collections.abc import Callable, Iterator, Mapping
from contextvars import ContextVar

#: Takes the share done, and any new points of the recipe's curves.
Watcher = Callable[[float, Mapping[str, float]], None]

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextlib.contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    """Sends the progress of any recipe in this block to `watcher`, which may raise to stop it."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def report_progress(share: float, **points: float) -> None:
    """Tells the watcher, if there is one, the share done and any new points of curves."""
    if watcher := _watcher.get():
        watcher(share, points)
