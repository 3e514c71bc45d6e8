import shutil

import hypothesis
import pytest
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.db import connection
from django.utils import translation

from tests.apertium import apertium
from tests.hub import hub, remote
from tests.pages import manuscript
from tests.reference import encoder
from tests.site import SERVE_WITH_TELEPHONE, Site, eventually
from tests.workspace import (
    admin,
    annotator,
    corpus,
    finished_jobs,
    outsider,
    recording,
    reviewer,
    video,
)
from webapp.calls.models import Call
from webapp.jobs.tasks import HOUSEKEEPING_LOCK
from webapp.services.embedded import embedded_servers

__all__ = [
    "admin",
    "annotator",
    "apertium",
    "corpus",
    "encoder",
    "hub",
    "manuscript",
    "outsider",
    "recording",
    "remote",
    "reviewer",
    "video",
]

hypothesis.settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None
)
hypothesis.settings.register_profile("fuzz", deadline=None, max_examples=5000, database=None)
hypothesis.settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--kill-workers", action="store_true", help="once in each kind of job")


@pytest.fixture(scope="session")
def django_db_modify_db_settings():
    """Tests use the embedded PostgreSQL and Redis, as a site does."""
    with embedded_servers():
        yield
    shutil.rmtree(settings.HOME.path)


@pytest.fixture(scope="session")
def running_site(django_db_setup, request):
    """`locutorio serve` and its worker, on the tests' database, Redis and media."""
    database = (
        f"postgresql://postgres@/{connection.settings_dict['NAME']}?host={settings.HOME.sockets}"
    )
    is_killing = request.config.getoption("--kill-workers")
    module = "tests.production.killing" if is_killing else "webapp.settings"
    environment = {"DATABASE_URL": database, "DJANGO_SETTINGS_MODULE": module}
    with Site(settings.HOME.path, SERVE_WITH_TELEPHONE, **environment) as site:
        yield site
    if is_killing:
        assert {path.name for path in settings.HOME.path.glob("killed/*")} == set(
            settings.JOB_KINDS
        )


@pytest.fixture(autouse=True)
def _nothing_left_by_earlier_tests():
    """A restore renumbers the content types, and a request leaves its language active."""
    ContentType.objects.clear_cache()
    translation.deactivate()


@pytest.fixture
def transactional_db(transactional_db):
    """Emptying the tables under the worker's housekeeping would deadlock."""
    yield
    connection.cursor().execute("SELECT pg_advisory_lock(%s)", [HOUSEKEEPING_LOCK])


@pytest.fixture
def site(running_site, transactional_db, request):
    """Rows that a test makes are committed, so the site sees them, and are deleted after it."""
    yield running_site
    # Emptying the tables under a call or a job that is still ending would deadlock.
    eventually(lambda: not Call.objects.filter(ended_at=None).exists())
    finished_jobs()
    output = running_site.new_output()
    assert "Traceback" not in output or request.config.getoption("--kill-workers"), output
