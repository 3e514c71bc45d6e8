"""Two models' hearings of the same speech, as one. They err on different words."""

from dataclasses import replace

import numpy as np

from recognizer.speech.audio import Frames
from recognizer.speech.models._acoustic import Sounds, softmax

_LEADING_SHARE, _FLOOR = 0.7, 1e-7
# Two models mark a phone up to about this far apart.
_DRIFT_SECONDS = 0.3
_WORST_FIT = 0.02


def fused(leading: Sounds, other: Sounds) -> Sounds:
    """A weighted geometric mean, on the frames of `leading`, which must be the shorter ones."""
    if other.symbols != leading.symbols or not 0 < len(other.posteriors) <= len(leading.posteriors):
        return leading
    own, theirs = (np.log(each + _FLOOR) for each in (leading.posteriors, _warped(other, leading)))
    return replace(leading, posteriors=softmax(theirs + _LEADING_SHARE * (own - theirs)))


def _warped(sounds: Sounds, like: Sounds) -> Frames:
    """Its frames, each held once or more, so that its phones' spikes meet those of `like`."""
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
