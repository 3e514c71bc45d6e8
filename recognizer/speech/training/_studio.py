"""Debian's Asterisk prompts, one studio voice, as a corpus."""

import re
from pathlib import Path

import av
import numpy as np

from recognizer._errors import InputError
from recognizer._text_files import read_text
from recognizer.speech._audio import SAMPLE_RATE_HZ, from_pcm16, to_wav
from recognizer.speech.training._corpus import CorpusWriter

_SOUNDS = Path("/usr/share/asterisk/sounds/es_MX_f_Allison")
_SCRIPT = Path("/usr/share/doc/asterisk-core-sounds-es/core-sounds-es.txt.gz")


def import_studio_prompts(folder: Path) -> None:
    if not (_SOUNDS.exists() and _SCRIPT.exists()):
        raise InputError("Install asterisk-core-sounds-es and asterisk-core-sounds-es-g722 first.")
    # Brackets describe tones and noises, not words.
    script = re.findall(r"^([\w/-]+): *([^\[(<\n]+)$", read_text(_SCRIPT), re.MULTILINE)
    prompts = [(_SOUNDS / f"{name}.g722", text) for name, text in script]
    corpus = CorpusWriter(folder)
    for path, text in [prompt for prompt in prompts if prompt[0].exists()][corpus.count :]:
        with av.open(str(path), format="g722") as container:
            pcm = np.concatenate([frame.to_ndarray()[0] for frame in container.decode(audio=0)])
        wav = to_wav(from_pcm16(pcm.tobytes()), SAMPLE_RATE_HZ)
        corpus.add(wav, ".wav", "allison", "es-419", text)
