import json

import numpy as np
import pytest
import torch
from django.core.management import call_command

from recognizer import InputError
from recognizer.learning import error_rate, watched_by
from recognizer.speech.audio import resample, to_wav
from recognizer.speech.dictation import stored_transcriber
from recognizer.speech.hmm import HmmModel, HmmRecognizer, _front, _mllr, _transforms
from recognizer.speech.hmm._mixtures import Mixtures
from recognizer.speech.hmm._recognizer import best_warp
from recognizer.speech.hmm.training import _tree, train_gmm
from recognizer.speech.hmm.training._data import lexicon_of, outcomes, read_spoken
from recognizer.speech.hmm.training._losses import frame_losses, guarded_losses
from recognizer.speech.testing import check_transcriber
from tests.caller import silence
from tests.speakers import digits, digits_zip
from webapp.training.recipes import LOSSES


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Its `gmm` was stopped halfway, and resumed."""
    folder, shares = tmp_path_factory.mktemp("hmm"), []
    (folder / "digits.zip").write_bytes(digits_zip())

    def stop_halfway(share, points):
        if share > 0.5:
            raise InterruptedError

    with watched_by(stop_halfway), pytest.raises(InterruptedError):
        train_gmm([folder / "digits.zip"], folder / "checkpoints", folder / "gmm")
    with watched_by(lambda share, points: points and shares.append(share)):
        train_gmm([folder / "digits.zip"], folder / "checkpoints", folder / "gmm")
    assert shares[0] > 0.4
    return folder


def test_its_transcriber_keeps_the_contract(folder):
    text, samples = digits(3, 60)
    check_transcriber(stored_transcriber(folder / "gmm", "es"), samples, text, "es")


def error_of(folder, name, adaptation="none"):
    rows, _ = read_spoken([folder / "digits.zip"], "test")
    return error_rate(outcomes(HmmModel.load(folder / name), rows, adaptation))


@pytest.mark.parametrize("adaptation", ["none", "vtln", "fmllr", "mllr-block"])
def test_a_gmm_from_a_flat_start_hears_a_new_speaker(folder, adaptation):
    assert error_of(folder, "gmm", adaptation) < 0.1


@pytest.mark.parametrize(
    "arguments",
    [("hybrid", "--loss", "boosted-mapped", "--epochs", "20"), ("mllr", "--unsupervised")],
)
def test_recipes_that_start_from_a_gmm(folder, arguments):
    recipe, *options = arguments
    paths = ["--start-from", folder / "gmm", "--cache", folder, "-o", folder / recipe]
    call_command("train", recipe, folder / "digits.zip", *paths, *options)
    assert error_of(folder, recipe) < 0.15


def test_the_model_brings_its_own_words_to_transcribe(folder, capsys):
    text, samples = digits(7, 50)
    (folder / "said.wav").write_bytes(to_wav(samples, 16_000))
    (folder / "silence.wav").write_bytes(to_wav(silence(2), 16_000))
    (folder / "lines.txt").write_text(f"{text}\nuno dos seis\ntres trenes")
    for options in ([], ["--one-of", folder / "lines.txt"]):
        call_command(
            "transcribe", folder / "said.wav", "--model", folder / "gmm", *options, "--json"
        )
        result = json.loads(capsys.readouterr().out)
        assert result["text"] == text
        assert 0 < result["words"][0]["start"] < result["words"][-1]["end"] < len(samples) / 16_000
    call_command("transcribe", folder / "silence.wav", "--model", folder / "gmm")
    assert not capsys.readouterr().out.strip()


def test_vtln_finds_which_way_a_throat_differs(folder):
    model, (_, samples) = HmmModel.load(folder / "gmm"), digits(3, 60)
    warps = []
    for rate_hz in (17_600, 14_400):
        bands = _front.bands_of(resample(samples, 16_000, rate_hz))
        warps.append(best_warp(model, bands, HmmRecognizer(model).search(model.scores(bands))))
    assert warps[0] < 0.96 < 1.04 < warps[1]


@pytest.fixture
def drawn():
    """Mixtures of one Gaussian, and frames that were drawn from them."""
    random = np.random.default_rng(0)
    means = random.normal(0, 3, (120, 39)).astype(np.float32)
    labels = random.integers(120, size=20_000)
    mixtures = Mixtures(np.arange(120), np.ones(120, np.float32), means, np.ones_like(means))
    return mixtures, np.float32(random.normal(means[labels])), labels


@pytest.mark.parametrize("matrix", _mllr.MATRICES)
def test_mllr_recovers_a_map_of_its_own_shape_and_no_other(drawn, matrix):
    mixtures, frames, labels = drawn
    # Enough for one map, and too few for a map in each class.
    frames, labels = frames[:1200], labels[:1200]
    within, across = 0.8 * np.eye(39), 0.8 * np.eye(39)
    within[0, 5] = across[0, 20] = 0.7
    for shift, can_fit in (
        (within, matrix != "diagonal"),
        (across, matrix in ("full", "least-squares")),
    ):
        moved = np.float32(mixtures.means @ shift.T + 1)
        adapted = _mllr.adapted(
            mixtures, frames - mixtures.means[labels] + moved[labels], labels, matrix
        )
        assert (np.abs(adapted.means - moved)[1:, 0].mean() < 0.5) == can_fit


def test_mllr_changes_nothing_on_too_little(drawn):
    mixtures, frames, labels = drawn
    assert np.array_equal(
        _mllr.adapted(mixtures, frames[:699] + 1, labels[:699]).means, mixtures.means
    )


def test_fmllr_undoes_a_linear_distortion(drawn):
    mixtures, frames, labels = drawn
    distorted = np.float32(
        frames @ (np.eye(39) + np.random.default_rng(1).normal(0, 0.02, (39, 39))) + 0.5
    )
    restored = _transforms.transformed(distorted, _transforms.fmllr(mixtures, distorted, labels))
    assert np.abs(restored - frames).mean() < np.abs(distorted - frames).mean() / 4


def test_the_tree_splits_by_the_neighbour_that_matters_and_places_unseen_ones():
    random = np.random.default_rng(0)
    contexts = np.column_stack(
        [np.ones(2000, int), np.zeros(2000, int), random.integers(1, 4, (2000, 2))]
    )
    tying = _tree.triphones(
        random.normal(size=(2000, 5)) + 4 * (contexts[:, 2:3] == 2), contexts, 5
    )
    assert len(np.unique(tying[1, 0])) == 2
    assert tying[1, 0, 2, 1] == tying[1, 0, 2, 4] != tying[1, 0, 1, 1] == tying[1, 0, 3, 2]


@pytest.mark.parametrize(
    ("chances", "name", "loss", "gradient"),
    [
        ((0.8, 0.1, 0.1), "mapped", 0.01242, (-0.02222, 0.01111, 0.01111)),
        ((0.4, 0.3, 0.3), "mapped", 0.20294, (-0.25714, 0.12857, 0.12857)),
        ((0.4, 0.39, 0.21), "mapped", 0.18627, (-0.23793, 0.10367, 0.13426)),
        ((0.4, 0.39, 0.21), "boosted-mapped", 0.24429, (-0.36784, 0.17357, 0.19427)),
        ((0.4, 0.39, 0.21), "cross-entropy", 0.91629, (-0.6, 0.39, 0.21)),
        ((0.4, 0.39, 0.21), "boosted", 0.32986, (-0.47989, 0.31193, 0.16796)),
        ((0.4, 0.39, 0.21), "log-posterior-ratio", 0.91619, (-0.604, 0.394, 0.21)),
    ],
)
def test_losses_and_their_gradients(chances, name, loss, gradient):
    logits = torch.tensor([chances]).log().requires_grad_()
    (found := guarded_losses(logits, torch.tensor([0]), name)).backward()
    assert found.item() == pytest.approx(loss, abs=2e-5)
    assert logits.grad[0].tolist() == pytest.approx(gradient, abs=2e-5)


@pytest.mark.parametrize("name", LOSSES)
def test_a_frame_lost_to_one_rival_still_teaches(name):
    logits, target = torch.tensor([[0.0, 4.6, -40]], requires_grad=True), torch.tensor([0])
    assert (frame_losses(logits, target, name).item() < 0.2) == name.endswith("mapped")
    guarded_losses(logits, target, name).backward()
    assert logits.grad[0, 0] < -0.9


def test_words_with_no_pronunciation_are_named():
    assert lexicon_of(["rubout"], "en") == {"rubout": [("R", "AH", "B", "AW", "T")]}
    with pytest.raises(InputError, match=r"no pronunciation in “es”: 手紙\."):
        lexicon_of(["hola", "手紙"], "es")
