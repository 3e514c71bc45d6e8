"""Transcribing a recording of any length, a segment of speech at a time."""

import itertools
from collections.abc import Callable, Iterator
from typing import NamedTuple

from recognizer.language import AUTO
from recognizer.speech._transcriber import NO_HINTS, Hints, Transcriber
from recognizer.speech._transcript import Transcript, Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, audible
from recognizer.speech.checking import checked
from recognizer.speech.dictation._abilities import languages_of
from recognizer.speech.dictation._segments import segments
from recognizer.speech.identification import shipped_identifier


class Passage(NamedTuple):
    """The words of one segment. All its times are seconds from the start of the recording."""

    start: float
    end: float
    #: Empty for speech that could not be read.
    words: list[Word]
    language: str
    model_version: str


def transcribed(
    samples: Samples,
    transcriber_for: Callable[[str], Transcriber],
    language: str,
    offset_seconds: float = 0,
    hints: Hints = NO_HINTS,
    *,
    with_unread: bool = False,
) -> Iterator[Passage]:
    """Find the speech in `samples`, which begin at `offset_seconds`, and transcribe it.

    `transcriber_for` takes a language's code: the one given, or each segment's if that is `AUTO`.
    Transcribers get only the speech, so silence gives no text. `with_unread` adds a passage
    without words for each stretch of speech that a transcriber could not read.
    """
    spans = segments(samples)
    clips = [audible(samples[start:end]) for start, end in spans]
    languages = [language] * len(clips)
    if language == AUTO and clips:
        # Which language a transcriber was made for plays no part in its telling them apart.
        languages = languages_of(clips, transcriber_for(shipped_identifier().languages[0].code))
    for code, run in itertools.groupby(range(len(clips)), languages.__getitem__):
        places, transcriber = list(run), checked(transcriber_for(code), code)
        transcripts = transcriber.transcribe([clips[place] for place in places], hints)
        for place, transcript in zip(places, transcripts, strict=True):
            start, end = (round(offset_seconds + at / SAMPLE_RATE_HZ, 3) for at in spans[place])
            for first, last, words in _stretches(transcript.shifted(start), start, end):
                if words or with_unread:
                    yield Passage(first, last, words, code, transcriber.version)


def _stretches(
    transcript: Transcript, start: float, end: float
) -> Iterator[tuple[float, float, list[Word]]]:
    """Cut a segment into what is unread, and the runs of words around that."""
    words = list(transcript.words)
    for first, last in transcript.unread:
        if earlier := [word for word in words if word.end_seconds <= first]:
            yield start, first, earlier
        yield first, last, []
        start, words = last, words[len(earlier) :]
    if words:
        yield start, end, words
