"""Subtitles for real speakers' sentences, from their reference text and its aligned times."""

import itertools
import random
from dataclasses import replace
from statistics import fmean

from recognizer.speech import load_acoustic_model
from recognizer.speech.dictation._alignment import align_speech
from recognizer.speech.exchange import Cue, Script
from recognizer.speech.publishing import Subtitle, SubtitleLimits, cut_subtitles, faults_of
from tests.benchmarks.common import SPANISH, Figure, held_out

LIMITS = SubtitleLimits()
_PAUSE_SECONDS = 0.3
_SHOT_PLANS = 10
_CLOSE_SHIFT_SECONDS = 0.5


def measure():
    talk = assembled_talk()
    cut = cut_subtitles(talk, LIMITS)
    name = f"Subtitles within the limits ({len(cut)}, of {len(talk.cues)} sentences)"
    yield Figure(name, sound_share(cut), at_least=1)
    yield Figure("Those that start over half a second from their first word", far_share(cut, talk))
    chance = random.Random(0)
    plans = [
        list(itertools.accumulate(chance.uniform(2, 8) for _ in range(int(talk.seconds / 2))))
        for _ in range(_SHOT_PLANS)
    ]
    share = fmean(sound_share(cut_subtitles(talk, LIMITS, shots), shots) for shots in plans)
    yield Figure("Within the limits, with shot changes at random", share, at_least=1)
    close = cut_subtitles(talk, replace(LIMITS, shift_seconds=_CLOSE_SHIFT_SECONDS))
    yield Figure("With no shot changes, and a shift of at most half a second", sound_share(close))
    uncut = [
        Subtitle(round(cue.start_seconds * 1000), round(cue.end_seconds * 1000), [cue.text])
        for cue in talk.cues
    ]
    yield Figure("The same sentences, not cut", sound_share(uncut))


def assembled_talk():
    """Each sentence starts a short pause after the last word of the one before."""
    model, cues, reached = load_acoustic_model(), [], 1.0
    for row in held_out("es-sentences-test"):
        if aligned := align_speech(row.text.split(), row.samples(), model, SPANISH):
            words = [word.shifted(reached - aligned[0].start_seconds) for word in aligned]
            cues.append(Cue(reached, words[-1].end_seconds, row.text, row.speaker, words))
            reached = words[-1].end_seconds + _PAUSE_SECONDS
    return Script("talk", reached + 1, "es", cues)


def far_share(subtitles, talk):
    words = [word for cue in talk.cues for word in cue.words]
    firsts = itertools.accumulate((len(each.text.split()) for each in subtitles), initial=0)
    return fmean(
        abs(each.start_ms / 1000 - words[first].start_seconds) > _CLOSE_SHIFT_SECONDS
        for each, first in zip(subtitles, firsts, strict=False)
    )


def sound_share(subtitles, shots=()):
    faults = faults_of(subtitles, LIMITS, shots)
    faulty = {fault.subtitle.start_ms for fault in faults}
    return 1 - len(faulty) / len(subtitles)
