"""Getting a transcriber for a language: by an engine's name, or from a model's folder."""

import functools
import logging
from collections.abc import Callable
from pathlib import Path

from recognizer import InputError
from recognizer.files import DownloadError, Progress, model_kind, unwatched
from recognizer.language import base_code, get_language
from recognizer.speech._registry import PHONE_SCORERS, TRANSCRIBERS
from recognizer.speech._transcriber import Transcriber
from recognizer.speech.dictation._own_transcribers import (
    HmmTranscriber,
    NamedNGram,
    ScorerTranscriber,
)
from recognizer.speech.dictation._remote import REMOTE, RemoteServer, RemoteTranscriber
from recognizer.speech.dictation._whisper import WhisperTranscriber
from recognizer.speech.dictation._whisper_files import (
    BEST,
    WHISPERS,
    fetch_whisper,
    installed_whisper,
    names_whisper,
)
from recognizer.speech.hmm import HMM_KIND, load_hmm
from recognizer.speech.models import load_acoustic_model

log = logging.getLogger(__name__)


def transcribers_of(engine: str, progress: Progress = unwatched) -> Callable[[str], Transcriber]:
    """Return what makes an engine's transcriber for a language, first fetching its model.

    `engine` is what `--engine` takes: a registered name, a trained model's folder, a Whisper, or
    a server. If `best` cannot be fetched, it is the best that is here, and a warning says so.
    """
    if engine in TRANSCRIBERS or engine in PHONE_SCORERS:
        return functools.partial(named_transcriber, engine)
    if engine == REMOTE or engine.startswith(("http://", "https://")):
        server = RemoteServer.configured("" if engine == REMOTE else engine)
        return lambda language: RemoteTranscriber(server, base_code(language))
    if not names_whisper(engine):
        names = dict.fromkeys(
            [*TRANSCRIBERS.names(), *PHONE_SCORERS.names(), BEST, *WHISPERS, REMOTE]
        )
        raise InputError(
            f"There is no engine named {engine!r}. Choose from: {', '.join(names)}. "
            "A model's folder, or its owner/name on the hub, also serves."
        )
    if Path(engine, "model.json").is_file():
        return functools.partial(stored_transcriber, Path(engine))
    try:
        whisper = fetch_whisper(engine, progress)
    except DownloadError as error:
        if engine != BEST:
            raise
        at_hand = installed_whisper()
        log.warning("%s. Using %s instead.", error, at_hand.folder.name if at_hand else "builtin")
        if not at_hand:
            return transcribers_of("builtin")
        whisper = at_hand
    return lambda language: WhisperTranscriber(whisper.folder, whisper.version, base_code(language))


def named_transcriber(name: str, language: str) -> Transcriber:
    """Return the transcriber of that name, or else one over the phone scorer of that name."""
    code = base_code(language)
    if name in TRANSCRIBERS:
        return TRANSCRIBERS.open(name, code)
    if name in PHONE_SCORERS:
        return ScorerTranscriber(PHONE_SCORERS.open(name, code), get_language(code))
    known = ", ".join(dict.fromkeys([*TRANSCRIBERS.names(), *PHONE_SCORERS.names()]))
    raise InputError(f"There is no engine named {name!r}. Choose from: {known}.")


def shipped_transcriber(language: str, ngram: NamedNGram | None = None) -> Transcriber:
    """Return the transcriber that is registered as `builtin`, perhaps under another n-gram."""
    return ScorerTranscriber(load_acoustic_model(), get_language(language), ngram)


def stored_transcriber(folder: Path, language: str, ngram: NamedNGram | None = None) -> Transcriber:
    """Return a transcriber for a trained model's folder. An HMM keeps to its own n-gram."""
    if not (only := language_of_model(folder)):
        return ScorerTranscriber(load_acoustic_model(folder), get_language(language), ngram)
    if not language.lower().startswith(only):
        raise InputError(f"The model is for {only!r}: add --language {only}.")
    return HmmTranscriber(load_hmm(folder))


def language_of_model(folder: Path) -> str | None:
    """Return the one language that a trained model knows, or None if it serves them all."""
    return load_hmm(folder).language if model_kind(folder) == HMM_KIND else None
