from ._boundaries import MIN_CONFIDENCE, Boundary
from ._detector import METHODS, Analysis, analyse
from ._exports import FORMATS, Cutting, described, middle_frame
from ._model import KINDS, SHIPPED_MODEL, load_shot_model
from ._video import MAX_SECONDS, VideoTrack
from ._viewing import playable_type, still, write_proxy

__all__ = [
    "FORMATS",
    "KINDS",
    "MAX_SECONDS",
    "METHODS",
    "MIN_CONFIDENCE",
    "SHIPPED_MODEL",
    "Analysis",
    "Boundary",
    "Cutting",
    "VideoTrack",
    "analyse",
    "described",
    "load_shot_model",
    "middle_frame",
    "playable_type",
    "still",
    "write_proxy",
]
