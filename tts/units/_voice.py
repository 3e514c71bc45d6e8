"""The concatenative voice: text in, speech out."""

import functools
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from recognizer.files import load_model
from recognizer.language import Language, get_language
from recognizer.speech.audio import Samples
from tts._synthesiser import Synthesiser, check_length
from tts.text import Phrase, Tune, phrase_contexts, phrases
from tts.units._intonation import with_final_rise
from tts.units._inventory import VOICE_KIND, VOICE_RATE_HZ, Inventory
from tts.units._joining import join_units
from tts.units._selection import UnitSelector

_SHIPPED = Path(__file__).parents[1] / "shipped"
_CACHED_PHRASES = 512


class Voice(Synthesiser):
    """A synthesiser that joins recorded half-phones. Any number of threads may share one."""

    rate_hz = VOICE_RATE_HZ

    def __init__(self, folder: Path, language: str = "") -> None:
        """Read a voice's folder. It speaks any other `language` with the sounds that it has."""
        stored = load_model(folder, VOICE_KIND)
        self.version = stored.version
        self.language = get_language(language or stored.settings["language"])
        self._inventory = Inventory(**stored.arrays)
        self._selector = UnitSelector(self._inventory)
        self._spoken = functools.lru_cache(_CACHED_PHRASES)(self._speak_phrase)

    def phrases(self, text: str) -> Iterator[Samples]:
        """Yield the speech a phrase at a time. The latest phrases are kept for next time."""
        check_length(text)
        pause_seconds = 0.0
        for phrase in phrases(text, self.language):
            yield np.pad(self._spoken(phrase), (round(pause_seconds * VOICE_RATE_HZ), 0))
            pause_seconds = phrase.pause_seconds

    def _speak_phrase(self, phrase: Phrase) -> Samples:
        units = self._selector.select(phrase_contexts(phrase, self.language))
        samples = join_units(self._inventory, units)
        return with_final_rise(samples) if phrase.tune == Tune.QUESTION else samples


@functools.cache
def shipped_voice(language: str) -> Voice:
    """Return the voice that came with a language, or else the one that it borrows."""
    spoken = get_language(language)
    folder = _voice_folder(spoken)
    if not folder.is_dir():
        folder = _voice_folder(get_language(spoken.borrowed_voice))
    return Voice(folder, spoken.code)


def _voice_folder(language: Language) -> Path:
    return language.data_path("voice", _SHIPPED / language.code)
