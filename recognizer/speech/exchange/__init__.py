"""Other tools' transcripts and corpora. Private to the project."""

from recognizer.speech.exchange._corpus_reading import CorpusEntry, utterances
from recognizer.speech.exchange._corpus_writing import LAYOUTS, write_corpus
from recognizer.speech.exchange._cues import Cue, Layer, Script
from recognizer.speech.exchange._formats import (
    FORMATS,
    MAX_BYTES,
    MAX_CUE_CHARACTERS,
    MAX_SPEAKER_CHARACTERS,
    MIN_CUE_SECONDS,
    SUFFIXES,
    Format,
    read_transcript,
)
from recognizer.speech.exchange._plain import as_json
from recognizer.speech.exchange._subtitles import write_vtt

__all__ = [
    "FORMATS",
    "LAYOUTS",
    "MAX_BYTES",
    "MAX_CUE_CHARACTERS",
    "MAX_SPEAKER_CHARACTERS",
    "MIN_CUE_SECONDS",
    "SUFFIXES",
    "CorpusEntry",
    "Cue",
    "Format",
    "Layer",
    "Script",
    "as_json",
    "read_transcript",
    "utterances",
    "write_corpus",
    "write_vtt",
]
