"""The Prometheus metrics of jobs, which are read from the database at each scrape."""

from collections.abc import Iterator

from django.db.models import Count, Min
from django.utils import timezone
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from webapp.jobs.models import Job


class JobMetrics(Collector):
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
