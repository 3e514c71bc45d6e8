from ._synthesiser import SYNTHESISERS, Synthesiser
from .units import Voice, shipped_voice

__all__ = ["SYNTHESISERS", "Synthesiser", "Voice", "shipped_voice"]
