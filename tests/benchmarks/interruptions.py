"""Sound over a reply: how soon speech pauses the voice, and whether anything else does."""

import datetime as dt

import numpy as np

from dialogue.call import LiveCall
from dialogue.call.transport import Pause
from dialogue.domains import cinema
from recognizer.speech.training._espeak import espeak_speech
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks.common import Figure, held_out, synthetic_speech
from tests.caller import FRAME_SECONDS, frames, silence, speech

_OBJECTIONS = ["Sí.", "No, mejor el sábado.", "Espere un momento.", "A las ocho.", "Quiero tres."]


def measure():
    waits = [_paused_after(synthetic_speech(t, v)) for t in _OBJECTIONS for v in RESERVED_VOICES]
    for name, percent in (("median", 50), ("90th percentile", 90)):
        wait_ms = 1000 * np.percentile(waits, percent, method="higher")
        yield Figure(
            f"Speech to the voice's pause, {name}, synthetic", wait_ms, "{:.0f} ms", at_most=250
        )
    groups = {
        "Kokoro's “ajá”": [synthetic_speech("Ajá.", voice) for voice in RESERVED_VOICES],
        "eSpeak's “ajá”": [
            espeak_speech("Ajá.", f"es+{kind}{n}") for kind in "mf" for n in (1, 2, 4)
        ],
        "Test noises": [row.samples() for row in held_out("noise")],
    }
    for name, sounds in groups.items():
        share = np.isfinite(list(map(_paused_after, sounds))).mean()
        yield Figure(f"{name} that pause the voice ({len(sounds)} clips)", share)


def _paused_after(sound):
    """Seconds from where the sound reaches a tenth of its peak, or infinity."""
    box_office = cinema.MemoryBoxOffice(cinema.demo_programme(dt.date.today()))
    live = LiveCall(cinema.start_conversation(box_office, dt.datetime.now))
    live.note_playing(speech(live.conversation.reply.text))
    audio = np.concatenate([silence(0.3), sound, silence(0.6)])
    onset_seconds = np.argmax(np.abs(audio) > 0.1 * np.abs(audio).max()) / 16_000
    for number, frame in enumerate(frames(audio, 16_000), 1):
        if any(isinstance(event, Pause) for event in live.listen(frame)):
            return number * FRAME_SECONDS - onset_seconds
    return np.inf
