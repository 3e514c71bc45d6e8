"""Thumbnails of a video's frames."""

from recognizer.shots import VideoTrack, still_jpeg
from webapp.videos.changes import frame_seconds
from webapp.videos.models import Still, Video


def still_of(video: Video, frame: int) -> bytes:
    """Returns a small JPEG of a frame, which is decoded only the first time."""

    def decoded() -> bytes:
        with (video.proxy or video.original).open("rb") as file:
            return still_jpeg(VideoTrack(file, video.title), float(frame_seconds(video)[frame]))

    stored, _ = Still.objects.get_or_create(video=video, frame=frame, defaults={"jpeg": decoded})
    return bytes(stored.jpeg)
