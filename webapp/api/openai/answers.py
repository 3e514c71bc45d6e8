"""Writes a transcript in the shapes that OpenAI's clients read."""

import math
import statistics
import zlib
from typing import Any

from recognizer.speech.exchange import FORMATS, Cue, Script, script_as_json

RESPONSE_FORMATS = ("json", "text", "srt", "vtt", "verbose_json")
#: The format that has speakers.
DIARIZED = "diarized_json"
_SEEKS_PER_SECOND = 100
_LEAST_CONFIDENCE = 1e-4

#: The start and the end of each, in seconds.
Spans = list[tuple[float, float]]


def answer_body(
    script: Script, unread: Spans, response_format: str, task: str
) -> str | dict[str, Any]:
    """Return the text of an answer, or the data of one that is JSON.

    That lists any speech that got no words, which the client would otherwise never know of.
    """
    text = " ".join(cue.text for cue in script.cues)
    gaps = {"unread": [{"start": start, "end": end} for start, end in unread]} if unread else {}
    match response_format:
        case "json":
            return {"text": text, **gaps}
        case "text":
            return f"{text}\n"
        case "verbose_json":
            return _verbose(script, task) | gaps
        case "diarized_json":
            segments = [_spoken_segment(number, cue) for number, cue in enumerate(script.cues)]
            about = {"task": task, "duration": script.seconds}
            return {**about, "text": text, "segments": segments, **gaps}
    return FORMATS[response_format].write(script)


def _verbose(script: Script, task: str) -> dict[str, Any]:
    """Return our own JSON, with the fields that Whisper's has besides."""
    content = {"task": task, **script_as_json(script)}
    for segment, cue in zip(content["segments"], script.cues, strict=True):
        segment |= _whispers_fields(cue)
    if task == "transcribe":
        return content | {"words": [word for each in content["segments"] for word in each["words"]]}
    # A translation's words were never said, and so have no times.
    for segment in content["segments"]:
        del segment["words"]
    return content | {"language": "english"}


def _whispers_fields(cue: Cue) -> dict[str, Any]:
    text = cue.text.encode()
    confidences = (max(word.confidence, _LEAST_CONFIDENCE) for word in cue.words)
    return {
        "seek": round(cue.start_seconds * _SEEKS_PER_SECOND),
        "avg_logprob": round(statistics.fmean(map(math.log, confidences)), 4),
        "compression_ratio": round(len(text) / len(zlib.compress(text)), 4),
        # Clients require these three, of which our engines have nothing to tell.
        "tokens": [],
        "temperature": 0.0,
        "no_speech_prob": 0.0,
    }


def _spoken_segment(number: int, cue: Cue) -> dict[str, Any]:
    return {
        "type": "transcript.text.segment",
        "id": f"seg_{number}",
        "start": cue.start_seconds,
        "end": cue.end_seconds,
        "speaker": cue.speaker,
        "text": cue.text,
    }
