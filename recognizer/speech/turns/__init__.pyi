from ._barge_in import BARGE_IN_KIND, BargeInDetector
from ._detector import MAX_TURN_SECONDS, Ending, TurnDetector
from ._echo import is_echo
from ._regions import Span, active_spans, speech_activity, speech_regions
from ._voice_activity import ACTIVITY_WINDOW_SAMPLES, VoiceActivity

__all__ = [
    "ACTIVITY_WINDOW_SAMPLES",
    "BARGE_IN_KIND",
    "MAX_TURN_SECONDS",
    "BargeInDetector",
    "Ending",
    "Span",
    "TurnDetector",
    "VoiceActivity",
    "active_spans",
    "is_echo",
    "speech_activity",
    "speech_regions",
]
