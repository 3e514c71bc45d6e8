"""Finding a video's shots, and making what its page shows."""

import functools
import tempfile
from typing import IO, TypeVar

from django.core.files.base import ContentFile, File

from recognizer.shots import MAX_VIDEO_SECONDS, Analysis, VideoTrack, analyse, write_proxy
from recognizer.speech.audio import SoundTrack
from webapp.core.storage import replace_file
from webapp.jobs.stages import Part, Progress, Stage
from webapp.videos import changes
from webapp.videos.models import Video
from webapp.videos.stills import still_of

_Result = TypeVar("_Result")


class _VideoStage(Stage[_Result]):
    @functools.cached_property
    def video(self) -> Video:
        return Video.objects.get(document_ptr=self.job.document_id)

    def open_original(self) -> IO[bytes]:
        """Opens the uploaded file. Each call has a position of its own in it."""
        file: IO[bytes] = self.video.original.storage.open(self.video.original.name or "")
        return file


class FindShots(_VideoStage[Analysis]):
    """Runs the detector over the whole video."""

    def work(self, part: Part, progress: Progress) -> Analysis:
        with self.open_original() as file:
            track = VideoTrack(file, self.video.title)
            analysis = analyse(track, self.job.arguments["method"], progress)
            self.video.is_damaged = track.is_damaged
        return analysis

    def store(self, result: Analysis) -> None:
        replace_file(self.video.timeline, ContentFile(changes.packed_timeline(result)))
        self.video.save(update_fields=["timeline", "is_damaged"])
        changes.replace_candidates(self.video, result)
        self.job.model_version = result.version


class MakeProxy(_VideoStage[IO[bytes]]):
    """Makes a copy that browsers can play, if they cannot play the original."""

    weight = 2

    def parts(self) -> list[Part]:
        is_playable = self.video.content_type and not self.video.is_damaged
        return [] if is_playable or self.video.proxy else [{}]

    def work(self, part: Part, progress: Progress) -> IO[bytes]:
        output = tempfile.TemporaryFile()  # noqa: SIM115 (it lives until it is stored)
        with self.open_original() as file, self.open_original() as same:
            track = VideoTrack(file, self.video.title)
            sound = SoundTrack(same, track.name, MAX_VIDEO_SECONDS) if track.has_sound else None
            write_proxy(track, sound, output, progress)
        return output

    def store(self, result: IO[bytes]) -> None:
        with result:
            self.video.proxy.save("proxy", File(result), save=False)
        self.video.save(update_fields=["proxy"])
        # Seeking in the original may have found the wrong frames.
        self.video.stills.all().delete()


class MakeStills(_VideoStage[None]):
    """Makes each shot's thumbnail before the editor asks for it."""

    weight = 0.3

    def work(self, part: Part, progress: Progress) -> None:
        frames = [
            0,
            *(changes.boundary_of(each).end_frame for each in self.video.segments.standing()),
        ]
        for done, frame in enumerate(frames):
            still_of(self.video, frame)
            progress(done / len(frames))

    def store(self, result: None) -> None:
        """Does nothing, since each thumbnail was stored as it was made."""


STAGES = [FindShots, MakeProxy, MakeStills]
