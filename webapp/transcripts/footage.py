"""The video that a recording is the sound of. A higher app has it, and the settings name that."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.conf import settings
from django.utils.module_loading import import_string

from webapp.transcripts.models import Recording


@dataclass(frozen=True)
class Footage:
    """What a transcript needs to know of its video."""

    #: Where a browser can play it.
    url: str
    #: The video's time when the transcript's is zero.
    sound_start_seconds: float
    #: The video's time at each of its shot changes.
    shot_seconds: Sequence[float]


def footage_of(recording: Recording) -> Footage | None:
    """Returns the recording's video, if it has one."""
    footage: Footage | None = import_string(settings.FOOTAGE_FINDER)(recording)
    return footage
