"""A recording's transcript in another tool's format."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from recognizer.speech import Word
from recognizer.speech.exchange import Cue, Format, Script
from webapp.corpora.models import Segment
from webapp.transcripts.models import Recording


def written_segments(recording: Recording) -> list[Segment]:
    """Lists the segments that an export has, which are those with any text."""
    return list(recording.segments.standing().exclude(text="").defer("search"))


def script_of(recording: Recording, segments: Sequence[Segment]) -> Script:
    """Returns the transcript that those segments make, with a cue for each."""
    models = sorted({segment.model_version for segment in segments} - {""})
    return Script(
        recording.title, recording.seconds, recording.language, list(map(_cue, segments)), models
    )


def script_response(script: Script, chosen: Format, infix: str = "") -> HttpResponse:
    """Returns the download of a transcript. In the file's name, `infix` goes before the suffix."""
    content_type = f"{chosen.content_type}; charset=utf-8"
    return attachment(chosen.write(script), content_type, script.media_name, infix + chosen.suffix)


def attachment(content: str | bytes, content_type: str, title: str, suffix: str) -> HttpResponse:
    """Returns a download that is named after a recording's title."""
    disposition = content_disposition_header(True, PurePath(title).stem + suffix) or ""
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})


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
