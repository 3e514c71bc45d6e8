import numpy as np
import pytest

from recognizer import InputError
from recognizer.speech import Word
from recognizer.speech.speakers import (
    _clustering,
    load_voice_encoder,
    speaker_turns,
    word_speakers,
    word_speakers_in_file,
)
from recognizer.speech.speakers._moments import in_blocks
from recognizer.speech.training import train_voice_encoder
from tests.caller import frames, silence, speech
from tests.media import LONG_SENTENCES, conversation, deep_voice, stereo_call, stereo_wav
from tests.speakers import digits_zip

ONE, OTHER = LONG_SENTENCES[:2]


def words_at(starts):
    """Stands for a recogniser: one word in each turn."""
    return [Word("sí", start + 0.5, start + 0.9, 1) for start in starts]


def test_a_voiceprint_follows_the_voice_and_not_the_words_or_the_loudness():
    voiceprint = load_voice_encoder().voiceprint
    first = voiceprint(speech(ONE))
    assert np.linalg.norm(first) == pytest.approx(1)
    assert first @ voiceprint(speech(OTHER) / 30) > first @ voiceprint(deep_voice(ONE)) + 0.3
    assert first @ voiceprint(silence(2), speech(ONE)) == pytest.approx(1)
    with pytest.raises(InputError, match="No speech"):
        voiceprint(silence(2))


@pytest.mark.parametrize("order", ["1111", "1221", "1212"])
@pytest.mark.parametrize("pause_seconds", [0, 1])
def test_speakers_are_counted_and_their_changes_found(order, pause_seconds):
    samples, starts = conversation(order, pause_seconds)
    turns = speaker_turns(frames(samples, 16_000))
    for turn in turns:
        inside = np.searchsorted(starts, [turn.start_seconds + 0.3, turn.end_seconds - 0.3]) - 1
        assert {int(order[index]) for index in inside} == {turn.speaker}
    assert word_speakers([samples], words_at(starts)) == list(map(int, order))


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_count_that_is_given_is_obeyed(count):
    assert len({turn.speaker for turn in speaker_turns([conversation("1212")[0]], count)}) == count


@pytest.mark.parametrize("count", [0, -1, 21])
def test_an_impossible_count_is_refused(count):
    with pytest.raises(InputError, match="from 1 to 20"):
        speaker_turns([silence(1)], count)


@pytest.mark.parametrize("count", [None, 20])
@pytest.mark.parametrize("seconds", [0, 0.001, 0.3, 2])
@pytest.mark.parametrize("loudness", [0, 1])
def test_every_word_gets_a_speaker_however_little_there_is_to_hear(seconds, loudness, count):
    samples = speech(ONE)[: round(seconds * 16_000)] * loudness
    words = [Word("a", 0, 0, 1), Word("b", 0.1, 0.2, 1), Word("c", 50, 51, 1)]
    speakers = word_speakers([samples], words, count)
    assert (len(speakers), speakers[0]) == (3, 1)


def test_a_far_quieter_speaker_is_still_somebody():
    pieces = [speech(ONE), silence(0.5), deep_voice(OTHER) / 40, silence(0.5), speech(OTHER)]
    starts = np.cumsum([0, *map(len, pieces)])[::2] / 16_000
    words = [Word("sí", at + n / 2, at + n / 2 + 0.5, 1) for at in starts for n in range(6)]
    assert word_speakers(pieces, words) == [1] * 6 + [2] * 6 + [1] * 6


@pytest.mark.parametrize("echo", [0, 0.1])
def test_a_calls_channels_are_its_speakers(echo):
    near, far, starts = stereo_call()
    file = stereo_wav(near + echo * far, 0.7 * far + echo * near, 8000)
    assert word_speakers_in_file(file, words_at(starts)) == [1, 2, 1, 2]
    assert word_speakers_in_file(file, words_at(starts), 1) == [1, 1, 1, 1]


@pytest.mark.parametrize("right", ["same", "quieter", "silent", "hiss"])
def test_channels_that_do_not_part_people_leave_it_to_the_voices(right):
    samples, starts = conversation("1221")
    hiss = np.random.default_rng(0).normal(0, 0.005, len(samples))
    other = {"same": samples, "quieter": samples / 5, "silent": 0 * samples, "hiss": hiss}[right]
    assert word_speakers_in_file(stereo_wav(samples, other), words_at(starts)) == [1, 2, 2, 1]


def test_blocks_hold_all_of_the_sound_whatever_its_pieces():
    sound = np.arange(1_440_000, dtype=np.float32)
    for cuts in ([], [0, 1, 480_000, 480_001], range(0, len(sound), 7000)):
        blocks = list(in_blocks(np.split(sound, cuts)))
        assert [len(block) for block in blocks] == [480_000] * 3
        assert np.array_equal(np.concatenate(blocks), sound)


def test_a_long_recording_is_grouped_from_a_sample_of_its_pieces(monkeypatch):
    monkeypatch.setattr(_clustering, "_MAX_PIECES", 100)
    chance = np.random.default_rng(0)
    truth = np.repeat(chance.integers(6, size=100), 50)
    moments = chance.standard_normal((6, 128))[truth] + chance.standard_normal((len(truth), 128))
    groups = _clustering.grouped_by_voice(moments, np.arange(len(truth)) % 50 == 0, None)
    assert len(set(zip(truth, groups, strict=True))) == len(set(groups)) == 6


def test_the_recipe_makes_an_encoder_and_refuses_too_few_people(tmp_path):
    (corpus := tmp_path / "digits.zip").write_bytes(digits_zip(22, 1))
    train_voice_encoder([corpus], tmp_path / "model")
    encoder = load_voice_encoder(tmp_path / "model")
    assert encoder.version != load_voice_encoder().version
    assert np.linalg.norm(encoder.voiceprint(speech(ONE))) == pytest.approx(1)
    corpus.write_bytes(digits_zip(3, 1))
    with pytest.raises(InputError, match="16 are needed"):
        train_voice_encoder([corpus], tmp_path / "other")
