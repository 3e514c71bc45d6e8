"""Groups segments by speaker, from the average sound of each."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import cdist, pdist

from recognizer.speech.audio import WINDOW_SAMPLES, Samples, cepstra, log_mel

_CEPSTRA = 30
_SPEECH_BELOW_PEAK_DB = 25
# Squared distances, in units of how much one speaker's sound varies from frame to frame.
_SAME_SPEAKER_DISTANCE = 5.0
# What a short segment adds by chance, over its number of frames.
_CHANCE_DISTANCE = 600.0
# A group with less speech than this is more likely a laugh or a cough than another person.
_MIN_GROUP_FRAMES = 150
_MAX_FOUNDERS = 3000
_PEAK_QUANTILE = 0.95


@dataclass(frozen=True)
class Voiceprint:
    """The mean and the scatter of the MFCCs in one segment's speech."""

    frame_count: int
    mean: NDArray[np.float32]
    scatter: NDArray[np.float32]

    @classmethod
    def of(cls, samples: Samples) -> "Voiceprint":
        """Measures a segment, leaving out its quiet frames and its loudness."""
        bands = log_mel(np.pad(samples, WINDOW_SAMPLES))
        level_db = 10 * np.log10(np.exp(bands).sum(axis=1))
        is_speech = level_db > np.quantile(level_db, _PEAK_QUANTILE) - _SPEECH_BELOW_PEAK_DB
        features = cepstra(bands[is_speech], _CEPSTRA + 1)[:, 1:]
        centred = features - features.mean(axis=0)
        return cls(len(features), features.mean(axis=0), centred.T @ centred)


def speaker_numbers(prints: Sequence[Voiceprint]) -> list[int]:
    """Returns each segment's speaker, numbered from 1 in order of first appearance."""
    if len(prints) < 2:
        return [1] * len(prints)
    counts = np.array([each.frame_count for each in prints])
    within = sum(each.scatter for each in prints) / counts.sum() + 1e-3 * np.eye(_CEPSTRA)
    points = np.array([each.mean for each in prints]) @ np.linalg.inv(np.linalg.cholesky(within)).T
    # The longest segments make the groups, which bounds the table of distances.
    founders = np.argsort(-counts)[:_MAX_FOUNDERS]
    first, second = np.triu_indices(len(founders), 1)
    chance = _CHANCE_DISTANCE / counts[founders]
    distances = pdist(points[founders], "sqeuclidean") - chance[first] - chance[second]
    groups = fcluster(linkage(distances.clip(0), "average"), _SAME_SPEAKER_DISTANCE, "distance")
    members = [founders[groups == group] for group in np.unique(groups)]
    members = [rows for rows in members if counts[rows].sum() >= _MIN_GROUP_FRAMES] or [founders]
    centres = [np.average(points[rows], axis=0, weights=counts[rows]) for rows in members]
    numbers: dict[int, int] = {}
    nearest = cdist(points, np.array(centres)).argmin(axis=1).tolist()
    return [numbers.setdefault(group, len(numbers) + 1) for group in nearest]
