"""The hybrid's five losses, three seeds each, on AN4's test speakers."""

from recognizer.learning import error_rate, estimate_error_rate
from recognizer.speech.hmm import HmmModel
from recognizer.speech.hmm.training._data import outcomes
from recognizer.speech.hmm.training._hybrid import hybrid_of
from tests.benchmarks.common import CACHE, Figure
from tests.benchmarks.training import EPOCHS, GMM, an4, trained_gmm, with_interval
from webapp.training.recipes import LOSSES


def measure():
    gmm, pooled = HmmModel.load(GMM) if GMM.exists() else trained_gmm(), {}
    for loss in LOSSES:
        runs = [
            outcomes(
                hybrid_of(
                    an4("train"),
                    gmm,
                    loss,
                    EPOCHS,
                    seed,
                    CACHE / "checkpoints" / f"an4-{loss}-{seed}",
                )[0],
                an4("test"),
            )
            for seed in range(3)
        ]
        pooled[loss] = [outcome for run in runs for outcome in run]
        yield with_interval(
            f"WER, {loss}: {', '.join(f'{error_rate(run):.1%}' for run in runs)}; mean",
            pooled[loss],
        )
        if loss != LOSSES[0]:
            change = estimate_error_rate(pooled[loss], against=pooled[LOSSES[0]])
            yield Figure(
                f"Minus cross-entropy's (95%: {change.low:+.1%} to {change.high:+.1%})",
                change.value,
                "{:+.1%}",
            )
