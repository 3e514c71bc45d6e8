"""Fetching the recommended Whisper unasked, once in a site's life.

The job's row is never deleted, and is the record of it. Once it is done or cancelled nothing more
is fetched, so a model that an admin removes stays removed.
"""

from collections.abc import Sequence

from django.conf import settings
from django.db import transaction

from recognizer.files import downloads_allowed
from recognizer.speech.dictation import BEST, WHISPERS
from webapp.core.locks import Lock, lock_until_commit
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts.jobs.whisper_install import fetch, register
from webapp.transcripts.models import WhisperModel

KIND = "first_download"
# Whisper small has more, and Whisper base has less, in 8 bits or in 16.
_GOOD_ENOUGH_BYTES = 200 * 10**6


@transaction.atomic
def first_download() -> Job | None:
    """Return the job that fetches the site's default Whisper, starting it if there is none.

    There is no job if downloads are forbidden, or the operator has named another engine.
    """
    source = settings.TRANSCRIBER or BEST
    if not downloads_allowed() or source not in (BEST, *WHISPERS):
        return None
    lock_until_commit(Lock.FIRST_DOWNLOAD)
    job = Job.objects.filter(kind=KIND, title=source).first()
    return job or control.start(Job(kind=KIND, title=source, arguments={"source": source}))


class InstallIfLacking(Stage[WhisperModel | None]):
    """Installs the Whisper, unless the site has one that serves. An admin may add one meanwhile."""

    def parts(self) -> Sequence[Part]:
        return [] if self._is_served() else [{}]

    def work(self, part: Part, progress: Progress) -> WhisperModel | None:
        return None if self._is_served() else fetch(self.job.arguments["source"], progress)

    def store(self, result: WhisperModel | None) -> None:
        if result and not WhisperModel.objects.filter(name=result.name).exists():
            register(result)
            self.job.model_version = result.version

    def _is_served(self) -> bool:
        if (source := self.job.arguments["source"]) == BEST:
            return WhisperModel.objects.filter(size_bytes__gte=_GOOD_ENOUGH_BYTES).exists()
        return WhisperModel.objects.filter(name=source).exists()


STAGES = [InstallIfLacking]
