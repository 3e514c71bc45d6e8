"""Data, reference models and scoring."""

import functools
import hashlib
import importlib
import re
import subprocess
import sys
from dataclasses import dataclass

import numpy as np
import platformdirs
from rapidfuzz.distance import Levenshtein
from scipy.signal import butter, sosfilt

from dialogue.call import Answered, SecondEar
from recognizer.language import get_language, without_accents
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import resample
from recognizer.speech.dictation import WhisperTranscriber
from recognizer.speech.training import Kokoro, read_corpus
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks.data import SHARED, shared
from tests.caller import frames, silence
from tests.reference import converted_whisper, converted_whisper_base

CACHE = platformdirs.user_cache_path("locutorio")
SPANISH = get_language("es")
TELEPHONE_FILTER = butter(6, [300, 3400], "band", fs=SAMPLE_RATE_HZ, output="sos")


@dataclass
class Figure:
    measure: str
    value: float
    layout: str = "{:.1%}"
    at_least: float | None = None
    at_most: float | None = None

    def __str__(self):
        target = ""
        if self.at_least is not None:
            target = f"≥ {self.layout.format(self.at_least)}" + " MISSED" * bool(
                self.value < self.at_least
            )
        if self.at_most is not None:
            target = f"≤ {self.layout.format(self.at_most)}" + " MISSED" * bool(
                self.value > self.at_most
            )
        return f"| {self.measure} | {self.layout.format(self.value)} | {target} |"


def peer(requirement, module=""):
    """Installed apart and without its dependencies, some of which would replace ours."""
    if not (folder := CACHE / "peers" / requirement).exists():
        install = ["pip", "install", "--quiet", "--no-deps", "--target", folder, requirement]
        subprocess.run([sys.executable, "-m", *install], check=True)
    if str(folder) not in sys.path:
        sys.path.append(str(folder))
    return importlib.import_module(module or requirement.partition("=")[0].replace("-", "_"))


def held_out(name):
    return read_corpus(shared(f"data/speech/{name}.zip"), "test")


@functools.cache
def kokoro():
    """The voice of synthetic callers. The data's folder holds it, or a script that fetches it."""
    fetched, script = CACHE / "reference" / "kokoro", SHARED / "tools" / "get-reference-models"
    if script.exists() and not fetched.exists():
        subprocess.run([script, fetched.parent], stdout=sys.stderr, check=True)
    return Kokoro(fetched if fetched.exists() else shared("models/kokoro"))


def cached_speech_path(text, voice, accent):
    key = hashlib.sha256(f"{voice} {accent} {text}".encode()).hexdigest()[:20]
    return CACHE / "benchmark-speech" / f"{key}.npy"


def synthetic_speech(text, voice, accent="es"):
    """At 16 kHz, from Kokoro, which is slow enough to be worth a cache."""
    if not (path := cached_speech_path(text, voice, accent)).exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        samples = kokoro().speak(get_language(accent).spell_out(text), {voice: 1.0}, accent)
        np.save(path, resample(samples, Kokoro.rate_hz, SAMPLE_RATE_HZ))
    return np.load(path)


def in_a_reserved_voice(text, number):
    """Spanish. Successive numbers take each voice in turn, and then each again with seseo."""
    return synthetic_speech(text, RESERVED_VOICES[number % 6], ["es", "es-419"][number // 6 % 2])


class CountingEar(SecondEar):
    """Whisper small, as a site has it by default."""

    def __init__(self):
        folder = converted_whisper("whisper-small")
        super().__init__(functools.partial(WhisperTranscriber, folder, "whisper-small"))
        self.turns_heard = 0

    def hear(self, turn):
        self.turns_heard += 1
        return super().hear(turn)


def speech_end(samples):
    """The last sample within 35 dB of the peak."""
    return np.flatnonzero(np.abs(samples) > np.abs(samples).max() * 10 ** (-35 / 20))[-1]


def spoken_turn(live, samples):
    """Through turn detection: the exchange, and whether it came before the speech was over."""
    audio, sent = np.concatenate([silence(0.3), samples, silence(1.5)]), 0
    for frame in frames(audio, 16_000):
        sent += len(frame)
        for event in live.listen(frame):
            if isinstance(event, Answered):
                return event.exchange, sent < speech_end(audio)
    return live.conversation.refuse("empty"), False


def telephone_band(samples):
    band = sosfilt(TELEPHONE_FILTER, samples)
    return resample(resample(np.float32(band), SAMPLE_RATE_HZ, 8000), 8000, SAMPLE_RATE_HZ)


def with_noise(samples, noise, ratio_db):
    noise = np.resize(noise, len(samples))
    return samples + noise * np.float32(
        samples.std() / (noise.std() + 1e-9) / 10 ** (ratio_db / 20)
    )


@functools.cache
def whisper():
    from faster_whisper import WhisperModel

    return WhisperModel(str(converted_whisper_base()), compute_type="int8", cpu_threads=2)


def whisper_hears(samples, language="es"):
    segments, _ = whisper().transcribe(
        samples, language=language, temperature=0, without_timestamps=True
    )
    return " ".join(segment.text for segment in segments)


def scored_words(text, language=SPANISH):
    """Numerals are spelled out; case, accents and punctuation are ignored."""
    return [without_accents(word) for word in language.words(re.sub(r"(?<=\d)-(?=\d)", " ", text))]


def word_error_rate(references, hypotheses, language=SPANISH):
    pairs = [
        (scored_words(r, language), scored_words(h, language))
        for r, h in zip(references, hypotheses, strict=True)
    ]
    return sum(Levenshtein.distance(*pair) for pair in pairs) / sum(len(r) for r, _ in pairs)
