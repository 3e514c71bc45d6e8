"""Making a snapshot: of a corpus's checked segments, or of a zip that already is one."""

import hashlib
import io
import tempfile
import zipfile
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from django.core.files import File
from django.utils.translation import gettext as _
from PIL import Image

from recognizer import InputError
from recognizer.files import MANIFEST, SENTENCES, Archive, corpus_rows, tab_separated
from recognizer.learning import assign_splits
from recognizer.speech.audio import SAMPLE_RATE_HZ, to_wav
from recognizer.speech.training import CorpusRecording
from webapp.corpora.models import Corpus, Segment
from webapp.jobs.stages import Part, Progress, Stage
from webapp.manuscripts import reading
from webapp.manuscripts.lines import shape_of
from webapp.manuscripts.models import PLACES_ON_A_PAGE
from webapp.training import booth, rows
from webapp.training.models import Ledger, Snapshot
from webapp.training.rows import Row
from webapp.transcripts import audio

_TURN_COLUMNS = ("heard", "expected", "intent", "slots")


@dataclass(frozen=True)
class _Frozen:
    file: IO[bytes]
    medium: str
    rows: Sequence[Row]


class _Freezing(Stage[_Frozen]):
    @property
    def corpus(self) -> Corpus:
        if not (corpus := Corpus.objects.filter(pk=self.job.arguments["corpus"]).first()):
            raise InputError(_("The corpus has been deleted."))
        return corpus

    def store(self, result: _Frozen) -> None:
        ledger = Ledger.objects.select_for_update().get_or_create(corpus=(corpus := self.corpus))[0]
        ledger.last_number += 1
        ledger.splits = {row.person: row.split for row in result.rows} | ledger.splits
        ledger.save()
        language = rows.commonest_language(result.rows, corpus.language)
        with result.file as file:
            file.seek(0)
            snapshot = Snapshot.objects.create(
                corpus=corpus,
                number=ledger.last_number,
                medium=result.medium,
                language=language,
                sha256=hashlib.file_digest(file, "sha256").hexdigest(),  # type: ignore[call-overload]
                file=File(file, "zip"),
                summary=rows.summary_of(result.rows, result.medium, language),
            )
        self.job.result = {"url": snapshot.get_absolute_url()}


class Freeze(_Freezing):
    def work(self, part: Part, progress: Progress) -> _Frozen:
        corpus, medium = self.corpus, self.job.arguments["medium"]
        chosen = list(
            rows.rows_of(
                rows.checked_segments(
                    corpus, medium, is_approved_only=self.job.arguments["is_approved_only"]
                )
            )
        )
        sentences = "".join(corpus.texts.order_by("pk").values_list("sentences", flat=True))
        if not (chosen or (sentences and medium == Snapshot.Medium.SPEECH)):
            raise InputError(_("There is nothing to export: no segment has been approved."))
        held_out = {row.person: "test" for row in chosen if row.split != "train"}
        settled = Ledger.objects.get_or_create(corpus=corpus)[0].splits | held_out
        # A corpus that came with a test set of its own keeps just that.
        everyone = dict.fromkeys((row.person for row in chosen), "train") if held_out else {}
        splits = assign_splits(Counter(row.person for row in chosen), everyone | settled)
        output = tempfile.TemporaryFile()  # noqa: SIM115 (it lives until it is stored)
        table = [
            [
                "path",
                "writer" if medium == Snapshot.Medium.HANDWRITING else "speaker",
                "language",
                "split",
                "text",
                *_TURN_COLUMNS,
            ]
        ]
        with zipfile.ZipFile(output, "w") as archive:
            for number, row in enumerate(chosen):
                assert row.segment
                row.split, (suffix, content) = splits[row.person], _medium_of(row.segment)
                archive.writestr(zipfile.ZipInfo(path := f"clips/{number:06d}{suffix}"), content)
                table.append(
                    [
                        path,
                        row.person,
                        row.language,
                        row.split,
                        row.text,
                        *(row.more_cells.get(c, "") for c in _TURN_COLUMNS),
                    ]
                )
                progress(number / len(chosen))
            # Without dates, so that the same rows make the same file.
            archive.writestr(zipfile.ZipInfo(MANIFEST), tab_separated(table))
            archive.writestr(zipfile.ZipInfo(SENTENCES), sentences)
        return _Frozen(output, medium, chosen)


def _medium_of(segment: Segment) -> tuple[str, bytes]:
    if segment.document.kind == "manuscripts":
        page = segment.document.manuscript.pages.get(number=int(segment.start // PLACES_ON_A_PAGE))
        Image.fromarray(shape_of(segment.labels).cut_from(reading.grey_of(page))).save(
            png := io.BytesIO(), "PNG"
        )
        return ".png", png.getvalue()
    recording = segment.document.recording
    if recording.engine == booth.ENGINE and segment.end - segment.start > recording.seconds - 0.05:
        # At the microphone's own rate, which a voice needs.
        with recording.original.open("rb") as file:
            return ".wav", file.read()
    return ".wav", to_wav(audio.samples_of(recording, segment.start, segment.end), SAMPLE_RATE_HZ)


class TakeFrozen(_Freezing):
    def work(self, part: Part, progress: Progress) -> _Frozen:
        with self.job.file.open("rb") as file:
            if MANIFEST not in (archive := Archive(file, self.job.title)):
                raise InputError(_("The zip needs a manifest.tsv at its top."))
            is_writing = "writer" in archive.text(MANIFEST).partition("\n")[0].lower()
        person, path = "writer" if is_writing else "speaker", Path(self.job.file.path)
        listed = [
            (s, *r)
            for s in ("train", "test")
            for r in corpus_rows(path, s, (person, "language", "text"))
        ]
        found = []
        for split, location, cells in listed:
            if not location.is_file():
                raise InputError(_("The zip lacks %(path)s.") % {"path": cells["path"]})
            seconds = (
                0
                if is_writing
                else len(CorpusRecording(location, "", "", "").samples()) / SAMPLE_RATE_HZ
            )
            found.append(Row(cells[person], cells["language"], split, cells["text"], seconds))
            progress(len(found) / len(listed))
        _check_apart(found, Ledger.objects.get_or_create(corpus=self.corpus)[0].splits)
        return _Frozen(
            path.open("rb"),
            Snapshot.Medium.HANDWRITING if is_writing else Snapshot.Medium.SPEECH,
            found,
        )


def _check_apart(found: Sequence[Row], settled: Mapping[str, str]) -> None:
    if not found:
        raise InputError(_("The manifest has no rows whose split is train or test."))
    sides = {row.person: row.split for row in found} | dict(settled)
    if both := sorted({row.person for row in found if sides[row.person] != row.split}):
        raise InputError(
            _("These people would be both trained and tested on: %(names)s.")
            % {"names": ", ".join(both[:10])}
        )
