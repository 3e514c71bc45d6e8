"""A training loop that fits a budget of minutes and resumes from its checkpoint."""

import logging
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import torch
from safetensors.torch import load_file, save_file
from torch import Tensor, nn

log = logging.getLogger(__name__)

_PEAK_LEARNING_RATE = 3e-3
_WARM_UP_STEPS = 40
_DECAYING_SHARE = 0.6
_WEIGHT_DECAY = 0.05
_CHECKPOINT_SECONDS = 240
_SPENT = "seconds_spent"
# Inner layers, which Muon trains. The first and the last do better with Adam.
_INNER = ("expand.weight", "contract.weight", "project.weight", "filters.weight")
# bfloat16 is three times faster where the CPU has it, and far slower where it is emulated.
_HAS_BFLOAT16 = bool(torch.cpu.get_capabilities().get("avx512_bf16"))


class _Muon:
    """Momentum with orthogonalised updates, which needs fewer steps than Adam.

    torch's own computes in bfloat16 even on CPUs that lack it.
    """

    def __init__(self, matrices: list[nn.Parameter]) -> None:
        self._momenta = [(matrix, torch.zeros_like(matrix)) for matrix in matrices]

    @torch.no_grad()
    def step(self, learning_rate: float) -> None:
        for matrix, momentum in self._momenta:
            if matrix.grad is not None:
                momentum.lerp_(matrix.grad, 0.07)
                with torch.autocast("cpu", enabled=_HAS_BFLOAT16):
                    update = _orthogonalised(matrix.grad.lerp(momentum, 0.93).flatten(1))
                matrix.mul_(1 - learning_rate * _WEIGHT_DECAY)
                # This scale gives updates the size of Adam's, so that one rate serves both.
                scale = 0.2 * max(update.shape) ** 0.5
                matrix.sub_(update.view(matrix.shape), alpha=learning_rate * scale)


def _orthogonalised(matrix: Tensor) -> Tensor:
    """A quintic Newton-Schulz iteration that pushes every singular value towards one."""
    if matrix.shape[0] > matrix.shape[1]:
        return _orthogonalised(matrix.T).T
    matrix = matrix / (torch.linalg.norm(matrix) + 1e-7)
    for _ in range(4):
        gram = matrix @ matrix.T
        polynomial = torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315)
        matrix = torch.addmm(matrix, polynomial, matrix, beta=3.4445)
    return matrix


def optimise(
    network: nn.Module,
    losses: Iterator[Tensor],
    minutes: float,
    checkpoint: Path,
    validate: Callable[[], str],
    peak_rate: float = _PEAK_LEARNING_RATE,
) -> None:
    """Take a step on each of `losses` until the time is spent, earlier runs' included."""
    torch.set_flush_denormal(True)
    spent = 0.0
    if checkpoint.exists():
        state = load_file(checkpoint)
        spent = float(state.pop(_SPENT))
        network.load_state_dict(state)
    named = dict(network.named_parameters())
    muon = _Muon([named.pop(name) for name in list(named) if name.endswith(_INNER)])
    adam = torch.optim.AdamW(named.values(), betas=(0.9, 0.98), weight_decay=0.01)
    origin, saved_at, step = time.monotonic() - spent, spent, 0
    recent_losses = []
    while spent < minutes * 60:
        step += 1
        remaining = 1 - spent / (minutes * 60)
        rate = peak_rate * min(1, step / _WARM_UP_STEPS, remaining / _DECAYING_SHARE)
        adam.param_groups[0]["lr"] = rate
        network.train().zero_grad()
        with torch.autocast("cpu", enabled=_HAS_BFLOAT16):
            loss = next(losses)
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        muon.step(rate)
        adam.step()
        recent_losses.append(loss.item())
        spent = time.monotonic() - origin
        if spent - saved_at > _CHECKPOINT_SECONDS or spent >= minutes * 60:
            partial = checkpoint.with_suffix(".partial")
            save_file(network.state_dict() | {_SPENT: torch.tensor(spent)}, partial)
            partial.rename(checkpoint)
            network.eval()
            mean_loss = sum(recent_losses) / len(recent_losses)
            log.info("%.0f min, step %d: loss %.3f, %s", spent / 60, step, mean_loss, validate())
            saved_at, recent_losses = spent, []
    network.eval()
