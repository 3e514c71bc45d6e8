"""The two trainable networks: the streaming student, and the head on the teacher's encoder."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from recognizer.speech.audio import MEL_BANDS
from recognizer.speech.models import (
    BAND_KERNEL,
    FEATURE_MEAN,
    FEATURE_SPREAD,
    LOOKAHEAD_PER_BLOCK,
    NORM_EPSILON,
    SPLICED_FRAMES,
    SUBSAMPLING,
    TIME_KERNEL,
)
from recognizer.speech.training._labels import SYMBOLS

WIDTH = 192
_BAND_CHANNELS = 24
# A new block adds little at first, which keeps a deep stack stable.
_INITIAL_UPDATE_SCALE = 0.3
_TEACHER_BLOCKS = 3
_TEACHER_DROPOUT = 0.1


def _normalised(hidden: Tensor) -> Tensor:
    return functional.layer_norm(hidden, hidden.shape[-1:], eps=NORM_EPSILON)


class _Block(nn.Module):
    """A depthwise convolution over time, then a feed-forward layer, around a residual."""

    def __init__(self, inner_width: int, lookahead: int) -> None:
        super().__init__()
        self._padding = (0, 0, TIME_KERNEL - 1 - lookahead, lookahead)
        # Two-dimensional, because only that has a fast channels-last kernel on CPUs.
        self.mix = nn.Conv2d(WIDTH, WIDTH, (1, TIME_KERNEL), groups=WIDTH, bias=False)
        self.expand = nn.Linear(WIDTH, inner_width)
        self.contract = nn.Linear(inner_width, WIDTH)
        with torch.no_grad():
            self.contract.weight *= _INITIAL_UPDATE_SCALE

    def forward(self, hidden: Tensor) -> Tensor:
        image = functional.pad(hidden, self._padding)[:, None].permute(0, 3, 1, 2)
        mixed = self.mix(image).permute(0, 2, 3, 1).squeeze(1)
        update: Tensor = self.contract(functional.relu(self.expand(_normalised(mixed))))
        return hidden + update


class Student(nn.Module):
    """Turns log-mel frames into phone scores every 30 ms, and a guess at the teacher's state."""

    def __init__(
        self,
        depth: int = 10,
        inner_width: int = 512,
        lookahead: int = LOOKAHEAD_PER_BLOCK,
        output_count: int = len(SYMBOLS),
    ) -> None:
        super().__init__()
        self.bands = nn.ModuleList(
            nn.Linear(channels * BAND_KERNEL, _BAND_CHANNELS)
            for channels in (SPLICED_FRAMES, _BAND_CHANNELS)
        )
        self.project = nn.Linear(_BAND_CHANNELS * MEL_BANDS // 4, WIDTH)
        self.blocks = nn.ModuleList(_Block(inner_width, lookahead) for _ in range(depth))
        self.imitate = nn.Linear(WIDTH, WIDTH)
        self.output = nn.Linear(WIDTH, output_count)

    def forward(self, features: Tensor) -> tuple[Tensor, Tensor]:
        bands = ((features - FEATURE_MEAN) / FEATURE_SPREAD).unfold(1, SPLICED_FRAMES, SUBSAMPLING)
        for layer in self.bands:
            assert isinstance(layer, nn.Linear)
            # Convolving along frequency lets a long and a short vocal tract share filters.
            kernel = layer.weight.view(_BAND_CHANNELS, -1, 1, BAND_KERNEL)
            image = functional.conv2d(
                bands.permute(0, 3, 1, 2), kernel, layer.bias, (1, 2), (0, BAND_KERNEL // 2)
            )
            bands = functional.relu(image).permute(0, 2, 3, 1)
        hidden = _normalised(self.project(bands.flatten(2)))
        for block in self.blocks[:-1]:
            hidden = block(hidden)
        imitation = self.imitate(_normalised(hidden))
        return self.output(_normalised(self.blocks[-1](hidden))), imitation


class TeacherHead(nn.Module):
    """Turns Whisper's encoding into phone scores every 20 ms, and a state to be imitated."""

    def __init__(self, encoding_width: int) -> None:
        super().__init__()
        self.project = nn.Linear(encoding_width, WIDTH)
        self.blocks = nn.ModuleList(
            _Block(2 * WIDTH, TIME_KERNEL // 2) for _ in range(_TEACHER_BLOCKS)
        )
        self.output = nn.Linear(WIDTH, len(SYMBOLS))

    def forward(self, encoding: Tensor) -> tuple[Tensor, Tensor]:
        hidden = functional.dropout(
            _normalised(self.project(encoding)), _TEACHER_DROPOUT, self.training
        )
        for block in self.blocks[:-1]:
            hidden = block(hidden)
        return self.output(_normalised(self.blocks[-1](hidden))), _normalised(hidden)
