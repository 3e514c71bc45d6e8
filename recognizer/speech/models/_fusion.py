"""Mixing two models' hearings of the same speech, since they err on different words."""

from dataclasses import replace

import numpy as np

from recognizer.speech.audio import SAMPLE_RATE_HZ, Frames, Samples
from recognizer.speech.models._scorer import PhoneScorer, in_blocks
from recognizer.speech.models._sounds import Sounds, softmax

_LEADING_SHARE = 0.7
_PROBABILITY_FLOOR = 1e-7
# Two models mark a phone up to about this far apart.
_DRIFT_SECONDS = 0.3
_WORST_FIT = 0.02
# Warping takes memory by the square of a block's length.
_BLOCK_SAMPLES = 25 * SAMPLE_RATE_HZ


class FusedScorer(PhoneScorer):
    """A phone scorer that mixes what two others hear. It has the version of the leading one."""

    def __init__(self, leading: PhoneScorer, other: PhoneScorer) -> None:
        self.version = leading.version
        self._leading = leading
        self._other = other

    def score(self, samples: Samples) -> Sounds:
        blocks = in_blocks(samples, _BLOCK_SAMPLES)
        return Sounds.joined([fused(self._leading.score(b), self._other.score(b)) for b in blocks])


def fused(leading: Sounds, other: Sounds) -> Sounds:
    """Take a weighted geometric mean of two hearings, on the frames of `leading`.

    `other` is left out if it has other symbols or more frames, since it could not be warped.
    """
    if other.symbols != leading.symbols or not 0 < len(other.posteriors) <= len(leading.posteriors):
        return leading
    own, theirs = (
        np.log(each + _PROBABILITY_FLOOR) for each in (leading.posteriors, _warped(other, leading))
    )
    return replace(leading, posteriors=softmax(theirs + _LEADING_SHARE * (own - theirs)))


def _warped(sounds: Sounds, like: Sounds) -> Frames:
    """Hold each of its frames once or more, so that its phones' spikes meet those of `like`."""
    rows, columns = (
        np.arange(len(each.posteriors)) * each.frame_seconds for each in (like, sounds)
    )
    fit = np.log(np.sqrt(like.posteriors) @ np.sqrt(sounds.posteriors).T + _WORST_FIT)
    fit = fit - ((rows[:, None] - columns) / _DRIFT_SECONDS) ** 2
    best, has_advanced = np.where(columns == 0, 0, -np.inf), np.zeros(fit.shape, bool)
    for row in range(1, len(fit)):
        advancing = np.append(-np.inf, best[:-1])
        has_advanced[row], best = advancing > best, np.maximum(best, advancing) + fit[row]
    path = [len(columns) - 1]
    for advanced in has_advanced[:0:-1]:
        path.append(path[-1] - int(advanced[path[-1]]))
    return sounds.posteriors[path[::-1]]
