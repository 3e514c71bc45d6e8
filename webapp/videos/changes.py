"""A video's shot changes, which are segments.

A change's `labels` have its kind and frames, and its `text` is the title of the shot that it
begins. The first shot's title is in a segment of the kind `opening`, on frame 0. Every candidate
of the detector is a segment: those that the sensitivity leaves out are deleted but untouched.
"""

import functools
import uuid
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.utils.translation import gettext as _
from numpy.typing import NDArray

from recognizer import InputError
from recognizer.shots import CHANGE_KINDS, MIN_CONFIDENCE, Analysis, Boundary
from webapp.corpora.edits import Draft, Saved, save_operation
from webapp.corpora.history import changing
from webapp.corpora.models import Operation, Revision, Segment
from webapp.videos.models import Video

_OPENING = Boundary("opening", 0, 0, confidence=1, found_by=())
_FINDERS = ("picture", "sound", "person")
_SAME_CHANGE_FRAMES = 2
_SHORTEST_SECONDS = 0.02
_TIMELINE_BYTES_PER_FRAME = 9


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
    return _boundary(segment.labels, segment.confidence)


def replace_candidates(video: Video, analysis: Analysis) -> None:
    """Puts an analysis's candidates in place of the changes that nobody has worked on."""
    with changing(video, kind=Operation.Kind.RECOGNITION) as change:
        untouched = video.segments.filter(is_touched=False)
        # With no confidence left, no sensitivity brings the old ones back.
        change.update_quietly(untouched, confidence=0)
        change.clear(untouched)
        is_wanted = _chooser(video)
        candidates = []
        for boundary in analysis.candidates:
            segment = Segment(confidence=boundary.confidence, model_version=analysis.version)
            segment.is_deleted = not is_wanted(boundary)
            _place(segment, boundary, analysis.seconds)
            candidates.append(segment)
        change.add(candidates)


def set_sensitivity(video: Video, sensitivity: float) -> None:
    """Lets in the candidates that are likely enough for that sensitivity, and no others."""
    if not MIN_CONFIDENCE <= sensitivity <= 1 - MIN_CONFIDENCE:
        raise InputError(_("The edit is malformed."))
    with changing(video) as change:
        Video.objects.filter(pk=video.pk).update(sensitivity=sensitivity)
        is_wanted, untouched = _chooser(video), video.segments.filter(is_touched=False)
        wanted = [each.pk for each in untouched.defer("search") if is_wanted(boundary_of(each))]
        change.overwrite(untouched.filter(pk__in=wanted, is_deleted=True), is_deleted=False)
        change.discard(untouched.standing().exclude(pk__in=wanted))


def save_changes(video: Video, user: User, draft: Draft) -> Saved:
    """Saves one action of a person, whole or not at all."""
    seconds = frame_seconds(video)

    def settle(segments: Sequence[Segment]) -> None:
        for segment in segments:
            is_title = segment.pk == video.opening_id
            boundary = _OPENING if is_title else _checked(segment.labels, len(seconds))
            _place(segment, boundary, seconds)
        _check_apart(video, segments)

    return save_operation(video, user, draft, settle)


def _check_apart(video: Video, edited: Sequence[Segment]) -> None:
    """Refuses to put a change on another's frames, as two people may do at the same moment.

    Changes that already overlapped can still be given titles, approved and moved apart.
    """
    before = _frames_by_id(video.segments.standing().only("labels", "confidence"))
    edited_ids = {segment.pk for segment in edited}
    after = {key: frames for key, frames in before.items() if key not in edited_ids}
    after |= _frames_by_id(segment for segment in edited if not segment.is_deleted)
    for key in edited_ids & after.keys():
        if after[key] == before.get(key):
            continue
        first, last = after[key]
        for other, (other_first, other_last) in after.items():
            if other != key and (shared := max(first, other_first)) <= min(last, other_last):
                message = _("Another change is already on frame %(frame)s. Move or discard yours.")
                raise InputError(message % {"frame": shared})


def _frames_by_id(segments: Iterable[Segment]) -> dict[uuid.UUID, tuple[int, int]]:
    changes = {each.pk: boundary_of(each) for each in segments if not is_opening(each)}
    return {key: (each.start_frame, each.end_frame) for key, each in changes.items()}


def _chooser(video: Video) -> Callable[[Boundary], bool]:
    """Returns the test of whether a candidate is to be shown at the video's sensitivity.

    A candidate stays out wherever a person has put a change, deleted one, or moved one away from.
    """
    video.refresh_from_db(fields=["sensitivity"])
    least_confidence = round(1 - video.sensitivity, 3)
    touched = video.segments.filter(is_touched=True)
    as_found = Revision.objects.filter(segment__in=touched, user=None)
    places: list[Any] = [*touched.values_list("labels"), *as_found.values_list("content__labels")]
    settled = [_boundary(labels, 1) for (labels,) in places if labels["kind"] != _OPENING.kind]
    return lambda candidate: (
        candidate.confidence >= least_confidence
        and not any(candidate.overlaps(other, _SAME_CHANGE_FRAMES) for other in settled)
    )


def _boundary(labels: Any, confidence: float) -> Boundary:
    frames = labels["start_frame"], labels["end_frame"]
    return Boundary(labels["kind"], *frames, confidence, tuple(labels["found_by"]))


def _checked(labels: Any, frame_count: int) -> Boundary:
    """Reads the labels that an editor sent, or refuses them if the video has no such change."""
    match labels:
        case {"kind": kind, "start_frame": int(start), "end_frame": int(end), "found_by": [*told]}:
            fits_kind = kind in CHANGE_KINDS and (kind != "cut" or 0 < start == end)
            if fits_kind and 0 <= start <= end < frame_count:
                finders = tuple(finder for finder in _FINDERS if finder in told)
                return Boundary(kind, int(start), int(end), 1, finders)
    raise InputError(_("A change needs a kind, and frames that are in the video."))


def _place(segment: Segment, boundary: Boundary, seconds: NDArray[np.float64]) -> None:
    """Gives a segment a change's labels, and the times that follow from its frames."""
    frames = {"start_frame": boundary.start_frame, "end_frame": boundary.end_frame}
    segment.labels = {"kind": boundary.kind, **frames, "found_by": list(boundary.found_by)}
    segment.start = round(max(float(seconds[boundary.start_frame]), 0), 3)
    end_seconds = float(seconds[boundary.end_frame])
    segment.end = round(max(end_seconds, segment.start + _SHORTEST_SECONDS), 3)


@functools.lru_cache(maxsize=4)
def _frame_seconds(stored_name: str) -> NDArray[np.float64]:
    with default_storage.open(stored_name) as file:
        content = file.read()
    return np.frombuffer(content, "<f8", len(content) // _TIMELINE_BYTES_PER_FRAME)
