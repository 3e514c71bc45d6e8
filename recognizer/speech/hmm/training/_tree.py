"""Ties triphones, by a tree for each state of each phone that asks about its two neighbours."""

import numpy as np
from numpy.typing import NDArray
from scipy.cluster.hierarchy import linkage

from recognizer.speech.audio import Frames
from recognizer.speech.hmm._mixtures import Labels
from recognizer.speech.hmm._model import STATES_PER_PHONE

_Doubles = NDArray[np.float64]

_MIN_LEAF_FRAMES = 120
_MIN_GAIN_NATS = 350
_VARIANCE_FLOOR_SHARE = 0.01


def monophones(phone_count: int) -> NDArray[np.int16]:
    """Returns the tying in which a phone's states ignore its neighbours."""
    states = np.arange(phone_count * STATES_PER_PHONE).reshape(phone_count, -1, 1, 1)
    tying = np.maximum(states - STATES_PER_PHONE + 1, 0).astype(np.int16)
    return np.tile(tying, (1, 1, phone_count, phone_count))


def triphones(frames: Frames, contexts: Labels, phone_count: int) -> NDArray[np.int16]:
    """Grows the trees from aligned frames, and returns the tying that their leaves make.

    Contexts that were never seen answer the same questions, and so get a state too.
    """
    tying, state_count = monophones(phone_count), 1
    questions = _questions(frames, contexts[:, 0], phone_count)
    prior = frames.var(axis=0)
    for phone, place in np.ndindex(phone_count - 1, STATES_PER_PHONE):
        is_own = (contexts[:, 0] == phone + 1) & (contexts[:, 1] == place)
        own = frames[is_own]
        moments = np.zeros((phone_count, phone_count, 1 + 2 * frames.shape[1]))
        np.add.at(
            moments,
            tuple(contexts[is_own, 2:].T),
            np.column_stack([np.ones(len(own)), own, own**2]),
        )
        waiting = [np.ones((phone_count, phone_count), bool)]
        while waiting:
            node = waiting.pop()
            if (yes := _best_question(moments * node[..., None], questions, prior)) is not None:
                waiting += [node & yes, node & ~yes]
            else:
                tying[phone + 1, place][node], state_count = state_count, state_count + 1
    return tying


def _questions(frames: Frames, phones: Labels, phone_count: int) -> NDArray[np.bool_]:
    """Returns the sets of phones to ask about: each alone, and each cluster by sound."""
    means = np.zeros((phone_count, frames.shape[1]))
    np.add.at(means, phones, frames / frames.std(axis=0))
    groups = list(np.eye(phone_count, dtype=bool))
    counts = np.bincount(phones, minlength=phone_count)[:, None]
    for first, second, *_ in linkage(means / np.maximum(counts, 1), "ward").astype(int):
        groups.append(groups[first] | groups[second])
    return np.array(groups)


def _best_question(
    moments: _Doubles, questions: NDArray[np.bool_], prior: Frames
) -> NDArray[np.bool_] | None:
    total = moments.sum(axis=(0, 1))
    yes = np.concatenate([questions @ moments.sum(axis=1), questions @ moments.sum(axis=0)])
    gains = (
        _likelihood(yes, prior) + _likelihood(total - yes, prior) - _likelihood(total[None], prior)
    )
    gains[np.minimum(yes[:, 0], total[0] - yes[:, 0]) < _MIN_LEAF_FRAMES] = 0
    if gains.max() < _MIN_GAIN_NATS:
        return None
    is_right, question = divmod(int(gains.argmax()), len(questions))
    return np.asarray(questions[question][None] if is_right else questions[question][:, None])


def _likelihood(moments: _Doubles, prior: Frames) -> _Doubles:
    counts = np.maximum(moments[:, :1], 1)
    means, squares = np.split(moments[:, 1:] / counts, 2, axis=1)
    variances = np.maximum(squares - means**2, _VARIANCE_FLOOR_SHARE * prior)
    return np.asarray(-moments[:, 0] / 2 * np.log(variances).sum(axis=1))
