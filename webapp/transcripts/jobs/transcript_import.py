"""Putting a known transcript on a recording, with word times by forced alignment."""

from collections.abc import Iterator, Sequence

from recognizer import FileError
from recognizer.language import get_language
from recognizer.speech import Word
from recognizer.speech.audio import Frames
from recognizer.speech.dictation import aligned_lines, words_between
from recognizer.speech.exchange import Cue, Layer, read_transcript
from webapp.corpora.imports import importing
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress
from webapp.transcripts import audio
from webapp.transcripts.jobs.preparation import Index, Prepare, RecordingStage
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import Recording


class ImportTranscript(RecordingStage[list[Segment]]):
    """Replaces a recording's segments with a file's, as one operation."""

    def work(self, part: Part, progress: Progress) -> list[Segment]:
        with self.job.file.open("rb") as file:
            layers = read_transcript(file.read(), self.job.title)
        chosen = [layer for layer in layers if layer.name in self.job.arguments["layers"]]
        language = get_language(self.recording.corpus.language)
        scores = audio.joined_scores(
            self.recording.phone_index.iterator(), self.recording.seconds, language.code
        )
        cues, segments = list(self._cues(chosen, scores)), []
        for cue in cues:
            times = cue.start_seconds, cue.end_seconds
            words = cue.words or words_between(cue.text.split(), *times, scores, language)
            segments.append(_imported(cue, words))
            progress(len(segments) / len(cues))
        return segments

    def _cues(self, layers: Sequence[Layer], scores: Frames) -> Iterator[Cue]:
        yield from (cue for layer in layers for cue in layer.cues)
        if lines := [line for layer in layers for line in layer.lines]:
            if not (
                runs := aligned_lines(lines, scores, get_language(self.recording.corpus.language))
            ):
                raise FileError(
                    self.job.title, "the text does not match what is said in the recording"
                )
            for run in runs:
                yield Cue(
                    run[0].start_seconds,
                    max(run[-1].end_seconds, run[0].start_seconds + 0.01),
                    "",
                    words=run,
                )

    def store(self, result: list[Segment]) -> None:
        with importing(self.recording, self.job) as change:
            change.clear(self.recording.segments.all())
            change.add(result)
        rows = Recording.objects.filter(
            pk=self.recording.pk,
            notice__in=["", Recording.Notice.OVERRUN, Recording.Notice.NO_SPEECH],
        )
        is_overrun = any(segment.start > self.recording.seconds for segment in result)
        rows.update(notice=Recording.Notice.OVERRUN if is_overrun else "")


def _imported(cue: Cue, words: Sequence[Word]) -> Segment:
    """Returns a cue as a segment. It is a person's text unless the file says that it is not."""
    status = cue.status or Segment.Status.PENDING
    is_as_recognised = (
        bool(cue.model_version)
        and status == Segment.Status.PENDING
        and not any(word.is_typed for word in words)
    )
    return new_segment(
        cue.start_seconds,
        cue.end_seconds,
        words,
        speaker=cue.speaker,
        status=status,
        model_version=cue.model_version,
        is_touched=not is_as_recognised,
    )


STAGES = [Prepare, Index, ImportTranscript]
