"""Makes synthetic speech with Kokoro, for training and for benchmarks."""

import json
import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import onnxruntime

from recognizer.speech.audio import Samples
from recognizer.speech.training._espeak import espeak_ipa

# Kept for measuring: never trained on, never blended.
RESERVED_VOICES = ("em_santa", "pm_santa", "am_santa", "if_sara", "hf_beta", "hm_psi")
_STYLE_SIZE = 256
_LIGATURES = {"tʃ": "ʧ", "aɪ": "I", "aʊ": "W", "eɪ": "A", "ɔɪ": "Y", "jj": "ʝ"}
# Where espeak-ng's symbols are not those that Kokoro learnt from.
_RESPELLINGS = {
    "en-us": {"dʒ": "ʤ", "oʊ": "O", "ɜː": "ɜɹ", "ɚ": "əɹ", "ː": "", "ɾ": "T"},
    "ca": {"tɕ": "ʧ", "dʑ": "ʤ", "ɕ": "ʃ", "ʑ": "ʒ", "ʋ": "b", "ʊ": "u", "ɐ": "ə"},
}


class Kokoro:
    """The Kokoro synthesiser, from a folder with its ONNX model, its config and its voices."""

    rate_hz = 24_000

    def __init__(self, folder: Path, threads: int = 1) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        self._session = onnxruntime.InferenceSession(folder / "model.onnx", options)
        self._vocabulary = json.loads((folder / "config.json").read_bytes())["vocab"]
        self._styles = {
            path.stem: np.fromfile(path, np.float32).reshape(-1, 1, _STYLE_SIZE)
            for path in sorted((folder / "voices").glob("*.bin"))
        }
        self.training_voices = [name for name in self._styles if name not in RESERVED_VOICES]

    def speak(
        self, text: str, blend: Mapping[str, float], language: str = "es", speed: float = 1.0
    ) -> Samples:
        """Says the text in a blend of voices, which `blend` weighs by name.

        `language` is espeak-ng's code for it: `es-419` is Spanish with seseo.
        """
        sounds = _sounds(text, language)
        tokens = [0, *(self._vocabulary[sound] for sound in sounds if sound in self._vocabulary), 0]
        style = sum(weight * self._styles[name][len(tokens) - 3] for name, weight in blend.items())
        inputs = {"tokens": np.array([tokens]), "style": style, "speed": np.array([speed], "f4")}
        return np.asarray(self._session.run(None, inputs)[0], np.float32)


def _sounds(text: str, language: str) -> str:
    clauses = re.findall(r"([^,.;:?!]*\w[^,.;:?!]*)([,.;:?!]?)", text)
    sounds = " ".join(espeak_ipa(words, language) + mark for words, mark in clauses)
    for pair, ligature in (_RESPELLINGS.get(language, {}) | _LIGATURES).items():
        sounds = sounds.replace(pair, ligature)
    return sounds
