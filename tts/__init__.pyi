from ._synthesiser import SYNTHESISERS, Synthesiser, said_in_pieces
from .units import Voice, shipped_voice

__all__ = ["SYNTHESISERS", "Synthesiser", "Voice", "said_in_pieces", "shipped_voice"]
