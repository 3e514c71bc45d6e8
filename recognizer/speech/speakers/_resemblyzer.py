"""Runs the speaker network of Resemble AI's Resemblyzer: Wan et al.'s GE2E model, of three LSTMs.

Only the package's weights are read. Its code would bring librosa and a second voice detector.
"""

import functools
from collections.abc import Sequence
from importlib import metadata
from typing import TYPE_CHECKING

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.signal import get_window

from recognizer import InputError
from recognizer.speech.audio import HOP_SAMPLES, SAMPLE_RATE_HZ, WINDOW_SAMPLES, Frames, Samples

if TYPE_CHECKING:
    from torch import nn

_EMBEDDING_SIZE = 256
#: The length of the excerpts that the network was trained on.
EXCERPT_FRAMES = 160
_BANDS = 40
_LAYERS = 3
_BATCH_EXCERPTS = 64
# The power of a frame, over all bands, at which the network tells voices apart best.
_FRAME_POWER = 1.0
# Slaney's mel scale is linear up to this, and logarithmic above it.
_KNEE_HZ = 1000
_KNEE_MELS = 15
_MELS_PER_NEPER = 27 / np.log(6.4)
_WINDOW = get_window("hann", WINDOW_SAMPLES).astype(np.float32)


def mel_powers(samples: Samples) -> Frames:
    """Returns the network's input: the power in each of its bands, every 10 ms."""
    windows = sliding_window_view(np.pad(samples, WINDOW_SAMPLES // 2), WINDOW_SAMPLES)
    spectrum = np.fft.rfft(windows[::HOP_SAMPLES] * _WINDOW)
    return np.asarray((spectrum.real**2 + spectrum.imag**2) @ _mel_bank(), np.float32)


def embeddings(excerpts: Sequence[Frames]) -> Frames:
    """Returns a vector of length one for each excerpt of `mel_powers`, whatever its loudness.

    A short excerpt is repeated up to `EXCERPT_FRAMES`.
    """
    # Late, because the web process imports the stages of jobs, and must not pay for torch.
    import torch

    lstm, linear = _layers()
    found = [np.zeros((0, _EMBEDDING_SIZE), np.float32)]
    for first in range(0, len(excerpts), _BATCH_EXCERPTS):
        chosen = excerpts[first : first + _BATCH_EXCERPTS]
        batch = np.stack([np.resize(each, (EXCERPT_FRAMES, _BANDS)) for each in chosen])
        batch *= _FRAME_POWER / (batch.sum(axis=2).mean(axis=1)[:, None, None] + 1e-12)
        with torch.inference_mode():
            _, (states, _) = lstm(torch.from_numpy(batch))
            found.append(torch.nn.functional.normalize(linear(states[-1]).relu()).numpy())
    return np.concatenate(found)


@functools.cache
def _layers() -> "tuple[nn.LSTM, nn.Linear]":
    import torch
    from torch import nn

    try:
        path = metadata.distribution("Resemblyzer").locate_file("resemblyzer/pretrained.pt")
    except metadata.PackageNotFoundError as error:
        raise InputError(
            "Telling speakers apart needs `pip install --no-deps Resemblyzer==0.1.4`."
        ) from error
    # It is a pickle, from which this takes tensors and refuses anything that could run.
    weights = torch.load(str(path), map_location="cpu", weights_only=True)["model_state"]
    lstm = nn.LSTM(_BANDS, _EMBEDDING_SIZE, _LAYERS, batch_first=True)
    linear = nn.Linear(_EMBEDDING_SIZE, _EMBEDDING_SIZE)
    network = nn.ModuleDict({"lstm": lstm, "linear": linear})
    network.load_state_dict({name: weights[name] for name in network.state_dict()})
    return lstm, linear


@functools.cache
def _mel_bank() -> Frames:
    """Returns triangles of equal area, evenly spaced on Slaney's scale."""
    highest = _KNEE_MELS + np.log(SAMPLE_RATE_HZ / 2 / _KNEE_HZ) * _MELS_PER_NEPER
    mels = np.linspace(0, highest, _BANDS + 2)
    above_knee = np.exp((mels - _KNEE_MELS) / _MELS_PER_NEPER)
    edges_hz = _KNEE_HZ * np.where(mels < _KNEE_MELS, mels / _KNEE_MELS, above_knee)
    bins_hz = np.fft.rfftfreq(WINDOW_SAMPLES, 1 / SAMPLE_RATE_HZ)
    triangles = [
        np.interp(bins_hz, corners, [0, 2 / np.ptp(corners), 0])
        for corners in sliding_window_view(edges_hz, 3)
    ]
    return np.stack(triangles, axis=1, dtype=np.float32)
