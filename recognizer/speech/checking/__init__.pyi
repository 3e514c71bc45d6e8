from ._checked import WINDOWS_AT_ONCE, CheckedTranscriber, checked
from ._turn import heard_turn

__all__ = ["WINDOWS_AT_ONCE", "CheckedTranscriber", "checked", "heard_turn"]
