"""Decides when each subtitle appears and goes. All times are in milliseconds."""

import bisect
from collections.abc import Sequence
from typing import NamedTuple

from recognizer.speech.publishing._limits import SubtitleLimits, milliseconds

# A subtitle stays this long after its last word, where there is room.
_LINGER_MS = 400


class Speech(NamedTuple):
    """When a subtitle's words are said, and how long it needs on screen."""

    start_ms: int
    end_ms: int
    needed_ms: int


def shots_near(moment_ms: int, shots_ms: Sequence[int], limits: SubtitleLimits) -> list[int]:
    """Lists the shot changes that a subtitle's edge should move to, the nearest first."""
    reach_ms = milliseconds(limits.snap_seconds)
    first = bisect.bisect_right(shots_ms, moment_ms - reach_ms)
    last = bisect.bisect_left(shots_ms, moment_ms + reach_ms)
    return sorted(shots_ms[first:last], key=lambda shot: abs(shot - moment_ms))


def showing_times(
    speeches: Sequence[Speech], limits: SubtitleLimits, shots_ms: Sequence[int], last_ms: int
) -> list[tuple[int, int]]:
    """Returns the start and the end of each subtitle, in order and with a gap after each.

    Time to read comes before shot changes. None is prolonged past `last_ms`, the media's end.
    """
    gap_ms = milliseconds(limits.gap_seconds)
    starts = _starts(speeches, limits, last_ms)
    _snap_starts(starts, speeches, limits, shots_ms)
    times = []
    for speech, start, following in zip(speeches, starts, starts[1:], strict=False):
        latest = max(min(following - gap_ms, start + milliseconds(limits.max_seconds)), start + 1)
        earliest = min(start + speech.needed_ms, latest)
        end = min(max(speech.end_ms + _LINGER_MS, earliest), latest)
        # It goes a gap before the change, so that the next one can come with the new shot.
        snapped = (shot - gap_ms for shot in shots_near(end + gap_ms, shots_ms, limits))
        times.append((start, next((at for at in snapped if earliest <= at <= latest), end)))
    return times


def _starts(speeches: Sequence[Speech], limits: SubtitleLimits, last_ms: int) -> list[int]:
    """Returns each subtitle's start, and then that of one more after the media's end.

    A subtitle that lacks time first starts early, and then makes the next one start late.
    """
    gap_ms = milliseconds(limits.gap_seconds)
    shift_ms = milliseconds(limits.shift_seconds)
    wishes = [last_ms + gap_ms]
    for speech in reversed(speeches):
        in_time = min(speech.start_ms, wishes[-1] - gap_ms - speech.needed_ms)
        wishes.append(max(in_time, speech.start_ms - shift_ms, 0))
    starts: list[int] = []
    read_by = 0
    for speech, wish in zip(speeches, reversed(wishes), strict=False):
        start = min(max(wish, read_by), speech.start_ms + shift_ms)
        starts.append(max(start, starts[-1] + gap_ms + 1) if starts else start)
        read_by = starts[-1] + speech.needed_ms + gap_ms
    return [*starts, last_ms + gap_ms]


def _snap_starts(
    starts: list[int], speeches: Sequence[Speech], limits: SubtitleLimits, shots_ms: Sequence[int]
) -> None:
    """Moves starts to shot changes, where that takes no reading time from anyone."""
    gap_ms = milliseconds(limits.gap_seconds)
    reach_ms = milliseconds(max(limits.shift_seconds, limits.snap_seconds))
    for index, speech in enumerate(speeches):
        start = starts[index]
        read_by = starts[index - 1] + speeches[index - 1].needed_ms + gap_ms if index else 0
        earliest = max(min(read_by, start), speech.start_ms - reach_ms)
        in_time = starts[index + 1] - gap_ms - speech.needed_ms
        latest = min(max(in_time, start), speech.start_ms + reach_ms)
        near = shots_near(start, shots_ms, limits)
        starts[index] = next((shot for shot in near if earliest <= shot <= latest), start)
