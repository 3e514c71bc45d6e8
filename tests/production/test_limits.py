"""Whatever is past a stated limit is refused, in a process with little memory and time to spare."""

import gzip
import io
import multiprocessing
import resource
import struct
import zipfile
import zlib

import numpy as np
import psutil
import pypdfium2
import pytest

from recognizer import InputError
from recognizer.files import Archive, read_sheet, read_text
from recognizer.handwriting import Pictures
from recognizer.handwriting.exchange import read_sheets
from recognizer.language import get_language
from recognizer.search import read_arpa, read_jsgf
from recognizer.shots import VideoTrack
from recognizer.speech import read_audio
from recognizer.speech.dictation import for_lines, shipped_transcriber
from recognizer.speech.exchange import read_transcript
from recognizer.speech.pronunciation import shipped_grader
from tests.footage import encoded_video
from tests.pages import zipped
from tts import shipped_voice

_SPARE_BYTES, _PROCESSOR_SECONDS = 700 * 2**20, 15
MIB = 2**20


def written(path, content):
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def long_wav(seconds):
    """A byte for each sample, at the lowest rate that is still sound."""
    size = 1000 * seconds
    fields = b"RIFF", 36 + size, b"WAVEfmt ", 16, 1, 1, 1000, 1000, 1, 8, b"data", size
    return struct.pack("<4sI8sIHHIIHH4sI", *fields) + b"\x80" * size


def png_header(width, height):
    def chunk(content):
        return (
            struct.pack(">I", len(content) - 4) + content + struct.pack(">I", zlib.crc32(content))
        )

    return (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR" + struct.pack(">II5B", width, height, 8, 0, 0, 0, 0))
        + chunk(b"IDAT")
    )


def long_pdf(pages):
    document, content = pypdfium2.PdfDocument.new(), io.BytesIO()
    for _ in range(pages):
        document.new_page(100, 100)
    document.save(content)
    return content.getvalue()


def zip_bomb():
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.wav", bytes(80 * MIB))
    return content


def cues(count, text="a"):
    return f"1\n00:00:01,000 --> 00:00:02,000\n{text}\n\n".encode() * count


def doubling_grammar(depth):
    rules = "".join(f"<r{n}> = <r{n + 1}> <r{n + 1}>;" for n in range(depth))
    return f"#JSGF V1.0; grammar g; public {rules} <r{depth}> = a;"


def one_of(lines):
    return for_lines(lines, shipped_transcriber("es"), "es")


PAST_LIMITS = {
    "a text file of 128 MiB": lambda file: read_text(
        written(file, gzip.compress(bytes(MIB)) * 2000)
    ),
    "a sound file of an hour": lambda file: read_audio(long_wav(3700)),
    "3 million n-grams": lambda file: read_arpa(
        written(file, "\\data\\\nngram 1=3000001\n\\1-grams:\n\\end\\")
    ),
    "a grammar of 500,000 arcs": lambda file: read_jsgf(written(file, doubling_grammar(40))),
    "a list of 100,000 lines": lambda file: one_of(written(file, "a\n" * 100_001)),
    "2 minutes for a list": lambda file: one_of(written(file, "a"))(np.zeros(121 * 16_000, "f4")),
    "5,000 characters to say": lambda file: shipped_voice("es").say("a " * 2501),
    "30 s to grade": lambda file: shipped_grader().assess(
        np.ones(32 * 16_000, "f4"), "a", get_language("en")
    ),
    "a table of 50,000 rows": lambda file: read_sheet(b"a\n" * 50_002, "t.csv", ["a"]),
    "a table of 16 MiB": lambda file: read_sheet(b"a" * (16 * MIB + 1), "t.csv", ["a"]),
    "a zip that expands 100 times": lambda file: Archive(zip_bomb(), "a.zip"),
    "a zip of 200,000 files": lambda file: Archive(
        io.BytesIO(zipped(dict.fromkeys(map(str, range(200_001)), ""))), "a.zip"
    ),
    "a transcript of 32 MiB": lambda file: read_transcript(b"a" * (32 * MIB + 1), "a.srt"),
    "50,000 segments": lambda file: read_transcript(cues(50_001), "a.srt"),
    "5,000 characters in a segment": lambda file: read_transcript(cues(1, "a" * 5001), "a.srt"),
    "a PAGE file of 32 MiB": lambda file: read_sheets(b" " * (32 * MIB + 1), "a.xml"),
    "80 million pixels": lambda file: Pictures(png_header(10_000, 10_000), "a.png"),
    "a side of 30,000 pixels": lambda file: Pictures(png_header(30_001, 10), "a.png"),
    "500 pages": lambda file: Pictures(long_pdf(501), "a.pdf"),
    "a video of 6 hours": lambda file: list(
        VideoTrack(
            io.BytesIO(encoded_video([np.zeros((16, 16, 3))] * 2, times=[0, 7 * 3600])), "a.mp4"
        ).frames()
    ),
}


@pytest.mark.parametrize("limit", PAST_LIMITS)
def test_it_is_refused_under_a_cap(limit, tmp_path):
    def attempt():
        most_bytes = psutil.Process().memory_info().vms + _SPARE_BYTES
        resource.setrlimit(resource.RLIMIT_AS, (most_bytes, most_bytes))
        resource.setrlimit(resource.RLIMIT_CPU, (_PROCESSOR_SECONDS, _PROCESSOR_SECONDS))
        with pytest.raises(InputError, match=r"limit|up to|more than|longer than|too large"):
            PAST_LIMITS[limit](tmp_path / "file")

    child = multiprocessing.get_context("fork").Process(target=attempt)
    child.start()
    child.join(120)
    child.kill()
    assert child.exitcode == 0
