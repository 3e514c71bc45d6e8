from ._bic import best_split, gains
from ._grouping import Voiceprint, speaker_numbers

__all__ = ["Voiceprint", "best_split", "gains", "speaker_numbers"]
