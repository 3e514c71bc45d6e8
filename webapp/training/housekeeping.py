import shutil

from django.conf import settings

from webapp.jobs.models import Job


def delete_spent_checkpoints() -> None:
    """A cancelled or failed run keeps its own, to resume from, for as long as its job is kept."""
    folders = list(settings.HOME.training.glob("*"))
    unfinished = Job.objects.filter(kind="train", stage=0).values_list("pk", flat=True)
    for folder in set(folders) - {
        settings.HOME.training / str(key) for key in unfinished if folders
    }:
        shutil.rmtree(folder, ignore_errors=True)
