"""Refusing what a caller asks, without ending their call."""

import contextlib
import logging
from collections.abc import Callable, Iterator

from django.utils.translation import gettext as _

from dialogue.call.transport import Refusal

log = logging.getLogger(__name__)


class RefusedError(Exception):
    """Something that a caller sent is not acted on. The message tells them why."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


@contextlib.contextmanager
def reporting_errors(report: Callable[[Refusal], None]) -> Iterator[None]:
    """Turns any exception into a `Refusal` for the caller, and logs those that are our fault."""
    try:
        yield
    except RefusedError as refusal:
        report(Refusal(refusal.code, str(refusal)))
    except Exception:
        log.exception("A call's message could not be handled")
        report(Refusal("internal", _("Something went wrong on our side. Please try again.")))
