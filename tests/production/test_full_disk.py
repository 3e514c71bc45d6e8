"""The media's disk fills up, for real: it is a small file system of its own."""

import contextlib
import subprocess

import pytest

from tests.caller import Caller
from tests.media import talk_file
from tests.workspace import finished_jobs, upload
from webapp.corpora.models import Document
from webapp.jobs import control


@pytest.fixture
def disk(site, settings):
    """Gives a function that fills it, and the file that then takes up the room."""
    media = settings.HOME.media
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=4m", "tmpfs", media]).returncode:
        pytest.skip("needs the right to mount a file system")

    def fill(spare_bytes=0):
        with contextlib.suppress(OSError), open(media / "filler", "wb", buffering=0) as filler:
            filler.write(bytes(5 * 2**20))
            filler.truncate(filler.tell() - spare_bytes)
        return media / "filler"

    yield fill
    subprocess.run(["umount", "--lazy", media], check=True)


def test_an_upload_is_refused_with_the_cause_and_leaves_nothing(disk, corpus, annotator):
    disk()
    response = upload(annotator, corpus, {"charla.wav": talk_file()})
    assert (response.status_code, "No space left" in response.text) == (507, True)
    assert not Document.objects.exists()


def test_a_job_fails_with_the_cause_and_finishes_once_there_is_room(disk, corpus, annotator):
    filler = disk(spare_bytes=100_000)
    upload(annotator, corpus, {"charla.opus": talk_file("opus")})
    (job,) = finished_jobs()
    assert (job.state, "No space left" in job.error) == ("failed", True)
    filler.unlink()
    control.retry(job)
    assert (finished_jobs()[0].state, corpus.segments.count()) == ("done", 3)


def test_a_caller_can_still_book(disk, site):
    disk()
    with Caller(site) as caller:
        caller.say("Dos entradas para Órbita cero mañana a las nueve.")
        assert caller.say("Sí, por favor.")["outcome"]["seats"] == 2
