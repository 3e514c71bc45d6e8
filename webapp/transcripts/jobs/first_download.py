"""Fetching the text encoder and the recommended Whisper unasked, once in a site's life.

Each has a job, whose row is never deleted and is the record of it. Once that is done or cancelled
nothing more is fetched, so a model that an admin removes stays removed.
"""

from collections.abc import Sequence

from django.conf import settings
from django.db import transaction

from recognizer.files import downloads_allowed
from recognizer.meaning import ENCODER
from recognizer.speech.dictation import BEST, WHISPERS
from webapp.core.locks import Lock, lock_until_commit
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.jobs.stages import Part, Progress, Stage
from webapp.registry.models import InstalledModel
from webapp.transcripts.jobs.model_install import fetch, installed, register
from webapp.transcripts.models import WhisperModel

KIND = "first_download"
# Whisper small has more, and Whisper base has less, in 8 bits or in 16.
_GOOD_ENOUGH_BYTES = 200 * 10**6


def default_sources() -> list[str]:
    """List the models that a site fetches unasked, the smaller first.

    There are none if downloads are forbidden, and no Whisper if the operator names another engine.
    """
    if not downloads_allowed():
        return []
    transcriber = settings.TRANSCRIBER or BEST
    return [ENCODER.name, transcriber] if transcriber in (BEST, *WHISPERS) else [ENCODER.name]


@transaction.atomic
def first_download(source: str) -> Job:
    """Return the job that fetches one of the default models, starting it if there is none."""
    lock_until_commit(Lock.FIRST_DOWNLOAD)
    job = Job.objects.filter(kind=KIND, title=source).first()
    return job or control.start(Job(kind=KIND, title=source, arguments={"source": source}))


class InstallIfLacking(Stage[InstalledModel | None]):
    """Installs the model, unless the site has one that serves. An admin may add one meanwhile."""

    def parts(self) -> Sequence[Part]:
        return [] if self._is_served() else [{}]

    def work(self, part: Part, progress: Progress) -> InstalledModel | None:
        return None if self._is_served() else fetch(self.job.arguments["source"], progress)

    def store(self, result: InstalledModel | None) -> None:
        if result and not installed(result.name):
            register(result)
            self.job.model_version = result.version

    def _is_served(self) -> bool:
        if (source := self.job.arguments["source"]) == BEST:
            return WhisperModel.objects.filter(size_bytes__gte=_GOOD_ENOUGH_BYTES).exists()
        return bool(installed(source))


STAGES = [InstallIfLacking]
