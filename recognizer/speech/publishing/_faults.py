"""Checks subtitles against their limits, whoever cut them."""

import enum
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from recognizer.speech.publishing._limits import SubtitleLimits, milliseconds
from recognizer.speech.publishing._subtitles import Subtitle
from recognizer.speech.publishing._timing import shots_near


class Fault(NamedTuple):
    """A limit that a subtitle breaks."""

    class Kind(enum.Enum):
        LONG_LINE = "long_line"
        MANY_LINES = "many_lines"
        FAST = "fast"
        SHORT = "short"
        LONG = "long"
        #: It comes too soon after the one before.
        CLOSE = "close"
        #: It comes while another is on screen, as when two people speak at once.
        OVERLAP = "overlap"
        #: It starts or ends near a shot change, and not on it.
        NEAR_SHOT = "near_shot"

    subtitle: Subtitle
    kind: Kind
    #: What was measured: characters, lines, characters a second, or else seconds.
    amount: float


def faults_of(
    subtitles: Sequence[Subtitle], limits: SubtitleLimits, shot_seconds: Sequence[float] = ()
) -> list[Fault]:
    """Lists every fault of subtitles that are in order of time."""
    shots_ms = sorted(map(milliseconds, shot_seconds))
    faults, cleared_ms = [], -math.inf
    for subtitle in subtitles:
        found = [
            *_faults_alone(subtitle, limits),
            *_faults_in_place(subtitle, subtitle.start_ms - cleared_ms, limits, shots_ms),
        ]
        faults += [Fault(subtitle, kind, amount) for kind, amount in found]
        cleared_ms = max(cleared_ms, subtitle.end_ms)
    return faults


def _faults_alone(subtitle: Subtitle, limits: SubtitleLimits) -> Iterator[tuple[Fault.Kind, float]]:
    shown_ms = subtitle.end_ms - subtitle.start_ms
    if (widest := max(map(len, subtitle.lines))) > limits.line_characters:
        yield Fault.Kind.LONG_LINE, widest
    if len(subtitle.lines) > limits.lines:
        yield Fault.Kind.MANY_LINES, len(subtitle.lines)
    if shown_ms < limits.reading_ms(len(subtitle.text)):
        yield Fault.Kind.FAST, 1000 * len(subtitle.text) / max(shown_ms, 1)
    if shown_ms < milliseconds(limits.min_seconds):
        yield Fault.Kind.SHORT, shown_ms / 1000
    if shown_ms > milliseconds(limits.max_seconds):
        yield Fault.Kind.LONG, shown_ms / 1000


def _faults_in_place(
    subtitle: Subtitle, after_ms: float, limits: SubtitleLimits, shots_ms: Sequence[int]
) -> Iterator[tuple[Fault.Kind, float]]:
    gap_ms = milliseconds(limits.gap_seconds)
    if after_ms < 0:
        yield Fault.Kind.OVERLAP, min(-after_ms, subtitle.end_ms - subtitle.start_ms) / 1000
    elif after_ms < gap_ms:
        yield Fault.Kind.CLOSE, after_ms / 1000
    for edge_ms in (subtitle.start_ms, subtitle.end_ms + gap_ms):
        if (near := shots_near(edge_ms, shots_ms, limits)) and near[0] != edge_ms:
            yield Fault.Kind.NEAR_SHOT, abs(near[0] - edge_ms) / 1000
            return
