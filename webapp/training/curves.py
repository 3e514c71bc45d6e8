"""A run's curves: noting their points as it goes, and drawing them."""

import math
import time
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from django.utils.translation import gettext_lazy as _

from webapp.jobs.models import Job
from webapp.jobs.stages import Progress
from webapp.training.models import CurvePoint

_TITLES = {"loss": _("Loss"), "log_likelihood": _("Log-likelihood of a frame")}
_MIN_SECONDS_APART, _MAX_POINTS = 1.0, 300


class Recorder:
    """A recipe's watcher. It stops the recipe if the job is cancelled."""

    def __init__(self, job: Job, progress: Progress) -> None:
        self._job, self._progress, self._noted_at = job, progress, 0.0

    def __call__(self, share: float, points: Mapping[str, float]) -> None:
        self._progress(share)
        if points and time.monotonic() - self._noted_at > _MIN_SECONDS_APART:
            self._noted_at = time.monotonic()
            finite = ((name, value) for name, value in points.items() if math.isfinite(value))
            CurvePoint.objects.bulk_create(
                CurvePoint(job=self._job, name=n, value=v) for n, v in finite
            )


def curves_of(job: Job) -> dict[str, list[float]]:
    curves = defaultdict(list)
    for name, value in CurvePoint.objects.filter(job=job).values_list("name", "value"):
        curves[name].append(round(value, 4))
    return {
        name: values[::-1][:: -(-len(values) // _MAX_POINTS)][::-1]
        for name, values in curves.items()
    }


def drawn(curves: Any) -> Iterator[dict[str, object]]:
    """In a box of 100 by 40. An imported card may hold anything."""
    for name, title in _TITLES.items():
        values = curves.get(name) if isinstance(curves, dict) else None
        if (
            isinstance(values, list)
            and values[1:]
            and all(type(each) in (int, float) for each in values)
        ):
            low, spread = min(values), max(values) - min(values) or 1
            points = (
                f"{100 * n / (len(values) - 1):.1f},{39 - 38 * (v - low) / spread:.1f}"
                for n, v in enumerate(values)
            )
            yield {
                "title": title,
                "points": " ".join(points),
                "first": values[0],
                "last": values[-1],
            }
