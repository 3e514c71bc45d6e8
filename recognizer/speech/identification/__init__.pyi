from ._identifier import shipped_identifier
from ._training import calibrate_identifier, train_identifier

__all__ = ["calibrate_identifier", "shipped_identifier", "train_identifier"]
