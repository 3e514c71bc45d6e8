"""A video's shots for other tools."""

import csv
import io
import itertools
import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass

import numpy as np
from numpy.typing import NDArray

from recognizer.shots._boundaries import Boundary
from recognizer.speech.exchange import Cue, Script, write_vtt


@dataclass(frozen=True)
class Shot:
    number: int
    #: Its first and last frames. A gradual change is shared at its middle.
    start_frame: int
    end_frame: int
    start_seconds: float
    end_seconds: float
    title: str
    #: The kind of change that it begins with; empty for the first.
    transition: str
    words: str


@dataclass(frozen=True)
class Cutting:
    name: str
    frame_rate: float
    seconds: NDArray[np.float64]
    #: Each with the title of the shot that follows it.
    changes: Sequence[tuple[Boundary, str]]
    models: Sequence[str] = ()
    #: Each spoken word, after the time of its middle.
    spoken: Sequence[tuple[float, str]] = ()

    def shots(self) -> Iterator[Shot]:
        times = np.append(self.seconds, self.seconds[-1] + 1 / self.frame_rate).round(3).tolist()
        starts = {0: ("", "")} | {middle_frame(b): (title, b.kind) for b, title in self.changes}
        frames = [*sorted(starts), len(self.seconds)]
        places = np.searchsorted(
            [times[f] for f in frames[1:-1]], [at for at, _ in self.spoken], "right"
        )
        words: list[list[str]] = [[] for _ in starts]
        for place, (_, word) in zip(places, self.spoken, strict=True):
            words[place].append(word)
        for index, (start, end) in enumerate(itertools.pairwise(frames)):
            yield Shot(
                index + 1,
                start,
                end - 1,
                times[start],
                times[end],
                *starts[start],
                " ".join(words[index]),
            )


def middle_frame(boundary: Boundary) -> int:
    return (boundary.start_frame + boundary.end_frame + 1) // 2


def boundary_as_json(boundary: Boundary, seconds: NDArray[np.float64]) -> dict[str, object]:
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
    """The byte order mark is for Excel. An apostrophe keeps text from being taken for a formula."""
    table = csv.DictWriter(text := io.StringIO(), list(Shot.__annotations__))
    table.writeheader()
    for shot in cutting.shots():
        texts = {
            name: re.sub(r"^(?=[=+\-@])", "'", getattr(shot, name)) for name in ("title", "words")
        }
        table.writerow(asdict(shot) | texts)
    return "\ufeff" + text.getvalue()


def _chapters(cutting: Cutting) -> str:
    cues = [
        Cue(max(s.start_seconds, 0), s.end_seconds, s.title or str(s.number))
        for s in cutting.shots()
    ]
    return write_vtt(Script(cutting.name, 0, "", cues))


def _edl(cutting: Cutting) -> str:
    """CMX 3600. Every event is a cut, since the picture already has its dissolves in it."""
    base = max(round(cutting.frame_rate), 1)

    def timecode(seconds: float) -> str:
        whole, frames = divmod(max(round(seconds * cutting.frame_rate), 0), base)
        return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}:{frames:02}"

    lines = [f"TITLE: {cutting.name[:70]}", "FCM: NON-DROP FRAME", ""]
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
    title: str
    content_type: str
    write: Callable[[Cutting], str]


#: By suffix.
FORMATS = {
    "csv": Format("CSV", "text/csv", _csv),
    "json": Format("JSON", "application/json", _json),
    "vtt": Format("WebVTT", "text/vtt", _chapters),
    "edl": Format("EDL", "text/plain", _edl),
}
