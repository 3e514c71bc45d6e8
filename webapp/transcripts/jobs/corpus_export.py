"""Exporting a corpus as a zip, with a clip for each segment."""

import tempfile
from collections.abc import Iterator
from typing import IO

from django.core.files import File
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.speech.audio import Samples
from recognizer.speech.exchange import CORPUS_LAYOUTS, CorpusEntry, write_corpus
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts import audio


class ExportCorpus(Stage[IO[bytes]]):
    """Writes a corpus's segments into a zip, in the layout that was asked for."""

    def work(self, part: Part, progress: Progress) -> IO[bytes]:
        output = tempfile.TemporaryFile()  # noqa: SIM115 (it lives until it is stored)
        write_corpus(self._clips(progress), CORPUS_LAYOUTS[self.job.arguments["layout"]], output)
        return output

    def _clips(self, progress: Progress) -> Iterator[tuple[CorpusEntry, Samples]]:
        segments = (
            Segment.objects.standing()
            .filter(corpus__jobs=self.job, document__recording__isnull=False)
            .exclude(text="")
        )
        if self.job.arguments["is_approved_only"]:
            segments = segments.filter(status=Segment.Status.APPROVED)
        if not (count := segments.count()):
            raise InputError(_("There is nothing to export: no segment has been approved."))
        rows = (
            segments.select_related("document__recording")
            .defer("words", "search", "document__recording__learned_words")
            .order_by("document", "start")
        )
        for number, segment in enumerate(rows.iterator()):
            recording = segment.document.recording
            samples = audio.samples_of(recording, segment.start, segment.end)
            # A call's typed turn is utter silence, which no recogniser should be taught.
            if samples.any():
                # "Speaker 1" is a different person in each uploaded recording, and so is a caller.
                is_local = recording.original or not segment.speaker
                speaker = (
                    f"{recording.pk} {segment.speaker}".strip() if is_local else segment.speaker
                )
                name = f"{recording.pk:06}-{number:06}"
                yield (
                    CorpusEntry(
                        name,
                        segment.text,
                        speaker,
                        segment.language or recording.language,
                        recording.split,
                    ),
                    samples,
                )
            progress(number / count)

    def store(self, result: IO[bytes]) -> None:
        with result:
            self.job.file.save("export", File(result), save=False)
        self.job.result = {"download": self.job.title}


STAGES = [ExportCorpus]
