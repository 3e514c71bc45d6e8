"""Frame losses for a hybrid: cross-entropy, Huang et al.'s two, and Becerra's mapped two."""

import torch
from torch import Tensor

_RATIO_WEIGHT = 0.004
# A rival with this share of all the wrong probability has captured its frame.
_DOMINANT_SHARE = 0.9


def frame_losses(logits: Tensor, targets: Tensor, name: str, boost: float = 2.0) -> Tensor:
    """Returns each frame's loss under the loss called `name`, as that was published."""
    logs = logits.log_softmax(dim=1)
    right = logs.gather(1, targets[:, None])[:, 0]
    power = boost if name.startswith("boosted") else 0
    loss = -right * (1 - right.exp()).clamp(min=1e-7) ** power
    if name in ("cross-entropy", "boosted"):
        return loss
    wrong = logs.scatter(1, targets[:, None], -1e4)
    if name == "log-posterior-ratio":
        return loss - _RATIO_WEIGHT * (right - wrong.amax(dim=1))
    rivals = wrong.clamp(min=-40).exp()
    return loss + (rivals**power * torch.log1p(-rivals.clamp(max=1 - 1e-6))).sum(dim=1)


def guarded_losses(logits: Tensor, targets: Tensor, name: str) -> Tensor:
    """Returns `frame_losses`, but with cross-entropy for the frames that would be stuck.

    A mapped loss vanishes when one rival has all the wrong probability, however wrong that is.
    """
    losses = frame_losses(logits, targets, name)
    if not name.endswith("mapped"):
        return losses
    with torch.no_grad():
        chances = logits.softmax(dim=1)
        best, right = chances.amax(dim=1), chances.gather(1, targets[:, None])[:, 0]
        is_stuck = (best > right) & (best > _DOMINANT_SHARE * (1 - right))
    return torch.where(is_stuck, frame_losses(logits, targets, "cross-entropy"), losses)
