"""Checks subtitles against their limits, whoever cut them."""

import enum
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from recognizer.speech.publishing._limits import SubtitleLimits, milliseconds
from recognizer.speech.publishing._subtitles import Subtitle
from recognizer.speech.publishing._timing import Shots


class FaultKind(enum.Enum):
    """The limits that a subtitle can break."""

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


class Fault(NamedTuple):
    """A limit that a subtitle breaks."""

    subtitle: Subtitle
    kind: FaultKind
    #: What was measured: characters, lines, characters a second, or else seconds.
    amount: float


def faults_of(
    subtitles: Sequence[Subtitle], limits: SubtitleLimits, shot_seconds: Sequence[float] = ()
) -> list[Fault]:
    """Lists every fault of subtitles that are in order of time."""
    shots = Shots(sorted(map(milliseconds, shot_seconds)), limits)
    faults, cleared_ms = [], -math.inf
    for subtitle in subtitles:
        found = [
            *_faults_alone(subtitle, limits),
            *_faults_in_place(subtitle, subtitle.start_ms - cleared_ms, limits, shots),
        ]
        faults += [Fault(subtitle, kind, amount) for kind, amount in found]
        cleared_ms = max(cleared_ms, subtitle.end_ms)
    return faults


def _faults_alone(subtitle: Subtitle, limits: SubtitleLimits) -> Iterator[tuple[FaultKind, float]]:
    shown_ms = subtitle.end_ms - subtitle.start_ms
    if (widest := max(map(len, subtitle.lines))) > limits.line_characters:
        yield FaultKind.LONG_LINE, widest
    if len(subtitle.lines) > limits.lines:
        yield FaultKind.MANY_LINES, len(subtitle.lines)
    if shown_ms < limits.reading_ms(len(subtitle.text)):
        yield FaultKind.FAST, 1000 * len(subtitle.text) / max(shown_ms, 1)
    if shown_ms < milliseconds(limits.min_seconds):
        yield FaultKind.SHORT, shown_ms / 1000
    if shown_ms > milliseconds(limits.max_seconds):
        yield FaultKind.LONG, shown_ms / 1000


def _faults_in_place(
    subtitle: Subtitle, after_ms: float, limits: SubtitleLimits, shots: Shots
) -> Iterator[tuple[FaultKind, float]]:
    gap_ms = milliseconds(limits.gap_seconds)
    if after_ms < 0:
        yield FaultKind.OVERLAP, min(-after_ms, subtitle.end_ms - subtitle.start_ms) / 1000
    elif after_ms < gap_ms:
        yield FaultKind.CLOSE, after_ms / 1000
    if miss_ms := shots.miss_ms(subtitle.start_ms) or shots.miss_ms(subtitle.end_ms + gap_ms):
        yield FaultKind.NEAR_SHOT, miss_ms / 1000
