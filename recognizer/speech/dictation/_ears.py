"""Either family of acoustic model, as transcribing a file under some network needs it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from recognizer import InputError
from recognizer.files import model_kind
from recognizer.language import Language, get_language
from recognizer.search import NGram, WordNetwork
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.decoding import Recognizer, spellings
from recognizer.speech.hmm import HMM_KIND, HmmModel, HmmRecognizer, load_hmm
from recognizer.speech.models import (
    AcousticModel,
    WhisperScorer,
    general_ngram,
    load_acoustic_model,
)
from recognizer.speech.turns import Span, speech_regions

_SHORT_SECONDS = 15


@dataclass(frozen=True)
class Ear:
    version: str
    language: str
    can_say: Callable[[str], bool]
    usual_ngram: Callable[[], NGram]
    #: Takes a network, and whether to search it hard.
    listener: Callable[[WordNetwork, bool], Callable[[Samples], Transcript]]
    #: Where the speech of a file is, in the pieces that it is best heard in.
    utterances: Callable[[Samples], list[Span]] = speech_regions


def load_speech_model(folder: Path) -> AcousticModel | HmmModel:
    return load_hmm(folder) if model_kind(folder) == HMM_KIND else load_acoustic_model(folder)


def ear_of(model: AcousticModel | HmmModel, language_code: str) -> Ear:
    if isinstance(model, AcousticModel):
        return _streaming(model, get_language(language_code))
    if not language_code.lower().startswith(model.language):
        raise InputError(f"The model is for {model.language!r}: add --language {model.language}.")
    return Ear(
        model.version,
        model.language,
        lambda token: bool(model.contexts(token)),
        lambda: model.ngram,
        lambda network, wide: HmmRecognizer(model, network).recognize,
        _whole_if_short,
    )


def taught_ear(scorer: WhisperScorer, language_code: str) -> Ear:
    ear = _streaming(load_acoustic_model(), language := get_language(language_code))

    def listener(network: WordNetwork, wide: bool) -> Callable[[Samples], Transcript]:
        recognizer = Recognizer(network, language, wide=wide)
        return lambda samples: recognizer.decode(scorer.sounds(samples, recognizer.model))

    return replace(ear, version=scorer.version, listener=listener)


def _whole_if_short(samples: Samples) -> list[Span]:
    """An HMM's features are measured against the utterance's mean, its silences included."""
    spans = speech_regions(samples)
    return (
        [(0, len(samples))] if spans and len(samples) < _SHORT_SECONDS * SAMPLE_RATE_HZ else spans
    )


def _streaming(model: AcousticModel, language: Language) -> Ear:
    return Ear(
        model.version,
        language.code,
        lambda token: bool(spellings(language, token)),
        lambda: general_ngram(language),
        lambda network, wide: Recognizer(network, language, model, wide=wide).recognize,
    )
