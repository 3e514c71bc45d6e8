"""The stages that every uploaded or dictated recording goes through."""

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


class Prepare(RecordingStage[tuple[Part, audio.Prepared]]):
    """Decodes the uploaded file, unless an earlier job has, or files what has been dictated."""

    def parts(self) -> list[Part]:
        if dictation := audio.unfiled_dictation(self.recording):
            return [{"dictated_samples": dictation.sample_count}]
        return [] if self.recording.audio else [{}]

    def work(self, part: Part, progress: Progress) -> tuple[Part, audio.Prepared]:
        recording = self.recording
        if count := part.get("dictated_samples"):
            seconds = count / recording.dictation.rate_hz
            blocks = audio.dictated_blocks(recording.dictation, 0, seconds)
            return part, audio.Prepared.of(blocks, lambda done: progress(done / seconds))
        with recording.original.open("rb") as file:
            return part, audio.Prepared.of_media(file, recording.title, recording, progress)

    def store(self, result: tuple[Part, audio.Prepared]) -> None:
        part, prepared = result
        recording = self.recording
        if count := part.get("dictated_samples"):
            recording.dictation.pieces.filter(end_sample__lte=count).delete()
            recording.notice = ""
            if recording.audio:
                # More sound moves no cut between chunks, and so changes only the last of them.
                recording.phone_index.filter(start_seconds=self.chunks()[-1]["start"]).delete()
        prepared.attach_to(recording)
        recording.save(update_fields=["audio", "peaks", "seconds", "notice"])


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
