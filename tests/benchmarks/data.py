"""The public data that the benchmarks read: where it is looked for, and where it comes from."""

import os
import textwrap
from pathlib import Path

SHARED = Path(os.environ.get("SHARED") or Path(__file__).parents[3] / "shared")

_LAYOUT = """\
The benchmarks read public data that is too large for the repository, and whose licences differ
from ours. They look for it in the folder that SHARED names, which is ../shared unless you set it.
A group whose data is missing is passed over, and the others still run.

Each zip is a corpus in our own format (docs/training.md): its media, and a manifest.tsv whose
`split` column says `train` or `test`. Speech is 16 kHz Opus. Our files are excerpts, and the list
of their rows is not published, so your excerpts will give figures near ours but not the same."""

_COMMON_VOICE = "Mozilla Common Voice (CC0), from commonvoice.mozilla.org"
_HTR_UNITED = "listed at htr-united.github.io (CC BY 4.0), cut into levelled lines 48 pixels high"

#: What each file or folder holds, and who publishes it.
SOURCES = {
    "data/speech/es-sentences-test.zip": f"50 Spanish sentences by 35 speakers of {_COMMON_VOICE}.",
    "data/speech/ca-sentences.zip": f"Catalan sentences by 44 speakers of {_COMMON_VOICE}.",
    "data/speech/en-sentences.zip": f"English sentences by 233 speakers of {_COMMON_VOICE}.",
    "data/speech/es-words-test.zip": (
        "253 Spanish words by 12 speakers of Lingua Libre (CC BY-SA 4.0, CC BY 4.0 or CC0), from"
        " lingualibre.org."
    ),
    "data/speech/es-words-500.txt": (
        "500 Spanish words, one to a line, among which are those of es-words-test.zip."
    ),
    "data/speech/en-an4.zip": "Carnegie Mellon's AN4 database (BSD-style), with its usual split.",
    "data/speech/en-learners.zip": (
        "80 learners of speechocean762 (CC BY 4.0), from openslr.org/101, with the experts' mean"
        " scores in the columns `accuracy`, `word_accuracy` and `phone_accuracy`."
    ),
    "data/speech/meetings.zip": (
        "Eight half-minutes of the AMI Meeting Corpus (CC BY 4.0), as excerpted in the tests of"
        " github.com/pyannote/pyannote-audio: NAME.opus and NAME.rttm, with no manifest."
    ),
    "data/speech/noise.zip": (
        "Everyday sounds of ESC-10 (CC BY 3.0), from github.com/karolpiczak/ESC-50, with no text."
    ),
    "data/handwriting/cursive-lines.zip": (
        f"The CREMMA, Time Us and Stanford Memorials sets, {_HTR_UNITED}, and split by writer."
    ),
    "data/handwriting/spanish-lines.zip": (
        f"The Spanish sets of HTRomance and HTRogène, {_HTR_UNITED}, and split by manuscript."
    ),
    "data/handwriting/pages": (
        "Whole pages of the same handwriting sets, as SOURCE/NAME.jpg with their ALTO in"
        " SOURCE/NAME.xml."
    ),
    "data/video/single-shots": (
        "Clips with no cut, as NAME.mp4: `flower` from MDN's examples (CC0), and `book`,"
        " `car-detection`, `sister` and `walk` from Intel's sample videos (CC BY 4.0)."
    ),
    "data/video": (
        "The trailer of Sintel and an excerpt of Big Buck Bunny (Blender Foundation, CC BY 3.0) as"
        " NAME.mp4. Each has a NAME.json that lists, in frames, its `cuts`, the first and last of"
        " its `gradual` changes, and the stretches to `ignore`. Ours are model-labelled."
    ),
    "data/text/text.zip": (
        "Spain's commonest names from ine.es, one to a line, as es-surnames.txt, es-male-names.txt"
        " and es-female-names.txt; and the cinema turns of Google's Schema-Guided Dialogue"
        " (CC BY-SA 4.0) as en-cinema-test.jsonl, whose fields are read in languages.py."
    ),
    "models/kokoro": (
        "Kokoro-82M (Apache-2.0), which speaks for the synthetic callers: its 8-bit ONNX export as"
        " model.onnx and its config.json, both from the kokoro-onnx project, and the voices of the"
        " kokoro-js package as voices/NAME.bin."
    ),
}


class MissingDataError(Exception):
    """A benchmark needs a file that is not there. The message says how to get it."""


def shared(path):
    """Returns a file or folder of the public data, which must be one that `SOURCES` describes."""
    source = next(source for known, source in SOURCES.items() if Path(path).is_relative_to(known))
    if not (SHARED / path).exists():
        raise MissingDataError(f"It needs {SHARED / path}. {source}")
    return SHARED / path


def instructions():
    """Says what every file is, where it comes from, and whether it is here."""
    paragraphs = [_LAYOUT]
    for path, source in SOURCES.items():
        state = "here" if (SHARED / path).exists() else "missing"
        indented = textwrap.fill(source, 100, initial_indent="    ", subsequent_indent="    ")
        paragraphs.append(f"{path} ({state})\n{indented}")
    return "\n\n".join(paragraphs)
