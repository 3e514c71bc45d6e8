from ._acoustic import KIND, SHIPPED_MODEL, AcousticModel, load_acoustic_model, shipped_scorer
from ._fusion import FusedScorer
from ._general_ngram import NGRAM_FILE, general_ngram
from ._network import (
    BAND_KERNEL,
    FEATURE_MEAN,
    FEATURE_SPREAD,
    LOOKAHEAD_PER_BLOCK,
    NORM_EPSILON,
    SPLICED_FRAMES,
    SUBSAMPLING,
    TIME_KERNEL,
    NetworkStream,
    Weights,
)
from ._scorer import PhoneScorer, ScoreStream, in_blocks
from ._sounds import SCORE_SECONDS, Sounds, likeliest_units, softmax
from ._whisper_encoder import MAX_SECONDS, WhisperEncoder
from ._whisper_scorer import WHISPER_HEAD_FOLDER, WHISPER_HEAD_KIND, load_whisper_scorer

__all__ = [
    "BAND_KERNEL",
    "FEATURE_MEAN",
    "FEATURE_SPREAD",
    "KIND",
    "LOOKAHEAD_PER_BLOCK",
    "MAX_SECONDS",
    "NGRAM_FILE",
    "NORM_EPSILON",
    "SCORE_SECONDS",
    "SHIPPED_MODEL",
    "SPLICED_FRAMES",
    "SUBSAMPLING",
    "TIME_KERNEL",
    "WHISPER_HEAD_FOLDER",
    "WHISPER_HEAD_KIND",
    "AcousticModel",
    "FusedScorer",
    "NetworkStream",
    "PhoneScorer",
    "ScoreStream",
    "Sounds",
    "Weights",
    "WhisperEncoder",
    "general_ngram",
    "in_blocks",
    "likeliest_units",
    "load_acoustic_model",
    "load_whisper_scorer",
    "shipped_scorer",
    "softmax",
]
