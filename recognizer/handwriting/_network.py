"""The line model's network: filters over the picture, then blocks along the line."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from recognizer.handwriting._ink import LINE_HEIGHT_PX

FRAME_WIDTH_PX = 4
DEPTH = 7
_CHANNELS = 192
_CONTEXT_FRAMES = 9
# A new block adds little at first, which keeps a deep stack stable.
_INITIAL_UPDATE_SCALE = 0.3


def _normalised(hidden: Tensor) -> Tensor:
    return functional.layer_norm(hidden, hidden.shape[-1:])


class _Filters(nn.Module):
    def __init__(self, inputs: int, outputs: int, stride: tuple[int, int] = (1, 1)) -> None:
        super().__init__()
        self.filters = nn.Conv2d(inputs, outputs, 3, stride, padding=1, bias=False)
        self.norm = nn.BatchNorm2d(outputs)

    def forward(self, image: Tensor) -> Tensor:
        seen = functional.relu(self.norm(self.filters(image)), inplace=True)
        return image + seen if seen.shape == image.shape else seen


class _Block(nn.Module):
    """A depthwise convolution along the line, then a feed-forward layer, around a residual."""

    def __init__(self) -> None:
        super().__init__()
        size, padding = (1, _CONTEXT_FRAMES), (0, _CONTEXT_FRAMES // 2)
        self.mix = nn.Conv2d(
            _CHANNELS, _CHANNELS, size, padding=padding, groups=_CHANNELS, bias=False
        )
        self.expand = nn.Linear(_CHANNELS, 2 * _CHANNELS)
        self.contract = nn.Linear(2 * _CHANNELS, _CHANNELS)
        with torch.no_grad():
            self.contract.weight *= _INITIAL_UPDATE_SCALE

    def forward(self, hidden: Tensor) -> Tensor:
        mixed = self.mix(hidden[:, None].permute(0, 3, 1, 2)).permute(0, 2, 3, 1).squeeze(1)
        update: Tensor = self.contract(functional.relu(self.expand(_normalised(mixed))))
        return hidden + update


class LineNetwork(nn.Module):
    """Scores each symbol every `FRAME_WIDTH_PX` along lines of ink. Symbol 0 is the blank."""

    def __init__(self, symbol_count: int, depth: int = DEPTH) -> None:
        super().__init__()
        self.strokes = nn.Conv2d(1, 16, 5, stride=2, padding=2)
        self.shapes = nn.Sequential(
            _Filters(16, 48, (2, 2)), _Filters(48, 48), _Filters(48, 80, (2, 1)), _Filters(80, 80)
        )
        self.project = nn.Linear(80 * LINE_HEIGHT_PX // 8, _CHANNELS)
        self.blocks = nn.Sequential(*(_Block() for _ in range(depth)))
        self.output = nn.Linear(_CHANNELS, symbol_count)

    def forward(self, ink: Tensor) -> Tensor:
        strokes = functional.relu(self.strokes(ink[..., None].permute(0, 3, 1, 2)), inplace=True)
        shapes = self.shapes(strokes.contiguous(memory_format=torch.channels_last))
        hidden = _normalised(self.project(shapes.permute(0, 3, 2, 1).flatten(2)))
        scores: Tensor = self.output(_normalised(self.blocks(hidden)))
        return scores
