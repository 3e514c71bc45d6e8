"""Hearing one turn of a call with any transcriber, under the checks that there is time for."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from recognizer.language import Language, get_language
from recognizer.speech._transcriber import (
    NO_HINTS,
    Ability,
    Hints,
    Transcriber,
    TurnTranscriber,
)
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import Samples
from recognizer.speech.checking._evidence import Evidence
from recognizer.speech.checking._hearing import HeardClip
from recognizer.speech.checking._placing import placed
from recognizer.speech.checking._terms import Terms
from recognizer.speech.models import SCORE_SECONDS

# Each term in a prompt costs time, so only those that sound most like the clip go in.
_MAX_PROMPTED_TERMS = 15


def heard_turn(
    engine: Transcriber,
    clip: Samples,
    language: Language,
    hints: Hints = NO_HINTS,
    other_languages: Mapping[str, float] | None = None,
) -> Transcript:
    """Have an engine hear a clip of up to 30 s, once, and compare its words with our phones.

    Loops and invented sentences are left out, hinted terms are put in where they were said, and
    speech without words is in `Transcript.unread`. An engine with `Ability.TURNS` may choose one of
    `other_languages`, as `TurnTranscriber` explains.
    """
    others = other_languages or {}
    evidence = Evidence.of(clip, language)
    likeliest = Terms(hints, language).hints_for([evidence]).vocabulary[:_MAX_PROMPTED_TERMS]
    prompt = replace(hints, vocabulary=likeliest)
    if Ability.TURNS in engine.abilities:
        written = cast(TurnTranscriber, engine).transcribe_turn(evidence.samples, prompt, others)
    elif Ability.OWN_CHECKS in engine.abilities:
        (written,) = engine.transcribe([clip], hints)
        return replace(written, language="")
    else:
        (written,) = engine.transcribe([evidence.samples], prompt)
    if is_other := written.language in others:
        language = get_language(written.language)
        evidence = Evidence.of(clip, language)
    reading = HeardClip(evidence, placed(written.words, evidence, language)).believed()
    words = tuple(
        replace(
            each.word,
            start_seconds=_seconds(each.first_frame),
            end_seconds=_seconds(each.last_frame),
            alternatives=(),
        )
        for each in Terms(hints, language).put_into(reading.words, evidence)
    )
    unread = tuple((_seconds(first), _seconds(last)) for first, last in reading.gaps())
    return Transcript(words, language=language.code if is_other else "", unread=unread)


def _seconds(frame: int) -> float:
    return round(frame * SCORE_SECONDS, 3)
