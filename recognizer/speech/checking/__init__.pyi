from ._checked import WINDOWS_AT_ONCE, CheckedTranscriber, checked

__all__ = ["WINDOWS_AT_ONCE", "CheckedTranscriber", "checked"]
