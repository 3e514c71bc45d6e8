"""Two models' results on one test set, side by side."""

from collections.abc import Sequence
from typing import Any

from recognizer.learning import Outcome, confusions, error_rate_by_speaker, estimate_error_rate
from webapp.training.models import Evaluation

_CONFUSIONS_SHOWN = 10


def compared(first: Evaluation, second: Evaluation) -> dict[str, Any]:
    """Return what the comparison page shows of two evaluations on the same snapshot."""
    old, new = ([Outcome(*row) for row in each.outcomes] for each in (first, second))
    speakers = error_rate_by_speaker(old), error_rate_by_speaker(new)
    differing = [(a, b) for a, b in zip(old, new, strict=True) if a.result != b.result]
    differing.sort(key=lambda pair: pair[0].errors - pair[1].errors)
    return {
        "sides": [
            {
                "name": evaluation.model_name,
                "error": estimate_error_rate(outcomes),
                "row_ms": 1000 * evaluation.processor_seconds / len(outcomes),
                "confusions": confusions(outcomes).most_common(_CONFUSIONS_SHOWN),
            }
            for evaluation, outcomes in ((first, old), (second, new))
        ],
        "row_count": len(old),
        "change": estimate_error_rate(new, against=old),
        "speakers": [(name, error, speakers[1][name]) for name, error in speakers[0].items()],
        "differing": [
            (a.path, a.speaker, *map(_written, (a.reference, a.result, b.result)))
            for a, b in differing
        ],
    }


def _written(tokens: Sequence[str]) -> str:
    return tokens if isinstance(tokens, str) else " ".join(tokens)
