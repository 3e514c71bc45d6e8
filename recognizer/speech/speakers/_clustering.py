"""Labels the moments of a recording's speech by voice.

Short pieces are first put in too many groups. Then two steps alternate: a Viterbi search gives each
moment to a group, paying for every change, and groups that are not distinct voices are merged.
"""

import itertools

import numpy as np
from numpy.typing import NDArray
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import pdist

from recognizer.speech.audio import Frames
from recognizer.speech.speakers._encoder import unit_length
from recognizer.speech.speakers._moments import MOMENT_SECONDS, Labels

_PIECE_MOMENTS = 12
# The first groups are made of a sample of the pieces, which bounds the table of distances.
_MAX_PIECES = 2500
_FIRST_GROUPS_LIKENESS = 0.35
_MAX_FIRST_GROUPS = 60
_ROUNDS = 3
# What a change of speaker must gain, in seconds of speech that match a voice perfectly.
_CHANGE_COST_SECONDS = 0.3
_CHANGE_AT_PAUSE_COST_SECONDS = 0.1
_SAME_VOICE_LIKENESS = 0.9
# A voiceprint of little speech is unlike others by chance: by about this, over its seconds.
_CHANCE_SECONDS = 1.5
# That allowance has bounds. One voice varies however much of it there is, and voices that have
# nothing in common are two, however little.
_LEAST_ALLOWANCE = 0.18
_MOST_ALLOWANCE = 0.58
# A group with less speech is more likely a laugh, or one odd phrase, than another person.
_MIN_SPEAKER_SECONDS = 2.5


def grouped_by_voice(
    moments: Frames, follows_pause: NDArray[np.bool_], count: int | None
) -> Labels:
    """Returns each moment's speaker, of whom there are `count`, or as many as there seem to be.

    There are fewer than `count` only if the speech is too short to be parted among so many.
    """
    moments = moments / np.linalg.norm(moments, axis=1).mean()
    costs = np.where(follows_pause, _CHANGE_AT_PAUSE_COST_SECONDS, _CHANGE_COST_SECONDS)
    groups = _first_groups(moments, follows_pause, count or 1)
    for round_number in range(_ROUNDS + 1):
        voices = unit_length(_sums(moments, groups))
        path = _best_path(moments @ voices.T * MOMENT_SECONDS, costs)
        if len(np.unique(path)) >= (count or 1):
            groups = np.unique(path, return_inverse=True)[1]
        if round_number < _ROUNDS:
            groups = _merged(moments, groups, count)
    return groups


def _first_groups(moments: Frames, follows_pause: NDArray[np.bool_], at_least: int) -> Labels:
    """Cuts the speech into pieces of a second or two, and groups those that are much alike."""
    edges = np.union1d(np.flatnonzero(follows_pause), [0, len(moments)])
    starts = np.concatenate(
        [
            np.linspace(start, end, max(round((end - start) / _PIECE_MOMENTS), 1), False, dtype=int)
            for start, end in itertools.pairwise(edges)
        ]
    )
    if len(starts) == 1:
        return np.zeros(len(moments), np.intp)
    pieces = unit_length(np.add.reduceat(moments, starts))
    sample = pieces[:: 1 + len(pieces) // _MAX_PIECES]
    tree = linkage(pdist(sample, "cosine"), "average")
    natural_count = fcluster(tree, 1 - _FIRST_GROUPS_LIKENESS, "distance").max()
    groups = fcluster(tree, max(natural_count, 2 * at_least), "maxclust") - 1
    largest = np.argsort(-np.bincount(groups))[: max(_MAX_FIRST_GROUPS, at_least)]
    voices = unit_length(_sums(sample, groups.astype(np.intp))[largest])
    nearest = np.inner(pieces, voices).argmax(axis=1)
    lengths = np.diff(starts, append=len(moments))
    return np.unique(np.repeat(nearest, lengths), return_inverse=True)[1]


def _merged(moments: Frames, groups: Labels, count: int | None) -> Labels:
    """Merges pairs of groups until there are `count`, or until all are distinct voices."""
    sums, seconds = _sums(moments, groups), np.bincount(groups) * MOMENT_SECONDS
    merged_into = np.arange(len(sums))
    while len(sums) > (count or 1):
        voices, by_chance = unit_length(sums), _CHANCE_SECONDS / seconds
        allowance = np.clip(by_chance + by_chance[:, None], _LEAST_ALLOWANCE, _MOST_ALLOWANCE)
        likeness = voices @ voices.T + allowance
        np.fill_diagonal(likeness, -np.inf)
        gone, kept = np.unravel_index(likeness.argmax(), likeness.shape)
        if likeness[gone, kept] < _SAME_VOICE_LIKENESS:
            if seconds.min() < _MIN_SPEAKER_SECONDS:
                gone = seconds.argmin()
                kept = likeness[gone].argmax()
            elif not count:
                break
        sums[kept] += sums[gone]
        seconds[kept] += seconds[gone]
        sums, seconds = np.delete(sums, gone, axis=0), np.delete(seconds, gone)
        merged_into[merged_into == gone] = kept
        merged_into[merged_into > gone] -= 1
    return merged_into[groups]


def _best_path(scores: NDArray[np.floating], change_costs: NDArray[np.floating]) -> Labels:
    """Chooses a column in each row, for the highest total less the cost of each change."""
    totals = np.zeros(scores.shape[1])
    leaders, stays = np.zeros(len(scores), np.intp), np.zeros(scores.shape, bool)
    for row, cost in enumerate(change_costs):
        leaders[row] = totals.argmax()
        after_change = totals[leaders[row]] - cost
        stays[row] = totals >= after_change
        totals = np.maximum(totals, after_change) + scores[row]
    path, column = np.zeros(len(scores), np.intp), totals.argmax()
    for row in reversed(range(len(scores))):
        path[row] = column
        if not stays[row, column]:
            column = leaders[row]
    return path


def _sums(vectors: Frames, groups: Labels) -> Frames:
    sums = np.zeros((groups.max() + 1, vectors.shape[1]), np.float32)
    np.add.at(sums, groups, vectors)
    return sums
