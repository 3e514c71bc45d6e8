"""Subtitles for real speakers' sentences, from their reference text and its aligned times."""

import itertools
import random

from recognizer.speech import load_acoustic_model
from recognizer.speech.dictation._alignment import align_speech
from recognizer.speech.exchange import Cue, Script
from recognizer.speech.publishing import Fault, Subtitle, SubtitleLimits, cut_subtitles, faults_of
from tests.benchmarks.common import SPANISH, Figure, held_out

LIMITS = SubtitleLimits()
_PAUSE_SECONDS = 0.3
_SIZE_FAULTS = {Fault.Kind.LONG_LINE, Fault.Kind.MANY_LINES, Fault.Kind.LONG}


def measure():
    talk = assembled_talk()
    cut = cut_subtitles(talk, LIMITS)
    name = f"Subtitles within the limits ({len(cut)}, of {len(talk.cues)} sentences)"
    yield Figure(name, sound_share(cut), at_least=1)
    yield Figure("The same, for lines and longest duration", sound_share(cut, (), _SIZE_FAULTS))
    chance = random.Random(0)
    shots = list(itertools.accumulate(chance.uniform(2, 8) for _ in range(int(talk.seconds / 2))))
    snapped = cut_subtitles(talk, LIMITS, shots)
    yield Figure("The same, with shot changes at random", sound_share(snapped, shots), at_least=1)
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


def sound_share(subtitles, shots=(), kinds=Fault.Kind):
    faults = faults_of(subtitles, LIMITS, shots)
    faulty = {fault.subtitle.start_ms for fault in faults if fault.kind in kinds}
    return 1 - len(faulty) / len(subtitles)
