"""Recordings and models for tests."""

import io
import wave

import av
import numpy as np
import pytest

from recognizer.files import DownloadError
from recognizer.speech.audio import encode_audio, resample, to_pcm16
from tests.caller import silence, speech
from tests.reference import converted_whisper_base

SENTENCES = [
    "Buenos días a todos.",
    "Mañana vamos a casa de Zuloaga.",
    "Muchas gracias por la tarde.",
]
LONG_SENTENCES = [
    "La reunión del lunes empieza temprano en la sala grande",
    "Nadie sabe cuándo volverá el director de su largo viaje",
    "Tenemos que comprar fruta y verdura antes de que cierren",
    "El tren de la tarde siempre llega con mucho retraso",
]


def talk(sentences=SENTENCES, pause_seconds=1.5):
    """The samples, and when each sentence starts."""
    pieces = [
        piece for sentence in sentences for piece in (silence(pause_seconds), speech(sentence))
    ]
    starts = np.cumsum([len(piece) for piece in pieces])[::2] / 16_000
    return np.concatenate([*pieces, silence(pause_seconds)]), starts.tolist()


def deep_voice(text):
    """Much lower and slower than the shipped voice, as from a longer throat."""
    return resample(speech(text), 16_000, 21_000)


def conversation(order, pause_seconds=1):
    """The samples, and when each turn starts. `order` has a 1 or a 2 for each turn's voice."""
    pieces = [
        piece
        for voice, sentence in zip(order, LONG_SENTENCES, strict=False)
        for piece in (silence(pause_seconds), (speech if voice == "1" else deep_voice)(sentence))
    ]
    starts = np.cumsum([len(piece) for piece in pieces])[::2] / 16_000
    return np.concatenate(pieces), starts.tolist()


def stereo_call():
    """Each side's sound, and when each turn starts. Only the channels can tell the sides apart."""
    samples, starts = conversation("1111")
    turn = np.searchsorted(starts, np.arange(len(samples)) / 16_000)
    return samples * (turn % 2), samples * (1 - turn % 2), starts


def stereo_wav(left, right, rate_hz=16_000):
    content = io.BytesIO()
    with wave.open(content, "wb") as wav:
        wav.setparams((2, 2, rate_hz, 0, "NONE", ""))
        both = np.stack([left, right], axis=1, dtype=np.float32)
        wav.writeframes(to_pcm16(resample(both, 16_000, rate_hz)))
    return content.getvalue()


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
