"""How calls have gone, day by day."""

import datetime as dt
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Count, Q, QuerySet
from django.utils import formats, timezone
from django.utils.translation import gettext as _

from webapp.calls.lines import all_lines
from webapp.calls.models import Call, Turn

DAYS = 14

_Samples = Iterable[tuple[dt.datetime, float]]


@dataclass(frozen=True)
class Bar:
    """One day of a chart."""

    day: dt.date
    label: str
    #: Its height, as a percentage of the tallest that the chart can show.
    percent: int


@dataclass(frozen=True)
class Chart:
    """One measure of calls, for each day and over them all."""

    title: str
    overall: str
    bars: Sequence[Bar]


def with_counts(calls: QuerySet[Call]) -> QuerySet[Call, dict[str, Any]]:
    """Gives each call's fields, with its `turn_count`, tasks `asked` for and tasks `done`.

    A transfer is done only once a person has answered it.
    """
    tasks = (task for line in all_lines() for task in line.content().tasks.items())
    is_unanswered = Q(turns__outcome__contains={"answered": False})
    task_intents = ["operator", *(name for name, task in tasks if task.confirm)]
    return calls.values("pk", "domain", "started_at", "ending", "rating").annotate(
        turn_count=Count("turns", filter=~Q(turns__intent="")),
        asked=Count("turns", filter=Q(turns__intent__in=task_intents)),
        done=Count("turns", filter=Q(turns__outcome__isnull=False) & ~is_unanswered),
    )


def charts() -> list[Chart]:
    """Works out every chart, for the last `DAYS` days."""
    days = [timezone.localdate() - dt.timedelta(ago) for ago in reversed(range(DAYS))]
    recent = Call.objects.filter(
        started_at__gte=timezone.make_aware(dt.datetime.combine(days[0], dt.time()))
    )
    calls = [call for call in with_counts(recent) if call["turn_count"]]
    turns = list(
        Turn.objects.filter(call__in=recent)
        .exclude(intent="")
        .values_list("created_at", "intent", "latency_ms")
    )

    def chart(
        title: str,
        samples: _Samples,
        unit: str = "",
        top: float = 0,
        average: Callable[[list[float]], float] = statistics.fmean,
    ) -> Chart:
        by_day = defaultdict(list)
        for moment, value in samples:
            by_day[timezone.localdate(moment)].append(value)

        def label(values: list[float]) -> str:
            if not values:
                return "–"
            return (
                f"{average(values):.0f} {unit}"
                if unit
                else formats.number_format(round(average(values), 1), 1)
            )

        heights = [average(by_day[day]) if by_day[day] else 0 for day in days]
        top = top or max(heights) or 1
        bars = [
            Bar(day, label(by_day[day]), round(100 * height / top))
            for day, height in zip(days, heights, strict=True)
        ]
        return Chart(title, label([value for day in days for value in by_day[day]]), bars)

    tasks = ((c["started_at"], 100 * bool(c["done"])) for c in calls if c["asked"] or c["done"])
    waits = ((moment, ms) for moment, _intent, ms in turns if ms is not None)
    misses = ((moment, 100 * (intent == "unknown")) for moment, intent, _ms in turns)
    return [
        chart(_("Task success"), tasks, "%", top=100),
        chart(_("Turns in a call"), ((call["started_at"], call["turn_count"]) for call in calls)),
        chart(_("Wait for a reply"), waits, "ms", average=statistics.median),
        chart(_("Not understood"), misses, "%", top=100),
        chart(
            _("Callers' rating"),
            ((c["started_at"], c["rating"]) for c in calls if c["rating"]),
            top=5,
        ),
    ]
