"""Reads and writes transcripts as plain text, and as our JSON, which extends Whisper's."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from recognizer import FileError
from recognizer.files import plain_line
from recognizer.speech._transcript import Word
from recognizer.speech.exchange import _audacity
from recognizer.speech.exchange._cues import Cue, Layer, Script

JSON_FORMAT = 1
_STATUSES = ("pending", "corrected", "approved")
_MAX_MODEL_CHARACTERS = 100


def read_plain_text(text: str, name: str) -> list[Layer]:
    """Reads a text as one layer of lines that have no times, unless it is Audacity's labels."""
    if _audacity.has_labels(text):
        return _audacity.read_labels(text, name)
    return [Layer(lines=text.split("\n"))]


def write_plain_text(script: Script) -> str:
    """Returns each cue's text on a line of its own."""
    return "".join(f"{cue.text}\n" for cue in script.cues)


def read_json(text: str, name: str) -> list[Layer]:
    """Reads our JSON or Whisper's, or a bare list of segments, as one layer."""
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise FileError(name, "not valid JSON (%(reason)s)", reason=error) from None
    try:
        segments = content if isinstance(content, list) else content["segments"]
        return [Layer(cues=[_cue(segment) for segment in segments])]
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
        raise FileError(name, "needs a list of segments, each with start, end and text") from None


def _cue(segment: Mapping[str, Any]) -> Cue:
    words = [
        Word(
            word["word"].strip(),
            float(word["start"]),
            float(word["end"]),
            float(word.get("confidence", word.get("probability", 1))),
            tuple(map(str, word.get("alternatives", ()))),
            bool(word.get("typed")),
            bool(word.get("doubtful")),
        )
        for word in segment.get("words") or ()
        if "start" in word
    ]
    times = float(segment["start"]), float(segment["end"])
    cue = Cue(*times, segment["text"].strip(), str(segment.get("speaker") or ""), words)
    if (status := segment.get("status")) not in _STATUSES:
        return cue
    model_version = plain_line(str(segment.get("model") or ""))[:_MAX_MODEL_CHARACTERS]
    return replace(cue, status=status, model_version=model_version)


def script_as_json(script: Script) -> dict[str, Any]:
    """Returns the transcript as the data of our JSON format."""
    return {
        "format": JSON_FORMAT,
        "media": script.media_name,
        "language": script.language,
        "duration": script.seconds,
        "models": list(script.models),
        "text": " ".join(cue.text for cue in script.cues),
        "segments": [
            {
                "id": number,
                "start": cue.start_seconds,
                "end": cue.end_seconds,
                "speaker": cue.speaker,
                "text": cue.text,
                "words": [word.as_json() for word in cue.words],
                **({"status": cue.status, "model": cue.model_version} if cue.status else {}),
            }
            for number, cue in enumerate(script.cues)
        ],
    }


def write_json(script: Script) -> str:
    """Returns the transcript as the text of a JSON file."""
    return json.dumps(script_as_json(script), ensure_ascii=False, indent=1) + "\n"
