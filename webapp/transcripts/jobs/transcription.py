"""Transcribing a recording, a chunk to a worker, and then telling its speakers apart."""

import functools
import uuid
from collections import defaultdict
from collections.abc import Sequence

from django.utils.translation import gettext as _

from recognizer.language import AUTO
from recognizer.speech import Word
from recognizer.speech.dictation import transcribed
from recognizer.speech.speakers import Voiceprint, speaker_numbers
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress
from webapp.transcripts import audio, engines
from webapp.transcripts.jobs.preparation import Index, Prepare, RecordingStage
from webapp.transcripts.models import Recording

# Margins of silence may overlap without any speech being in two segments.
_HARMLESS_OVERLAP_SECONDS = 0.3


def new_segment(start: float, end: float, words: Sequence[Word], **fields: object) -> Segment:
    segment = Segment(start=round(start, 3), end=round(end, 3), **fields)
    segment.set_words(words)
    return segment


class Transcribe(RecordingStage[tuple[Part, list[Segment]]]):
    weight = 10

    def parts(self) -> list[Part]:
        return self.chunks()

    def work(self, part: Part, progress: Progress) -> tuple[Part, list[Segment]]:
        recording, segments = self.recording, []
        samples = audio.samples_of(recording, part["start"], part["end"])
        engine_in = functools.cache(functools.partial(engines.load_transcriber, recording.engine))
        language = AUTO if recording.corpus.mixes_languages else recording.language
        for start, end, words, found, version in transcribed(
            samples, engine_in, language, part["start"], engines.hints_for(recording)
        ):
            other = "" if found == recording.language else found
            segments.append(new_segment(start, end, words, model_version=version, language=other))
            progress((end - part["start"]) / (part["end"] - part["start"]))
        return part, segments

    def store(self, result: tuple[Part, list[Segment]]) -> None:
        part, segments = result
        with changing(self.recording) as change:
            present = Segment.objects.standing().filter(
                document=self.recording, start__lt=part["end"], end__gt=part["start"]
            )
            change.discard(present.filter(is_touched=False))
            kept = list(present.values_list("start", "end"))
            change.add(
                new
                for new in segments
                if all(
                    min(end, new.end) - max(start, new.start) < _HARMLESS_OVERLAP_SECONDS
                    for start, end in kept
                )
            )
        if segments:
            self.job.model_version = segments[0].model_version


class NameSpeakers(RecordingStage[dict[int, list[uuid.UUID]]]):
    def work(self, part: Part, progress: Progress) -> dict[int, list[uuid.UUID]]:
        rows = list(self.recording.segments.standing().values_list("pk", "start", "end"))
        prints = []
        for _key, start, end in rows:
            prints.append(
                Voiceprint.of(audio.samples_of(self.recording, start, min(end, start + 30)))
            )
            progress(len(prints) / len(rows))
        speakers = defaultdict(list)
        for (key, *_times), number in zip(rows, speaker_numbers(prints), strict=True):
            speakers[number].append(key)
        return speakers

    def store(self, result: dict[int, list[uuid.UUID]]) -> None:
        with changing(self.recording) as change:
            for number, keys in result.items():
                unnamed = Segment.objects.filter(pk__in=keys, speaker="")
                change.update_quietly(unnamed, speaker=_("Speaker %(number)s") % {"number": number})
        if not result:
            Recording.objects.filter(pk=self.recording.pk, notice="").update(
                notice=Recording.Notice.NO_SPEECH
            )


STAGES = [Prepare, Transcribe, NameSpeakers, Index]
