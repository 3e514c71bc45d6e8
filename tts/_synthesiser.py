"""The interface of whatever turns text into speech, and the synthesisers that are installed."""

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from recognizer import EngineRegistry, InputError
from recognizer.speech.audio import Samples

MAX_CHARACTERS = 5000
_MARGIN_SECONDS = 0.1


class Synthesiser(Protocol):
    """Speaks one language in one voice. Threads may share one.

    A subclass sets `version` and `rate_hz`, and writes `phrases`. It inherits `say`.
    """

    #: Names the voice's model.
    version: str
    #: The sample rate of all that it says.
    rate_hz: int

    def phrases(self, text: str) -> Iterator[Samples]:
        """Yield the speech a phrase at a time, so that the first can play while the next is made.

        The samples are mono, from -1 to 1, and include the pauses between phrases. A text with
        nothing that can be said yields nothing.
        """

    def say(self, text: str) -> Samples:
        """Return the whole text as speech, with a moment of silence at each end."""
        return np.concatenate(list(said_in_pieces(self, text)))


def said_in_pieces(voice: Synthesiser, text: str) -> Iterator[Samples]:
    """Yield what `say` returns, a phrase at a time. A text is refused before the first or never."""
    check_length(text)
    phrases, margin = iter(voice.phrases(text)), round(_MARGIN_SECONDS * voice.rate_hz)
    if (first := next(phrases, None)) is None:
        raise InputError("The text has nothing that can be said.")
    yield np.pad(first, (margin, 0))
    yield from phrases
    yield np.zeros(margin, np.float32)


def check_length(text: str) -> None:
    """Refuse a text that is too long to say."""
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"The text has {len(text)} characters; the limit is {MAX_CHARACTERS}.")


SYNTHESISERS: EngineRegistry[Synthesiser] = EngineRegistry(
    "synthesiser",
    "locutorio.synthesisers",
    {"units": "tts.units:shipped_voice"},
    members=("version", "rate_hz", "phrases", "say"),
)
