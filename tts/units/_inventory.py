"""A voice's recorded phones. Unit `2n` is the first half of phone `n`, and `2n + 1` the second."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tts.text import Contexts

VOICE_KIND = "voice-units"
VOICE_RATE_HZ = 24_000


class Inventory(NamedTuple):
    """All that a voice stores. Most of the arrays have a row for each recorded phone."""

    contexts: Contexts
    #: The samples at which each phone starts, is halved and ends.
    cuts: NDArray[np.int32]
    #: The sound at each cut, scaled so that distance is the cost of a join.
    edges: NDArray[np.float16]
    prosody: NDArray[np.float32]
    #: How unlike others of its kind each half is; infinite where it was pruned.
    oddness: NDArray[np.float32]
    prosody_weights: NDArray[np.float32]
    #: All the recordings end to end, as Opus packets, and where each packet starts.
    packets: NDArray[np.uint8]
    packet_starts: NDArray[np.int32]
