"""Reads a text in the three ways by which texts are compared: letters, meaning and topic."""

import threading
from collections import OrderedDict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.special import softmax

from dialogue.answers._answer import MAX_ANSWERS
from dialogue.answers._letters import COLUMNS, columns_of, unit_rows
from recognizer.meaning import TextEncoder

Floats = NDArray[np.float32]
Doubles = NDArray[np.float64]

# A full book has two texts for each answer, and callers' turns must not push them out.
_REMEMBERED_TEXTS = 3 * MAX_ANSWERS


class Readings(NamedTuple):
    """Some texts as they were read, with a row for each in every array."""

    #: Unit rows of letter runs.
    letters: csr_array
    #: Unit vectors of meaning. Without the encoder, they have no columns.
    meanings: Floats
    #: The probability of each class: the topics, then the tasks, then unrelated talk.
    classes: Floats
    #: The classes' scores as a unit vector, which also places a text that fits none of them.
    profiles: Floats

    def at(self, rows: NDArray[np.intp] | slice) -> "Readings":
        """Returns some of the texts."""
        return Readings(*(part[rows] for part in self))  # type: ignore[arg-type]


@dataclass(frozen=True, eq=False)
class TopicModel:
    """A linear classifier of topics and tasks, over a text's letters and perhaps its meaning."""

    #: For each topic, the class that it is a special case of, or else itself.
    broader: NDArray[np.int32]
    #: The weight of each column of letters, which is higher when fewer classes have it.
    rarity: Floats
    letter_weights: csr_array
    #: The encoder's vectors are moved by `centre` and multiplied by `whitening`. That shrinks the
    #: directions in which the questions of one topic differ, and so leaves what they are about.
    centre: Floats
    whitening: Floats
    #: The last row has the classes' biases.
    meaning_weights: Floats

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> "TopicModel":
        """Unpacks what `as_arrays` gave."""
        floats = {name: array.astype(np.float32) for name, array in arrays.items()}
        starts = np.r_[0, np.cumsum(arrays["letter_counts"])].astype(np.int32)
        letter_weights = csr_array(
            (floats["letter_weights"], arrays["letter_classes"].astype(np.int32), starts),
            shape=(COLUMNS, arrays["meaning_weights"].shape[1]),
        )
        dense = (floats[name] for name in ("centre", "whitening", "meaning_weights"))
        return cls(arrays["broader"], floats["rarity"], letter_weights, *dense)

    def as_arrays(self) -> dict[str, NDArray[Any]]:
        """Packs the model for storage, in 16 bits."""
        floats = ("rarity", "centre", "whitening", "meaning_weights")
        class_type = np.min_scalar_type(self.letter_weights.shape[1])
        return {
            "broader": self.broader,
            "letter_weights": self.letter_weights.data.astype(np.float16),
            "letter_classes": self.letter_weights.indices.astype(class_type),
            "letter_counts": np.diff(self.letter_weights.indptr).astype(class_type),
            **{name: getattr(self, name).astype(np.float16) for name in floats},
        }


class _Seen(NamedTuple):
    """What is slow to work out about one text."""

    columns: NDArray[np.int32]
    meaning: Floats
    scores: Floats


class Reader:
    """Reads texts with one model, and remembers them, so that an edit costs only its own text.

    Threads may share one.
    """

    def __init__(self, model: TopicModel, encoder: TextEncoder | None) -> None:
        self.model = model
        self._encoder = encoder
        self._seen: OrderedDict[str, _Seen] = OrderedDict()
        self._lock = threading.Lock()

    def read(self, texts: Sequence[str]) -> Readings:
        """Reads one text or more."""
        with self._lock:
            seen = {text: self._seen[text] for text in texts if text in self._seen}
        if new := [text for text in dict.fromkeys(texts) if text not in seen]:
            seen.update(zip(new, self._first_sight(new), strict=True))
        with self._lock:
            for text, found in seen.items():
                self._seen[text] = found
                self._seen.move_to_end(text)
            while len(self._seen) > _REMEMBERED_TEXTS:
                self._seen.popitem(last=False)
        columns, meanings, rows = zip(*(seen[text] for text in texts), strict=True)
        scores = np.array(rows)
        return Readings(
            unit_rows(columns, self.model.rarity),
            np.array(meanings),
            softmax(scores, axis=1).astype(np.float32),
            unit(scores - scores.mean(axis=1, keepdims=True)),
        )

    def _first_sight(self, texts: Sequence[str]) -> list[_Seen]:
        model, columns = self.model, [columns_of(text) for text in texts]
        meanings = unit((vectors_of(texts, self._encoder) - model.centre) @ model.whitening)
        scores = (unit_rows(columns, model.rarity) @ model.letter_weights).toarray()
        scores += meanings @ model.meaning_weights[:-1] + model.meaning_weights[-1]
        return list(map(_Seen, columns, meanings, scores))


def vectors_of(texts: Sequence[str], encoder: TextEncoder | None) -> Floats:
    """Returns the encoder's vectors, or vectors of no length if there is no encoder."""
    return encoder.encode(texts) if encoder else np.zeros((len(texts), 0), np.float32)


def unit(rows: NDArray[np.floating]) -> Floats:
    """Scales each row to unit length. A row of zeros stays as it is."""
    lengths = np.linalg.norm(rows, axis=1, keepdims=True)
    return np.asarray(rows / np.where(lengths > 0, lengths, 1), np.float32)
