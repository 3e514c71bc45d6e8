from ._dilated import dilated_probabilities
from ._dilated_training import UNLABELLED, DilatedNetwork
from ._optimise import PEAK_LEARNING_RATE, Steps, optimise
from ._progress import report, watched_by
from ._scoring import Outcome, by_speaker, confusions, error_rate, estimated
from ._splits import assigned

__all__ = [
    "PEAK_LEARNING_RATE",
    "UNLABELLED",
    "DilatedNetwork",
    "Outcome",
    "Steps",
    "assigned",
    "by_speaker",
    "confusions",
    "dilated_probabilities",
    "error_rate",
    "estimated",
    "optimise",
    "report",
    "watched_by",
]
