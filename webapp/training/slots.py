"""The places that a model can fill, and how one is tested in each."""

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
from recognizer.handwriting import LANGUAGES
from recognizer.language import get_language
from recognizer.learning import Outcome, report_progress
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, resample
from recognizer.speech.dictation import BuiltInEngine, Engine, engine_for, load_speech_model
from recognizer.speech.hmm import words_of
from recognizer.speech.models import NGRAM_FILE, load_acoustic_model
from recognizer.speech.training import CorpusRecording, read_corpus
from webapp.calls.lines import find_line
from webapp.registry import live
from webapp.training.models import Snapshot

_RECOGNIZER, _TTS = (Path(package.__file__ or "").parent for package in (recognizer, tts))
_CLIPS_AT_ONCE = 40


@dataclass(frozen=True)
class ModelSlot:
    kind: str
    language: str = ""
    domain: str = ""

    @classmethod
    def of(cls, text: str) -> "ModelSlot":
        return cls(*text.split(":", 2))

    def __str__(self) -> str:
        return ":".join(filter(None, (self.kind, self.language, self.domain)))

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (str(KINDS[self.kind].title), self.language, self.domain)))

    @property
    def measure(self) -> str:
        return str(KINDS[self.kind].measure)

    @property
    def shipped(self) -> Path | None:
        """Its folder, if a model is shipped for it."""
        folder = KINDS[self.kind].shipped(self)
        return folder if folder.exists() else None

    def can_be_tested_on(self, snapshot: Snapshot) -> bool:
        is_writing = snapshot.medium == Snapshot.Medium.HANDWRITING
        is_fitting = (
            is_writing
            if self.kind == "handwriting"
            else not is_writing and snapshot.language == self.language
        )
        return snapshot.has_test_rows and is_fitting and self.domain in ("", snapshot.corpus.domain)

    def outcomes(self, folder: Path, corpus: Path) -> list[Outcome]:
        """Its partners are the shipped models, so that a result can be repeated."""
        return list(KINDS[self.kind].test(self, folder, corpus))

    def content(self) -> Domain:
        if not (line := find_line(self.domain)):
            raise recognizer.InputError.worded(
                "This site has no line called “%(name)s”.", name=self.domain
            )
        return line.content(self.language)


def name_of(folder: Path) -> str:
    if (folder / "model.json").exists():
        return str(json.loads((folder / "model.json").read_bytes())["version"])
    return f"ngram-{hashlib.sha256((folder / NGRAM_FILE).read_bytes()).hexdigest()[:10]}"


def _heard(
    slot: ModelSlot,
    engine: Engine,
    corpus: Path,
    sound: Callable[[CorpusRecording], Samples] = CorpusRecording.samples,
) -> Iterator[Outcome]:
    """A speaker's clips are heard together, as a worker hears a recording's."""
    rows = [row for row in read_corpus(corpus, "test") if row.base_language == slot.language]
    done = 0
    for speaker in dict.fromkeys(row.speaker for row in rows):
        own = [row for row in rows if row.speaker == speaker]
        for batch in (own[at : at + _CLIPS_AT_ONCE] for at in range(0, len(own), _CLIPS_AT_ONCE)):
            for row, words in zip(batch, engine.transcribe(list(map(sound, batch))), strict=True):
                texts = row.text, " ".join(word.text for word in words)
                yield Outcome(row.path, speaker, *(words_of(text, slot.language) for text in texts))
                report_progress((done := done + 1) / len(rows))


def _test_speech(slot: ModelSlot, folder: Path, corpus: Path) -> Iterator[Outcome]:
    return _heard(slot, engine_for(load_speech_model(folder), slot.language), corpus)


def _test_ngram(slot: ModelSlot, folder: Path, corpus: Path) -> Iterator[Outcome]:
    ngram = live.load_ngram(folder), name_of(folder)
    return _heard(slot, engine_for(load_acoustic_model(), slot.language, ngram=ngram), corpus)


def _test_voice(slot: ModelSlot, folder: Path, corpus: Path) -> Iterator[Outcome]:
    """How well the shipped recogniser makes out the test sentences when this voice says them."""
    voice, engine = (
        tts.Voice(folder),
        BuiltInEngine(load_acoustic_model(), get_language(slot.language)),
    )
    return _heard(
        slot,
        engine,
        corpus,
        lambda row: resample(voice.say(row.text), voice.rate_hz, SAMPLE_RATE_HZ),
    )


def _test_handwriting(slot: ModelSlot, folder: Path, corpus: Path) -> Iterator[Outcome]:
    from recognizer.handwriting import Reader, load_line_model
    from recognizer.handwriting.training import read_transcribed_lines

    lines = list(read_transcribed_lines(corpus, "test"))
    for done, line in enumerate(lines):
        reader = Reader(
            load_line_model(folder), line.language if line.language in LANGUAGES else "es"
        )
        yield Outcome(line.path, line.writer, line.text, reader.read_line(line.picture).text)
        report_progress(done / len(lines))


def _test_understanding(slot: ModelSlot, folder: Path, corpus: Path) -> Iterator[Outcome]:
    learnt = None if folder == slot.shipped else load_learnt(folder)
    return intent_outcomes(slot.content(), learnt, corpus)


@dataclass(frozen=True)
class _Kind:
    title: StrOrPromise
    measure: StrOrPromise
    shipped: Callable[[ModelSlot], Path]
    test: Callable[[ModelSlot, Path, Path], Iterator[Outcome]]


def _shipped_ngram(slot: ModelSlot) -> Path:
    return _RECOGNIZER / "speech" / "shipped" / f"ngram-{slot.language}"


def _shipped_speech(slot: ModelSlot) -> Path:
    """The acoustic model serves the languages that have an n-gram."""
    return ngram.with_name("acoustic") if (ngram := _shipped_ngram(slot)).exists() else ngram


KINDS = {
    "speech": _Kind(_("Speech recogniser"), _("Word error"), _shipped_speech, _test_speech),
    "ngram": _Kind(_("Language model"), _("Word error"), _shipped_ngram, _test_ngram),
    "voice": _Kind(
        _("Voice"),
        _("The recogniser's word error on it"),
        lambda slot: _TTS / "shipped" / slot.language,
        _test_voice,
    ),
    "handwriting": _Kind(
        _("Handwriting"),
        _("Character error"),
        lambda slot: _RECOGNIZER / "handwriting/shipped/lines",
        _test_handwriting,
    ),
    "understanding": _Kind(
        _("Understanding"),
        _("Wrong intents"),
        lambda slot: slot.content().folder / f"understanding-{slot.language}",
        _test_understanding,
    ),
}
