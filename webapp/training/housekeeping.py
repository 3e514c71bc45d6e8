import shutil

from django.conf import settings

from webapp.jobs.models import Job


def delete_spent_checkpoints() -> None:
    """Delete the working folders of the training runs that will not resume.

    A cancelled or failed run keeps its folder, to resume from, for as long as its job is kept.
    """
    # Listed before the jobs, so that the folder of a run that starts meanwhile is not seen.
    folders = list(settings.HOME.training.glob("*"))
    if not folders:
        return
    unfinished = {str(job.pk) for job in Job.objects.filter(kind="train", stage=0).only("pk")}
    for folder in folders:
        if folder.name not in unfinished:
            shutil.rmtree(folder, ignore_errors=True)
