"""Writes a transcript to be read: in paragraphs, under its speakers' names."""

import datetime as dt
import io
import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from recognizer.files import plain_line
from recognizer.speech.exchange import Script
from recognizer.speech.publishing._breaks import ends_sentence

_PARAGRAPH_PAUSE_SECONDS = 2.0
# Past the first length, a paragraph ends with its sentence. Past the second, it ends with its cue,
# since the text may have no punctuation at all.
_FULL_PARAGRAPH_CHARACTERS = 500
_OVERFULL_PARAGRAPH_CHARACTERS = 1000
_MAX_TITLE_CHARACTERS = 255


@dataclass
class _Paragraph:
    start_seconds: float
    #: Empty if the same person goes on speaking. A dash stands for someone who has no name.
    label: str
    text: str

    @property
    def stamp(self) -> str:
        seconds = int(self.start_seconds)
        return f"[{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}]"


def write_readable_text(script: Script, *, with_times: bool = False) -> str:
    """Returns the transcript as plain text, with an empty line between paragraphs."""
    return "\n".join(
        " ".join(filter(None, [each.stamp if with_times else "", each.label, each.text])) + "\n"
        for each in _paragraphs(script)
    )


def write_docx(script: Script, *, with_times: bool = False) -> bytes:
    """Returns the transcript as a Word document, in which styles set the names and times apart."""
    import docx
    from docx.oxml.ns import qn

    document = docx.Document()
    properties = document.core_properties
    properties.title = plain_line(script.media_name)[:_MAX_TITLE_CHARACTERS]
    properties.language = script.language
    # The library's template names the library as the author, and has its own dates.
    properties.author = properties.comments = ""
    properties.created = properties.modified = dt.datetime.now(dt.UTC)
    # This is what the spelling checker goes by.
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), script.language)

    document.add_heading(properties.title)
    time_style, name_style = (document.styles[name] for name in ("Subtle Emphasis", "Strong"))
    for each in _paragraphs(script):
        paragraph = document.add_paragraph()
        if with_times:
            paragraph.add_run(f"{each.stamp} ", time_style)
        if each.label:
            paragraph.add_run(f"{each.label} ", name_style)
        paragraph.add_run(each.text)
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def _paragraphs(script: Script) -> Iterator[_Paragraph]:
    cues = [cue for cue in script.cues if plain_line(cue.text)]
    turns = itertools.groupby(cues, lambda cue: plain_line(cue.speaker))
    for number, (speaker, turn) in enumerate(turns):
        first, *rest = turn
        label = f"{speaker}:" if speaker else "—" if number else ""
        paragraph = _Paragraph(first.start_seconds, label, plain_line(first.text))
        for before, cue in itertools.pairwise([first, *rest]):
            text = plain_line(cue.text)
            if _is_over(paragraph.text, cue.start_seconds - before.end_seconds, text):
                yield paragraph
                paragraph = _Paragraph(cue.start_seconds, "", text)
            else:
                paragraph.text += f" {text}"
        yield paragraph


def _is_over(text: str, pause_seconds: float, following: str) -> bool:
    """Says whether a paragraph ends here. A hesitation in mid-sentence does not end one."""
    is_paused = pause_seconds >= _PARAGRAPH_PAUSE_SECONDS
    if ends_sentence(text.rpartition(" ")[2], following):
        return is_paused or len(text) >= _FULL_PARAGRAPH_CHARACTERS
    is_punctuated = any(mark in text for mark in ".,?!")
    return (is_paused and not is_punctuated) or len(text) >= _OVERFULL_PARAGRAPH_CHARACTERS
