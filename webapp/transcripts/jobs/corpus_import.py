"""Importing a zipped corpus: each of its files becomes a recording, with its rows as segments."""

import contextlib
import posixpath
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass

from recognizer import FileError
from recognizer.files import Archive
from recognizer.language import get_language
from recognizer.speech.dictation import words_between
from recognizer.speech.exchange import MAX_SPEAKER_CHARACTERS, CorpusEntry, read_corpus_entries
from webapp.core.errors import explained
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus, Segment
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts import audio
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import PhoneIndex, Recording

_FILES_IN_A_PART = 50
_MAX_PROBLEMS_LISTED = 20


@dataclass(frozen=True)
class _Imported:
    recording: Recording
    prepared: audio.Prepared
    index: list[PhoneIndex]
    segments: list[Segment]


class ImportFiles(Stage[list[_Imported | FileError]]):
    """Makes a recording of each file in a zipped corpus, a few files to a worker."""

    def parts(self) -> list[Part]:
        by_file = defaultdict(list)
        with self._archive() as archive:
            for row in read_corpus_entries(archive):
                by_file[row.path].append(asdict(row))
        files = list(by_file.values())
        return [
            {"files": files[at : at + _FILES_IN_A_PART]}
            for at in range(0, len(files), _FILES_IN_A_PART)
        ]

    def work(self, part: Part, progress: Progress) -> list[_Imported | FileError]:
        """Reads some of the files. One that cannot be read is reported, and stops no other."""
        results: list[_Imported | FileError] = []
        corpus = Corpus.objects.get(jobs=self.job)
        with self._archive() as archive:
            for rows in part["files"]:
                try:
                    results.append(
                        self._read(archive, [CorpusEntry(**row) for row in rows], corpus)
                    )
                except FileError as error:
                    results.append(error)
                progress(len(results) / len(part["files"]))
        return results

    def _read(self, archive: Archive, rows: Sequence[CorpusEntry], corpus: Corpus) -> _Imported:
        first = rows[0]
        recording = Recording(
            corpus=corpus,
            title=posixpath.basename(first.path),
            uploader=self.job.owner,
            language=first.language[:10],
        )
        # A file with any row held out is held out whole.
        recording.split = next(
            (row.split[:20] for row in rows if row.split not in ("", "train")), "train"
        )
        with archive.open(first.path) as file:
            prepared = audio.Prepared.of_media(file, first.path, recording, lambda share: None)
        index, segments = prepared.index(corpus.language), []
        scores = audio.joined_scores(index, prepared.seconds, corpus.language)
        for row in (row for row in rows if row.text):
            start, end = row.span or (0, prepared.seconds)
            end = max(min(end, prepared.seconds), start + 0.01)
            words = words_between(
                row.text.split(), start, end, scores, get_language(corpus.language)
            )
            segments.append(
                new_segment(
                    start, end, words, speaker=row.speaker[:MAX_SPEAKER_CHARACTERS], is_touched=True
                )
            )
        return _Imported(recording, prepared, index, segments)

    def store(self, result: list[_Imported | FileError]) -> None:
        for item in result:
            if isinstance(item, FileError):
                problems = [*self.job.result.get("problems", []), explained(item)]
                self.job.result["problems"] = problems[:_MAX_PROBLEMS_LISTED]
                self.job.result["skipped"] = self.job.result.get("skipped", 0) + 1
            else:
                item.prepared.store_in(item.recording, item.index)
                with changing(item.recording) as change:
                    change.add(item.segments)

    @contextlib.contextmanager
    def _archive(self) -> Iterator[Archive]:
        with self.job.file.storage.open(self.job.file.name) as file:
            yield Archive(file, self.job.title)


STAGES = [ImportFiles]
