from ._bic import best_split, bic_gains
from ._grouping import Voiceprint, speaker_numbers

__all__ = ["Voiceprint", "best_split", "bic_gains", "speaker_numbers"]
