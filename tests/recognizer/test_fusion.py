import numpy as np

from recognizer.speech.models import Sounds, likeliest_units
from recognizer.speech.models._fusion import fused

SYMBOLS = ("", "a", "e", "s")


def hearing(frame_seconds, spikes, symbols=SYMBOLS):
    """0.6 s of blanks, but for the frames in `spikes`."""
    posteriors = np.tile(np.float32([0.997, 0.001, 0.001, 0.001]), (round(0.6 / frame_seconds), 1))
    for frame, row in spikes.items():
        posteriors[frame] = row
    return Sounds(posteriors, symbols, 0.6, frame_seconds)


DOUBTFUL = hearing(0.02, {6: [0.01, 0.44, 0.54, 0.01], 15: [0.01, 0.01, 0.01, 0.97]})
LATE_BUT_SURE = {6: [0.01, 0.97, 0.01, 0.01], 12: [0.01, 0.01, 0.01, 0.97]}


def test_a_sure_model_settles_a_doubt_though_its_spikes_come_late():
    both = fused(DOUBTFUL, hearing(0.03, LATE_BUT_SURE))
    assert likeliest_units(DOUBTFUL.posteriors).tolist() == [2, 3]
    assert both.posteriors.argmax(axis=1).nonzero()[0].tolist() == [6, 15]
    assert likeliest_units(both.posteriors).tolist() == [1, 3]


def test_a_model_of_other_phones_or_that_heard_nothing_is_left_out():
    assert fused(DOUBTFUL, hearing(0.03, LATE_BUT_SURE, ("", "e", "a", "s"))) is DOUBTFUL
    assert fused(DOUBTFUL, Sounds(np.zeros((0, 4), np.float32), SYMBOLS, 0)) is DOUBTFUL
