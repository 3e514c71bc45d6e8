"""Exports for an audience: subtitles that are cut to limits, and a transcript to be read."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from django.http import HttpResponse
from django.utils.formats import number_format
from django.utils.translation import gettext_lazy as _

from recognizer import InputError
from recognizer.speech.exchange import FORMATS, Cue, Script
from recognizer.speech.publishing import (
    Fault,
    FaultKind,
    Subtitle,
    SubtitleLimits,
    cut_subtitles,
    faults_of,
    write_docx,
    write_readable_text,
)
from webapp.corpora.models import Segment
from webapp.transcripts import exports, translations
from webapp.transcripts.footage import footage_of
from webapp.transcripts.models import Recording, Translation

_SUBTITLE_FORMATS = {"subtitles-srt": FORMATS["srt"], "subtitles-vtt": FORMATS["vtt"]}
#: The names of all the formats that a recording can be exported in.
FORMAT_NAMES = (*FORMATS, *_SUBTITLE_FORMATS, "readable-txt", "docx")

_DOCX_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
_SWITCH_VALUES = {"": False, "0": False, "false": False, "1": True, "true": True}
_LIMIT_LABELS = {
    "line_characters": _("Characters in a line"),
    "lines": _("Lines in a subtitle"),
    "characters_per_second": _("Characters a second"),
    "min_seconds": _("Shortest (s)"),
    "max_seconds": _("Longest (s)"),
    "gap_seconds": _("Gap between two (s)"),
    "shift_seconds": _("Start early or late by (s)"),
    "snap_seconds": _("Snap to shots within (s)"),
}
_FAULT_SENTENCES = {
    FaultKind.LONG_LINE: _("A line has %(amount)s characters."),
    FaultKind.MANY_LINES: _("It has %(amount)s lines."),
    FaultKind.FAST: _("Too fast to read: %(amount)s characters a second."),
    FaultKind.SHORT: _("On screen for only %(amount)s s."),
    FaultKind.LONG: _("On screen for as long as %(amount)s s."),
    FaultKind.CLOSE: _("Only %(amount)s s after the one before."),
    FaultKind.OVERLAP: _("On screen with another for %(amount)s s."),
    FaultKind.NEAR_SHOT: _("Misses a shot change by %(amount)s s."),
}

#: The parameters of a request's query.
Options = Mapping[str, Any]


def export_response(recording: Recording, format_name: str, options: Options) -> HttpResponse:
    """Returns the download in any of `FORMAT_NAMES`. A faulty option raises `InputError`."""
    segments = exports.written_segments(recording)
    script, _outdated = _script(recording, segments, options)
    if chosen := _SUBTITLE_FORMATS.get(format_name):
        subtitles, _faults = _subtitles(recording, script, options)
        script = replace(script, cues=[subtitle.as_cue() for subtitle in subtitles])
        # Players take a subtitle file's language from its name.
        return exports.script_response(script, chosen, f".{script.language}")
    if format_name == "docx":
        content = write_docx(script, with_times=_wants_times(options))
        return exports.attachment(content, _DOCX_TYPE, script.media_name, ".docx")
    if format_name == "readable-txt":
        text = write_readable_text(script, with_times=_wants_times(options))
        return exports.attachment(text, "text/plain; charset=utf-8", script.media_name, ".txt")
    # A person may have emptied a segment's translation.
    script = replace(script, cues=[cue for cue in script.cues if cue.text])
    return exports.script_response(script, FORMATS[format_name])


def subtitle_report(recording: Recording, options: Options) -> dict[str, object]:
    """Counts the subtitles that an export would have, and lists the faulty ones by segment."""
    segments = exports.written_segments(recording)
    script, outdated = _script(recording, segments, options)
    subtitles, faults = _subtitles(recording, script, options)
    sentences: dict[Subtitle, list[str]] = {}
    for subtitle, kind, amount in faults:
        shown = number_format(f"{round(amount, 2):g}")
        sentences.setdefault(subtitle, []).append(_FAULT_SENTENCES[kind] % {"amount": shown})
    counts = {"count": len(subtitles), "faulty": len(sentences)}
    summary = _("Subtitles: %(count)s. With faults: %(faulty)s.") % counts
    if outdated:
        warning = _("Translations whose original has changed: %(count)s.")
        summary += " " + warning % {"count": len(outdated)}
    if unread_count := recording.segments.unread().count():
        warning = _("Stretches of speech that are left out, having no words: %(count)s.")
        summary += " " + warning % {"count": unread_count}
    return {
        "summary": summary,
        "faulty": [
            {"segment": segments[subtitle.source].pk, "lines": subtitle.lines, "faults": own}
            for subtitle, own in sentences.items()
        ],
    }


def limit_fields() -> list[dict[str, object]]:
    """Describes the input of each limit, for the editor's form."""
    return [
        {
            "name": field.name,
            "label": _LIMIT_LABELS[field.name],
            "default": field.default,
            "range": SubtitleLimits.RANGES[field.name],
            "step": 1 if field.type is int else "any",
        }
        for field in fields(SubtitleLimits)
    ]


def _script(
    recording: Recording, segments: Sequence[Segment], options: Options
) -> tuple[Script, list[Translation]]:
    """Returns the transcript, or the translation that is asked for and its outdated parts."""
    script = exports.script_of(recording, segments)
    if language := options.get("translation"):
        return translations.translated(script, recording, segments, language)
    return script, []


def _subtitles(
    recording: Recording, script: Script, options: Options
) -> tuple[list[Subtitle], list[Fault]]:
    """Cuts and checks subtitles. Those of a video go by its clock, and not by its sound's."""
    limits, footage = SubtitleLimits.from_texts(options), footage_of(recording)
    shot_seconds = footage.shot_seconds if footage else ()
    if footage and (offset := footage.sound_start_seconds):
        cues = [_shifted(cue, offset) for cue in script.cues]
        script = replace(script, cues=cues, seconds=script.seconds + offset)
    subtitles = cut_subtitles(script, limits, shot_seconds)
    return subtitles, faults_of(subtitles, limits, shot_seconds)


def _shifted(cue: Cue, seconds: float) -> Cue:
    start, end = cue.start_seconds + seconds, cue.end_seconds + seconds
    words = [word.shifted(seconds) for word in cue.words]
    return replace(cue, start_seconds=start, end_seconds=end, words=words)


def _wants_times(options: Options) -> bool:
    if (is_wanted := _SWITCH_VALUES.get(options.get("times", "").lower())) is None:
        raise InputError(_("times must be 1 or 0."))
    return is_wanted
