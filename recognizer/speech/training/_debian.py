"""Makes corpora out of the speech in Debian's packages."""

import itertools
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import av
import numpy as np

from recognizer import InputError
from recognizer.files import read_text
from recognizer.speech.audio import SAMPLE_RATE_HZ, from_pcm16, read_audio, to_wav
from recognizer.speech.training._corpus import CorpusWriter
from recognizer.speech.training._espeak import espeak_speech

# For each language: the folder of its sounds, and the accent that they have.
_VOICES = {"es": ("es_MX_f_Allison", "es-419"), "en": ("en_US_f_Allison", "en-US")}
_STAMPS = Path("/usr/share/tuxpaint/stamps")
_STAMPS_IN_A_CLIP = 3
_ESPEAK_ACCENTS = {"es": ("es", "es-419"), "en": ("en-us", "en-gb")}
_ESPEAK_WORDS_PER_MINUTE = 150
_ESPEAK_VARIANTS = ("m1", "f1", "m2", "f2", "m3", "f4", "m7")


def import_studio_prompts(folder: Path, language: str = "es") -> None:
    """Writes a corpus of Asterisk's prompts, which are all in one studio voice."""
    package, (name, accent) = f"asterisk-core-sounds-{language}", _VOICES.get(language, ("?", ""))
    sounds = Path("/usr/share/asterisk/sounds", name)
    text_file = Path("/usr/share/doc", package, f"core-sounds-{language}.txt.gz")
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


def import_stamp_names(folder: Path) -> None:
    """Writes a corpus of the names of Tux Paint's stamps, as volunteers read them.

    Each clip joins a few names, to be as long as a sentence.
    """
    if not _STAMPS.exists():
        raise InputError("Install tuxpaint-stamps-default first.")
    clips = []
    for language, suffix, key in (
        ("es", "_es", "es.utf8="),
        ("ca", "_ca", "ca.utf8="),
        ("en", "", ""),
    ):
        said = [
            (sound, name[1])
            for file in sorted(_STAMPS.rglob("*.txt"))
            if (sound := file.with_name(f"{file.stem}_desc{suffix}.ogg")).exists()
            and (name := re.search(rf"^{key}(\S+ .+)", read_text(file), re.MULTILINE))
        ]
        # Neighbours have like names.
        count = len(said) // _STAMPS_IN_A_CLIP
        clips += [(language, said[first::count][:_STAMPS_IN_A_CLIP]) for first in range(count)]
    corpus = CorpusWriter(folder)
    for language, group in clips[corpus.count :]:
        wav = to_wav(np.concatenate([read_audio(sound) for sound, _ in group]), SAMPLE_RATE_HZ)
        corpus.add(wav, ".wav", f"stamps-{language}", language, " ".join(n for _, n in group))


def render_espeak(sentences: Mapping[str, Sequence[str]], folder: Path) -> None:
    """Writes a corpus in which eSpeak reads each language's sentences.

    Every language has the same few voices, so that nothing but the language tells them apart.
    """
    clips = [
        (language, *clip)
        for language, texts in sentences.items()
        for accents in [_ESPEAK_ACCENTS.get(language, [language])]
        for clip in zip(texts, itertools.cycle(accents), itertools.cycle(_ESPEAK_VARIANTS))
    ]
    corpus = CorpusWriter(folder)
    for language, text, accent, variant in clips[corpus.count :]:
        said = espeak_speech(text, f"{accent}+{variant}", _ESPEAK_WORDS_PER_MINUTE)
        corpus.add(to_wav(said, SAMPLE_RATE_HZ), ".wav", f"espeak-{variant}", language, text)
