"""Running a recipe, and testing models on a snapshot."""

import time
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.learning import error_rate, watched_by
from webapp.jobs.models import Job
from webapp.jobs.stages import Part, Progress, Stage
from webapp.registry import packages
from webapp.registry.models import Version
from webapp.training import curves, versioning
from webapp.training.models import Evaluation, Snapshot
from webapp.training.recipes import RECIPES, Run
from webapp.training.slots import ModelSlot, name_of


def _snapshot_of(job: Job) -> Snapshot:
    if not (snapshot := Snapshot.objects.filter(pk=job.arguments["snapshot"]).first()):
        raise InputError(_("The corpus has been deleted."))
    return snapshot


class Train(Stage[Version]):
    weight = 9

    def work(self, part: Part, progress: Progress) -> Version:
        snapshot, recipe = _snapshot_of(self.job), self.job.arguments["recipe"]
        chosen: dict[str, Any] = dict(self.job.arguments["settings"])
        card = {
            "recipe": recipe,
            "corpus": str(snapshot),
            "corpus_sha256": snapshot.sha256,
            "data": snapshot.summary["splits"].get("train", {}),
        }
        if chosen.pop("extends_shipped", False):
            chosen["start_from"] = ModelSlot(recipe, snapshot.language).shipped
        elif "start_from" in chosen:
            if not (base := Version.objects.filter(pk=chosen["start_from"]).first()):
                raise InputError.worded("This recipe needs a gmm model to start from.")
            chosen["start_from"] = packages.folder_of(base)
        folder = settings.HOME.training / str(self.job.pk)
        run = Run(
            [snapshot.path],
            folder / "model",
            folder,
            snapshot.language,
            domain=snapshot.corpus.domain,
            **chosen,
        )
        with watched_by(curves.Recorder(self.job, progress)):
            RECIPES[recipe](run)
        card["settings"] = chosen | (
            {"start_from": name_of(run.start_from)} if run.start_from else {}
        )
        version = versioning.new_version(
            run.output,
            snapshot.language,
            card | {"curves": curves.curves_of(self.job)},
            self.job.owner,
        )
        version.snapshot = snapshot
        return version

    def store(self, result: Version) -> None:
        result.save()
        self.job.result = {"url": result.get_absolute_url()}
        self.job.model_version = result.name
        names = [result.name, versioning.live_name(ModelSlot.of(result.slot))]
        self.job.arguments |= {"slot": result.slot, "models": list(filter(None, names))}


class Evaluate(Stage[Evaluation]):
    def parts(self) -> list[Part]:
        snapshot = _snapshot_of(self.job)
        if not ModelSlot.of(self.job.arguments["slot"]).can_be_tested_on(snapshot):
            return []
        done = set(snapshot.evaluations.values_list("model_name", flat=True))
        return [
            {"model": name}
            for name in dict.fromkeys(self.job.arguments["models"])
            if name not in done
        ]

    def work(self, part: Part, progress: Progress) -> Evaluation:
        snapshot, slot = _snapshot_of(self.job), ModelSlot.of(self.job.arguments["slot"])
        version = Version.objects.filter(slot=str(slot), name=part["model"]).first()
        folder = packages.folder_of(version) if version else slot.shipped
        if not folder or name_of(folder) != part["model"]:
            raise InputError(_("The model has been deleted."))
        started = time.process_time()
        with watched_by(lambda share, points: progress(share)):
            if not (outcomes := slot.outcomes(folder, snapshot.path)):
                raise InputError(_("The test set has no rows for this model."))
        seconds = time.process_time() - started
        return Evaluation(
            snapshot=snapshot,
            model_name=part["model"],
            outcomes=outcomes,
            error=error_rate(outcomes),
            processor_seconds=seconds,
        )

    def store(self, result: Evaluation) -> None:
        Evaluation.objects.bulk_create([result], ignore_conflicts=True)
