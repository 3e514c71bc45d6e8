"""After a call, its turns become a recording to correct.

A spoken turn is recognised again, with a wider search. A typed one stands on a stretch of silence.
"""

import functools
from dataclasses import dataclass

import numpy as np
from django.conf import settings
from django.utils import timezone, translation

from dialogue import Conversation
from recognizer.speech import SAMPLE_RATE_HZ, Word, read_audio
from recognizer.speech.audio import Samples
from webapp.calls.lines import Line, find_line
from webapp.calls.models import Call, Turn
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus, Segment
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts import audio, engines
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import PhoneIndex, Recording

_GAP = np.zeros(SAMPLE_RATE_HZ // 2, np.float32)
_SECONDS_FOR_A_TYPED_WORD = 0.4


@dataclass(frozen=True)
class _Heard:
    call: Call
    line: Line
    turns: dict[Turn, Segment]
    prepared: audio.Prepared
    index: list[PhoneIndex]


class RecogniseCall(Stage[_Heard | None]):
    """Joins a call's turns into one recording, with a segment for each."""

    def work(self, part: Part, progress: Progress) -> _Heard | None:
        call = Call.objects.filter(pk=self.job.arguments["call"]).first()
        if not (call and (line := find_line(call.domain))):
            return None
        conversation_in = functools.cache(line.start_conversation)
        turns = list(call.turns_to_review())
        pieces = []
        segments = {}
        start = 0.0
        for turn in turns:
            if turn.is_typed:
                samples, segment = _typed(turn, start)
            else:
                samples, segment = _recognised(turn, start, conversation_in(turn.language))
            segment.labels = {"intent": turn.intent, "slots": turn.slots}
            segment.language = "" if turn.language == call.language else turn.language
            segment.confidence = min(segment.confidence, turn.confidence)
            segments[turn] = segment
            pieces += [samples, _GAP]
            start += (len(samples) + len(_GAP)) / SAMPLE_RATE_HZ
            progress(len(segments) / len(turns))
        prepared = audio.Prepared.of(pieces, lambda seconds: None)
        is_spoken = not all(turn.is_typed for turn in turns)
        index = prepared.index(_corpus_of(line).language) if is_spoken else []
        return _Heard(call, line, segments, prepared, index)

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
        if all(turn.is_typed for turn in result.turns):
            recording.notice = Recording.Notice.TYPED
        result.prepared.store_in(recording, result.index)
        with changing(recording) as change:
            change.add(result.turns.values())
        for turn, segment in result.turns.items():
            Turn.objects.filter(pk=turn.pk).update(segment=segment)
            self.job.model_version = segment.model_version or self.job.model_version


def _recognised(turn: Turn, start: float, conversation: Conversation) -> tuple[Samples, Segment]:
    with turn.audio.open("rb") as file:
        samples = read_audio(file.read())
    recognizer = conversation.wide_recognizer(turn.expected or None)
    transcript = recognizer.recognize(samples)
    end = start + len(samples) / SAMPLE_RATE_HZ
    words = transcript.shifted(start).words
    segment = new_segment(start, end, words, model_version=recognizer.model.version)
    segment.confidence *= transcript.known_share
    return samples, segment


def _typed(turn: Turn, start: float) -> tuple[Samples, Segment]:
    texts = turn.heard.split()
    times = [start + place * _SECONDS_FOR_A_TYPED_WORD for place in range(len(texts) + 1)]
    words = [Word(text, times[place], times[place + 1], 1.0) for place, text in enumerate(texts)]
    silence = np.zeros(round((times[-1] - start) * SAMPLE_RATE_HZ), np.float32)
    return silence, new_segment(start, times[-1], words)


def _corpus_of(line: Line) -> Corpus:
    with translation.override(settings.LANGUAGE_CODE):
        new = {"name": str(line.title), "language": line.languages[0]}
    return Corpus.objects.get_or_create(domain=line.domain, defaults=new)[0]


STAGES = [RecogniseCall]
