"""The routes that monitors ask: health, readiness and metrics."""

import logging
from collections.abc import Callable

import redis
from django.conf import settings
from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from webapp.accounts.access import SignedInRequest
from webapp.api.endpoint import endpoint
from webapp.core.errors import error_response
from webapp.core.metrics import REGISTRY
from webapp.operations.job_metrics import JobMetrics

REGISTRY.register(JobMetrics())

log = logging.getLogger(__name__)


@require_safe
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    """Say that the process is alive. It asks nothing of the servers: a restart won't mend them."""
    return JsonResponse({"status": "ok"})


@require_safe
@never_cache
def readiness(request: HttpRequest) -> HttpResponse:
    checks = {"database": User.objects.exists, "redis": ping_redis, "storage": _list_storage}
    results = {name: _passes(name, check) for name, check in checks.items()}
    return JsonResponse(results, status=200 if all(results.values()) else 503)


@endpoint("GET")
def metrics(request: SignedInRequest) -> HttpResponse:
    if not request.user.is_superuser:
        return error_response(403, "The metrics need an admin's token.")
    return HttpResponse(generate_latest(REGISTRY), CONTENT_TYPE_LATEST)


def ping_redis() -> None:
    with redis.Redis.from_url(
        settings.REDIS_URL, socket_connect_timeout=3, socket_timeout=3
    ) as client:
        client.ping()


def _list_storage() -> None:
    default_storage.listdir("")


def _passes(name: str, check: Callable[[], object]) -> bool:
    try:
        check()
    except Exception as error:
        log.warning("Not ready: %s (%s)", name, type(error).__name__)
        return False
    return True
