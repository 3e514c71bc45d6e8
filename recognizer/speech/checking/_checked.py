"""The layer around any transcriber that times its words, doubts them, and finds what it missed."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from recognizer.language import LANGUAGES, base_code, get_language
from recognizer.speech._transcriber import NO_HINTS, Ability, Hints, Transcriber
from recognizer.speech._transcript import Transcript, Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.checking._doubts import judged
from recognizer.speech.checking._evidence import Evidence
from recognizer.speech.checking._hearing import HeardClip, Hearing, windows_of
from recognizer.speech.checking._terms import Terms
from recognizer.speech.decoding import word_times
from recognizer.speech.models import SCORE_SECONDS

#: An engine is given this much at a time. Whisper writes several windows much faster together.
WINDOWS_AT_ONCE = 3
# Its rules read any Latin spelling, roughly.
_STAND_IN_LANGUAGE = "es"


def checked(transcriber: Transcriber, language_code: str) -> Transcriber:
    """Put our checks around a transcriber, unless it declares that it has its own."""
    if Ability.OWN_CHECKS in transcriber.abilities:
        return transcriber
    return CheckedTranscriber(transcriber, language_code)


class CheckedTranscriber(Transcriber):
    """Another transcriber's words, compared with the detected speech and with our phones.

    Times come from forced alignment. Loops and invented sentences are left out. Speech without
    words is heard again, and is in `Transcript.unread` if it still has none. Hinted terms are put
    in where they were said, and each word gets alternatives and its probability of being right.

    In a language that we lack, words keep the engine's confidences, and their times are rougher.
    """

    def __init__(self, engine: Transcriber, language_code: str) -> None:
        self.version = engine.version
        self.abilities = frozenset({*engine.abilities, Ability.OWN_CHECKS} - {Ability.WINDOWS})
        is_foreign = base_code(language_code) not in LANGUAGES
        self._engine = engine
        self._language = get_language(_STAND_IN_LANGUAGE if is_foreign else language_code)
        packs = Ability.WINDOWS in engine.abilities and not is_foreign
        self._hearing = Hearing(engine, self._language, packs, is_foreign)

    def __getattr__(self, name: str) -> Any:
        """The methods of the engine's other abilities are its own."""
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._engine, name)

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterator[Transcript]:
        terms = Terms(hints, self._language)
        pieces = self._pieces(clips, terms)
        for clip in clips:
            parts: list[Transcript] = []
            offset_samples = 0
            while not parts or offset_samples < len(clip):
                reading = next(pieces)
                seconds = (len(clip) - offset_samples) / SAMPLE_RATE_HZ
                part = self._transcript(reading, terms, seconds)
                parts.append(part.shifted(offset_samples / SAMPLE_RATE_HZ))
                offset_samples += len(reading.evidence.samples)
            yield Transcript.joined(parts)

    def _pieces(self, clips: Sequence[Samples], terms: Terms) -> Iterator[HeardClip]:
        """Yield a reading of each clip, or of each piece of one that is longer than a window."""
        evidence = (each for clip in clips for each in Evidence.of(clip, self._language).pieces())
        windows, is_first = windows_of(evidence), True
        while batch := list(itertools.chain(*itertools.islice(windows, WINDOWS_AT_ONCE))):
            hints = terms.hints_for(batch)
            yield from self._hearing.readings(
                batch, hints if is_first else replace(hints, before="")
            )
            is_first = False

    def _transcript(self, reading: HeardClip, terms: Terms, limit_seconds: float) -> Transcript:
        evidence, words = reading.evidence, reading.words
        seconds = min(evidence.frame_count * SCORE_SECONDS, limit_seconds)
        seconds = round(seconds, 3)
        if self._hearing.is_foreign:
            written = [_as_it_came(each.word) for each in words]
        else:
            words = terms.put_into(words, evidence)
            verdicts = judged(words, evidence, self._language, terms)
            written = [verdict.word() for verdict in verdicts]
        times = word_times([(each.first_frame, each.last_frame) for each in words], seconds)
        timed = tuple(
            replace(word, start_seconds=min(start, seconds), end_seconds=min(end, seconds))
            for word, (start, end) in zip(written, times, strict=True)
        )
        ends = {0: 0.0} | {p.last_frame: w.end_seconds for p, w in zip(words, timed, strict=True)}
        starts = {p.first_frame: w.start_seconds for p, w in zip(words, timed, strict=True)}
        gaps = self._hearing.gaps_of(replace(reading, words=words))
        unread = tuple((ends[first], starts.get(last, seconds)) for first, last in gaps)
        return Transcript(timed, unread=unread)


def _as_it_came(word: Word) -> Word:
    """Return a word that we cannot judge. Nor can we tell which of its alternatives are words."""
    return replace(word, alternatives=())
