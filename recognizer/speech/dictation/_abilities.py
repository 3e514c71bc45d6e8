"""Asking any transcriber for what only some can do: translating, and telling the language."""

from collections.abc import Collection
from typing import cast

from recognizer import InputError
from recognizer.speech._transcriber import (
    Ability,
    IdentifyingTranscriber,
    Transcriber,
    TranslatingTranscriber,
)
from recognizer.speech.audio import Samples
from recognizer.speech.identification import opening_speech


def english_translator(transcriber: Transcriber) -> Transcriber:
    """Return a transcriber that writes in English what this one hears, or raise `InputError`."""
    if Ability.TRANSLATION not in transcriber.abilities:
        raise InputError(f"{transcriber.version} cannot translate speech.")
    return cast(TranslatingTranscriber, transcriber).to_english()


def spoken_language(
    samples: Samples, transcriber: Transcriber, among: Collection[str] = ()
) -> dict[str, float]:
    """Return each language's probability, likeliest first, from the start of a recording's speech.

    The languages are those of `among`, or else all that the transcriber knows. The result is empty
    if there is no speech. A transcriber that cannot tell languages raises `InputError`.
    """
    if Ability.IDENTIFICATION not in transcriber.abilities:
        raise InputError(f"{transcriber.version} cannot tell which language is spoken.")
    if not len(speech := opening_speech(samples)):
        return {}
    chances = cast(IdentifyingTranscriber, transcriber).language_chances(speech)
    codes = sorted(
        (code for code in chances if not among or code in among), key=chances.__getitem__
    )
    total = sum(chances[code] for code in codes) or 1.0
    return {code: chances[code] / total for code in reversed(codes)}
