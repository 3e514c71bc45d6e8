"""Installing a pretrained model on the site, and removing it: a Whisper, or the text encoder."""

import contextlib
import shutil
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from recognizer.files import CATALOGUE, fetch_model, link_or_copy, remove_model
from recognizer.meaning import ENCODER
from recognizer.speech.dictation import copy_whisper
from webapp.core.storage import local_folder
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.jobs.stages import Part, Progress, Stage
from webapp.registry.models import EncoderModel, InstalledModel
from webapp.transcripts.models import WhisperModel

#: It keeps its released name, which stored jobs have.
KIND = "install_whisper"


def start(source: str, user: User) -> Job:
    """Starts the job that installs a model."""
    return control.start(Job(kind=KIND, title=source, owner=user, arguments={"source": source}))


def installed(name: str) -> InstalledModel | None:
    """Returns the site's model of that name, if it has one."""
    kind = EncoderModel if name == ENCODER.name else WhisperModel
    return kind.objects.filter(name=name).first()


def fetch(source: str, progress: Progress) -> InstalledModel:
    """Downloads or copies a model into the site's storage, and returns its unsaved row."""
    settings.HOME.create()
    model: InstalledModel
    if source == ENCODER.name:
        model, folder = EncoderModel(name=source), _copy_encoder(progress)
    else:
        name, folder = copy_whisper(source, settings.HOME.models, progress)
        model = WhisperModel(name=name)
    model.source, model.version = source, folder.name
    model.size_bytes = (folder / "model.bin").stat().st_size
    for file in folder.iterdir() if settings.SHARES_MEDIA else ():
        with open(file, "rb") as content:
            default_storage.save(f"{model.stored_folder}/{file.name}", File(content))
    return model


def _copy_encoder(progress: Progress) -> Path:
    cached = fetch_model(ENCODER, progress)

    def copy(draft: Path) -> None:
        for file in cached.folder.iterdir():
            link_or_copy(file, draft / file.name)

    return local_folder(settings.HOME.models / cached.version, copy)


def register(model: InstalledModel) -> None:
    """Saves a fetched model, in place of any that has the same name."""
    if old := installed(model.name):
        old.delete() if old.version == model.version else uninstall(old)
    model.save()


def uninstall(model: InstalledModel) -> None:
    """Deletes a model's row, and its files once that is committed."""

    def delete_files() -> None:
        shutil.rmtree(settings.HOME.models / model.version, ignore_errors=True)
        with contextlib.suppress(FileNotFoundError):
            for name in default_storage.listdir(model.stored_folder)[1]:
                default_storage.delete(f"{model.stored_folder}/{name}")

    model.delete()
    transaction.on_commit(delete_files)


def remove(model: InstalledModel) -> None:
    """Uninstalls a model, and frees the room of its files, which the cache shares."""
    uninstall(model)
    if model.is_from_catalogue and model.name in CATALOGUE:
        remove_model(CATALOGUE[model.name])


class InstallModel(Stage[InstalledModel]):
    """Fetches and registers the model that the job names."""

    def work(self, part: Part, progress: Progress) -> InstalledModel:
        return fetch(self.job.arguments["source"], progress)

    def store(self, result: InstalledModel) -> None:
        register(result)
        self.job.model_version = result.version


STAGES = [InstallModel]
