"""A video's shots, the rule that puts each moment in one of them, and their files for other tools.

The site's shot editor applies the same rule in `shots.js`.
"""

import bisect
import csv
import functools
import io
import json
import re
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass

import numpy as np
from numpy.typing import NDArray

from recognizer.shots._boundaries import Boundary
from recognizer.speech.exchange import Cue, Script, write_vtt

# Times are written to the millisecond, and a frame's own written time must find that frame.
_TOLERANCE_SECONDS = 1e-3
_FORMULA_START = re.compile(r"^(?=[=+\-@])")
_MAX_EDL_TITLE_CHARACTERS = 70


@dataclass(frozen=True)
class Shot:
    """One shot of a video, as a row of the CSV file."""

    number: int
    #: Its first and last frames.
    start_frame: int
    end_frame: int
    start_seconds: float
    end_seconds: float
    title: str
    #: The kind of change that it begins with; empty for the first.
    transition: str
    words: str


@dataclass(frozen=True)
class ShotStart:
    """Where a shot begins, and what begins it."""

    frame: int
    #: Its first frame with nothing of the shot before, which can stand for it.
    clean_frame: int
    title: str
    transition: str


@dataclass(frozen=True)
class Cutting:
    """A video divided into shots, which follow one another without gaps.

    Two shots share a gradual change at its middle. A moment is in the shot of the frame that is
    showing then, and a spoken word is in the shot of its middle moment.
    """

    name: str
    frame_rate: float
    #: The time of each frame.
    seconds: NDArray[np.float64]
    #: Each with the title of the shot that follows it.
    changes: Sequence[tuple[Boundary, str]]
    models: Sequence[str] = ()
    #: Each spoken word, after the time of its middle.
    spoken: Sequence[tuple[float, str]] = ()
    #: The title of the first shot, which no change begins.
    opening_title: str = ""

    @functools.cached_property
    def starts(self) -> list[ShotStart]:
        """Where each shot begins, in order. Of changes with one middle, only the last counts."""
        by_frame = {0: ShotStart(0, 0, self.opening_title, "")}
        for boundary, title in self.changes:
            frame = middle_frame(boundary)
            by_frame[frame] = ShotStart(frame, boundary.end_frame, title, boundary.kind)
        return [by_frame[frame] for frame in sorted(by_frame)]

    def shot_number_at(self, seconds: float) -> int:
        """Returns the number, from 1, of the shot that a moment is in."""
        frames_begun = int(np.searchsorted(self.seconds, seconds + _TOLERANCE_SECONDS, "right"))
        frame = max(frames_begun - 1, 0)
        return bisect.bisect_right(self.starts, frame, key=lambda start: start.frame)

    def shots(self) -> list[Shot]:
        """Returns the shots in order, each with the words spoken in it."""
        times = np.append(self.seconds, self.seconds[-1] + 1 / self.frame_rate).round(3).tolist()
        stops = [*(start.frame for start in self.starts[1:]), len(self.seconds)]
        words: dict[int, list[str]] = {}
        for seconds, word in sorted(self.spoken, key=lambda spoken: spoken[0]):
            words.setdefault(self.shot_number_at(seconds), []).append(word)
        return [
            Shot(
                number=number,
                start_frame=start.frame,
                end_frame=stop - 1,
                start_seconds=times[start.frame],
                end_seconds=times[stop],
                title=start.title,
                transition=start.transition,
                words=" ".join(words.get(number, ())),
            )
            for number, (start, stop) in enumerate(zip(self.starts, stops, strict=True), 1)
        ]


def middle_frame(boundary: Boundary) -> int:
    """Returns the first frame of the shot that a change begins."""
    return (boundary.start_frame + boundary.end_frame + 1) // 2


def boundary_as_json(boundary: Boundary, seconds: NDArray[np.float64]) -> dict[str, object]:
    """Returns a change and its times, for JSON. `seconds` has the time of each frame."""
    start, end = (round(float(seconds[f]), 4) for f in (boundary.start_frame, boundary.end_frame))
    return {**asdict(boundary), "seconds": start, "end_seconds": end}


def _json(cutting: Cutting) -> str:
    content = {
        "format": 1,
        "file": cutting.name,
        "frames": len(cutting.seconds),
        "models": cutting.models,
        "boundaries": [
            boundary_as_json(boundary, cutting.seconds) for boundary, _ in cutting.changes
        ],
        "shots": list(map(asdict, cutting.shots())),
    }
    return json.dumps(content, ensure_ascii=False, indent=1) + "\n"


def _csv(cutting: Cutting) -> str:
    """Writes a row for each shot.

    The byte order mark is for Excel. An apostrophe keeps text from being taken for a formula.
    """
    table = csv.DictWriter(text := io.StringIO(), list(Shot.__annotations__))
    table.writeheader()
    for shot in cutting.shots():
        texts = {name: _FORMULA_START.sub("'", getattr(shot, name)) for name in ("title", "words")}
        table.writerow(asdict(shot) | texts)
    return "\ufeff" + text.getvalue()


def _chapters(cutting: Cutting) -> str:
    cues = [
        Cue(max(s.start_seconds, 0), s.end_seconds, s.title or str(s.number))
        for s in cutting.shots()
    ]
    return write_vtt(Script(cutting.name, 0, "", cues))


def _edl(cutting: Cutting) -> str:
    """Writes CMX 3600. Every event is a cut, since the picture already has its dissolves in it."""
    base = max(round(cutting.frame_rate), 1)

    def timecode(seconds: float) -> str:
        whole, frames = divmod(max(round(seconds * cutting.frame_rate), 0), base)
        return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}:{frames:02}"

    lines = [f"TITLE: {cutting.name[:_MAX_EDL_TITLE_CHARACTERS]}", "FCM: NON-DROP FRAME", ""]
    for shot in cutting.shots():
        span = f"{timecode(shot.start_seconds)} {timecode(shot.end_seconds)}"
        lines += [
            f"{shot.number:03}  AX       V     C        {span} {span}",
            f"* FROM CLIP NAME: {cutting.name}",
        ]
        if remark := " ".join(
            filter(None, [shot.transition.upper() * (shot.transition != "cut"), shot.title])
        ):
            lines.append(f"* COMMENT: {remark}")
        lines.append("")
    return "\r\n".join(lines)


@dataclass(frozen=True)
class Format:
    """A kind of file that a cutting can be written as."""

    title: str
    content_type: str
    write: Callable[[Cutting], str]


#: The formats, by their files' suffix.
FORMATS = {
    "csv": Format("CSV", "text/csv", _csv),
    "json": Format("JSON", "application/json", _json),
    "vtt": Format("WebVTT", "text/vtt", _chapters),
    "edl": Format("EDL", "text/plain", _edl),
}
