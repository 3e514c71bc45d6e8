"""Checks of the contracts that phone scorers and transcribers must keep.

Call one from a test of your own. It raises `AssertionError`, naming the rule that was broken.
Each needs a few seconds of clear speech, mono at 16 kHz, and the words that are said in it.
"""

import itertools
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import cast

import numpy as np

from recognizer.language import PHONES, Language, get_language
from recognizer.search import WordNetwork
from recognizer.speech._transcriber import (
    Ability,
    GrammarTranscriber,
    Hints,
    IdentifyingTranscriber,
    Transcriber,
    TranslatingTranscriber,
    TurnTranscriber,
)
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.dictation import ScorerTranscriber, align_speech
from recognizer.speech.models import PhoneScorer, Sounds
from recognizer.testing import check_version, require

__all__ = ["check_phone_scorer", "check_transcriber"]

_NO_SAMPLES = np.zeros(0, np.float32)
_SECOND_OF_SILENCE = np.zeros(SAMPLE_RATE_HZ, np.float32)
# It is no multiple of a usual frame, so that frames straddle the pieces.
_PIECE_SAMPLES = 517
_PROBABILITY_TOLERANCE = 0.01
_FRAMES_TOLERANCE_SECONDS = 0.3
_ROUNDING_SECONDS = 0.002
_MIN_SHARE_HEARD = 0.5


def check_phone_scorer(scorer: PhoneScorer, speech: Samples, text: str, language: str) -> None:
    """Check that a phone scorer will serve for grammars, alignment and calls."""
    check_version(scorer.version)
    require(type(scorer).__hash__, "A scorer is hashable, since searches are cached by scorer.")
    with ThreadPoolExecutor(2) as threads:
        sounds, again = threads.map(scorer.score, [speech, speech])
    _check_sounds(sounds, speech)
    require(_are_alike(sounds, again), "Two threads get the same scores for the same audio.")
    for samples in (_NO_SAMPLES, speech[:_PIECE_SAMPLES], _SECOND_OF_SILENCE):
        _check_sounds(scorer.score(samples), samples)
    require(_are_alike(sounds, _streamed(scorer, speech)), "A stream scores as `score` does.")

    spoken = get_language(language)
    aligned = align_speech(spoken.words(text), speech, scorer, spoken)
    require(aligned, f"The scores fit the words {text!r}.")
    _check_grammars(ScorerTranscriber(scorer, spoken), speech, spoken.words(text))


