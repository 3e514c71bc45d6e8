"""Makes a transcript fit to publish, as subtitles or to be read. It is private to the project."""

from recognizer.speech.publishing._faults import Fault, FaultKind, faults_of
from recognizer.speech.publishing._limits import SubtitleLimits
from recognizer.speech.publishing._readable import write_docx, write_readable_text
from recognizer.speech.publishing._subtitles import Subtitle, cut_subtitles

__all__ = [
    "Fault",
    "FaultKind",
    "Subtitle",
    "SubtitleLimits",
    "cut_subtitles",
    "faults_of",
    "write_docx",
    "write_readable_text",
]
