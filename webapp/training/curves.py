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
_MIN_SECONDS_APART = 1.0
_MAX_POINTS = 300


class Recorder:
    """Stores the progress and the points that a recipe reports, and stops it when cancelled."""

    def __init__(self, job: Job, progress: Progress) -> None:
        self._job = job
        self._progress = progress
        self._noted_at = 0.0

    def __call__(self, share: float, points: Mapping[str, float]) -> None:
        self._progress(share)
        if points and time.monotonic() - self._noted_at > _MIN_SECONDS_APART:
            self._noted_at = time.monotonic()
            finite = ((name, value) for name, value in points.items() if math.isfinite(value))
            CurvePoint.objects.bulk_create(
                CurvePoint(job=self._job, name=name, value=value) for name, value in finite
            )


def curves_of(job: Job) -> dict[str, list[float]]:
    """Return each of a run's curves by name, thinned to a few hundred points."""
    curves = defaultdict(list)
    for name, value in CurvePoint.objects.filter(job=job).values_list("name", "value"):
        curves[name].append(round(value, 4))
    return {name: _thinned(values) for name, values in curves.items()}


def _thinned(values: list[float]) -> list[float]:
    """Keep evenly spaced values, counting back from the last so that it stays."""
    step = math.ceil(len(values) / _MAX_POINTS)
    return values[(len(values) - 1) % step :: step]


def drawn(curves: Any) -> Iterator[dict[str, object]]:
    """Lay out each curve as the points of an SVG line, in a box of 100 by 40.

    What is not a list of numbers is skipped, since an imported card may hold anything.
    """
    for name, title in _TITLES.items():
        values = curves.get(name) if isinstance(curves, dict) else None
        if not isinstance(values, list) or len(values) < 2:
            continue
        if all(type(each) in (int, float) for each in values):
            yield {
                "title": title,
                "points": " ".join(_points(values)),
                "first": values[0],
                "last": values[-1],
            }


def _points(values: list[float]) -> Iterator[str]:
    low = min(values)
    spread = (max(values) - low) or 1
    for place, value in enumerate(values):
        x = 100 * place / (len(values) - 1)
        y = 39 - 38 * (value - low) / spread
        yield f"{x:.1f},{y:.1f}"
