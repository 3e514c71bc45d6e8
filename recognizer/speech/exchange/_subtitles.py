"""Reads and writes SRT and WebVTT subtitles.

pysubs2 is not used, since it would read WebVTT's notes and identifiers as part of the text.
"""

import html
import itertools
import operator
import re

from recognizer import FileError
from recognizer.speech.exchange._captions import Caption, ShownWord, spoken_cues
from recognizer.speech.exchange._cues import Cue, Layer, Script

_TIME = r"(?:(\d{1,4}):)?(\d\d?):(\d\d?)(?:[.,:](\d{1,6}))?"
_TIMING = re.compile(rf"\s*{_TIME}\s*-{{1,2}}>\s*{_TIME}(?:\s.*)?")
# Converters leave WebVTT's tags and SubStation's codes in SRT.
_SRT_MARKUP = re.compile(
    r"</?(?:[biuscv]|font|span)\b[^<>]*>|<\d+:[\d:.,]+>|\{\\[^{}]*\}", re.IGNORECASE
)
_SRT_BREAK = re.compile(r"\n|\\N|(?i:</?br\s*/?>)")
_ENTITY_NAME = r"#?\w{1,31};"
_VTT_MARKUP = re.compile(r"<rt>[^<>]*|<[^<>]*>")
_VTT_BREAK = re.compile(r"\n|(?i:</?br\s*/?>)")
_VTT_OTHER_BLOCK = re.compile(r"(?:NOTE|STYLE|REGION)\b")
_VOICE = re.compile(r"<v(?:\.[^\s<>]*)?\s([^<>]*)>")
_BEFORE_SRT_MARKUP = re.compile(
    rf"(?<=<)(?=\S)|(?<=\{{)(?=\\)|(?<=-)(?=>)|(?<=\\)(?=[Nh])|(?<=&)(?={_ENTITY_NAME})"
)
# Invisible, and enough to keep a player from taking a person's text for markup or a timing.
_JOINER = "\u2060"


def read_subtitles(text: str, name: str) -> list[Layer]:
    """Reads either format as one layer, without its markup or what rolling captions repeat."""
    is_vtt = text.lstrip().startswith("WEBVTT")
    lines = text.split("\n")
    starts = [
        number for number, line in enumerate(lines) if re.match(r"\s*\d[\d:.,]*\s*-{1,2}>", line)
    ]
    if not starts and not is_vtt:
        raise FileError(
            name, "has no subtitles, which start with a line such as 00:00:01,000 --> 00:00:02,000"
        )
    captions = []
    for start, following in zip(starts, [*starts[1:], len(lines)], strict=False):
        if not (timing := _TIMING.fullmatch(lines[start])):
            raise FileError(name, "the times cannot be read", start + 1)
        body = [line.strip() for line in lines[start + 1 : following]]
        if is_vtt:
            body = _vtt_body(lines[start + 1 : following], is_last=following == len(lines))
        elif following < len(lines) and body and body[-1].isdecimal():
            body.pop()
        times = _seconds(*timing.groups()[:4]), _seconds(*timing.groups()[4:])
        if times[1] < times[0]:
            raise FileError(name, "it ends before it starts", start + 1)
        markup = "\n".join(body).strip()
        captions.append(Caption(*times, _shown_words(markup, is_vtt=is_vtt), markup))
    return [Layer(cues=spoken_cues(captions))]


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
    return _BEFORE_SRT_MARKUP.sub(_JOINER, text)


def _vtt_body(lines: list[str], *, is_last: bool) -> list[str]:
    """Returns a cue's own lines, from those between its times and the next cue's."""
    if not is_last and "" in lines:
        # What follows the last empty line is the next cue's identifier.
        lines = lines[: len(lines) - lines[::-1].index("")]
    # An editor may have trimmed the line of one space with which YouTube starts a cue.
    block = list(itertools.takewhile(bool, itertools.dropwhile(operator.not_, lines)))
    return [] if block and not lines[0] and _VTT_OTHER_BLOCK.match(block[0]) else block


def _shown_words(markup: str, *, is_vtt: bool) -> list[ShownWord]:
    """Returns a cue's words, each with the last voice named before it, or else with the first."""
    words = []
    speaker = first[1] if (first := _VOICE.search(markup)) else ""
    for line in (_VTT_BREAK if is_vtt else _SRT_BREAK).split(markup):
        starts_line = True
        opening, *voiced = _VOICE.split(line)
        voices = [(speaker, opening), *zip(voiced[::2], voiced[1::2], strict=True)]
        for speaker, text in voices:
            for word in _plain(text, is_vtt=is_vtt).split():
                words.append(ShownWord(word, html.unescape(speaker), starts_line))
                starts_line = False
    return words


def _plain(markup: str, *, is_vtt: bool) -> str:
    if is_vtt:
        return html.unescape(_VTT_MARKUP.sub("", markup))
    # SRT has no escapes of its own, so only a whole entity is taken for one.
    text = _SRT_MARKUP.sub("", markup).replace("\\h", " ")
    return re.sub(f"&{_ENTITY_NAME}", lambda entity: html.unescape(entity[0]), text)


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
