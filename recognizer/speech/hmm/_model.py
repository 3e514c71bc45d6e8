"""A whole recogniser in one folder: tied states, their scores, a lexicon and an n-gram."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from recognizer.files import load_model, save_model
from recognizer.language import Pronunciation
from recognizer.learning import dilated_probabilities
from recognizer.search import NGram, read_arpa, write_arpa
from recognizer.speech.audio import Frames, cepstra
from recognizer.speech.hmm import _front
from recognizer.speech.hmm._lexicon import pronunciations, words_of
from recognizer.speech.hmm._mixtures import Labels, Mixtures
from recognizer.speech.models import NGRAM_FILE

HMM_KIND = "speech-hmm"
STATES_PER_PHONE = 3
DILATIONS = (1, 2, 3, 4, 6, 1)
_NETWORK_CEPSTRA = 40
_LEXICON_FILE = "lexicon.txt"


@dataclass(frozen=True)
class Tuning:
    """The settings of a search, as they were chosen on held-back speakers."""

    #: What the log-likelihoods are multiplied by, against the n-gram's log probabilities.
    scale: float = 0.07
    word_score: float = 0.0
    #: The method that did best on held-back speakers.
    adaptation: str = "none"


@dataclass(frozen=True, eq=False)
class HmmModel:
    """A recogniser's HMMs of phones in context, with its lexicon and its n-gram.

    Gaussian mixtures score the states, unless it is a hybrid and has a `network`.
    """

    language: str
    #: The first stands for a word's edge, and for silence.
    phones: Sequence[str]
    lexicon: Mapping[str, Sequence[Pronunciation]]
    ngram: NGram
    #: By phone, place in it, left phone and right phone: the tied state. Silence is state 0.
    tying: NDArray[np.int16]
    projection: Frames
    mixtures: Mixtures
    #: Trained on features that fMLLR has rid of each speaker's ways.
    adaptive: Mixtures | None = None
    #: A hybrid's weights, and its states' `log_priors`.
    network: Mapping[str, Frames] = field(default_factory=dict)
    tuning: Tuning = Tuning()
    version: str = ""

    def features(self, bands: Frames) -> Frames:
        """Converts log-mel bands to the features that the mixtures model."""
        return _front.spliced(bands) @ self.projection

    def scores(self, bands: Frames) -> Frames:
        """Returns each frame's log-likelihood in each tied state."""
        if not self.network:
            return self.mixtures.scores(self.features(bands))
        posteriors = dilated_probabilities(self.network, DILATIONS, network_input(bands))
        return np.asarray(np.log(posteriors + 1e-12) - self.network["log_priors"])

    def contexts(self, token: str) -> list[Labels]:
        """Returns, for each way of saying a token, the index into `tying` of each of its states."""
        numbers = {phone: number for number, phone in enumerate(self.phones)}
        return [
            _contexts_in_word([numbers[phone] for phone in phones])
            for phones in self.lexicon.get(token) or self._guessed_pronunciations(token)
            if phones and set(phones) <= set(numbers)
        ]

    def _guessed_pronunciations(self, token: str) -> list[Pronunciation]:
        by_word = [pronunciations(word, self.language) for word in words_of(token, self.language)]
        if len(by_word) == 1:
            return by_word[0]
        # A token that is said as several words, such as a figure, is said in one way only.
        return [sum((variants[0] for variants in by_word), ())] if all(by_word) else []

    def states_of(self, contexts: Labels) -> Labels:
        """Returns the tied state for each index into `tying`."""
        return np.asarray(self.tying[tuple(contexts.T)], int)

    def save(self, folder: Path, **figures: Any) -> None:
        """Saves the model in `folder`, with `figures` in its `model.json`."""
        parts = {
            "mixtures": asdict(self.mixtures),
            "adaptive": asdict(self.adaptive) if self.adaptive else {},
            "network": self.network,
        }
        arrays = {
            f"{part}.{name}": array for part, own in parts.items() for name, array in own.items()
        }
        settings = {
            "language": self.language,
            "symbols": list(self.phones),
            "tuning": asdict(self.tuning),
        }
        folder.mkdir(parents=True, exist_ok=True)
        entries = (
            f"{word} {' '.join(each)}\n"
            for word, variants in self.lexicon.items()
            for each in variants
        )
        (folder / _LEXICON_FILE).write_text("".join(entries), "utf-8")
        write_arpa(self.ngram, folder / NGRAM_FILE)
        save_model(
            folder,
            HMM_KIND,
            settings | figures,
            {"tying": self.tying, "projection": self.projection, **arrays},
        )

    @classmethod
    def load(cls, folder: Path) -> Self:
        """Loads the model in `folder`. Raises `InputError` if it holds no HMM."""
        stored, lexicon = load_model(folder, HMM_KIND), dict[str, list[Pronunciation]]()
        entries = (folder / _LEXICON_FILE).read_text("utf-8").splitlines()
        for word, *phones in filter(None, map(str.split, entries)):
            lexicon.setdefault(word, []).append(tuple(phones))

        def part(name: str) -> dict[str, Any]:
            return {
                key.removeprefix(f"{name}."): a
                for key, a in stored.arrays.items()
                if key.startswith(f"{name}.")
            }

        return cls(
            stored.settings["language"],
            stored.settings["symbols"],
            lexicon,
            read_arpa(folder / NGRAM_FILE),
            stored.arrays["tying"],
            stored.arrays["projection"],
            Mixtures(**part("mixtures")),
            Mixtures(**part("adaptive")) if part("adaptive") else None,
            {name: array.astype(np.float32) for name, array in part("network").items()},
            Tuning(**stored.settings["tuning"]),
            stored.version,
        )


load_hmm = functools.lru_cache(maxsize=2)(HmmModel.load)


def _contexts_in_word(phones: Sequence[int]) -> Labels:
    padded = [0, *phones, 0]
    return np.array(
        [
            (phone, place, left, right)
            for left, phone, right in zip(padded, phones, padded[2:], strict=False)
            for place in range(STATES_PER_PHONE)
        ]
    )


def network_input(bands: Frames) -> Frames:
    """Converts log-mel bands to a hybrid's input, padded for the network's reach."""
    reach = sum(DILATIONS)
    return np.pad(
        cepstra(bands - bands.mean(axis=0), _NETWORK_CEPSTRA), ((reach, reach), (0, 0)), mode="edge"
    )
