"""Prometheus metrics. Calls are counted by each web process, and jobs by the database."""

from collections.abc import Iterator

from django.db.models import Count, Min
from django.utils import timezone
from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from webapp.jobs.models import Job

REGISTRY = CollectorRegistry()

CALLS = Gauge("calls", "Calls in progress.", namespace="locutorio", registry=REGISTRY)
BUSY = Counter("busy", "Callers who were turned away.", namespace="locutorio", registry=REGISTRY)
TURNS = Counter(
    "turns", "Turns answered.", ["line", "language", "intent"], "locutorio", registry=REGISTRY
)
REPLY_SECONDS = Histogram(
    "reply_seconds",
    "From the end of speech to the reply's first audio.",
    namespace="locutorio",
    registry=REGISTRY,
    buckets=(0.35, 0.45, 0.6, 0.8, 1, 1.5, 3),
)


class _Jobs(Collector):
    def collect(self) -> Iterator[GaugeMetricFamily]:
        jobs = GaugeMetricFamily("locutorio_jobs", "Jobs that are kept.", labels=["kind", "state"])
        for *labels, count in (
            Job.objects.order_by().values_list("kind", "state").annotate(Count("pk"))
        ):
            jobs.add_metric(labels, count)
        yield jobs
        oldest = Job.objects.filter(state=Job.State.QUEUED).aggregate(at=Min("created_at"))["at"]
        seconds = (timezone.now() - oldest).total_seconds() if oldest else 0
        yield GaugeMetricFamily(
            "locutorio_job_wait_seconds", "Age of the oldest waiting job.", seconds
        )


REGISTRY.register(_Jobs())
ProcessCollector(registry=REGISTRY)
