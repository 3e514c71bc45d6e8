"""Every built-in engine keeps its contract, and the checks catch engines that do not."""

from dataclasses import replace

import pytest

from recognizer.language import get_language
from recognizer.speech import (
    PHONE_SCORERS,
    TRANSCRIBERS,
    Ability,
    PhoneScorer,
    Transcriber,
    Transcript,
    load_acoustic_model,
)
from recognizer.speech.dictation import WhisperTranscriber, align_speech
from recognizer.speech.models import FusedScorer, load_whisper_scorer
from recognizer.speech.testing import check_phone_scorer, check_transcriber
from tests.caller import speech
from tests.media import whisper_base
from tests.scorers import Rearranged

TEXT = "Muchas gracias por la tarde."
SCORERS = {
    "builtin": lambda: PHONE_SCORERS.open("builtin", "es"),
    "whisper": lambda: load_whisper_scorer(whisper_base()),
    "fused": lambda: FusedScorer(load_whisper_scorer(whisper_base()), load_acoustic_model()),
    "rearranged": Rearranged,
}
# An HMM's is checked in test_hmm.py, which trains one.
TRANSCRIBER_KINDS = {
    "builtin": lambda: TRANSCRIBERS.open("builtin", "es"),
    "whisper": lambda: WhisperTranscriber(whisper_base(), "whisper-base", "es"),
}


@pytest.mark.parametrize("name", SCORERS)
def test_a_phone_scorer_keeps_the_contract(name):
    check_phone_scorer(SCORERS[name](), speech(TEXT), TEXT, "es")


@pytest.mark.parametrize("name", TRANSCRIBER_KINDS)
def test_a_transcriber_keeps_the_contract(name):
    check_transcriber(TRANSCRIBER_KINDS[name](), speech(TEXT), TEXT, "es")


def test_alignment_gives_the_same_times_whatever_a_scorers_frames():
    spanish = get_language("es")
    ours, theirs = (
        [word.end_seconds for word in align_speech(TEXT.split(), speech(TEXT), scorer, spanish)]
        for scorer in (load_acoustic_model(), Rearranged())
    )
    assert theirs == pytest.approx(ours, abs=0.07)


class SpoiltScorer(PhoneScorer):
    version = "spoilt"

    def __init__(self, spoil):
        self._spoil = spoil

    def score(self, samples):
        return self._spoil(load_acoustic_model().score(samples))


@pytest.mark.parametrize(
    ("spoil", "rule"),
    [
        (lambda heard: replace(heard, posteriors=heard.posteriors * 2), "add up to 1"),
        (lambda heard: replace(heard, symbols=heard.symbols[::-1]), "for the blank"),
        (lambda heard: replace(heard, frame_seconds=0.01), "cover the audio"),
        (lambda heard: replace(heard, posteriors=heard.posteriors[::-1]), "fit the words"),
    ],
)
def test_a_broken_phone_scorer_fails(spoil, rule):
    with pytest.raises(AssertionError, match=rule):
        check_phone_scorer(SpoiltScorer(spoil), speech(TEXT), TEXT, "es")


def test_a_stream_that_differs_from_the_whole_fails():
    scorer = Rearranged()
    scorer.stream = load_acoustic_model().stream
    with pytest.raises(AssertionError, match="A stream scores as"):
        check_phone_scorer(scorer, speech(TEXT), TEXT, "es")


class SpoiltTranscriber(Transcriber):
    version = "spoilt"

    def __init__(self, spoil):
        self._spoil = spoil

    def transcribe(self, clips, hints):
        return self._spoil(list(TRANSCRIBERS.open("builtin", "es").transcribe(clips)))


@pytest.mark.parametrize(
    ("spoil", "rule"),
    [
        (lambda heard: heard[:1], "Each clip gets one"),
        (lambda heard: [each.shifted(3 * n) for n, each in enumerate(heard)], "its own clip"),
        (lambda heard: [Transcript(each.words[::-1]) for each in heard], "in the order"),
        (lambda heard: [Transcript() for _ in heard], "Half of the words"),
    ],
)
def test_a_broken_transcriber_fails(spoil, rule):
    with pytest.raises(AssertionError, match=rule):
        check_transcriber(SpoiltTranscriber(spoil), speech(TEXT), TEXT, "es")


def test_an_ability_that_is_declared_and_not_had_fails():
    transcriber = SpoiltTranscriber(list)
    transcriber.abilities = {Ability.GRAMMARS}
    transcriber.can_say = bool
    transcriber.confined_to = lambda network, wide: transcriber
    with pytest.raises(AssertionError, match="no other sentence"):
        check_transcriber(transcriber, speech(TEXT), TEXT, "es")
