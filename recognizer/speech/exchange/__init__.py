"""Reads and writes other tools' transcripts and corpora. It is private to the project."""

from recognizer.speech.exchange._corpus_reading import CorpusEntry, read_corpus_entries
from recognizer.speech.exchange._corpus_writing import CORPUS_LAYOUTS, write_corpus
from recognizer.speech.exchange._cues import Cue, Layer, Script
from recognizer.speech.exchange._formats import (
    FORMATS,
    FORMATS_BY_SUFFIX,
    MAX_CUE_CHARACTERS,
    MAX_SPEAKER_CHARACTERS,
    MAX_TRANSCRIPT_BYTES,
    MIN_CUE_SECONDS,
    Format,
    read_transcript,
)
from recognizer.speech.exchange._plain import script_as_json
from recognizer.speech.exchange._subtitles import write_vtt

__all__ = [
    "CORPUS_LAYOUTS",
    "FORMATS",
    "FORMATS_BY_SUFFIX",
    "MAX_CUE_CHARACTERS",
    "MAX_SPEAKER_CHARACTERS",
    "MAX_TRANSCRIPT_BYTES",
    "MIN_CUE_SECONDS",
    "CorpusEntry",
    "Cue",
    "Format",
    "Layer",
    "Script",
    "read_corpus_entries",
    "read_transcript",
    "script_as_json",
    "write_corpus",
    "write_vtt",
]
