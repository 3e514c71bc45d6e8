import numpy as np
import pytest

from recognizer import InputError
from recognizer.speech.audio import to_wav
from recognizer.speech.training import CorpusWriter, train_barge_in
from recognizer.speech.turns import BargeInDetector
from tests.caller import frames, other_voice, silence, speech


def wants_floor(sound, *model):
    detector, audio = BargeInDetector(*model), np.concatenate([silence(0.4), sound, silence(0.6)])
    return any(map(detector.wants_floor, frames(audio, 16_000)))


@pytest.mark.parametrize(
    ("words", "wanted"),
    [("Ajá.", False), ("Ujú.", False), ("Dos.", True), ("A las ocho.", True), ("Ana.", True)],
)
def test_a_murmur_is_told_from_words_that_begin_like_it(words, wanted):
    assert wants_floor(other_voice(words)) is wanted


def test_words_after_a_murmur_want_the_floor():
    assert wants_floor(np.concatenate([other_voice("Ajá."), other_voice("quiero tres")]))


def test_the_recipe_learns_its_corpus_and_names_what_one_lacks(tmp_path):
    corpus, model = CorpusWriter(tmp_path / "corpus"), tmp_path / "model"
    hiss = np.random.default_rng(0).normal(0, 0.1, 32_000).astype(np.float32)
    for text in ("ajá", "quiero tres"):
        corpus.add(to_wav(speech(text), 16_000), ".wav", "ana", "es", text)
    with pytest.raises(InputError, match="no noise"):
        train_barge_in([tmp_path / "corpus"], 1, tmp_path / "checkpoint", model)
    corpus.add(to_wav(hiss, 16_000), ".wav", "tap", "", "")
    train_barge_in([tmp_path / "corpus"], 1, tmp_path / "checkpoint", model)
    sounds = speech("quiero tres"), speech("ajá"), hiss
    assert [wants_floor(sound, model) for sound in sounds] == [True, False, False]
