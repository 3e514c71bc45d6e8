"""Many synthetic speakers of Spanish and Catalan, of which there are few real ones."""

import random
import re
import zipfile
from pathlib import Path

from recognizer.speech._audio import SAMPLE_RATE_HZ, encoded, resample
from recognizer.speech.training._corpus import CorpusWriter
from recognizer.speech.training._kokoro import Kokoro

_NATIVE_VOICES = ("ef_dora", "em_alex", "im_nicola")
_CATALAN_SHARE = 0.25
# Short answers and figures: most of what callers say, and rare in written text.
_SPOKEN_WORDS = """sí no sí no sí no vale claro bueno hola gracias adiós correcto mejor hoy mañana
    uno una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince cero
    veinte treinta cuarenta cincuenta media cuarto lunes martes miércoles jueves viernes sábado
    domingo tarde noche quiero entradas"""


class SpanishText:
    """Sentences, words and names from a zip of plain lists."""

    def __init__(self, archive: Path) -> None:
        def lines(name: str, language: str = "es") -> list[str]:
            return zipfile.Path(archive, f"{language}-{name}.txt").read_text("utf-8").splitlines()

        self.catalan_sentences = [line for line in lines("sentences", "ca") if 15 < len(line) < 70]

        # Letters and capitals that suggest a foreign name, whose sound we could not label.
        doubtful = re.compile(r"[^a-jl-vx-zñáéíóúü,.¿?¡! ]|[^c]h[^aeiouáéíóú]|([^aeolrcn])\1")
        self.sentences = [
            line
            for line in lines("sentences")
            if len(line) > 15 and not doubtful.search(line[0].lower() + line[1:])
        ]
        words = (line.split()[0] for line in lines("word-counts")[:15_000])
        self.words = [w for w in words if re.fullmatch(r"\w{2,}[aeosnrldzáéíó]", w)]
        self.words = [word for word in self.words if not doubtful.search(word)]


def render_speakers(kokoro: Kokoro, text: SpanishText, clip_count: int, folder: Path) -> None:
    """Each clip gets its own blend of voices, accent, pace and Opus bit rate."""
    corpus = CorpusWriter(folder)
    for index in range(corpus.count, clip_count):
        chance = random.Random(index)
        native, other = chance.choice(_NATIVE_VOICES), chance.choice(kokoro.training_voices)
        share = chance.uniform(0.0, 0.6)
        blend = {native: 1.0} if native == other else {native: share, other: 1 - share}
        language = chance.choice(["es", "es-419"])
        line = _line(text, chance)
        if chance.random() < _CATALAN_SHARE:
            language, line = "ca", chance.choice(text.catalan_sentences)
        speech = kokoro.speak(line, blend, language, speed=chance.uniform(0.85, 1.15))
        speech = resample(speech, kokoro.rate_hz, SAMPLE_RATE_HZ)
        opus = encoded(speech, SAMPLE_RATE_HZ, "opus", chance.choice([12_000, 20_000, 32_000]))
        corpus.add(opus, ".opus", f"kokoro-{other}", language, line)


def _line(text: SpanishText, chance: random.Random) -> str:
    if chance.random() < 0.6:
        return chance.choice(text.sentences)
    words = chance.sample(text.words, 4) + chance.sample(_SPOKEN_WORDS.split(), 2)
    chance.shuffle(words)
    return " ".join(word + chance.choice("...,?!") for word in words)
