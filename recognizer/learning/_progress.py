"""How a recipe tells whoever runs it how far it is. The watcher may raise, which stops it."""

import contextlib
from collections.abc import Callable, Iterator, Mapping
from contextvars import ContextVar

#: Takes the share done, and any new points of the recipe's curves.
Watcher = Callable[[float, Mapping[str, float]], None]

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextlib.contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def report_progress(share: float, **points: float) -> None:
    if watcher := _watcher.get():
        watcher(share, points)
