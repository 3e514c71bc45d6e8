"""A video's shots, worked out from its changes, and the shot that something was said in."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from recognizer.shots import Cutting
from webapp.corpora.models import SegmentQuerySet
from webapp.transcripts.footage import Footage
from webapp.transcripts.models import Recording
from webapp.videos.changes import boundary_of, frame_seconds, is_opening
from webapp.videos.models import Video

# Words are timed to the millisecond.
_SAME_MOMENT_SECONDS = 5e-4


@dataclass(frozen=True)
class ShotLink:
    """What a search hit shows of its shot."""

    video_id: int
    number: int
    #: The frame of its thumbnail.
    frame: int
    url: str


def cutting_of(video: Video, *, with_words: bool = True) -> Cutting:
    """Returns the video divided into shots at its present changes."""
    segments = list(video.segments.standing().order_by("start", "end", "pk").defer("search"))
    words = _words_in(_speech(video)) if with_words else []
    return Cutting(
        name=video.title,
        frame_rate=video.frame_rate,
        seconds=frame_seconds(video),
        changes=[(boundary_of(each), each.text) for each in segments if not is_opening(each)],
        models=sorted({segment.model_version for segment in segments} - {""}),
        spoken=[(_middle_of(word) + video.sound_start_seconds, word["word"]) for word in words],
        opening_title=next((each.text for each in segments if is_opening(each)), ""),
    )


def shot_of_speech(video: Video, said_at_seconds: float) -> ShotLink:
    """Returns the shot of the word being said at that time of the transcript.

    In a pause between words, it is the shot of the moment itself.
    """
    moment = said_at_seconds + _SAME_MOMENT_SECONDS
    around = _speech(video).filter(start__lte=moment + 1, end__gte=moment - 1)
    begun = [word for word in _words_in(around) if word["start"] <= moment]
    word = max(begun, key=lambda word: word["start"], default=None)
    is_being_said = word is not None and said_at_seconds < word["end"]
    seconds = (_middle_of(word) if is_being_said else said_at_seconds) + video.sound_start_seconds
    cutting = cutting_of(video, with_words=False)
    number = cutting.shot_number_at(seconds)
    url = f"{video.get_absolute_url()}?t={seconds}"
    return ShotLink(video.pk, number, cutting.starts[number - 1].clean_frame, url)


def footage_of(recording: Recording) -> Footage | None:
    """Returns what a recording's editor and subtitles need of its video, if it has one."""
    if not (video := Video.objects.filter(transcript=recording).first()):
        return None
    changes = video.segments.standing().defer("search")
    shot_seconds = [change.start for change in changes if not is_opening(change)]
    return Footage(
        reverse("videos:media", args=[video.pk]), video.sound_start_seconds, shot_seconds
    )


def _speech(video: Video) -> SegmentQuerySet:
    return video.transcript.segments.standing() if video.transcript else video.segments.none()


def _words_in(segments: SegmentQuerySet) -> Sequence[Any]:
    return [word for words in segments.values_list("words", flat=True) for word in words]


def _middle_of(word: Any) -> float:
    return float(word["start"] + word["end"]) / 2
