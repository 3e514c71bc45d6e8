"""Log lines. An exception's message may quote a caller, so only its class and frames are kept."""

import datetime as dt
import json
import logging
import traceback
from typing import Any

from django.conf import settings

_events = logging.getLogger("webapp.events")


def event(name: str, **facts: object) -> None:
    """Log that something happened. Facts are ids, codes and numbers, never anyone's words."""
    _events.info(name, extra={"facts": facts})


class PlainFormatter(logging.Formatter):
    """Formats a record as text, without its exception's message unless the site is debugging."""

    def formatException(self, ei: Any) -> str:  # noqa: N802
        if settings.DEBUG or not ei[0]:
            return super().formatException(ei)
        frames = "".join(traceback.format_tb(ei[2]))
        return f"Traceback (most recent call last):\n{frames}{ei[0].__module__}.{ei[0].__name__}"


class JsonFormatter(PlainFormatter):
    """Formats a record as one line of JSON, with the facts of its event."""

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": dt.datetime.fromtimestamp(record.created, dt.UTC).isoformat(),
            "level": record.levelname,
            "logger": record.name,
            "message": record.getMessage(),
            **getattr(record, "facts", {}),
        }
        if record.exc_info:
            line["exception"] = self.formatException(record.exc_info)
        return json.dumps(line, default=str)
