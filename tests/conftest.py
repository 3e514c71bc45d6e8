import shutil

import hypothesis
import pytest
from django.conf import settings
from django.db import connection

from tests.pages import manuscript
from tests.site import Site, eventually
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
from webapp.services.embedded import embedded_servers

__all__ = [
    "admin",
    "annotator",
    "corpus",
    "manuscript",
    "outsider",
    "recording",
    "reviewer",
    "video",
]

hypothesis.settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None
)
hypothesis.settings.load_profile("seeded")


@pytest.fixture(scope="session")
def django_db_modify_db_settings():
    """Tests use the embedded PostgreSQL and Redis, as a site does."""
    with embedded_servers():
        yield
    shutil.rmtree(settings.HOME.path)


@pytest.fixture(scope="session")
def running_site(django_db_setup):
    """`locutorio serve` and its worker, on the tests' database, Redis and media."""
    database = (
        f"postgresql://postgres@/{connection.settings_dict['NAME']}?host={settings.HOME.sockets}"
    )
    with Site(settings.HOME.path, DATABASE_URL=database) as site:
        yield site


@pytest.fixture
def site(running_site, transactional_db):
    """Rows that a test makes are committed, so the site sees them, and are deleted after it."""
    yield running_site
    # Emptying the tables under a call or a job that is still ending would deadlock.
    eventually(lambda: not Call.objects.filter(ended_at=None).exists())
    finished_jobs()
    assert "Traceback" not in running_site.new_output()