def check_transcriber(transcriber: Transcriber, speech: Samples, text: str, language: str) -> None:
    """Check that a transcriber will serve for uploads, commands and the API."""
    check_version(transcriber.version)
    require(
        all(isinstance(each, Ability) for each in transcriber.abilities),
        "`abilities` is a set of `Ability`.",
    )
    require(not list(transcriber.transcribe([], Hints())), "No clips give no transcripts.")

    spoken = get_language(language)
    said = spoken.words(text)
    clips = [speech, speech[: len(speech) // 2], speech]
    hints = Hints(vocabulary=said[-1:], learned_words=said[:1], before=said[-1])
    with ThreadPoolExecutor(2) as threads:
        several = threads.submit(lambda: list(transcriber.transcribe(clips, Hints())))
        hinted = threads.submit(lambda: list(transcriber.transcribe([speech], hints)))
    for given, transcripts in ((clips, several.result()), ([speech], hinted.result())):
        require(len(transcripts) == len(given), "Each clip gets one transcript.")
        for transcript, clip in zip(transcripts, given, strict=True):
            _check_words(transcript, clip)
        _check_heard(transcripts[0], said, spoken)

    if Ability.GRAMMARS in transcriber.abilities:
        require(
            hasattr(transcriber, "can_say") and hasattr(transcriber, "confined_to"),
            "A transcriber with `Ability.GRAMMARS` has `can_say` and `confined_to`.",
        )
        _check_grammars(cast(GrammarTranscriber, transcriber), speech, said)
    if Ability.TRANSLATION in transcriber.abilities:
        _check_translation(cast(TranslatingTranscriber, transcriber), speech)
    if Ability.IDENTIFICATION in transcriber.abilities:
        _check_identification(cast(IdentifyingTranscriber, transcriber), speech, spoken)
    if Ability.TURNS in transcriber.abilities:
        require(
            hasattr(transcriber, "transcribe_turn"),
            "A transcriber with `Ability.TURNS` has `transcribe_turn`.",
        )
        turn = cast(TurnTranscriber, transcriber).transcribe_turn(speech, hints, {})
        _check_heard(turn, said, spoken)


def _check_translation(transcriber: TranslatingTranscriber, speech: Samples) -> None:
    require(
        hasattr(transcriber, "to_english"),
        "A transcriber with `Ability.TRANSLATION` has `to_english`.",
    )
    translated = list(transcriber.to_english().transcribe([speech], Hints()))
    require(len(translated) == 1 and translated[0].words, "Each clip gets one translation.")
    _check_words(translated[0], speech)


def _check_identification(
    transcriber: IdentifyingTranscriber, speech: Samples, language: Language
) -> None:
    require(
        hasattr(transcriber, "language_chances"),
        "A transcriber with `Ability.IDENTIFICATION` has `language_chances`.",
    )
    chances = transcriber.language_chances(speech)
    require(
        language.code in chances and abs(sum(chances.values()) - 1) < _PROBABILITY_TOLERANCE,
        "The chances are by each language's code, and add up to 1.",
    )


def _check_sounds(sounds: Sounds, samples: Samples) -> None:
    symbols, table = sounds.symbols, sounds.posteriors
    require(
        isinstance(symbols, tuple) and symbols[:1] == ("",) and set(symbols[1:]) <= set(PHONES),
        '`symbols` is a tuple of "", for the blank, and then some of `PHONES`.',
    )
    require(table.shape[1:] == (len(symbols),), "`posteriors` has a column for each symbol.")
    require(
        (table >= 0).all() and np.allclose(table.sum(axis=1), 1, atol=_PROBABILITY_TOLERANCE),
        "Each frame's scores are probabilities that add up to 1.",
    )
    seconds = len(samples) / SAMPLE_RATE_HZ
    require(abs(sounds.seconds - seconds) < _ROUNDING_SECONDS, "`seconds` is the audio's length.")
    require(
        abs(len(table) * sounds.frame_seconds - seconds) < _FRAMES_TOLERANCE_SECONDS,
        "The frames, of `frame_seconds` each, cover the audio.",
    )


def _streamed(scorer: PhoneScorer, speech: Samples) -> Sounds:
    stream = scorer.stream()
    starts = range(0, len(speech), _PIECE_SAMPLES)
    parts = [stream.feed(speech[start : start + _PIECE_SAMPLES]) for start in starts]
    last = stream.feed(_NO_SAMPLES, final=True)
    require(last, "The final `feed` of a stream returns scores.")
    return Sounds.joined([part for part in (*parts, last) if part])


def _are_alike(first: Sounds, second: Sounds) -> bool:
    return (
        first.posteriors.shape == second.posteriors.shape
        and abs(first.seconds - second.seconds) < _ROUNDING_SECONDS
        and np.allclose(first.posteriors, second.posteriors, atol=_PROBABILITY_TOLERANCE)
    )


def _check_words(transcript: Transcript, clip: Samples) -> None:
    require(isinstance(transcript, Transcript), "Each result is a `Transcript`.")
    end_seconds = len(clip) / SAMPLE_RATE_HZ + _ROUNDING_SECONDS
    for word in transcript.words:
        require(word.text.split() == [word.text], f"A word has no spaces, unlike {word.text!r}.")
        require(
            0 <= word.start_seconds <= word.end_seconds <= end_seconds,
            f"A word's times are within its own clip, unlike those of {word}.",
        )
        require(0 <= word.confidence <= 1, f"Confidence is from 0 to 1, unlike that of {word}.")
        require(
            all(
                isinstance(number, int | float)
                for number in (word.start_seconds, word.end_seconds, word.confidence)
            ),
            "Times and confidences are plain floats, since they are stored as JSON.",
        )
    require(
        all(a.start_seconds <= b.start_seconds for a, b in itertools.pairwise(transcript.words)),
        "Words are in the order in which they were said.",
    )


def _check_heard(transcript: Transcript, said: Sequence[str], language: Language) -> None:
    heard = set(language.words(transcript.text))
    require(
        sum(word in heard for word in said) >= _MIN_SHARE_HEARD * len(said),
        f"Half of the words are heard, but {' '.join(said)!r} became {transcript.text!r}.",
    )


def _check_grammars(transcriber: GrammarTranscriber, speech: Samples, said: Sequence[str]) -> None:
    require(all(map(transcriber.can_say, said)), "`can_say` accepts ordinary words.")
    right, doubled = tuple(said), (*said, *said)

    def heard_among(*sentences: tuple[str, ...]) -> tuple[str, ...]:
        confined = transcriber.confined_to(WordNetwork.of_phrases(sentences), wide=True)
        (transcript,) = confined.transcribe([speech], Hints())
        _check_words(transcript, speech)
        return tuple(word.text for word in transcript.words)

    require(heard_among(doubled, right) == right, "Under a grammar, the right sentence is heard.")
    require(heard_among(doubled) in (doubled, ()), "Under a grammar, no other sentence is heard.")
