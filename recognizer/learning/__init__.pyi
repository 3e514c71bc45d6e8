from ._dilated import dilated_probabilities
from ._dilated_training import UNLABELLED, DilatedNetwork
from ._optimise import PEAK_LEARNING_RATE, Steps, optimise
from ._progress import report_progress, watched_by
from ._scoring import Outcome, confusions, error_rate, error_rate_by_speaker, estimate_error_rate
from ._splits import assign_splits

__all__ = [
    "PEAK_LEARNING_RATE",
    "UNLABELLED",
    "DilatedNetwork",
    "Outcome",
    "Steps",
    "assign_splits",
    "confusions",
    "dilated_probabilities",
    "error_rate",
    "error_rate_by_speaker",
    "estimate_error_rate",
    "optimise",
    "report_progress",
    "watched_by",
]
