"""Reads and writes SRT and WebVTT subtitles.

pysubs2 is not used, since it would read WebVTT's notes and identifiers as part of the text.
"""

import html
import re

from recognizer import FileError
from recognizer.speech.exchange._cues import Cue, Layer, Script

_TIME = r"(?:(\d{1,4}):)?(\d\d?):(\d\d?)(?:[.,:](\d{1,6}))?"
_TIMING = re.compile(rf"\s*{_TIME}\s*-{{1,2}}>\s*{_TIME}(?:\s.*)?")
_SRT_MARKUP = re.compile(r"</?(?:[bius]|font)\b[^<>]*>|\{\\[^{}]*\}", re.IGNORECASE)
_VTT_MARKUP = re.compile(r"<[^<>]*>")
_VTT_VOICE = re.compile(r"<v(?:\.[^\s<>]*)?\s([^<>]*)>")
# Invisible, and enough to keep a player from taking a person's text for markup or a timing.
_JOINER = "\u2060"


def read_subtitles(text: str, name: str) -> list[Layer]:
    """Reads either format as one layer, without its markup."""
    is_vtt = text.lstrip().startswith("WEBVTT")
    lines = text.split("\n")
    starts = [
        number for number, line in enumerate(lines) if re.match(r"\s*\d[\d:.,]*\s*-{1,2}>", line)
    ]
    if not starts and not is_vtt:
        raise FileError(
            name, "has no subtitles, which start with a line such as 00:00:01,000 --> 00:00:02,000"
        )
    cues = []
    for start, following in zip(starts, [*starts[1:], len(lines)], strict=False):
        if not (timing := _TIMING.fullmatch(lines[start])):
            raise FileError(name, "the times cannot be read", start + 1)
        body = [line.strip() for line in lines[start + 1 : following]]
        if is_vtt:
            body = body[: [*lines[start + 1 : following], ""].index("")]
        elif following < len(lines) and body and body[-1].isdecimal():
            body.pop()
        times = _seconds(*timing.groups()[:4]), _seconds(*timing.groups()[4:])
        if times[1] < times[0]:
            raise FileError(name, "it ends before it starts", start + 1)
        cues.append(Cue(*times, *_text_and_speaker(" ".join(body), is_vtt=is_vtt)))
    return [Layer(cues=cues)]


def write_srt(script: Script) -> str:
    """Returns the transcript as SRT, which has no place for speakers."""
    numbered = enumerate(script.cues, 1)
    return "".join(f"{n}\n{_timing(cue, ',')}\n{_inert(cue.text)}\n\n" for n, cue in numbered)


def write_vtt(script: Script) -> str:
    """Returns the transcript as WebVTT, with each speaker in a voice tag."""
    blocks = ["WEBVTT\n"]
    for cue in script.cues:
        voice = f"<v {html.escape(cue.speaker, quote=False)}>" if cue.speaker else ""
        blocks.append(f"{_timing(cue, '.')}\n{voice}{html.escape(cue.text, quote=False)}\n")
    return "\n".join(blocks)


def _inert(text: str) -> str:
    return re.sub(r"(?<=<)(?=\S)|(?<=\{)(?=\\)|(?<=-)(?=>)", _JOINER, text)


def _text_and_speaker(body: str, *, is_vtt: bool) -> tuple[str, str]:
    if not is_vtt:
        return _SRT_MARKUP.sub("", body), ""
    voice = _VTT_VOICE.search(body)
    return html.unescape(_VTT_MARKUP.sub("", body)), html.unescape(voice[1]) if voice else ""


def _seconds(hours: str | None, minutes: str, seconds: str, fraction: str | None) -> float:
    return round(
        int(hours or 0) * 3600 + int(minutes) * 60 + float(f"{seconds}.{fraction or 0}"), 3
    )


def _timing(cue: Cue, decimal_mark: str) -> str:
    def stamp(seconds: float) -> str:
        whole, milliseconds = divmod(round(seconds * 1000), 1000)
        clock = f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}"
        return f"{clock}{decimal_mark}{milliseconds:03}"

    return f"{stamp(cue.start_seconds)} --> {stamp(cue.end_seconds)}"
