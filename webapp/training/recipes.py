"""Every recipe, as the command and the site's jobs both run it.

Each imports its engine when it runs, since most need torch.
"""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from django.conf import settings
from django.utils.module_loading import import_string

from recognizer import InputError

LOSSES = ("cross-entropy", "boosted", "log-posterior-ratio", "mapped", "boosted-mapped")
MATRICES = ("block", "full", "diagonal", "least-squares")


@dataclass(frozen=True)
class Run:
    """What a recipe is given: its data, where to write, and every setting that any one takes."""

    corpora: Sequence[Path]
    output: Path
    #: Holds checkpoints and whatever is slow to prepare. The same run, again, carries on from it.
    cache: Path
    language: str = "es"
    start_from: Path | None = None
    minutes: float = 90
    epochs: int = 12
    seed: int = 0
    loss: str = LOSSES[0]
    matrix: str = MATRICES[0]
    unsupervised: bool = False
    order: int = 2
    domain: str = ""
    validate_on: Sequence[str] = ()
    whisper: Path | None = None
    teacher_minutes: float = 7
    threads: int = 1
    keep: float = 0.0

    def checkpoint(self, recipe: str) -> Path:
        """Return the path of a checkpoint, named after this run so that no other resumes it."""
        sources = [(c.resolve(), c.stat().st_mtime_ns) for c in self.corpora if c.exists()]
        key = hashlib.sha256(repr((self, sources)).encode()).hexdigest()[:12]
        return self.cache / "checkpoints" / f"{recipe}-{key}"


def _gmm(run: Run) -> None:
    from recognizer.speech.hmm.training import train_gmm

    train_gmm(run.corpora, run.checkpoint("gmm"), run.output)


def _hybrid(run: Run) -> None:
    """Train a network on the alignments of a GMM, which is trained first if none is given."""
    from recognizer.speech.hmm import load_hmm
    from recognizer.speech.hmm.training import train_gmm, train_hybrid

    gmm = run.start_from or run.checkpoint("aligner")
    if not (run.start_from or (gmm / "model.json").exists()):
        train_gmm(run.corpora, run.checkpoint("gmm"), gmm)
    train_hybrid(
        run.corpora,
        load_hmm(gmm),
        run.loss,
        run.epochs,
        run.seed,
        run.checkpoint("hybrid"),
        run.output,
    )


def _mllr(run: Run) -> None:
    from recognizer.speech.hmm import load_hmm
    from recognizer.speech.hmm.training import adapt_gmm

    if not run.start_from:
        raise InputError.worded("This recipe needs a gmm model to start from.")
    adapt_gmm(
        run.corpora,
        load_hmm(run.start_from),
        run.matrix,
        run.output,
        is_supervised=not run.unsupervised,
    )


def _finetune(run: Run) -> None:
    from recognizer.speech.models import SHIPPED_MODEL, load_acoustic_model
    from recognizer.speech.training import fine_tune

    base = load_acoustic_model(run.start_from or SHIPPED_MODEL)
    fine_tune(run.corpora, base, run.epochs, run.seed, run.checkpoint("finetune"), run.output)


def _speech(run: Run) -> None:
    if not (run.whisper and (run.whisper / "model.bin").exists()):
        raise InputError("This recipe needs --whisper: a CTranslate2 Whisper model's folder.")
    from recognizer.speech.training import SpeechRecipe

    recipe = SpeechRecipe(
        run.corpora,
        run.whisper,
        run.cache,
        run.minutes,
        run.teacher_minutes,
        run.validate_on,
        run.start_from,
        run.threads,
        run.keep,
    )
    recipe.train(run.output)


def _ngram(run: Run) -> None:
    from recognizer.language import get_language
    from recognizer.speech.training import train_general_ngram

    train_general_ngram(
        run.corpora, get_language(run.language), run.output, run.order, run.start_from
    )


def _languages(run: Run) -> None:
    from recognizer.speech.identification import calibrate_identifier, train_identifier

    if run.start_from:
        calibrate_identifier(run.start_from, run.corpora, run.output)
    else:
        train_identifier(run.corpora, run.output)


def _pronunciation(run: Run) -> None:
    from recognizer.language import get_language
    from recognizer.speech.pronunciation import train_grader

    train_grader(run.corpora, get_language(run.language), run.output)


def _barge_in(run: Run) -> None:
    from recognizer.speech.training import train_barge_in

    train_barge_in(run.corpora, run.epochs, run.checkpoint("barge-in"), run.output)


def _voiceprints(run: Run) -> None:
    from recognizer.speech.training import train_voice_encoder

    train_voice_encoder(run.corpora, run.output)


def _voice(run: Run) -> None:
    from tts.building import build_voice

    build_voice(run.corpora, run.output)


def _handwriting(run: Run) -> None:
    from recognizer.handwriting.training import HandwritingRecipe

    HandwritingRecipe(
        run.corpora, run.cache, run.minutes, run.validate_on, run.start_from, run.threads
    ).train(run.output)


def _letters(run: Run) -> None:
    from recognizer.handwriting.training import train_letter_ngram

    train_letter_ngram(run.corpora, run.language, run.output, run.validate_on)


def _shots(run: Run) -> None:
    from recognizer.shots.training import train_shot_model

    train_shot_model(run.corpora, run.minutes, run.cache, run.output)


def _calls(run: Run) -> None:
    from dialogue.definition import load_domain
    from dialogue.understanding import train_from_calls
    from webapp.registry.domains import domain_folders

    if run.domain not in (known := domain_folders()):
        raise InputError(f"This recipe needs --domain, one of: {', '.join(known)}.")
    train_from_calls(load_domain(known[run.domain], run.language), run.corpora, run.output)


def _understanding(run: Run) -> None:
    """Train a domain's classifiers and tagger. Its folder is given in place of a corpus."""
    from dialogue.definition import load_domain
    from dialogue.understanding import train_understanding

    train_understanding(load_domain(run.corpora[0], run.language), run.output)


def _manager(run: Run) -> None:
    from dialogue.management import train_manager

    if (name := run.corpora[0].name) not in settings.CALL_LINES:
        raise InputError(f"Callers are simulated only for: {', '.join(settings.CALL_LINES)}.")
    train_manager(import_string(f"dialogue.domains.{name}._scenarios.scenario")).save(run.output)


def _answers(run: Run) -> None:
    """Train the matchers of answers. A folder of labelled sheets is given in place of a corpus."""
    from dialogue.answers import train_matchers
    from recognizer.meaning import fetch_encoder

    train_matchers(run.corpora[0], run.output, fetch_encoder())


RECIPES: dict[str, Callable[[Run], None]] = {
    "gmm": _gmm,
    "hybrid": _hybrid,
    "mllr": _mllr,
    "finetune": _finetune,
    "speech": _speech,
    "ngram": _ngram,
    "languages": _languages,
    "pronunciation": _pronunciation,
    "barge-in": _barge_in,
    "voiceprints": _voiceprints,
    "voice": _voice,
    "handwriting": _handwriting,
    "letters": _letters,
    "shots": _shots,
    "calls": _calls,
    "understanding": _understanding,
    "manager": _manager,
    "answers": _answers,
}
