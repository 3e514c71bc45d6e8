"""The network of dilated convolutions that `_dilated` runs, here in torch for training."""

from collections.abc import Sequence
from typing import Any

import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

#: The label of frames that are only padding, which no loss counts.
UNLABELLED = -100
# In training, each measure is shifted by about this many standard deviations, and may be dropped.
_MEASURE_SHIFT = 0.15
_MEASURE_DROPOUT = 0.04


class _Block(nn.Module):
    def __init__(self, width: int, step: int) -> None:
        super().__init__()
        self.step = step
        self.expand, self.contract = nn.Linear(3 * width, width), nn.Linear(width, width)

    def forward(self, hidden: Tensor) -> Tensor:
        middle = hidden[:, self.step : -self.step]
        around = torch.cat([hidden[:, : -2 * self.step], middle, hidden[:, 2 * self.step :]], dim=2)
        update: Tensor = self.contract(functional.relu(self.expand(around)))
        return middle + update


class DilatedNetwork(nn.Module):
    """Classifies each frame from the `sum(dilations)` frames on either side of it."""

    mean: Tensor
    spread: Tensor

    def __init__(
        self, sample: Tensor, width: int, dilations: Sequence[int], output_count: int
    ) -> None:
        """Takes each measure's mean and spread from the frames in `sample`."""
        super().__init__()
        self.register_buffer("mean", sample.mean(dim=0))
        self.register_buffer("spread", sample.std(dim=0) + 1e-3)
        self.widen, self.narrow = nn.Linear(sample.shape[1], 2 * width), nn.Linear(2 * width, width)
        self.blocks = nn.Sequential(*(_Block(width, step) for step in dilations))
        self.output = nn.Linear(width, output_count)

    def forward(self, frames: Tensor) -> Tensor:
        standard = (frames - self.mean) / self.spread
        if self.training:
            # What it meets will differ from what it learnt, so no measure is to be trusted alone.
            standard = standard + _MEASURE_SHIFT * torch.randn_like(standard[:, :1])
            by_measure = functional.dropout1d(standard.transpose(1, 2), _MEASURE_DROPOUT)
            standard = by_measure.transpose(1, 2)
        scores: Tensor = self.output(
            self.blocks(self.narrow(functional.relu(self.widen(standard))))
        )
        return scores

    def arrays(self) -> dict[str, NDArray[Any]]:
        """Returns the weights for saving, with the matrices in half precision."""
        return {n: (t.half() if t.dim() > 1 else t).numpy() for n, t in self.state_dict().items()}
