import csv
import io
import json
import tracemalloc

import av
import numpy as np
import pytest
import torch
from PIL import Image

from recognizer import InputError
from recognizer.files import load_model
from recognizer.learning import Steps, optimise
from recognizer.shots import (
    FORMATS,
    SHIPPED_SHOT_MODEL,
    Boundary,
    Cutting,
    VideoTrack,
    analyse,
    load_shot_model,
    playable_type,
    still_jpeg,
    write_proxy,
)
from recognizer.shots._boundaries import with_sound
from recognizer.shots._detector import judged
from recognizer.shots._evidence import FEATURE_NAMES, evidence
from recognizer.shots.training import _recipe
from recognizer.speech.exchange._subtitles import read_subtitles
from tests.footage import encoded_video, joined, pan, three_shot_frames, three_shots
from tests.media import talk_file


def track_of(content):
    return VideoTrack(io.BytesIO(content), "film")


def found(content, method="default"):
    boundaries = analyse(track_of(content), method).boundaries()
    return [(each.kind, each.start_frame, each.end_frame) for each in boundaries]


def two_noises(change_seconds, seconds):
    noise = np.random.default_rng(0).normal(0, 0.1, seconds * 16_000)
    dull = np.convolve(noise, np.ones(12) / 12, "same")
    return np.where(np.arange(len(noise)) < change_seconds * 16_000, noise, dull)


def test_cuts_are_exact_wherever_the_blocks_of_frames_end():
    lengths = [8, 232, 16, 6, 250, 30]
    frames = [frame for seed, count in enumerate(lengths) for frame in pan(seed, count)]
    assert found(encoded_video(frames)) == [("cut", n, n) for n in np.cumsum(lengths)[:-1]]


def test_a_slow_dissolve_between_two_pans_is_found_if_not_in_all_its_length():
    ((kind, start, end),) = found(encoded_video(joined(pan(1, 76), pan(2, 80), "dissolve", 36)))
    assert (kind, 40 <= start < end <= 75) == ("dissolve", True)


@pytest.mark.parametrize(
    ("kind", "count"), [("dissolve", 12), ("fade", 12), ("fade", 36), ("wipe", 12), ("wipe", 36)]
)
def test_a_gradual_change_has_its_kind_and_extent(kind, count):
    ((named, start, end),) = found(
        encoded_video(joined(pan(1, 40 + count), pan(2, 80), kind, count))
    )
    assert (named, start, end) == (kind, pytest.approx(40, abs=3), pytest.approx(39 + count, abs=3))


def test_a_fade_through_a_second_of_black_is_one_change():
    frames = joined(pan(1, 70), pan(2, 70), "fade", 31)
    frames[54:54] = [frames[54]] * 25
    assert found(encoded_video(frames)) == [
        ("fade", pytest.approx(39, abs=3), pytest.approx(94, abs=3))
    ]


def test_flashes_and_fast_pans_are_no_cuts():
    frames = pan(1, 150, speed_px=12)
    for number in (30, 70, 71, 110, 111, 112):
        frames[number] = frames[number] + 170
    assert found(encoded_video(frames)) == []


def test_times_are_the_frames_own():
    times = 1.5 + np.cumsum([0.1] * 30 + [0.02] * 30)
    content = encoded_video([*pan(1, 40), *pan(2, 20)], "matroska", times=times)
    analysis = analyse(track_of(content))
    assert analysis.seconds == pytest.approx(times)
    assert [each.start_frame for each in analysis.boundaries()] == [40]


def test_a_single_frame_is_one_shot():
    analysis = analyse(track_of(encoded_video(pan(1, 1))))
    assert (len(analysis.seconds), analysis.candidates) == (1, [])


def test_a_change_of_size_is_no_cut_and_the_clock_runs_on():
    frames = [*pan(1, 80, 0), *pan(2, 30)]
    larger = [frame.repeat(2, 0).repeat(2, 1) for frame in frames[40:]]
    content = encoded_video(frames[:40], "mpegts") + encoded_video(larger, "mpegts")
    analysis = analyse(track_of(content))
    assert [each.start_frame for each in analysis.boundaries()] == [80]
    assert analysis.seconds == pytest.approx(np.arange(110) / 25)


