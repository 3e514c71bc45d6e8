"""Finding a keyword by its sound, in the phone indexes of some corpora."""

import functools
from typing import Any

from django.db.models import QuerySet

from recognizer.language import get_language
from recognizer.speech.dictation import Spotter, unpacked_scores
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts.models import PhoneIndex

MAX_HITS = 100
_STRETCHES_IN_A_PART = 200
_STRETCHES_IN_MEMORY = 20


class Spot(Stage[list[dict[str, Any]]]):
    """Listens for the job's title, and keeps the surest hits in the job's result."""

    def parts(self) -> list[Part]:
        keys = list(self._rows().values_list("pk", flat=True))
        groups = (
            keys[at : at + _STRETCHES_IN_A_PART] for at in range(0, len(keys), _STRETCHES_IN_A_PART)
        )
        return [{"first": group[0], "last": group[-1]} for group in groups]

    def work(self, part: Part, progress: Progress) -> list[dict[str, Any]]:
        spotter_for = functools.cache(functools.partial(Spotter, self.job.title))
        rows = self._rows().filter(pk__range=(part["first"], part["last"]))
        hits = []
        for number, row in enumerate(rows.iterator(_STRETCHES_IN_MEMORY)):
            language = get_language(row.recording.corpus.language)
            scores = unpacked_scores(bytes(row.scores), language)
            for word in spotter_for(language).hits(scores):
                hits.append(
                    {"recording": row.recording_id, **word.shifted(row.start_seconds).as_json()}
                )
            progress(number / _STRETCHES_IN_A_PART)
        return hits

    def store(self, result: list[dict[str, Any]]) -> None:
        hits = sorted(
            [*self.job.result.get("hits", []), *result], key=lambda hit: -hit["confidence"]
        )
        self.job.result = {"hits": hits[:MAX_HITS]}

    def _rows(self) -> QuerySet[PhoneIndex]:
        return (
            PhoneIndex.objects.filter(recording__corpus__in=self.job.arguments["corpora"])
            .select_related("recording__corpus")
            .order_by("pk")
        )


STAGES = [Spot]
