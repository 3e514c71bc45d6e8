"""Transcribing a recording, a chunk to a worker, and then telling its speakers apart."""

import functools
import itertools
from collections.abc import Iterator, Sequence

from django.db.models import Count, F, Q, Sum

from recognizer.language import AUTO
from recognizer.speech import Word
from recognizer.speech.dictation import transcribed
from webapp.corpora.history import changing, removed_by_people
from webapp.corpora.models import Operation, Segment
from webapp.jobs.stages import Part, Progress
from webapp.transcripts import audio, engines
from webapp.transcripts.jobs.preparation import Index, Prepare, RecordingStage
from webapp.transcripts.jobs.speakers import NameSpeakers
from webapp.transcripts.renamed import only_renamed, reword

# A shorter piece beside a person's segment is likely its own edge, timed a little differently.
_SHORTEST_PIECE_SECONDS = 0.7


def new_segment(start: float, end: float, words: Sequence[Word], **fields: object) -> Segment:
    """Returns an unsaved segment whose text is these words."""
    segment = Segment(start=round(start, 3), end=round(end, 3), **fields)
    segment.set_words(words)
    return segment


def pieces_outside(segment: Segment, settled: Sequence[tuple[float, float]]) -> Iterator[Segment]:
    """Yields what is left of a recognised segment outside the stretches that people settled."""

    def is_settled(word: Word) -> bool:
        middle = (word.start_seconds + word.end_seconds) / 2
        return any(start <= middle <= end for start, end in settled)

    words = [Word.from_json(word) for word in segment.words]
    if not any(map(is_settled, words or [Word("", segment.start, segment.end, 0)])):
        yield segment
        return
    for is_inside, grouped in itertools.groupby(words, is_settled):
        run = list(grouped)
        start, end = run[0].start_seconds, run[-1].end_seconds
        if not is_inside and end - start >= _SHORTEST_PIECE_SECONDS:
            kept = {
                name: getattr(segment, name) for name in ("model_version", "language", "speaker")
            }
            yield new_segment(start, end, run, **kept)


class Transcribe(RecordingStage[tuple[Part, list[Segment]]]):
    """Replaces a chunk's machine text. What people corrected or deleted stays as they left it."""

    weight = 10

    def parts(self) -> list[Part]:
        return self.chunks()

    def work(self, part: Part, progress: Progress) -> tuple[Part, list[Segment]]:
        recording, segments = self.recording, []
        samples = audio.samples_of(recording, part["start"], part["end"])
        engine_in = functools.cache(functools.partial(engines.load_transcriber, recording.engine))
        language = AUTO if recording.corpus.mixes_languages else recording.language
        hints = engines.hints_for(recording)
        for start, end, words, found, version in transcribed(
            samples, engine_in, language, part["start"], hints, with_unread=True
        ):
            other = "" if found == recording.language else found
            segments.append(new_segment(start, end, words, model_version=version, language=other))
            progress((end - part["start"]) / (part["end"] - part["start"]))
        return part, segments

    def store(self, result: tuple[Part, list[Segment]]) -> None:
        part, segments = result
        recording = self.recording
        in_chunk = Q(start__lt=part["end"], end__gt=part["start"])
        with changing(recording, kind=Operation.Kind.RECOGNITION) as change:
            present = recording.segments.standing().filter(in_chunk)
            # A segment that was drawn and removed without ever having words says nothing.
            removed = removed_by_people(recording).exclude(text="", model_version="")
            settled = [
                *present.filter(is_touched=True).values_list("start", "end"),
                *removed.filter(in_chunk).values_list("start", "end"),
            ]
            inside = present.filter(start__gte=part["start"], end__lte=part["end"])
            reword(change, only_renamed(inside), segments)
            change.clear(present.filter(is_touched=False))
            change.add(piece for new in segments for piece in pieces_outside(new, settled))
        if segments:
            self.job.model_version = segments[0].model_version
        unread = recording.segments.unread().aggregate(
            unread=Count("pk"), unread_seconds=Sum(F("end") - F("start"), default=0.0)
        )
        self.job.result |= unread


STAGES = [Prepare, Transcribe, NameSpeakers, Index]
