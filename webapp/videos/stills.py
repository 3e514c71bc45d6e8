"""Thumbnails, and the shot that a moment is in."""

from dataclasses import dataclass

from recognizer.shots import VideoTrack, middle_frame, still_jpeg
from webapp.videos.changes import boundary_of, frame_seconds
from webapp.videos.models import Still, Video


@dataclass(frozen=True)
class ShotPlace:
    number: int
    #: The frame that stands for it: its first with nothing of the shot before.
    frame: int
    url: str


def still_of(video: Video, frame: int) -> bytes:
    def made() -> bytes:
        with (video.proxy or video.original).open("rb") as file:
            return still_jpeg(VideoTrack(file, video.title), float(frame_seconds(video)[frame]))

    return bytes(
        Still.objects.get_or_create(video=video, frame=frame, defaults={"jpeg": made})[0].jpeg
    )


def shot_at(video: Video, seconds: float) -> ShotPlace:
    times, url = frame_seconds(video), f"{video.get_absolute_url()}?t={seconds:.3f}"
    begun = video.segments.standing().filter(start__lte=seconds)
    count = begun.count()
    for change in map(boundary_of, begun.defer("search").reverse()[:2]):
        if times[middle_frame(change)] <= seconds:
            return ShotPlace(count + 1, change.end_frame, url)
        count -= 1
    return ShotPlace(1, 0, url)
