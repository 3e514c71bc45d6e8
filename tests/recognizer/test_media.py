import io

import numpy as np
import pytest

from recognizer import InputError
from recognizer.speech import read_audio
from recognizer.speech.audio import SoundTrack, at_speed, encode_stream
from recognizer.speech.dictation import chunk_spans, read_prepared
from recognizer.speech.dictation._prepared import write_prepared
from tests.caller import frames, speech
from tests.media import talk, talk_file, video


def first_sound_seconds(samples):
    return np.flatnonzero(np.abs(samples) > 0.05)[0] / 16_000


@pytest.mark.parametrize(
    ("container", "codec", "layout", "delay_seconds"),
    [
        ("mp4", "aac", "stereo", 0),
        ("matroska", "libopus", "mono", 2),
        ("mov", "ac3", "5.1", 0),
        ("matroska", "flac", "7.1", 0),
        ("mp4", "aac", "7.1", 0),
        ("avi", "libmp3lame", "mono", 0),
    ],
)
def test_a_videos_sound_keeps_its_time(container, codec, layout, delay_seconds):
    samples = talk()[0]
    heard = read_audio(video(samples, container, codec, layout, delay_seconds))
    assert first_sound_seconds(heard) == pytest.approx(
        first_sound_seconds(samples) + delay_seconds, abs=0.06
    )


def test_a_video_without_sound_says_so():
    with pytest.raises(InputError, match="no sound track"):
        read_audio(video(None))


@pytest.mark.parametrize("encoding", ["wav", "flac", "opus", "mp3", "matroska"])
def test_a_truncated_file_gives_what_it_has_and_says_so(encoding):
    content = video(talk()[0], encoding) if encoding == "matroska" else talk_file(encoding)
    whole, cut = (
        SoundTrack(io.BytesIO(c), "a", 60) for c in (content, content[: len(content) * 6 // 10])
    )
    lengths = [sum(map(len, track.blocks())) for track in (whole, cut)]
    assert 0.3 < lengths[1] / lengths[0] < 0.8
    assert (whole.is_damaged, cut.is_damaged) == (False, True)


def test_an_mp4_without_its_end_is_called_cut_short():
    with pytest.raises(InputError, match="cut short"):
        read_audio(video(talk()[0])[:9000])


def test_too_long_a_file_is_refused_from_its_header():
    with pytest.raises(InputError, match="limit of 2 seconds"):
        SoundTrack(io.BytesIO(talk_file("flac")), "a", 2)


def test_a_prepared_recording_is_read_by_time_and_cut_in_pauses():
    samples = np.random.default_rng(0).uniform(-0.25, 0.25, 200 * 16_000).astype(np.float32)
    samples[80 * 16_000 : 81 * 16_000] = 0
    peaks = write_prepared(frames(samples, 44_100), wav := io.BytesIO(), lambda seconds: None)
    assert (len(peaks), peaks[8050], peaks.max()) == (20_000, 0, 127)
    assert read_prepared(wav, 199.5, 300) == pytest.approx(samples[-8000:], abs=1e-4)
    assert chunk_spans(peaks) == [(0, 80.2), (80.2, 200)]


@pytest.mark.parametrize("speed", [0.25, 2])
def test_speed(speed):
    samples = speech("Buenos días a todos.")
    assert len(at_speed(samples, 16_000, speed)) == pytest.approx(len(samples) / speed, rel=0.1)


@pytest.mark.parametrize("encoding", ["mp3", "opus", "aac", "flac", "wav"])
def test_a_stream_is_encoded_before_its_sound_is_all_there(encoding):
    pieces = iter([talk()[0]] * 2)
    first = next(encode_stream(pieces, 16_000, encoding))
    assert len(read_audio(first)) > len(next(pieces)) - 2 * 16_000
