"""Makes corpora of many synthetic speakers, who say what the real recordings are short of."""

import random
import re
import zipfile
from collections.abc import Callable
from pathlib import Path

from recognizer.speech.audio import SAMPLE_RATE_HZ, encode_audio, resample
from recognizer.speech.training._corpus import CorpusWriter
from recognizer.speech.training._kokoro import Kokoro

_NATIVE_VOICES = ("ef_dora", "em_alex", "im_nicola")
_CATALAN_SHARE = 0.25
# The other lines are lists of words.
_SENTENCE_SHARE = 0.6
_COMMONEST_WORDS = 15_000
# Short answers and figures: most of what callers say, and rare in written text.
_SPOKEN_WORDS = {
    "es": """sí no sí no sí no vale claro bueno hola gracias adiós correcto mejor hoy mañana
    uno una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince cero
    veinte treinta cuarenta cincuenta media cuarto lunes martes miércoles jueves viernes sábado
    domingo tarde noche quiero entradas""",
    "en": """yes no yes no yeah okay okay sure please thanks hello goodbye today tomorrow tonight
    one two three four five six seven eight nine ten eleven twelve zero fifteen twenty thirty forty
    fifty half quarter past o'clock Monday Tuesday Wednesday Thursday Friday Saturday Sunday
    tickets""",
    "ca": """sí no d'acord val gràcies adéu avui demà un una dos dues tres quatre cinc sis set
    vuit nou deu onze dotze zero mitja quart dilluns dimarts dimecres dijous divendres dissabte
    diumenge entrada entrades vull millor""",
}


class SpanishText:
    """The Spanish sentences and words, and Catalan sentences, in a zip of plain lists."""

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
        words = (line.split()[0] for line in lines("word-counts")[:_COMMONEST_WORDS])
        self.words = [w for w in words if re.fullmatch(r"\w{2,}[aeosnrldzáéíó]", w)]
        self.words = [word for word in self.words if not doubtful.search(word)]


def render_speakers(kokoro: Kokoro, text: SpanishText, clip_count: int, folder: Path) -> None:
    """Writes a corpus of Spanish sentences and word lists, and some Catalan sentences."""

    def script(chance: random.Random) -> tuple[str, str]:
        accent, line = chance.choice(["es", "es-419"]), _line(text, chance)
        is_catalan = chance.random() < _CATALAN_SHARE
        return ("ca", chance.choice(text.catalan_sentences)) if is_catalan else (accent, line)

    _render(kokoro, script, clip_count, folder)


def render_answers(kokoro: Kokoro, clip_count: int, folder: Path) -> None:
    """Writes a corpus of answers of a word or two, which read speech never has."""

    def script(chance: random.Random) -> tuple[str, str]:
        accent = chance.choice(["en-us", "en-us", "en-us", "ca", "ca", "es", "es-419"])
        words = chance.sample(_SPOKEN_WORDS[accent[:2]].split(), chance.choice([1, 1, 2, 3]))
        return accent, ", ".join(words) + "."

    _render(kokoro, script, clip_count, folder)


def _render(
    kokoro: Kokoro,
    script: Callable[[random.Random], tuple[str, str]],
    clip_count: int,
    folder: Path,
) -> None:
    """Writes the clips, each with its own blend of voices, accent, pace and Opus bit rate."""
    corpus = CorpusWriter(folder)
    for index in range(corpus.count, clip_count):
        chance = random.Random(index)
        native, other = chance.choice(_NATIVE_VOICES), chance.choice(kokoro.training_voices)
        share = chance.uniform(0.0, 0.6)
        blend = {native: 1.0} if native == other else {native: share, other: 1 - share}
        accent, line = script(chance)
        speech = kokoro.speak(line, blend, accent, speed=chance.uniform(0.85, 1.15))
        speech = resample(speech, kokoro.rate_hz, SAMPLE_RATE_HZ)
        opus = encode_audio(speech, SAMPLE_RATE_HZ, "opus", chance.choice([12_000, 20_000, 32_000]))
        corpus.add(opus, ".opus", f"kokoro-{other}", accent, line)


def _line(text: SpanishText, chance: random.Random) -> str:
    if chance.random() < _SENTENCE_SHARE:
        return chance.choice(text.sentences)
    words = chance.sample(text.words, 4) + chance.sample(_SPOKEN_WORDS["es"].split(), 2)
    chance.shuffle(words)
    return " ".join(word + chance.choice("...,?!") for word in words)
