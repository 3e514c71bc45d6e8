"""Transcribing a recording of any length, a segment of speech at a time."""

import itertools
from collections.abc import Callable, Iterator
from typing import NamedTuple

from recognizer.language import AUTO
from recognizer.speech._transcriber import NO_HINTS, Hints, Transcriber
from recognizer.speech._transcript import Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, audible
from recognizer.speech.dictation._segments import segments
from recognizer.speech.identification import shipped_identifier


class Passage(NamedTuple):
    """The words of one segment. All its times are seconds from the start of the recording."""

    start: float
    end: float
    words: list[Word]
    language: str
    model_version: str


def transcribed(
    samples: Samples,
    transcriber_for: Callable[[str], Transcriber],
    language: str,
    offset_seconds: float = 0,
    hints: Hints = NO_HINTS,
) -> Iterator[Passage]:
    """Find the speech in `samples`, which begin at `offset_seconds`, and transcribe it.

    `transcriber_for` takes a language's code: the one given, or each segment's if that is `AUTO`.
    Transcribers get only the speech, so silence gives no text.
    """
    spans = segments(samples)
    clips = [audible(samples[start:end]) for start, end in spans]
    languages = (
        shipped_identifier().languages_of(clips) if language == AUTO else [language] * len(clips)
    )
    for code, run in itertools.groupby(range(len(clips)), languages.__getitem__):
        places, transcriber = list(run), transcriber_for(code)
        transcripts = transcriber.transcribe([clips[place] for place in places], hints)
        for place, transcript in zip(places, transcripts, strict=True):
            start, end = (round(offset_seconds + at / SAMPLE_RATE_HZ, 3) for at in spans[place])
            if words := [word.shifted(start) for word in transcript.words]:
                yield Passage(start, end, words, code, transcriber.version)
