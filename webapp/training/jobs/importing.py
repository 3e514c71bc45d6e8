"""Taking in texts for language models, and models from elsewhere."""

import tempfile
import zipfile
from pathlib import Path

from recognizer import FileError
from recognizer.files import check_size, decode_text
from recognizer.language import clean_text, get_language
from recognizer.search import parse_arpa, write_arpa
from recognizer.speech.models import NGRAM_FILE
from webapp.jobs.stages import Part, Progress, Stage
from webapp.registry import packages
from webapp.registry.models import Version
from webapp.training import versioning
from webapp.training.jobs.subjects import corpus_of
from webapp.training.models import Text

MAX_TEXT_BYTES = 16 * 2**20


class ImportText(Stage[Text]):
    """Cleans an uploaded text into sentences that can be said, and adds them to a corpus."""

    def work(self, part: Part, progress: Progress) -> Text:
        corpus = corpus_of(self.job)
        name = self.job.title
        with self.job.file.open("rb") as file:
            content = file.read(MAX_TEXT_BYTES + 1)
        check_size(content, name, MAX_TEXT_BYTES)
        text = clean_text(decode_text(content, name), get_language(corpus.language))
        if not text.sentences:
            raise FileError(name, "has no sentences that can be said")
        lines = "".join(f"{sentence}\n" for sentence in text.sentences)
        return Text(
            corpus=corpus,
            name=name,
            sentences=lines,
            kept=len(text.sentences),
            dropped=text.dropped,
        )

    def store(self, result: Text) -> None:
        result.save()


class ImportModel(Stage[Version]):
    """Makes a version of an uploaded package, or of an n-gram in ARPA format."""

    def work(self, part: Part, progress: Progress) -> Version:
        name = self.job.title
        with tempfile.TemporaryDirectory() as folder, self.job.file.open("rb") as file:
            if file.read(2) == b"PK" or zipfile.is_zipfile(file):
                card = packages.unpack(file, name, Path(folder))
            else:
                file.seek(0)
                content = file.read(packages.MAX_MEMBER_BYTES + 1)
                check_size(content, name, packages.MAX_MEMBER_BYTES)
                write_arpa(parse_arpa(decode_text(content, name), name), Path(folder, NGRAM_FILE))
                card = {"recipe": "ngram", "language": self.job.arguments["language"]}
            return versioning.new_version(
                Path(folder),
                str(card.get("language")),
                card | {"imported_from": name},
                self.job.owner,
            )

    def store(self, result: Version) -> None:
        result.save()
        self.job.result = {"url": result.get_absolute_url()}
