import gzip
import io
import struct

import numpy as np
import pytest

from recognizer import InputError
from recognizer.files import load_model, read_lines, save_model, stream_lines
from recognizer.speech import read_audio
from recognizer.speech.audio import encode_audio, to_wav
from tests.shared import shared_data

TEXT = "¿Qué película?\n\n  Año nuevo \n"


def tone(rate_hz):
    return (0.5 * np.sin(2 * np.pi * 440 * np.arange(rate_hz) / rate_hz)).astype(np.float32)


def rifx(samples, rate_hz):
    data = (samples * 32767).astype(">i2").tobytes()
    header = struct.pack(
        ">4sI4s4sIHHIIHH",
        b"RIFX",
        36 + len(data),
        b"WAVE",
        b"fmt ",
        16,
        1,
        1,
        rate_hz,
        2 * rate_hz,
        2,
        16,
    )
    return header + struct.pack(">4sI", b"data", len(data)) + data


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_as_people_save_it(tmp_path, encoding, line_end):
    content = TEXT.replace("\n", line_end).encode(encoding)
    for stored in (content, gzip.compress(content)):
        (tmp_path / "list").write_bytes(stored)
        assert read_lines(tmp_path / "list") == ["¿Qué película?", "Año nuevo"]
    assert list(stream_lines(io.BytesIO(content), "input")) == ["¿Qué película?", "", "Año nuevo"]


@pytest.mark.parametrize(
    "content",
    [
        to_wav(tone(8000), 8000),
        to_wav(tone(44_100), 44_100),
        rifx(tone(22_050), 22_050),
        encode_audio(tone(48_000), 48_000, "opus"),
    ],
    ids=["8 kHz", "44.1 kHz", "big-endian", "Opus"],
)
def test_audio_comes_out_the_same_at_16_khz(content):
    samples = read_audio(content)
    assert len(samples) == 16_000
    assert np.abs(samples - tone(16_000))[800:-800].max() < 0.05


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"hola" * 99, "not audio"),
        (b"RIFX", "cut short"),
        (b"%PDF-1.4", "a PDF file"),
        (b"#EXTM3U\n", "playlist"),
        (None, "No such file"),
    ],
)
def test_unreadable_audio_names_the_file_and_the_cause(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "a.wav").write_bytes(content)
    with pytest.raises(InputError, match=f"a.wav: .*{cause}"):
        read_audio(tmp_path / "a.wav")


@pytest.mark.parametrize(
    "playlist",
    [
        "ffconcat version 1.0\nfile a.wav\n",
        "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\na.wav\n#EXT-X-ENDLIST\n",
    ],
)
def test_a_playlist_is_not_followed(tmp_path, monkeypatch, playlist):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.wav").write_bytes(to_wav(tone(8000), 8000))
    (tmp_path / "list.m3u8").write_text(playlist)
    with pytest.raises(InputError):
        read_audio("list.m3u8")


def test_audio_past_the_limit_is_refused():
    with pytest.raises(InputError, match=r"limit of 0\.5 seconds"):
        read_audio(to_wav(tone(8000), 8000), max_seconds=0.5)


def test_other_tools_wav_files_open():
    paths = list(shared_data("formats").glob("*/*.wav"))
    assert paths
    assert all(np.abs(read_audio(path)).max(initial=0) < 1.5 for path in paths)


def test_a_model_opens_only_whole_and_as_its_kind(tmp_path):
    save_model(tmp_path, "toy", {"size": 3}, {"weights": np.arange(3)})
    assert load_model(tmp_path, "toy").arrays["weights"].tolist() == [0, 1, 2]
    with pytest.raises(InputError, match="holds a toy model"):
        load_model(tmp_path, "voice")
    (tmp_path / "model.safetensors").write_bytes(b"cut")
    with pytest.raises(InputError, match="damaged"):
        load_model(tmp_path, "toy")


@pytest.mark.parametrize("second_line", ["más señor ".encode() + b"\xa0", "这是中文".encode("gbk")])
def test_text_in_no_encoding_that_we_know_is_not_guessed_at(tmp_path, second_line):
    (tmp_path / "list").write_bytes(b"hola\n" + second_line)
    with pytest.raises(InputError, match=r"line 2: .* save it as UTF-8"):
        read_lines(tmp_path / "list")


def test_a_model_made_from_another_has_its_own_version(tmp_path):
    save_model(tmp_path, "toy", {"size": 3}, {"weights": np.arange(3)})
    first = load_model(tmp_path, "toy")
    save_model(tmp_path, "toy", first.settings, {"weights": np.ones(3)})
    assert load_model(tmp_path, "toy").version != first.version
