"""Recordings and models for tests."""

import io

import av
import numpy as np
import pytest

from recognizer.files import DownloadError
from recognizer.speech.audio import encode_audio, resample
from tests.caller import silence, speech
from tests.reference import converted_whisper_base

SENTENCES = [
    "Buenos días a todos.",
    "Mañana vamos a casa de Zuloaga.",
    "Muchas gracias por la tarde.",
]


def talk(sentences=SENTENCES, pause_seconds=1.5):
    """The samples, and when each sentence starts."""
    pieces = [
        piece for sentence in sentences for piece in (silence(pause_seconds), speech(sentence))
    ]
    starts = np.cumsum([len(piece) for piece in pieces])[::2] / 16_000
    return np.concatenate([*pieces, silence(pause_seconds)]), starts.tolist()


def talk_file(encoding="wav", **options):
    return encode_audio(talk(**options)[0], 16_000, encoding)


def video(samples, container="mp4", codec="aac", layout="stereo", delay_seconds=0):
    """A grey picture, with this sound or, given None, without any."""
    content = io.BytesIO()
    with av.open(content, "w", format=container) as output:
        picture = output.add_stream("mpeg4", rate=5, width=32, height=32)
        sound = None if samples is None else output.add_stream(codec, rate=48_000, layout=layout)
        for _ in range(10):
            output.mux(
                picture.encode(av.VideoFrame.from_ndarray(np.full((32, 32, 3), 99, np.uint8)))
            )
        output.mux(picture.encode())
        if sound:
            channels = np.repeat(resample(samples, 16_000, 48_000), sound.layout.nb_channels)
            frame = av.AudioFrame.from_ndarray(channels[None], format="flt", layout=layout)
            frame.sample_rate, frame.pts = 48_000, 48_000 * delay_seconds
            output.mux([*sound.encode(frame), *sound.encode()])
    return content.getvalue()


def whisper_base():
    try:
        return converted_whisper_base()
    except DownloadError:
        pytest.skip("needs Whisper base, which could not be fetched")
