"""What a model can be used for, and how a model is tested for each purpose."""

import hashlib
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

import recognizer
import tts
from dialogue.definition import Domain
from dialogue.understanding import intent_outcomes, load_learnt
from recognizer.handwriting import written_languages
from recognizer.learning import Outcome, report_progress
from recognizer.speech import Transcriber
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, resample
from recognizer.speech.dictation import NamedNGram, shipped_transcriber, stored_transcriber
from recognizer.speech.hmm import words_of
from recognizer.speech.models import NGRAM_FILE
from recognizer.speech.training import CorpusRecording, read_corpus
from webapp.calls.lines import find_line
from webapp.registry import live
from webapp.training.models import Snapshot

_RECOGNIZER = Path(recognizer.__file__ or "").parent
_TTS = Path(tts.__file__ or "").parent
_CLIPS_AT_ONCE = 40


@dataclass(frozen=True)
class Purpose:
    """What a model is for, such as hearing Spanish. One model is live for each purpose."""

    kind: str
    language: str = ""
    domain: str = ""

    @classmethod
    def from_key(cls, key: str) -> "Purpose":
        return cls(*key.split(":", 2))

    @property
    def key(self) -> str:
        """The purpose as it is stored in `Version.slot`, such as `speech:es`."""
        return ":".join(filter(None, (self.kind, self.language, self.domain)))

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (str(KINDS[self.kind].title), self.language, self.domain)))

    @property
    def measure(self) -> str:
        return str(KINDS[self.kind].measure)

    @property
    def shipped(self) -> Path | None:
        """The folder of the model that is shipped for this purpose, if there is one."""
        folder = KINDS[self.kind].shipped(self)
        return folder if folder.exists() else None

    def can_be_tested_on(self, snapshot: Snapshot) -> bool:
        if not snapshot.has_test_rows or self.domain not in ("", snapshot.corpus.domain):
            return False
        if self.kind == "handwriting":
            return snapshot.medium == Snapshot.Medium.HANDWRITING
        return snapshot.medium == Snapshot.Medium.SPEECH and snapshot.language == self.language

    def outcomes(self, folder: Path, corpus: Path) -> list[Outcome]:
        """Test the model in `folder` on the test rows of `corpus`.

        Any other model that the test needs is the shipped one, so that a result can be repeated.
        """
        return list(KINDS[self.kind].test(self, folder, corpus))

    def content(self) -> Domain:
        if not (line := find_line(self.domain)):
            raise recognizer.InputError.worded(
                "This site has no line called “%(name)s”.", name=self.domain
            )
        return line.content(self.language)


def name_of(folder: Path) -> str:
    """Return the name of the model in a folder, which ends in a hash of its content."""
    if (folder / "model.json").exists():
        return str(json.loads((folder / "model.json").read_bytes())["version"])
    return f"ngram-{hashlib.sha256((folder / NGRAM_FILE).read_bytes()).hexdigest()[:10]}"


def _heard(
    purpose: Purpose,
    engine: Transcriber,
    corpus: Path,
    sound: Callable[[CorpusRecording], Samples] = CorpusRecording.samples,
) -> Iterator[Outcome]:
    """Transcribe the test rows, each speaker's clips together, as a worker does a recording's."""
    rows = [row for row in read_corpus(corpus, "test") if row.base_language == purpose.language]
    done = 0
    for speaker in dict.fromkeys(row.speaker for row in rows):
        own = [row for row in rows if row.speaker == speaker]
        for batch in (own[at : at + _CLIPS_AT_ONCE] for at in range(0, len(own), _CLIPS_AT_ONCE)):
            for row, heard in zip(batch, engine.transcribe(list(map(sound, batch))), strict=True):
                texts = row.text, heard.text
                yield Outcome(
                    row.path, speaker, *(words_of(text, purpose.language) for text in texts)
                )
                done += 1
                report_progress(done / len(rows))


def _test_speech(purpose: Purpose, folder: Path, corpus: Path) -> Iterator[Outcome]:
    return _heard(purpose, stored_transcriber(folder, purpose.language), corpus)


def _test_ngram(purpose: Purpose, folder: Path, corpus: Path) -> Iterator[Outcome]:
    ngram = NamedNGram(live.load_ngram(folder), name_of(folder))
    return _heard(purpose, shipped_transcriber(purpose.language, ngram), corpus)


def _test_voice(purpose: Purpose, folder: Path, corpus: Path) -> Iterator[Outcome]:
    """How well the shipped recogniser makes out the test sentences when this voice says them."""
    voice = tts.Voice(folder)
    engine = shipped_transcriber(purpose.language)
    return _heard(
        purpose,
        engine,
        corpus,
        lambda row: resample(voice.say(row.text), voice.rate_hz, SAMPLE_RATE_HZ),
    )


def _test_handwriting(purpose: Purpose, folder: Path, corpus: Path) -> Iterator[Outcome]:
    from recognizer.handwriting import Reader, load_line_model
    from recognizer.handwriting.training import read_transcribed_lines

    lines = list(read_transcribed_lines(corpus, "test"))
    for done, line in enumerate(lines):
        reader = Reader(
            load_line_model(folder), line.language if line.language in written_languages() else "es"
        )
        yield Outcome(line.path, line.writer, line.text, reader.read_line(line.picture).text)
        report_progress(done / len(lines))


def _test_understanding(purpose: Purpose, folder: Path, corpus: Path) -> Iterator[Outcome]:
    learnt = None if folder == purpose.shipped else load_learnt(folder)
    return intent_outcomes(purpose.content(), learnt, corpus)


@dataclass(frozen=True)
class _Kind:
    title: StrOrPromise
    measure: StrOrPromise
    shipped: Callable[[Purpose], Path]
    test: Callable[[Purpose, Path, Path], Iterator[Outcome]]


def _shipped_ngram(purpose: Purpose) -> Path:
    return _RECOGNIZER / "speech" / "shipped" / f"ngram-{purpose.language}"


def _shipped_speech(purpose: Purpose) -> Path:
    """The acoustic model serves the languages that have an n-gram."""
    return ngram.with_name("acoustic") if (ngram := _shipped_ngram(purpose)).exists() else ngram


KINDS = {
    "speech": _Kind(_("Speech recogniser"), _("Word error"), _shipped_speech, _test_speech),
    "ngram": _Kind(_("Language model"), _("Word error"), _shipped_ngram, _test_ngram),
    "voice": _Kind(
        _("Voice"),
        _("The recogniser's word error on it"),
        lambda purpose: _TTS / "shipped" / purpose.language,
        _test_voice,
    ),
    "handwriting": _Kind(
        _("Handwriting"),
        _("Character error"),
        lambda purpose: _RECOGNIZER / "handwriting/shipped/lines",
        _test_handwriting,
    ),
    "understanding": _Kind(
        _("Understanding"),
        _("Wrong intents"),
        lambda purpose: purpose.content().folder / f"understanding-{purpose.language}",
        _test_understanding,
    ),
}
