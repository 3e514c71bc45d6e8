"""A frame's evidence is a row of numbers that say how it relates to its neighbours.

The row has the frame's own exposure, and then comparisons across spans of 1 to 32 frames around it:
a cut shows across one frame, and a slow dissolve only across many. `_measures` defines each measure
and its unit, and `FEATURE_NAMES` lists the columns.

None of it says what a picture shows, so a network trained on a few clips carries over to any film.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from recognizer.shots import _measures
from recognizer.shots._appearance import Appearance
from recognizer.shots._measures import Causes, Difference, Exposure, Misfit, Passage, Span
from recognizer.shots._miniatures import Floats, Miniatures

_SPANS_FRAMES = (1, 2, 4, 8, 16, 32)
#: How far to each side a frame's evidence looks.
REACH_FRAMES = max(_SPANS_FRAMES) // 2


class _Comparison(NamedTuple):
    """A group of measures, and the spans across which it is taken."""

    measure: Callable[[Span], Sequence[Floats]]
    fields: Sequence[str]
    spans_frames: Sequence[int]


_COMPARISONS = (
    _Comparison(_measures.difference, Difference._fields, _SPANS_FRAMES),
    _Comparison(_measures.outline_misfit, Misfit._fields, _SPANS_FRAMES),
    # These two follow only small motions, which a long span outruns.
    _Comparison(_measures.texture_misfit, Misfit._fields, (1, 2)),
    _Comparison(_measures.causes, Causes._fields, (1, 2, 4, 8)),
    # A span of one has no frame between its ends.
    _Comparison(_measures.passage, Passage._fields, (2, 4, 8, 16, 32)),
)


def _comparisons_across(span_frames: int) -> Iterator[_Comparison]:
    return (each for each in _COMPARISONS if span_frames in each.spans_frames)


#: The name of each column, such as "span_4.causes.motion_share". Models depend on their order.
FEATURE_NAMES = (
    *(f"exposure.{field}" for field in Exposure._fields),
    *(
        f"span_{span_frames}.{comparison.measure.__name__}.{field}"
        for span_frames in _SPANS_FRAMES
        for comparison in _comparisons_across(span_frames)
        for field in comparison.fields
    ),
)
LOG_CONTRAST_COLUMN = FEATURE_NAMES.index("exposure.log_contrast")


def evidence(frames: Miniatures) -> Floats:
    """Returns a row of features for each frame, except the `REACH_FRAMES` at either end."""
    appearance = Appearance.of(frames)

    def shifted_by(offset_frames: int) -> Appearance:
        first = REACH_FRAMES + offset_frames
        return appearance.of_frames(slice(first, first + len(frames) - 2 * REACH_FRAMES))

    here = shifted_by(0)
    columns: list[Floats] = list(_measures.exposure(here))
    for span_frames in _SPANS_FRAMES:
        # A span of one ends on the frame itself, so a cut shows on the new shot's first frame.
        frames_ahead = span_frames // 2
        span = Span(shifted_by(frames_ahead - span_frames), here, shifted_by(frames_ahead))
        for comparison in _comparisons_across(span_frames):
            columns += comparison.measure(span)
    return np.stack(columns, axis=1, dtype=np.float32)
