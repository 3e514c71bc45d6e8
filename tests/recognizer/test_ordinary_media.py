"""Files that players cope with: miswired, spliced, with gaps, or with several tracks."""

import io
import tracemalloc

import av
import numpy as np
import pytest
from av.stream import Disposition

from recognizer.speech import read_audio
from recognizer.speech.audio import SoundTrack

RATE_HZ = 16_000


def tone(seconds=2, hertz=440):
    return 0.4 * np.sin(2 * np.pi * hertz * np.arange(seconds * RATE_HZ) / RATE_HZ)


def level(samples):
    """As a share of a tone's."""
    return samples.std() / tone().std()


def write(stream, channels, start_seconds=0):
    packed = np.stack(channels, axis=1).astype(np.float32).reshape(1, -1)
    frame = av.AudioFrame.from_ndarray(packed, format="flt", layout=stream.layout.name)
    frame.sample_rate, frame.pts = RATE_HZ, start_seconds * RATE_HZ
    stream.container.mux([*stream.encode(frame), *stream.encode()])


def media(channels, container="wav", codec="pcm_f32le", start_seconds=0, pause_seconds=0):
    """A file whose time stamps skip `pause_seconds` after its first second."""
    layout = {1: "mono", 2: "stereo", 6: "5.1"}[len(channels)]
    with av.open(content := io.BytesIO(), "w", format=container) as output:
        write(output.add_stream(codec, RATE_HZ, layout=layout), channels, start_seconds)
    if not pause_seconds:
        return content.getvalue()
    content.seek(0)
    with av.open(content) as source, av.open(paused := io.BytesIO(), "w", container) as output:
        stream = output.add_stream_from_template(source.streams.audio[0])
        for packet in filter(lambda packet: packet.size, source.demux()):
            if packet.pts * packet.time_base >= 1:
                packet.pts = packet.dts = packet.pts + int(pause_seconds / packet.time_base)
            packet.stream = stream
            output.mux(packet)
    return paused.getvalue()


def seconds_and_damage(content):
    track = SoundTrack(io.BytesIO(content), "a", 60)
    return sum(map(len, track.blocks())) / RATE_HZ, track.is_damaged


@pytest.mark.parametrize(
    ("container", "codec"), [("wav", "pcm_s16le"), ("mp4", "aac"), ("mp3", "libmp3lame")]
)
@pytest.mark.parametrize(("right", "mixed"), [(-1, 1), (-0.6, 0.8), (0, 0.5), (1, 1)])
def test_channels_in_opposite_phase_do_not_cancel(container, codec, right, mixed):
    heard = read_audio(media([tone(), right * tone()], container, codec))
    assert level(heard) == pytest.approx(mixed, rel=0.1)


def test_the_phase_may_change_on_the_way():
    right = np.concatenate([tone(), -tone(), tone()])
    seconds = read_audio(media([tone(6), right])).reshape(6, -1)
    assert min(map(level, seconds)) > 0.85


def test_surround_channels_in_opposite_phase_do_not_cancel():
    nothing = 0 * tone()
    heard = read_audio(media([nothing, nothing, nothing, nothing, tone(), -tone()]))
    assert level(heard) == pytest.approx(1 / 3, rel=0.01)


@pytest.mark.parametrize("gains", [[1], [1, -0.5]])
def test_the_channels_can_be_had_apart(gains):
    track = SoundTrack(io.BytesIO(media([gain * tone() for gain in gains])), "a", 60)
    expected = np.outer(tone(), [gains[0], gains[-1]])
    assert np.concatenate(list(track.stereo_blocks())) == pytest.approx(expected, abs=1e-4)


def test_unrelated_channels_are_averaged():
    left, right = tone(), tone(hertz=700)
    assert read_audio(media([left, right])) == pytest.approx((left + right) / 2, abs=1e-4)


@pytest.mark.parametrize("scale", [1, 2**15, 2**23, 2**31])
def test_floating_point_samples_at_an_integers_scale_are_not_clipped(scale):
    samples = np.concatenate([np.zeros(RATE_HZ), tone()])
    stored = samples * scale
    stored[[5, 6, 9000]] = np.nan, np.inf, 1e30
    assert read_audio(media([stored]))[RATE_HZ:] == pytest.approx(tone(), abs=1e-4)


def test_a_floating_point_recording_over_full_scale_is_turned_down():
    assert read_audio(media([16 * tone()])) == pytest.approx(2 * tone(), abs=1e-4)


@pytest.mark.parametrize(
    ("container", "dispositions"),
    [
        ("matroska", [Disposition(0), Disposition.default]),
        ("mp4", [Disposition(0), Disposition.default]),
        ("matroska", [Disposition.comment, Disposition(0)]),
    ],
)
def test_the_track_that_a_player_would_choose_is_heard(container, dispositions):
    with av.open(content := io.BytesIO(), "w", format=container) as output:
        other, chosen = (output.add_stream("aac", RATE_HZ, layout="mono") for _ in range(2))
        other.disposition, chosen.disposition = dispositions
        write(other, [0 * tone(5)])
        write(chosen, [tone()])
    assert level(read_audio(content.getvalue())) > 0.9
    assert seconds_and_damage(content.getvalue()) == (pytest.approx(2, abs=0.2), False)


@pytest.mark.parametrize(
    ("container", "codec", "pause_seconds"),
    [
        ("webm", "libopus", 5),
        ("matroska", "flac", 30),
        ("mpegts", "mp2", 5),
        ("ogg", "libopus", 20),
    ],
)
def test_a_pause_in_the_recording_keeps_its_length(container, codec, pause_seconds):
    content = media([tone(3)], container, codec, pause_seconds=pause_seconds)
    assert seconds_and_damage(content) == (pytest.approx(3 + pause_seconds, abs=0.2), False)


@pytest.mark.parametrize(
    ("container", "codec", "starts_seconds"),
    [
        ("mpegts", "mp2", [0, 600]),
        ("mpegts", "aac", [600, 0, 30_000]),
        ("mpeg", "mp2", [0, 600]),
        ("ogg", "libopus", [0, 0]),
        ("mp3", "libmp3lame", [0, 0]),
        ("adts", "aac", [0, 0]),
        ("webm", "libopus", [0, 0]),
    ],
)
def test_spliced_streams_are_heard_one_after_another(container, codec, starts_seconds):
    content = b"".join(media([tone()], container, codec, start) for start in starts_seconds)
    assert seconds_and_damage(content) == (pytest.approx(2 * len(starts_seconds), abs=0.4), False)


@pytest.mark.parametrize(("container", "codec"), [("flac", "flac"), ("ogg", "libopus")])
def test_a_hole_in_a_file_is_damage_and_no_pause(container, codec):
    noise = np.random.default_rng(0).uniform(-0.4, 0.4, 10 * RATE_HZ)
    content = media([noise], container, codec)
    _, is_damaged = seconds_and_damage(content[: len(content) // 3] + content[len(content) // 2 :])
    assert is_damaged


def test_decoding_takes_no_more_memory_for_a_longer_file():
    def peak_bytes(seconds):
        track = SoundTrack(io.BytesIO(media([tone(seconds), -tone(seconds)])), "a", 600)
        tracemalloc.start()
        try:
            assert sum(map(len, track.blocks())) == seconds * RATE_HZ
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak_bytes(60) < 1.5 * peak_bytes(5)
