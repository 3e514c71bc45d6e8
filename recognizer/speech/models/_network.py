"""The acoustic network's forward pass, streaming, in NumPy.

It mirrors `training/_torch_network.py`, so that a call never pays for importing torch.
"""

from collections.abc import Mapping

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from recognizer.speech.audio import MEL_BANDS, Frames

SPLICED_FRAMES = 5
SUBSAMPLING = 3
BAND_KERNEL = 5
TIME_KERNEL = 7
LOOKAHEAD_PER_BLOCK = 1
FEATURE_MEAN = -5.0
FEATURE_SPREAD = 4.0
NORM_EPSILON = 1e-5

Weights = Mapping[str, Frames]


class NetworkStream:
    """Turns log-mel frames into logits, which are the same however the input is cut up."""

    def __init__(self, weights: Weights, lookahead: int = LOOKAHEAD_PER_BLOCK) -> None:
        self._weights, self._lookahead = weights, lookahead
        self._features = np.zeros((0, MEL_BANDS), np.float32)
        self._width = len(weights["project.bias"])
        past = np.zeros((TIME_KERNEL - 1 - lookahead, self._width), np.float32)
        self._kernels = {
            name.removesuffix(".mix.weight"): np.ascontiguousarray(kernel[:, 0, 0].T)
            for name, kernel in weights.items()
            if name.endswith(".mix.weight")
        }
        self._contexts = [past] * len(self._kernels)

    def feed(self, features: Frames, *, final: bool = False) -> Frames:
        """Return the logits that are ready. `final` releases those that await later frames."""
        return self._blocks(self._front(features), final=final)

    def read_encoding(self, encoding: Frames) -> Frames:
        """Run the head of a `WhisperScorer`: these same blocks, after Whisper's encoder."""
        return self._blocks(_normalised(self._linear("project", encoding)), final=True)

    def _blocks(self, hidden: Frames, *, final: bool) -> Frames:
        future = np.zeros((self._lookahead * final, self._width), np.float32)
        for index, past in enumerate(self._contexts):
            context = np.concatenate([past, hidden, future])
            hidden = self._block(f"blocks.{index}", context)
            self._contexts[index] = context[len(hidden) :]
        return self._linear("output", _normalised(hidden))

    def _front(self, features: Frames) -> Frames:
        pending = np.concatenate([self._features, (features - FEATURE_MEAN) / FEATURE_SPREAD])
        if len(pending) < SPLICED_FRAMES:
            self._features = pending
            return np.zeros((0, self._width), np.float32)
        bands = sliding_window_view(pending, SPLICED_FRAMES, axis=0)[::SUBSAMPLING]
        self._features = pending[len(bands) * SUBSAMPLING :]
        for layer in ("bands.0", "bands.1"):
            count, band_count, channels = bands.shape
            padded = np.zeros((count, band_count + BAND_KERNEL - 1, channels), np.float32)
            padded[:, BAND_KERNEL // 2 : BAND_KERNEL // 2 + band_count] = bands
            patches = sliding_window_view(padded, BAND_KERNEL, axis=1)[:, ::2]
            flat = self._linear(layer, patches.reshape(-1, channels * BAND_KERNEL))
            bands = np.maximum(flat, 0).reshape(count, band_count // 2, -1)
        return _normalised(self._linear("project", bands.reshape(len(bands), -1)))

    def _block(self, name: str, context: Frames) -> Frames:
        if len(context) < TIME_KERNEL:
            return context[:0]
        # Made by hand, since on a few frames `sliding_window_view` costs more than the sums.
        shape = len(context) - TIME_KERNEL + 1, TIME_KERNEL, self._width
        windows = np.ndarray(
            shape, np.float32, context, strides=(context.strides[0], *context.strides)
        )
        mixed = np.einsum("tkc,kc->tc", windows, self._kernels[name])
        inner = np.maximum(self._linear(f"{name}.expand", _normalised(mixed)), 0)
        present: Frames = windows[:, TIME_KERNEL - 1 - self._lookahead]
        return present + self._linear(f"{name}.contract", inner)

    def _linear(self, name: str, inputs: Frames) -> Frames:
        # On a few frames, this way round is nearly twice as fast as `inputs @ weight.T`.
        product = self._weights[f"{name}.weight"] @ inputs.T
        return np.ascontiguousarray(product.T + self._weights[f"{name}.bias"])


def _normalised(hidden: Frames) -> Frames:
    width = hidden.shape[1]
    centred = hidden - hidden.sum(axis=1, keepdims=True) / width
    return np.asarray(
        centred / np.sqrt(np.vecdot(centred, centred) / width + NORM_EPSILON)[:, None]
    )
