"""Decides when each subtitle appears and goes. All times are in milliseconds."""

import bisect
from collections.abc import Callable, Sequence
from typing import NamedTuple

from recognizer.speech.publishing._limits import SubtitleLimits, milliseconds

# A subtitle stays this long after its last word, where there is room.
_LINGER_MS = 400


class Speech(NamedTuple):
    """When a subtitle's words are said, and how long it needs on screen."""

    start_ms: int
    end_ms: int
    needed_ms: int


class Shots:
    """A video's shot changes. A subtitle's edge should be on one, or well clear of them all."""

    def __init__(self, changes_ms: Sequence[int], limits: SubtitleLimits) -> None:
        self._changes_ms = changes_ms
        self._reach_ms = milliseconds(limits.snap_seconds)

    def miss_ms(self, edge_ms: int) -> int:
        """Returns by how much an edge misses a change that it is near, or 0 if it is well put."""
        return min((abs(change - edge_ms) for change in self._near(edge_ms)), default=0)

    def settled(self, wish_ms: int, earliest_ms: int, latest_ms: int) -> int:
        """Returns a good place for an edge: best on a change, or else clear of them.

        It is the wish itself if that is good, or if no place within the bounds is.
        """
        near = self._near(wish_ms)
        clear = (change + way * self._reach_ms for change in near for way in (-1, 1))
        places = (*near, *sorted(clear, key=lambda place: abs(place - wish_ms)))
        good = (at for at in places if earliest_ms <= at <= latest_ms and not self.miss_ms(at))
        return next(good, wish_ms)

    def _near(self, moment_ms: int) -> list[int]:
        first = bisect.bisect_right(self._changes_ms, moment_ms - self._reach_ms)
        last = bisect.bisect_left(self._changes_ms, moment_ms + self._reach_ms)
        return sorted(self._changes_ms[first:last], key=lambda change: abs(change - moment_ms))


class _Cost(NamedTuple):
    """What is wrong with some starts. Each count matters more than all those after it."""

    #: Subtitles that the next one would leave no time at all.
    crushed: int = 0
    lacking_ms: int = 0
    missed_shots: int = 0
    #: How far they are from their first words, or from the shot changes beside those.
    shifted_ms: int = 0

    def plus(self, other: "_Cost") -> "_Cost":
        return _Cost(*(a + b for a, b in zip(self, other, strict=True)))


def showing_times(
    speeches: Sequence[Speech], limits: SubtitleLimits, shots_ms: Sequence[int], last_ms: int
) -> list[tuple[int, int]]:
    """Returns the start and the end of each subtitle, in order and with a gap after each.

    Time to read comes before shot changes. None is prolonged past `last_ms`, the media's end.
    """
    gap_ms, shots = milliseconds(limits.gap_seconds), Shots(shots_ms, limits)
    starts = _best_starts(speeches, limits, shots, last_ms + gap_ms)
    times = []
    for speech, start, following in zip(speeches, starts, starts[1:], strict=False):
        latest = max(min(following - gap_ms, start + milliseconds(limits.max_seconds)), start + 1)
        earliest = min(start + speech.needed_ms, latest)
        end = min(max(speech.end_ms + _LINGER_MS, earliest), latest)
        # It goes a gap before the change, so that the next one can come with the new shot.
        cleared = shots.settled(end + gap_ms, earliest + gap_ms, latest + gap_ms)
        times.append((start, cleared - gap_ms))
    return times


def _best_starts(
    speeches: Sequence[Speech], limits: SubtitleLimits, shots: Shots, closing_ms: int
) -> list[int]:
    """Returns each subtitle's start, and then `closing_ms`, by which the last must have gone.

    Each starts as it would with no shot changes, or as it would to suit them all. A Viterbi search
    chooses, so that the second is never at the cost of anyone's time to read.
    """
    gap_ms = milliseconds(limits.gap_seconds)
    free = _starts(speeches, limits, lambda wish, *_: wish, closing_ms)
    fitted = _starts(speeches, limits, shots.settled, closing_ms)
    # For each subtitle and each of its starts: the least cost up to it, and the start before.
    steps = [{-gap_ms - 1: (_Cost(), 0)}]
    needed_ms = 0
    closing = Speech(closing_ms, closing_ms, 0)
    for speech, *options in zip([*speeches, closing], free, fitted, strict=True):
        step, wish = {}, shots.settled(speech.start_ms, 0, closing_ms)
        for start in options:
            own = _Cost(missed_shots=shots.miss_ms(start) > 0, shifted_ms=abs(start - wish))
            step[start] = min(
                (cost.plus(own).plus(_haste(start - before - gap_ms, needed_ms)), before)
                for before, (cost, _) in steps[-1].items()
            )
        steps.append(step)
        needed_ms = speech.needed_ms
    starts = [closing_ms]
    for step in reversed(steps[2:]):
        starts.append(step[starts[-1]][1])
    return starts[::-1]


def _haste(shown_ms: int, needed_ms: int) -> _Cost:
    return _Cost(crushed=shown_ms < 1, lacking_ms=max(needed_ms - shown_ms, 0))


def _starts(
    speeches: Sequence[Speech],
    limits: SubtitleLimits,
    settled: Callable[[int, int, int], int],
    closing_ms: int,
) -> list[int]:
    """Returns each subtitle's start, as `settled` moves it within bounds, and then `closing_ms`.

    A subtitle that lacks time first starts early, and then makes the next one start late.
    """
    gap_ms = milliseconds(limits.gap_seconds)
    shift_ms = milliseconds(limits.shift_seconds)
    reach_ms = max(shift_ms, milliseconds(limits.snap_seconds))
    wishes = [closing_ms]
    for speech in reversed(speeches):
        in_time = wishes[-1] - gap_ms - speech.needed_ms
        wish = max(min(speech.start_ms, in_time), speech.start_ms - shift_ms, 0)
        latest = min(in_time, speech.start_ms + reach_ms)
        wishes.append(settled(wish, max(speech.start_ms - reach_ms, 0), latest))
    starts: list[int] = []
    read_by = 0
    for speech, wish in zip(speeches, reversed(wishes), strict=False):
        start = max(wish, min(read_by, speech.start_ms + shift_ms))
        start = settled(start, start, speech.start_ms + reach_ms)
        starts.append(max(start, starts[-1] + gap_ms + 1) if starts else start)
        read_by = starts[-1] + speech.needed_ms + gap_ms
    return [*starts, closing_ms]
