"""After a call: its spoken turns, recognised with a wider search, become a recording to correct."""

import functools
from dataclasses import dataclass

import numpy as np
from django.conf import settings
from django.utils import timezone, translation

from recognizer.speech import SAMPLE_RATE_HZ, read_audio
from webapp.calls.lines import Line, find_line
from webapp.calls.models import Call, Turn
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus, Segment
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts import audio, engines
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import PhoneIndex, Recording

_GAP = np.zeros(SAMPLE_RATE_HZ // 2, np.float32)


@dataclass(frozen=True)
class _Heard:
    call: Call
    line: Line
    turns: dict[Turn, Segment]
    prepared: audio.Prepared
    index: list[PhoneIndex]


class RecogniseCall(Stage[_Heard | None]):
    def work(self, part: Part, progress: Progress) -> _Heard | None:
        call = Call.objects.filter(pk=self.job.arguments["call"]).first()
        if not (call and (line := find_line(call.domain))):
            return None
        conversation_in = functools.cache(line.start_conversation)
        spoken = list(call.turns.exclude(audio=""))
        pieces, turns, start = [], {}, 0.0
        for turn in spoken:
            with turn.audio.open("rb") as file:
                samples = read_audio(file.read())
            recognizer = conversation_in(turn.language).wide_recognizer(turn.expected or None)
            transcript, end = recognizer.recognize(samples), start + len(samples) / SAMPLE_RATE_HZ
            segment = turns[turn] = new_segment(
                start,
                end,
                transcript.shifted(start).words,
                labels={"intent": turn.intent, "slots": turn.slots},
                language="" if turn.language == call.language else turn.language,
                model_version=recognizer.model.version,
            )
            segment.confidence = min(segment.confidence * transcript.known_share, turn.confidence)
            pieces += [samples, _GAP]
            start = end + len(_GAP) / SAMPLE_RATE_HZ
            progress(len(turns) / len(spoken))
        prepared = audio.Prepared.of(pieces, lambda seconds: None)
        return _Heard(call, line, turns, prepared, prepared.index(_corpus_of(line).language))

    def store(self, result: _Heard | None) -> None:
        if not (
            result and Call.objects.select_for_update(no_key=True).filter(pk=result.call.pk).first()
        ):
            return
        corpus = _corpus_of(result.line)
        title = f"{corpus.name}, {timezone.localtime(result.call.started_at):%Y-%m-%d %H:%M}"
        recording = Recording(
            corpus=corpus,
            title=title,
            language=result.call.language,
            call=result.call,
            engine=engines.BUILT_IN,
        )
        result.prepared.store_in(recording, result.index)
        with changing(recording) as change:
            change.add(result.turns.values())
        for turn, segment in result.turns.items():
            Turn.objects.filter(pk=turn.pk).update(segment=segment)
            self.job.model_version = segment.model_version


def _corpus_of(line: Line) -> Corpus:
    with translation.override(settings.LANGUAGE_CODE):
        new = {"name": str(line.title), "language": line.languages[0]}
    return Corpus.objects.get_or_create(domain=line.domain, defaults=new)[0]


STAGES = [RecogniseCall]
