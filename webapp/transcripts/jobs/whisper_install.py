"""Installing a Whisper model on the site, and removing it."""

import contextlib
import shutil

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from recognizer.files import remove_model
from recognizer.speech.dictation import WHISPERS, copy_whisper
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts.models import WhisperModel

KIND = "install_whisper"


def start(source: str, user: User) -> Job:
    """Starts the job that installs a model."""
    return control.start(Job(kind=KIND, title=source, owner=user, arguments={"source": source}))


def fetch(source: str, progress: Progress) -> WhisperModel:
    """Downloads or copies a model into the site's storage, and returns its unsaved row."""
    settings.HOME.create()
    name, folder = copy_whisper(source, settings.HOME.models, progress)
    model = WhisperModel(
        name=name,
        source=source,
        version=folder.name,
        size_bytes=(folder / "model.bin").stat().st_size,
    )
    for file in folder.iterdir() if settings.SHARES_MEDIA else ():
        with open(file, "rb") as content:
            default_storage.save(f"{model.stored_folder}/{file.name}", File(content))
    return model


def register(model: WhisperModel) -> None:
    """Saves a fetched model, in place of any that has the same name."""
    for old in WhisperModel.objects.filter(name=model.name):
        old.delete() if old.version == model.version else uninstall(old)
    model.save()


def uninstall(model: WhisperModel) -> None:
    """Deletes a model's row, and its files once that is committed."""

    def delete_files() -> None:
        shutil.rmtree(settings.HOME.models / model.version, ignore_errors=True)
        with contextlib.suppress(FileNotFoundError):
            for name in default_storage.listdir(model.stored_folder)[1]:
                default_storage.delete(f"{model.stored_folder}/{name}")

    model.delete()
    transaction.on_commit(delete_files)


def remove(model: WhisperModel) -> None:
    """Uninstalls a model, and frees the room of its files, which the cache shares."""
    uninstall(model)
    if model.is_from_catalogue and model.name in WHISPERS:
        remove_model(WHISPERS[model.name])


class InstallWhisper(Stage[WhisperModel]):
    """Fetches and registers the model that the job names."""

    def work(self, part: Part, progress: Progress) -> WhisperModel:
        return fetch(self.job.arguments["source"], progress)

    def store(self, result: WhisperModel) -> None:
        register(result)
        self.job.model_version = result.version


STAGES = [InstallWhisper]