def test_a_file_cut_short_says_so_and_keeps_what_was_found():
    content = encoded_video(three_shot_frames(), "matroska")
    whole, half = track_of(content), track_of(content[: len(content) * 5 // 10])
    assert analyse(half).boundaries()[0].start_frame == analyse(whole).boundaries()[0].start_frame
    assert (whole.is_damaged, half.is_damaged) == (False, True)


@pytest.mark.parametrize(
    ("make", "cause"),
    [(talk_file, "no picture"), (bytes, "empty"), (lambda: three_shots()[:3000], "cut short")],
)
def test_what_is_no_video_is_refused_with_its_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        analyse(track_of(make()))


def test_a_boundary_says_when_the_sound_changes_too():
    content = encoded_video(three_shot_frames(), sound=two_noises(2, 7))
    finders = [each.found_by for each in analyse(track_of(content)).boundaries()]
    assert finders == [("picture", "sound"), ("picture",)]
    doubtful = Boundary("cut", 1, 1, 0.4)
    assert with_sound(doubtful, [1.05], np.arange(3.0)).confidence > 0.5


def test_the_baseline_fuses_its_two_lists_either_way():
    frames = [*pan(1, 100, 0), *(frame * [1, 0.3, 0.1] for frame in pan(2, 300, 0))]
    apart, together = (encoded_video(frames, sound=two_noises(at, 16)) for at in (10, 5))
    assert found(apart, "abejon-mateos-and") == []
    assert [start for _, start, _ in found(apart, "abejon-mateos-or")] == [
        100,
        pytest.approx(250, abs=3),
    ]
    assert found(together, "abejon-mateos-and") == [("cut", 100, 100)]


def test_memory_does_not_grow_with_the_frames():
    def peak_bytes(count):
        tracemalloc.start()
        judged((np.full((36, 64, 3), n % 256, np.uint8) for n in range(count)), load_shot_model())
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak

    assert peak_bytes(6000) - peak_bytes(1000) < 100 * 5000


def test_stills_and_proxies_are_upright_and_keep_their_times():
    frames = [np.zeros((90, 160, 3)) + n * 8 for n in range(30)]
    track = track_of(
        encoded_video(frames, "mov", "mpeg4", times=np.arange(30) ** 1.2 / 25, rotation=90)
    )
    assert (playable_type(track), playable_type(track_of(three_shots()))) == ("", "video/mp4")
    write_proxy(track, None, output := io.BytesIO(), float)
    proxy = track_of(output.getvalue())
    times = analyse(track).seconds
    assert analyse(proxy).seconds == pytest.approx(times, abs=1e-3)
    for each in (track, proxy):
        picture = Image.open(io.BytesIO(still_jpeg(each, times[21])))
        assert (picture.size, np.mean(picture)) == ((90, 160), pytest.approx(167, abs=4))
    with av.open(io.BytesIO(output.getvalue())) as container:
        assert container.streams.video[0].codec.canonical_name == "h264"


def test_exports():
    changes = [(Boundary("cut", 25, 25, 1), "=SUM(A1) <b>"), (Boundary("fade", 40, 59, 0.7), "")]
    cutting = Cutting(
        "año.mp4", 25, np.arange(100) / 25, changes, ["m"], [(0.5, "hola"), (3, "adiós")]
    )
    written = {name: chosen.write(cutting) for name, chosen in FORMATS.items()}
    rows = list(csv.DictReader(io.StringIO(written["csv"].removeprefix("\ufeff"))))
    assert [(row["start_frame"], row["end_frame"], row["title"], row["words"]) for row in rows] == [
        ("0", "24", "", "hola"),
        ("25", "49", "'=SUM(A1) <b>", ""),
        ("50", "99", "", "adiós"),
    ]
    assert json.loads(written["json"])["boundaries"][1]["seconds"] == 1.6
    cues = read_subtitles(written["vtt"], "x")[0].cues
    assert [(cue.end_seconds, cue.text) for cue in cues] == [
        (1, "1"),
        (2, "=SUM(A1) <b>"),
        (4, "3"),
    ]
    assert (
        "003  AX       V     C        00:00:02:00 00:00:04:00 00:00:02:00 00:00:04:00"
        in written["edl"]
    )


def test_the_recipe_makes_a_model_that_has_begun_to_see_cuts(tmp_path, monkeypatch):
    def by_steps(network, losses, minutes, *others):
        optimise(network, losses, Steps(80), *others)

    # Minutes would be few steps on a busy machine.
    monkeypatch.setattr(_recipe, "optimise", by_steps)
    monkeypatch.setattr(_recipe, "_VALIDATION_FILMS", 1)
    torch.manual_seed(0)
    (tmp_path / "clip.mp4").write_bytes(encoded_video(pan(7, 20)))
    _recipe.train_shot_model([tmp_path / "clip.mp4"], 0.03, tmp_path, tmp_path / "model")
    curve = analyse(track_of(three_shots()), model=load_shot_model(tmp_path / "model")).curve
    assert curve[50] > curve[10:40].max()


def test_the_features_are_named_and_are_those_that_the_shipped_model_takes():
    rows = evidence(np.zeros((40, 36, 64, 3), np.uint8))
    fitted_means = load_model(SHIPPED_SHOT_MODEL, "shot-changes").arrays["mean"]
    assert rows.shape[1] == len(set(FEATURE_NAMES)) == len(fitted_means)


def test_a_feature_is_found_under_its_name():
    black_then_grey = np.zeros((40, 36, 64, 3), np.uint8)
    black_then_grey[20:] = 128
    columns = dict(zip(FEATURE_NAMES, evidence(black_then_grey).T, strict=True))
    # The rows are those of frames 16 to 23.
    distances = columns["span_1.difference.histogram_distance"]
    assert distances == pytest.approx([0, 0, 0, 0, 1, 0, 0, 0], abs=0.01)
    brightness = np.exp(columns["exposure.log_mean_above_black"])
    assert brightness == pytest.approx([2] * 4 + [130] * 4, abs=0.01)
