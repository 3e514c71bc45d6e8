"""The Prometheus metrics that each web process counts for itself."""

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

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


ProcessCollector(registry=REGISTRY)
