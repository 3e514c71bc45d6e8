from ._identifier import opening_speech, shipped_identifier
from ._training import calibrate_identifier, train_identifier

__all__ = ["calibrate_identifier", "opening_speech", "shipped_identifier", "train_identifier"]
