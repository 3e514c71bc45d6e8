"""A check of the contract that synthesisers must keep.

Call it from a test of your own. It raises `AssertionError`, naming the rule that was broken.
"""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech import SAMPLE_RATE_HZ, load_acoustic_model
from recognizer.speech.audio import Samples, resample
from recognizer.speech.dictation import align_speech
from recognizer.testing import check_version, require
from tts._synthesiser import MAX_CHARACTERS, Synthesiser

__all__ = ["check_synthesiser"]

_LOWEST_RATE_HZ = 8_000
_HIGHEST_RATE_HZ = 48_000
_FAINTEST_PEAK = 0.05


def check_synthesiser(synthesiser: Synthesiser, text: str, language: str) -> None:
    """Check that a synthesiser will serve for calls, commands and the API.

    `text` is an ordinary sentence in the language. The shipped recogniser must find its words in
    the speech, which shows that they were said, but not that the voice is pleasant.
    """
    check_version(synthesiser.version)
    rate_hz = synthesiser.rate_hz
    require(
        isinstance(rate_hz, int) and _LOWEST_RATE_HZ <= rate_hz <= _HIGHEST_RATE_HZ,
        f"`rate_hz` is a whole number from {_LOWEST_RATE_HZ} to {_HIGHEST_RATE_HZ}.",
    )
    with ThreadPoolExecutor(2) as threads:
        in_phrases = threads.submit(lambda: list(synthesiser.phrases(text)))
        whole = threads.submit(synthesiser.say, text)
    pieces = in_phrases.result()
    require(pieces, "A sentence has at least one phrase.")
    for samples in (*pieces, whole.result()):
        _check_samples(samples)

    spoken = get_language(language)
    for samples in (np.concatenate(pieces), whole.result()):
        require(np.abs(samples).max() >= _FAINTEST_PEAK, "The speech is loud enough to hear.")
        speech = resample(samples, rate_hz, SAMPLE_RATE_HZ)
        require(
            align_speech(spoken.words(text), speech, load_acoustic_model(), spoken),
            f"The speech, played at `rate_hz`, has the words {text!r}.",
        )

    require(not list(synthesiser.phrases(" ")), "A blank text has no phrases.")
    require(_refuses(synthesiser, " "), "`say` raises `InputError` for a blank text.")
    require(
        _refuses(synthesiser, text.ljust(MAX_CHARACTERS + 1)),
        f"`say` raises `InputError` for more than {MAX_CHARACTERS} characters.",
    )


def _check_samples(samples: Samples) -> None:
    require(
        isinstance(samples, np.ndarray) and samples.ndim == 1 and samples.dtype == np.float32,
        "Speech is a one-dimensional array of float32.",
    )
    require((np.abs(samples) <= 1).all(), "Samples are from -1 to 1.")


def _refuses(synthesiser: Synthesiser, text: str) -> bool:
    try:
        synthesiser.say(text)
    except InputError:
        return True
    return False
