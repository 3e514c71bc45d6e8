"""A synthetic corpus of listeners' murmurs, and of short turns in the same voices."""

import random
from pathlib import Path

from recognizer.speech.audio import SAMPLE_RATE_HZ, resample, to_wav
from recognizer.speech.training._corpus import CorpusWriter
from recognizer.speech.training._espeak import espeak_speech
from recognizer.speech.training._kokoro import Kokoro

#: Double brackets hold espeak-ng's names for sounds.
MURMURS = {
    "es": ("ajá", "ajá", "ajá", "ajá", "ajám", "ujú", "ujúm", "[[m'm:]]"),
    "en": ("uh-huh", "aha", "hmm", "[[m:h'm:]]"),
}
_TURNS = {
    "es": """sí | no | no | sí | a ver | a la una | a mediodía | al final | ahora no | antes | Ana
    | adiós | aquí | así no | hasta mañana | un segundo | uno | una | usted | ocho | once | otra
    | oye | hola | eso | es que | el lunes | mire | más tarde | muy bien | nueve | dos | las dos
    | los tres | pero | perdone | vale | bueno | cuatro | cuánto | quería | seis | cinco | gracias
    | jueves | Juan | ya está | tres | ya no | falta | diez""",
    "en": """yes | no | okay | at eight | actually | and | another | I want | hello | hold on | how
    | Monday | one | sorry | stop | two | three | wait | up to four | maybe""",
}
_MURMUR_SHARE = 0.45
_ESPEAK_WORDS_PER_MINUTE = 160
# The first two and the fourth of each sex are kept for measuring.
_ESPEAK_VARIANTS = "m3 m5 m6 m7 m8 f3 f5 Andy Annie david linda max paul steph klatt klatt2".split()


def render_murmurs(kokoro: Kokoro, clip_count: int, folder: Path) -> None:
    """Writes a corpus of murmurs and short turns: two in three by Kokoro, one by eSpeak."""
    corpus = CorpusWriter(folder)
    for index in range(corpus.count, clip_count):
        chance = random.Random(index)
        accent, speed = chance.choice(["es", "es", "es-419", "en-us"]), chance.uniform(0.8, 1.2)
        turns = [turn.strip() for turn in _TURNS[accent[:2]].split("|")]
        text = chance.choice(MURMURS[accent[:2]] if chance.random() < _MURMUR_SHARE else turns)
        line = text + chance.choice("..,!?")
        if index % 3:
            voice, other = chance.sample(kokoro.training_voices, 2)
            share = chance.uniform(0.5, 1)
            speech = kokoro.speak(line, {voice: share, other: 1 - share}, accent, speed)
            speech = resample(speech, kokoro.rate_hz, SAMPLE_RATE_HZ)
        else:
            voice = chance.choice(_ESPEAK_VARIANTS)
            speech = espeak_speech(
                line, f"{accent}+{voice}", round(_ESPEAK_WORDS_PER_MINUTE * speed)
            )
        corpus.add(to_wav(speech, SAMPLE_RATE_HZ), ".wav", voice, accent, text)
