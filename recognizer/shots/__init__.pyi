from ._boundaries import MIN_CONFIDENCE, Boundary
from ._detector import DETECTION_METHODS, Analysis, analyse
from ._exports import FORMATS, Cutting, boundary_as_json, middle_frame
from ._model import CHANGE_KINDS, SHIPPED_SHOT_MODEL, load_shot_model
from ._video import MAX_VIDEO_SECONDS, VideoTrack
from ._viewing import playable_type, still_jpeg, write_proxy

__all__ = [
    "CHANGE_KINDS",
    "DETECTION_METHODS",
    "FORMATS",
    "MAX_VIDEO_SECONDS",
    "MIN_CONFIDENCE",
    "SHIPPED_SHOT_MODEL",
    "Analysis",
    "Boundary",
    "Cutting",
    "VideoTrack",
    "analyse",
    "boundary_as_json",
    "load_shot_model",
    "middle_frame",
    "playable_type",
    "still_jpeg",
    "write_proxy",
]
