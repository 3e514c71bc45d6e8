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
from webapp.manuscripts.models import page_number_at
from webapp.manuscripts.shapes import shape_of
from webapp.training import booth, rows
from webapp.training.jobs.subjects import corpus_of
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
    """Stores a zip as the corpus's next snapshot, and notes who is trained or tested on."""

    def store(self, result: _Frozen) -> None:
        corpus = corpus_of(self.job)
        ledger, _is_new = Ledger.objects.select_for_update().get_or_create(corpus=corpus)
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
    """Copies a corpus's checked segments and its texts into a zip."""

    def work(self, part: Part, progress: Progress) -> _Frozen:
        corpus = corpus_of(self.job)
        medium = self.job.arguments["medium"]
        is_approved_only = self.job.arguments["is_approved_only"]
        segments = rows.checked_segments(corpus, medium, is_approved_only=is_approved_only)
        chosen = list(rows.rows_of(segments))
        sentences = "".join(corpus.texts.order_by("pk").values_list("sentences", flat=True))
        if not (chosen or (sentences and medium == Snapshot.Medium.SPEECH)):
            raise InputError(_("There is nothing to export: no segment has been approved."))
        _set_splits(chosen, corpus)
        output = tempfile.TemporaryFile()  # noqa: SIM115 (it lives until it is stored)
        person_column = "writer" if medium == Snapshot.Medium.HANDWRITING else "speaker"
        table = [["path", person_column, "language", "split", "text", *_TURN_COLUMNS]]
        # The members have no dates, so that the same rows make the same file.
        with zipfile.ZipFile(output, "w") as archive:
            for number, row in enumerate(chosen):
                assert row.segment
                path = ""
                if file := _medium_of(row.segment):
                    suffix, content = file
                    path = f"clips/{number:06d}{suffix}"
                    archive.writestr(zipfile.ZipInfo(path), content)
                turn_cells = [row.more_cells.get(column, "") for column in _TURN_COLUMNS]
                table.append([path, row.person, row.language, row.split, row.text, *turn_cells])
                progress(number / len(chosen))
            archive.writestr(zipfile.ZipInfo(MANIFEST), tab_separated(table))
            archive.writestr(zipfile.ZipInfo(SENTENCES), sentences)
        return _Frozen(output, medium, chosen)


def _set_splits(chosen: Sequence[Row], corpus: Corpus) -> None:
    """Put each person's rows in the training or the test set, where they were if they have been."""
    held_out = {row.person: "test" for row in chosen if row.split != "train"}
    settled = _settled_splits(corpus) | held_out
    # A corpus that came with a test set of its own keeps just that.
    everyone = {row.person: "train" for row in chosen} if held_out else {}
    splits = assign_splits(Counter(row.person for row in chosen), everyone | settled)
    for row in chosen:
        row.split = splits[row.person]


def _settled_splits(corpus: Corpus) -> dict[str, str]:
    ledger, _is_new = Ledger.objects.get_or_create(corpus=corpus)
    return dict(ledger.splits)


def _medium_of(segment: Segment) -> tuple[str, bytes] | None:
    """Return the suffix and the content of a file with a segment's sound or picture.

    A turn that a caller typed has none, so it teaches understanding and nothing about speech.
    """
    if segment.document.kind == "manuscripts":
        page = segment.document.manuscript.pages.get(number=page_number_at(segment.start))
        picture = shape_of(segment.labels).cut_from(reading.grey_of(page))
        png = io.BytesIO()
        Image.fromarray(picture).save(png, "PNG")
        return ".png", png.getvalue()
    recording = segment.document.recording
    if recording.engine == booth.ENGINE and segment.end - segment.start > recording.seconds - 0.05:
        # At the microphone's own rate, which a voice needs.
        with recording.original.open("rb") as file:
            return ".wav", file.read()
    samples = audio.samples_of(recording, segment.start, segment.end)
    return (".wav", to_wav(samples, SAMPLE_RATE_HZ)) if samples.any() else None


class TakeFrozen(_Freezing):
    """Checks an uploaded zip, and takes it as a snapshot just as it is."""

    def work(self, part: Part, progress: Progress) -> _Frozen:
        with self.job.file.open("rb") as file:
            if MANIFEST not in (archive := Archive(file, self.job.title)):
                raise InputError(_("The zip needs a manifest.tsv at its top."))
            is_writing = "writer" in archive.text(MANIFEST).partition("\n")[0].lower()
        person = "writer" if is_writing else "speaker"
        path = Path(self.job.file.path)
        listed = [
            (split, location, cells)
            for split in ("train", "test")
            for location, cells in corpus_rows(path, split, (person, "language", "text"))
        ]
        found = []
        for split, location, cells in listed:
            is_typed_turn = not (is_writing or cells["path"])
            if not (is_typed_turn or location.is_file()):
                raise InputError(_("The zip lacks %(path)s.") % {"path": cells["path"]})
            seconds = (
                0
                if is_writing or is_typed_turn
                else len(CorpusRecording(location, "", "", "").samples()) / SAMPLE_RATE_HZ
            )
            found.append(Row(cells[person], cells["language"], split, cells["text"], seconds))
            progress(len(found) / len(listed))
        _check_apart(found, _settled_splits(corpus_of(self.job)))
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
