"""A recording's transcript in another tool's format."""

from dataclasses import replace
from pathlib import PurePath

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from recognizer.speech import Word
from recognizer.speech.exchange import Cue, Format, Script
from webapp.corpora.models import Segment
from webapp.transcripts.models import Recording


def transcript_response(recording: Recording, chosen: Format) -> HttpResponse:
    """Returns the download of a recording's transcript in the chosen format."""
    segments = list(recording.segments.standing().exclude(text="").defer("search"))
    models = sorted({segment.model_version for segment in segments} - {""})
    script = Script(
        recording.title, recording.seconds, recording.language, list(map(_cue, segments)), models
    )
    response = HttpResponse(chosen.write(script), f"{chosen.content_type}; charset=utf-8")
    response["Content-Disposition"] = (
        content_disposition_header(True, PurePath(recording.title).stem + chosen.suffix) or ""
    )
    return response


def _cue(segment: Segment) -> Cue:
    """Returns a segment as a cue, with its words' times kept inside it.

    Dragging an edge leaves words their stored times, so that undoing it loses nothing.
    """

    def inside(seconds: float) -> float:
        return min(max(seconds, segment.start), segment.end)

    words = [
        replace(
            word, start_seconds=inside(word.start_seconds), end_seconds=inside(word.end_seconds)
        )
        for word in map(Word.from_json, segment.words)
    ]
    review = segment.status, segment.model_version
    return Cue(segment.start, segment.end, segment.text, segment.speaker, words, *review)
