"""The built-in synthesiser keeps its contract, and the check catches those that do not."""

import numpy as np
import pytest

from tts import SYNTHESISERS, Synthesiser, shipped_voice
from tts.testing import check_synthesiser

TEXTS = {
    "es": "Muchas gracias, y buenas tardes.",
    "en": "Thank you very much, and good evening.",
    "ca": "Moltes gràcies, i bona tarda.",
}


@pytest.mark.parametrize("language", TEXTS)
def test_the_built_in_synthesiser_keeps_the_contract(language):
    check_synthesiser(SYNTHESISERS.open("units", language), TEXTS[language], language)


class Spoilt(Synthesiser):
    version = "spoilt"
    rate_hz = 24_000

    def __init__(self, spoil):
        self._spoil = spoil

    def phrases(self, text):
        return map(self._spoil, shipped_voice("es").phrases(text))


@pytest.mark.parametrize(
    ("spoil", "rule"),
    [
        (lambda samples: samples.astype(np.float64), "float32"),
        (lambda samples: samples * 32_767, "from -1 to 1"),
        (np.zeros_like, "loud enough"),
        (lambda samples: samples[::-1], "has the words"),
    ],
)
def test_a_broken_synthesiser_fails(spoil, rule):
    with pytest.raises(AssertionError, match=rule):
        check_synthesiser(Spoilt(spoil), TEXTS["es"], "es")
