"""The stages that every uploaded recording goes through."""

import functools
from typing import TypeVar

from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts import audio
from webapp.transcripts.models import PhoneIndex, Recording

_Result = TypeVar("_Result")


class RecordingStage(Stage[_Result]):
    """A stage of a job whose document is a recording."""

    @functools.cached_property
    def recording(self) -> Recording:
        return Recording.objects.select_related("corpus").get(document_ptr=self.job.document_id)

    def chunks(self) -> list[Part]:
        return [{"start": start, "end": end} for start, end in audio.chunks_of(self.recording)]


class Prepare(RecordingStage[audio.Prepared]):
    """Decodes the uploaded file, unless an earlier job has."""

    def parts(self) -> list[Part]:
        return [] if self.recording.audio else [{}]

    def work(self, part: Part, progress: Progress) -> audio.Prepared:
        with self.recording.original.open("rb") as file:
            return audio.Prepared.of_media(file, self.recording.title, self.recording, progress)

    def store(self, result: audio.Prepared) -> None:
        result.attach_to(self.recording)
        self.recording.save(update_fields=["audio", "peaks", "seconds", "notice"])


class Index(RecordingStage[PhoneIndex]):
    """Makes the phone index of each chunk that has none."""

    def parts(self) -> list[Part]:
        indexed = set(self.recording.phone_index.values_list("start_seconds", flat=True))
        return [chunk for chunk in self.chunks() if chunk["start"] not in indexed]

    def work(self, part: Part, progress: Progress) -> PhoneIndex:
        samples = audio.samples_of(self.recording, part["start"], part["end"])
        return audio.index_of(samples, part["start"], self.recording.corpus.language)

    def store(self, result: PhoneIndex) -> None:
        result.recording = self.recording
        result.save()
