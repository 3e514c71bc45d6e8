"""The text encoder, and its conversion to 8 bits."""

import json
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from recognizer import FileError
from recognizer.files import FetchedModel, fetch_model
from recognizer.meaning import ENCODER, TextEncoder, installed_encoder


def test_it_agrees_with_the_makers_model_in_32_bits(encoder):
    vectors = encoder.encode(
        [
            "¿Dónde puedo aparcar?",
            "Where can I leave the car?",
            "Hi ha crispetes sense gluten o alguna cosa per a celíacs al bar del cinema?",
            "sí",
        ]
    )
    assert vectors.dtype == np.float32
    # These come from the maker's weights, run layer by layer in plain NumPy.
    assert vectors @ vectors[0] == pytest.approx([1, 0.545, 0.044, 0.214], abs=0.02)


def test_a_typed_turn_means_the_same_as_a_spoken_one(encoder):
    typed, spoken = encoder.encode(["¿Hay  PARKING, oiga?", "hay parking oiga"])
    assert (typed == spoken).all()


def test_any_text_gets_a_unit_vector_and_no_texts_get_none(encoder):
    vectors = encoder.encode(["", "?!", "\0\ud800", "🙂", "palabra " * 100_000])
    assert np.linalg.norm(vectors, axis=1) == pytest.approx(1, abs=1e-5)
    assert encoder.encode([]).shape == (0, encoder.dimensions)


def test_threads_share_it_and_cannot_spoil_what_it_remembers(encoder):
    texts = [f"quiero {count} entradas" for count in range(12)]
    with ThreadPoolExecutor(4) as threads:
        alone = np.concatenate(list(threads.map(lambda text: encoder.encode([text]), texts)))
    encoder.encode(texts)[:] = 0
    assert (encoder.encode(texts) == alone).all()


def test_a_process_has_one_and_never_downloads_it_unasked(encoder, monkeypatch, tmp_path):
    assert installed_encoder() is encoder
    monkeypatch.setenv("LOCUTORIO_CACHE", str(tmp_path))
    assert installed_encoder() is None


def test_a_damaged_folder_is_named(tmp_path):
    with pytest.raises(FileError, match=f"{tmp_path.name}: cannot be read"):
        TextEncoder(FetchedModel(tmp_path, "damaged"))


def test_another_kind_of_model_is_not_converted(monkeypatch, tmp_path):
    monkeypatch.setenv("LOCUTORIO_CACHE", str(tmp_path / "cache"))
    (tmp_path / "config.json").write_text(json.dumps({"model_type": "whisper"}))
    with pytest.raises(FileError, match="it is not a BERT"):
        fetch_model(ENCODER, source=tmp_path)
