"""The hub's models that tests and benchmarks use, fetched once into the user's cache."""

import os
from unittest import mock

import pytest

from recognizer.files import DownloadError
from recognizer.meaning import fetch_encoder
from recognizer.speech.dictation import fetch_whisper


def converted_whisper(name):
    # Nothing else in the tests may download.
    with mock.patch.dict(os.environ, LOCUTORIO_DOWNLOADS="1"):
        return fetch_whisper(name).folder


def converted_whisper_base():
    return converted_whisper("whisper-base")


def text_encoder():
    with mock.patch.dict(os.environ, LOCUTORIO_DOWNLOADS="1"):
        return fetch_encoder()


@pytest.fixture
def encoder():
    try:
        return text_encoder()
    except DownloadError as error:
        pytest.skip(f"The text encoder is not here: {error}")
