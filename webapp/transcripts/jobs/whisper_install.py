"""Installing a Whisper model, which happens only when an admin asks."""

import shutil

from django.conf import settings
from django.db import transaction

from recognizer.speech.dictation._whisper_files import fetch_whisper
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts.models import WhisperModel


def fetch(source: str, progress: Progress) -> WhisperModel:
    settings.HOME.create()
    name, folder = fetch_whisper(source, settings.HOME.models, progress)
    return WhisperModel(
        name=name,
        source=source,
        version=folder.name,
        size_bytes=(folder / "model.bin").stat().st_size,
    )


def register(model: WhisperModel) -> None:
    """It replaces any of the same name."""
    for old in WhisperModel.objects.filter(name=model.name):
        old.delete() if old.version == model.version else uninstall(old)
    model.save()


def uninstall(model: WhisperModel) -> None:
    model.delete()
    transaction.on_commit(lambda: shutil.rmtree(model.folder, ignore_errors=True))


class InstallWhisper(Stage[WhisperModel]):
    def work(self, part: Part, progress: Progress) -> WhisperModel:
        return fetch(self.job.arguments["source"], progress)

    def store(self, result: WhisperModel) -> None:
        register(result)
        self.job.model_version = result.version


STAGES = [InstallWhisper]
