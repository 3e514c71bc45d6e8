"""A small corpus of dictated digits, by speakers who are the shipped voice, altered."""

import functools
import random

from recognizer.speech.audio import resample, to_wav
from tests.caller import speech
from tests.pages import zipped

DIGITS = "cero uno dos tres cuatro cinco seis siete ocho nueve".split()


@functools.cache
def digits(speaker, number):
    """A text, and its sound. Each speaker has a throat of another length."""
    text = " ".join(random.Random(f"{speaker} {number}").choices(DIGITS, k=5))
    return text, resample(speech(text), 16_000, 15_000 + 300 * speaker)


@functools.cache
def digits_zip(speakers=8, each=8):
    """The last speaker is for testing."""
    rows, files = ["path\tspeaker\tlanguage\tsplit\ttext"], {}
    for speaker in range(speakers):
        for number in range(each):
            text, samples = digits(speaker, number)
            files[path := f"{speaker}-{number}.wav"] = to_wav(samples, 16_000)
            split = "test" if speaker == speakers - 1 else "train"
            rows.append(f"{path}\ts{speaker}\tes\t{split}\t{text}")
    return zipped(files | {"manifest.tsv": "\n".join(rows)})
