"""Running a recipe, and testing models on a snapshot."""

import time
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.learning import error_rate, watched_by
from webapp.jobs.stages import Part, Progress, Stage
from webapp.registry import packages
from webapp.registry.models import Version
from webapp.training import curves, versioning
from webapp.training.jobs.subjects import snapshot_of
from webapp.training.models import Evaluation
from webapp.training.purposes import Purpose, name_of
from webapp.training.recipes import RECIPES, Run


class Train(Stage[Version]):
    """Runs a recipe on a snapshot, and stores the model as a new version."""

    weight = 9

    def work(self, part: Part, progress: Progress) -> Version:
        snapshot = snapshot_of(self.job)
        recipe = self.job.arguments["recipe"]
        chosen: dict[str, Any] = dict(self.job.arguments["settings"])
        card = {
            "recipe": recipe,
            "corpus": str(snapshot),
            "corpus_sha256": snapshot.sha256,
            "data": snapshot.summary["splits"].get("train", {}),
        }
        if chosen.pop("extends_shipped", False):
            chosen["start_from"] = Purpose(recipe, snapshot.language).shipped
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
        if run.start_from:
            chosen["start_from"] = name_of(run.start_from)
        card["settings"] = chosen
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
        names = [result.name, versioning.live_name(Purpose.from_key(result.slot))]
        self.job.arguments |= {"slot": result.slot, "models": list(filter(None, names))}


class Evaluate(Stage[Evaluation]):
    """Tests each of the job's models that has not yet been tested on its snapshot."""

    def parts(self) -> list[Part]:
        snapshot = snapshot_of(self.job)
        if not Purpose.from_key(self.job.arguments["slot"]).can_be_tested_on(snapshot):
            return []
        done = set(snapshot.evaluations.values_list("model_name", flat=True))
        return [
            {"model": name}
            for name in dict.fromkeys(self.job.arguments["models"])
            if name not in done
        ]

    def work(self, part: Part, progress: Progress) -> Evaluation:
        snapshot = snapshot_of(self.job)
        purpose = Purpose.from_key(self.job.arguments["slot"])
        version = Version.objects.filter(slot=purpose.key, name=part["model"]).first()
        folder = packages.folder_of(version) if version else purpose.shipped
        if not folder or name_of(folder) != part["model"]:
            raise InputError(_("The model has been deleted."))
        started = time.process_time()
        with watched_by(lambda share, points: progress(share)):
            if not (outcomes := purpose.outcomes(folder, snapshot.path)):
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
