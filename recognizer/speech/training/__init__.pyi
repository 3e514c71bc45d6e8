from ._augment import Augmenter, interpolate_rows
from ._barge_in import train_barge_in
from ._checks import check_enough, check_pronounced
from ._corpus import CorpusRecording, CorpusWriter, read_corpus
from ._debian import import_stamp_names, import_studio_prompts, render_espeak
from ._fine_tuning import fine_tune
from ._general_ngram import train_general_ngram
from ._kokoro import Kokoro
from ._murmurs import render_murmurs
from ._recipe import SpeechRecipe
from ._synthetic import SpanishText, render_answers, render_speakers
from ._voiceprints import train_voice_encoder

__all__ = [
    "Augmenter",
    "CorpusRecording",
    "CorpusWriter",
    "Kokoro",
    "SpanishText",
    "SpeechRecipe",
    "check_enough",
    "check_pronounced",
    "fine_tune",
    "import_stamp_names",
    "import_studio_prompts",
    "interpolate_rows",
    "read_corpus",
    "render_answers",
    "render_espeak",
    "render_murmurs",
    "render_speakers",
    "train_barge_in",
    "train_general_ngram",
    "train_voice_encoder",
]
