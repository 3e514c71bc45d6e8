"""Replacing a dictation's first words with those of its engine, and filing its sound."""

from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress
from webapp.transcripts.dictation import saving
from webapp.transcripts.jobs.preparation import Index, Prepare
from webapp.transcripts.jobs.transcription import Transcribe


class Revise(Transcribe):
    """Transcribes the job's stretch as an upload would be, whatever was heard in it at first."""

    def parts(self) -> list[Part]:
        start, end = self.job.arguments["start"], self.job.arguments["end"]
        chunks = self.chunks() if self.recording.audio else []
        cuts = [chunk["start"] for chunk in chunks if start < chunk["start"] < end]
        spans = zip([start, *cuts], [*cuts, end], strict=True)
        return [{"start": first, "end": last} for first, last in spans if first < last]

    def work(self, part: Part, progress: Progress) -> tuple[Part, list[Segment]]:
        part, segments = super().work(part, progress)
        for segment in segments:
            segment.speaker = self.recording.dictation.speaker
        return part, segments

    def store(self, result: tuple[Part, list[Segment]]) -> None:
        super().store(result)
        is_last_part = self.job.steps.filter(is_done=False).count() == 1
        if is_last_part and (dictation := saving.locked(self.recording.dictation.pk)):
            dictation.revised_seconds = self.job.arguments["end"]
            dictation.save()
            if self.job.kind == "revise_dictation":
                saving.hand_on(dictation, after=self.job)


REVISE = [Revise]
FILE = [Prepare, Revise, Index]
