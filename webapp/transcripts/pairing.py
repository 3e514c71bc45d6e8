"""Telling, by their names, which of the transcripts in an upload goes with which recording."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from pathlib import PurePath
from typing import NamedTuple

from django.conf.locale import LANG_INFO

from recognizer import FileError
from recognizer.language import without_accents

# What players and downloaders add to a subtitle's name, besides its language.
_MARKS = {"auto", "cc", "default", "forced", "orig", "sdh"}
_LANGUAGE_TAG = re.compile(r"(?P<language>[a-z]{2,3})([-_][a-z0-9]{2,10})*")
_CODES_BY_NAME = {
    without_accents(info[key]): code
    for code, info in LANG_INFO.items()
    for key in ("name", "name_local")
    if key in info
}


class _Fit(NamedTuple):
    """How well a transcript's name fits a recording's. The least is the best."""

    #: It has only the lines that a film's audience needs translated.
    is_partial: bool
    is_foreign: bool
    added_characters: int
    differs_in_case: bool


def pair(
    recordings: Sequence[str], transcripts: Sequence[str], language: str
) -> tuple[dict[int, int], list[FileError]]:
    """Map recordings to transcripts, by their places, and say why any transcript is left over.

    `talk.wav` takes `talk.srt`, `Talk.wav.srt`, `talk.es-ES.vtt` and the like. Among several
    languages it takes `language`, and if that is not among them it takes none.
    """
    offers = defaultdict(list)
    faults = []
    for place, name in enumerate(transcripts):
        fits = [
            (fit.added_characters, fit, recording_place)
            for recording_place, recording in enumerate(recordings)
            if (fit := _fit(recording, name, language))
        ]
        if fits:
            _added, fit, recording_place = min(fits)
            offers[recording_place].append((fit, place))
        else:
            faults.append(_without_a_recording(name))
    pairs = {}
    for recording_place, offered in offers.items():
        recording = recordings[recording_place]
        best_fit, best = min(offered)
        names = [transcripts[place] for _rank, place in sorted(offered)]
        if best_fit.is_foreign and len(names) > 1:
            faults += [_in_no_fitting_language(name, recording) for name in names]
        else:
            pairs[recording_place] = best
            faults += [_passed_over(name, recording, names[0]) for name in names[1:]]
    return pairs, faults


def _fit(recording: str, transcript: str, language: str) -> _Fit | None:
    stem = _folded(PurePath(transcript).stem)
    recording_stem = PurePath(recording).stem
    start = next((s for s in map(_folded, (recording, recording_stem)) if stem.startswith(s)), None)
    if start is None:
        return None
    added = stem.removeprefix(start)
    tags = [tag for tag in added[1:].split(".") if tag not in _MARKS] if added else []
    languages = [_language_of(tag, language) for tag in tags]
    # After a dash or an underscore, a few letters are more often part of another name.
    is_tagged = added[:1] == "." or (added[:1] in ("-", "_") and languages == [language])
    if added and not (is_tagged and all(languages)):
        return None
    return _Fit(
        is_partial="forced" in added,
        is_foreign=bool(languages) and language not in languages,
        added_characters=len(added),
        differs_in_case=not transcript.startswith(recording_stem),
    )


def _language_of(tag: str, expected: str) -> str | None:
    """Return the language that a tag names, as `es` for `es-ES`, `spa` or `Español`, or None."""
    if code := _CODES_BY_NAME.get(without_accents(tag)):
        return code
    if not (match := _LANGUAGE_TAG.fullmatch(tag)):
        return None
    # Most three-letter codes are the start of the language's name in English.
    name = LANG_INFO.get(expected, {}).get("name", "").lower()
    return expected if match["language"] == name[:3] else match["language"]


def _folded(name: str) -> str:
    """Return a name without case, and with accents written one way: macOS has another."""
    return unicodedata.normalize("NFC", name).casefold()


def _without_a_recording(name: str) -> FileError:
    return FileError(
        name, "a transcript needs a recording of the same name; or import it in the editor"
    )


def _passed_over(name: str, recording: str, taken: str) -> FileError:
    return FileError(
        name,
        "was not imported, because %(recording)s took %(taken)s as its transcript",
        recording=recording,
        taken=taken,
    )


def _in_no_fitting_language(name: str, recording: str) -> FileError:
    return FileError(
        name,
        "none of the transcripts of %(recording)s is in the corpus's language; "
        "import the right one in the editor",
        recording=recording,
    )
