"""A video's shot changes, which are segments.

A change's `labels` have its kind and frames, and its `text` is the title of the shot that it
begins. The first shot's title is in a segment of the kind `opening`, on frame 0. Every candidate
of the detector is a segment: those that the sensitivity leaves out are deleted but untouched.
"""

import functools
from collections.abc import Sequence
from typing import Any

import numpy as np
from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.utils.translation import gettext as _
from numpy.typing import NDArray

from recognizer import InputError
from recognizer.shots import CHANGE_KINDS, MIN_CONFIDENCE, Analysis, Boundary
from webapp.corpora.edits import Draft, Saved, save_operation
from webapp.corpora.history import Change, changing
from webapp.corpora.models import Segment
from webapp.videos.models import Video

_OPENING = Boundary("opening", 0, 0, confidence=1, found_by=())
_FINDERS = ("picture", "sound", "person")
_SAME_CHANGE_FRAMES = 2
_SHORTEST_SECONDS = 0.02


def packed_timeline(analysis: Analysis) -> bytes:
    """Returns the content of a video's `timeline` file."""
    levels = (analysis.curve.clip(0, 1) * 255).astype(np.uint8)
    return b"".join([analysis.seconds.astype("<f8").tobytes(), levels.tobytes()])


def frame_seconds(video: Video) -> NDArray[np.float64]:
    """Returns the time of each frame."""
    if not video.timeline:
        raise InputError(_("The shots have not been found yet."))
    return _frame_seconds(video.timeline.name)


def is_opening(segment: Segment) -> bool:
    """Says whether a segment only holds the first shot's title, and so is no change."""
    return boundary_of(segment).kind == _OPENING.kind


def boundary_of(segment: Segment) -> Boundary:
    """Returns a stored change in the detector's terms."""
    labels: Any = segment.labels
    return Boundary(
        labels["kind"],
        labels["start_frame"],
        labels["end_frame"],
        segment.confidence,
        tuple(labels["found_by"]),
    )


def replace_candidates(video: Video, analysis: Analysis) -> None:
    """Puts an analysis's candidates in place of the changes that nobody has worked on."""
    with changing(video) as change:
        # With no confidence left, the old ones never come back.
        change.overwrite(video.segments.filter(is_touched=False), is_deleted=True, confidence=0)
        change.add(
            _placed(
                Segment(
                    confidence=each.confidence, model_version=analysis.version, is_deleted=True
                ),
                each,
                analysis.seconds,
            )
            for each in analysis.candidates
        )
        _choose(video, change)


def set_sensitivity(video: Video, sensitivity: float) -> None:
    """Lets in the candidates that are likely enough for that sensitivity, and no others."""
    if not MIN_CONFIDENCE <= sensitivity <= 1 - MIN_CONFIDENCE:
        raise InputError(_("The edit is malformed."))
    with changing(video) as change:
        Video.objects.filter(pk=video.pk).update(sensitivity=sensitivity)
        _choose(video, change)


def save_changes(video: Video, user: User, draft: Draft) -> Saved:
    seconds = frame_seconds(video)

    def settle(segments: Sequence[Segment]) -> None:
        for segment in segments:
            is_title = segment.pk == video.opening_id
            _placed(
                segment, _OPENING if is_title else _checked(segment.labels, len(seconds)), seconds
            )

    return save_operation(video, user, draft, settle)


def _choose(video: Video, change: Change) -> None:
    """Shows the candidates that the sensitivity asks for.

    A candidate stays out wherever a person has put a change, or has taken one away.
    """
    video.refresh_from_db(fields=["sensitivity"])
    segments = list(video.segments.defer("search"))
    settled = [
        boundary_of(segment)
        for segment in segments
        if segment.is_touched and not is_opening(segment)
    ]
    untouched = video.segments.filter(is_touched=False)
    wanted = [
        segment.pk
        for segment in segments
        if segment.confidence >= round(1 - video.sensitivity, 3)
        and not any(boundary_of(segment).overlaps(other, _SAME_CHANGE_FRAMES) for other in settled)
    ]
    change.overwrite(untouched.filter(pk__in=wanted, is_deleted=True), is_deleted=False)
    change.discard(untouched.standing().exclude(pk__in=wanted))


def _checked(labels: Any, frame_count: int) -> Boundary:
    match labels:
        case {
            "kind": kind,
            "start_frame": int(start),
            "end_frame": int(end),
            "found_by": list(finders),
        }:
            if (
                kind in CHANGE_KINDS
                and 0 <= start <= end < frame_count
                and (kind != "cut" or 0 < start == end)
            ):
                return Boundary(
                    kind,
                    int(start),
                    int(end),
                    1,
                    tuple(each for each in _FINDERS if each in finders),
                )
    raise InputError(_("A change needs a kind, and frames that are in the video."))


def _placed(segment: Segment, boundary: Boundary, seconds: NDArray[np.float64]) -> Segment:
    frames = {"start_frame": boundary.start_frame, "end_frame": boundary.end_frame}
    segment.labels = {"kind": boundary.kind, **frames, "found_by": list(boundary.found_by)}
    segment.start = round(max(float(seconds[boundary.start_frame]), 0), 3)
    segment.end = round(
        max(float(seconds[boundary.end_frame]), segment.start + _SHORTEST_SECONDS), 3
    )
    return segment


@functools.lru_cache(maxsize=4)
def _frame_seconds(stored_name: str) -> NDArray[np.float64]:
    with default_storage.open(stored_name) as file:
        content = file.read()
    return np.frombuffer(content, "<f8", len(content) // 9)
