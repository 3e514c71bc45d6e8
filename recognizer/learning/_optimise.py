"""A training loop that fits a budget and resumes from its checkpoint."""

import logging
import math
import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import torch
from safetensors.torch import load, save
from torch import Tensor, nn

from recognizer.learning._progress import report_progress

log = logging.getLogger(__name__)

PEAK_LEARNING_RATE = 3e-3
_WARM_UP_STEPS = 40
# The learning rate falls to zero over this last share of the budget.
_DECAYING_SHARE = 0.6
_MUON_WEIGHT_DECAY = 0.05
_MUON_MOMENTUM = 0.93
_MUON_GRADIENT_SHARE = 0.07
_NEWTON_SCHULZ_STEPS = 4
_ADAM_WEIGHT_DECAY = 0.01
_ADAM_BETAS = (0.9, 0.98)
_MAX_GRADIENT_NORM = 1.0
_CHECKPOINT_SECONDS = 120
_SMOOTHED_STEPS = 50
_SPENT_KEY = "spent"
# Inner layers, which Muon trains. The first and the last do better with Adam.
_INNER_WEIGHTS = ("expand.weight", "contract.weight", "project.weight", "filters.weight")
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
                momentum.lerp_(matrix.grad, _MUON_GRADIENT_SHARE)
                with torch.autocast("cpu", enabled=_HAS_BFLOAT16):
                    update = _orthogonalised(matrix.grad.lerp(momentum, _MUON_MOMENTUM).flatten(1))
                matrix.mul_(1 - learning_rate * _MUON_WEIGHT_DECAY)
                # This scale gives updates the size of Adam's, so that one rate serves both.
                scale = 0.2 * max(update.shape) ** 0.5
                matrix.sub_(update.view(matrix.shape), alpha=learning_rate * scale)


def _orthogonalised(matrix: Tensor) -> Tensor:
    """A quintic Newton-Schulz iteration that pushes every singular value towards one."""
    if matrix.shape[0] > matrix.shape[1]:
        return _orthogonalised(matrix.T).T
    matrix = matrix / (torch.linalg.norm(matrix) + 1e-7)
    for _ in range(_NEWTON_SCHULZ_STEPS):
        gram = matrix @ matrix.T
        polynomial = torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315)
        matrix = torch.addmm(matrix, polynomial, matrix, beta=3.4445)
    return matrix


@dataclass(frozen=True)
class Steps:
    """A budget of training steps. Unlike minutes, it gives the same result on any machine."""

    count: int


def optimise(
    network: nn.Module,
    losses: Iterator[Tensor],
    budget: float | Steps,
    checkpoint: Path,
    validate: Callable[[], str],
    peak_rate: float = PEAK_LEARNING_RATE,
    clock: Callable[[], float] = time.monotonic,
) -> None:
    """Trains the network, with one step for each of `losses`, until the budget is spent.

    A plain number is a budget in minutes of `clock`. If `checkpoint` exists, training resumes from
    it, and what the earlier run spent counts. `validate` returns a remark for the log at each
    checkpoint.
    """
    torch.set_flush_denormal(True)
    total = budget.count if isinstance(budget, Steps) else budget * 60
    spent = spent_before = _resumed(network, checkpoint)
    named = dict(network.named_parameters())
    muon = _Muon([named.pop(name) for name in list(named) if name.endswith(_INNER_WEIGHTS)])
    adam = torch.optim.AdamW(named.values(), betas=_ADAM_BETAS, weight_decay=_ADAM_WEIGHT_DECAY)
    started_at = saved_at = clock()
    history: list[float] = []
    warm_up_steps = min(_WARM_UP_STEPS, total / 4 if isinstance(budget, Steps) else math.inf)
    while spent < total:
        warmth = (len(history) + 1) / warm_up_steps
        rate = peak_rate * min(1, warmth, (1 - spent / total) / _DECAYING_SHARE)
        adam.param_groups[0]["lr"] = rate
        network.train().zero_grad()
        with torch.autocast("cpu", enabled=_HAS_BFLOAT16):
            loss = next(losses)
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(network.parameters(), _MAX_GRADIENT_NORM)
        muon.step(rate)
        adam.step()
        history.append(loss.item())
        now, recent = clock(), statistics.fmean(history[-_SMOOTHED_STEPS:])
        spent = spent_before + (len(history) if isinstance(budget, Steps) else now - started_at)
        if now - saved_at > _CHECKPOINT_SECONDS or spent >= total:
            _save(network.eval(), spent, checkpoint)
            log.info(
                "%.0f%%, step %d: loss %.3f %s",
                100 * spent / total,
                len(history),
                recent,
                validate(),
            )
            saved_at = now
        try:
            report_progress(spent / total, loss=recent)
        except Exception:
            # Whoever stops the run may want to resume it.
            _save(network, spent, checkpoint)
            raise
    network.eval()


def _resumed(network: nn.Module, checkpoint: Path) -> float:
    if not checkpoint.exists():
        return 0.0
    state = load(checkpoint.read_bytes())
    spent = float(state.pop(_SPENT_KEY))
    network.load_state_dict(state)
    return spent


def _save(network: nn.Module, spent: float, checkpoint: Path) -> None:
    checkpoint.parent.mkdir(parents=True, exist_ok=True)
    partial = checkpoint.with_suffix(".partial")
    partial.write_bytes(save(network.state_dict() | {_SPENT_KEY: torch.tensor(spent)}))
    partial.rename(checkpoint)
