"""Asking any transcriber for what only some can do: translating, and telling the language."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np

from recognizer import InputError
from recognizer.speech._transcriber import (
    NO_HINTS,
    Ability,
    Hints,
    IdentifyingTranscriber,
    Transcriber,
    TranslatingTranscriber,
)
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import Samples, audible
from recognizer.speech.identification import opening_speech, shipped_identifier
from recognizer.speech.models import load_acoustic_model, softmax

# Our identifier errs on other sentences than a large model does, and more often.
_OWN_ODDS_WEIGHT = 0.7
_LEAST_CHANCE = 1e-6
# A language that our identifier lacks is taken to be this much rarer than those that it has.
_OTHER_LANGUAGE_ODDS = 0.02


def english_translator(transcriber: Transcriber) -> Transcriber:
    """Return a transcriber that writes in English what this one hears, or raise `InputError`."""
    if Ability.TRANSLATION not in transcriber.abilities:
        raise InputError(f"{transcriber.version} cannot translate speech.")
    translator = cast(TranslatingTranscriber, transcriber).to_english()
    return _Translator(translator, translator.version)


def spoken_language(
    samples: Samples, transcriber: Transcriber, among: Collection[str] = ()
) -> dict[str, float]:
    """Return each language's probability, likeliest first, from the start of a recording's speech.

    The languages are those of `among`, or else all that the transcriber knows. The result is empty
    if there is no speech. A transcriber that cannot tell languages raises `InputError`.
    """
    if Ability.IDENTIFICATION not in transcriber.abilities:
        raise InputError(f"{transcriber.version} cannot tell which language is spoken.")
    if not len(speech := audible(opening_speech(samples))):
        return {}
    theirs = cast(IdentifyingTranscriber, transcriber).language_chances(speech)
    odds = _joint_log_odds(speech, theirs)
    ours = sum(theirs.get(code, 0) for code in odds) * softmax(np.array([*odds.values()]))
    chances = {code: _OTHER_LANGUAGE_ODDS * chance for code, chance in theirs.items()}
    chances |= zip(odds, ours.tolist(), strict=True)
    codes = sorted(
        (code for code in chances if not among or code in among), key=chances.__getitem__
    )
    total = sum(chances[code] for code in codes) or 1.0
    return {code: chances[code] / total for code in reversed(codes)}


def languages_of(clips: Sequence[Samples], transcriber: Transcriber) -> list[str]:
    """Return which of our identifier's languages each segment of a recording is in.

    The transcriber has its say if it can tell languages.
    """
    if Ability.IDENTIFICATION not in transcriber.abilities:
        return shipped_identifier().languages_of(clips)
    able = cast(IdentifyingTranscriber, transcriber)
    odds = [_joint_log_odds(clip, able.language_chances(clip)) for clip in clips]
    return shipped_identifier().in_one_recording(odds)


def _joint_log_odds(speech: Samples, theirs: Mapping[str, float]) -> dict[str, float]:
    """Add a transcriber's opinion to our identifier's, for the languages that ours has."""
    ours = shipped_identifier().log_odds(load_acoustic_model().score(speech), is_quick=True)
    return {
        code: _OWN_ODDS_WEIGHT * odds + math.log(theirs.get(code, 0) + _LEAST_CHANCE)
        for code, odds in ours.items()
    }


@dataclass(eq=False)
class _Translator:
    """A transcriber whose words were never said, and so cannot be checked against the sound."""

    engine: Transcriber
    version: str
    abilities: frozenset[Ability] = frozenset({Ability.OWN_CHECKS})

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterable[Transcript]:
        return self.engine.transcribe(clips, hints)
