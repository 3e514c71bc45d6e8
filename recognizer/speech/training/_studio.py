"""Debian's Asterisk prompts, one studio voice, as a corpus."""

import re
from pathlib import Path

import av
import numpy as np

from recognizer._errors import InputError
from recognizer._text_files import read_text
from recognizer.speech._audio import SAMPLE_RATE_HZ, from_pcm16, to_wav
from recognizer.speech.training._corpus import CorpusWriter

# For each language: the folder of its sounds, and the accent that they have.
_VOICES = {"es": ("es_MX_f_Allison", "es-419"), "en": ("en_US_f_Allison", "en-US")}


def import_studio_prompts(folder: Path, language: str = "es") -> None:
    package, (name, accent) = f"asterisk-core-sounds-{language}", _VOICES.get(language, ("?", ""))
    sounds, text_file = (
        Path("/usr/share/asterisk/sounds", name),
        Path("/usr/share/doc", package, f"core-sounds-{language}.txt.gz"),
    )
    if not (sounds.exists() and text_file.exists()):
        raise InputError(f"Install {package} and {package}-g722 first.")
    # Brackets describe tones and noises, not words.
    script = re.findall(r"^([\w/-]+): *([^\[(<\n]+)$", read_text(text_file), re.MULTILINE)
    prompts = [(sounds / f"{name}.g722", text) for name, text in script]
    corpus = CorpusWriter(folder)
    for path, text in [prompt for prompt in prompts if prompt[0].exists()][corpus.count :]:
        with av.open(str(path), format="g722") as container:
            pcm = np.concatenate([frame.to_ndarray()[0] for frame in container.decode(audio=0)])
        wav = to_wav(from_pcm16(pcm.tobytes()), SAMPLE_RATE_HZ)
        corpus.add(wav, ".wav", "allison", accent, text)
