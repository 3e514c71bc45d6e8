"""The models in use now. Each call and each job asks as it starts, and keeps what it was given."""

import functools
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from django.conf import settings

from dialogue.definition import Domain
from dialogue.understanding import Learnt, load_learnt
from recognizer import EngineRegistry, InputError
from recognizer.search import NGram, read_arpa
from recognizer.speech import PHONE_SCORERS, PhoneScorer, Transcriber
from recognizer.speech.dictation import NamedNGram, shipped_transcriber, stored_transcriber
from recognizer.speech.hmm import HMM_KIND
from recognizer.speech.models import NGRAM_FILE, load_acoustic_model
from tts import SYNTHESISERS, Synthesiser, Voice, shipped_voice
from webapp.registry.models import Promotion, Version
from webapp.registry.packages import folder_of
from webapp.registry.plugins import log_once

if TYPE_CHECKING:
    from recognizer.handwriting import LineModel

_Engine = TypeVar("_Engine")

_voice = functools.lru_cache(maxsize=3)(Voice)
_learnt = functools.lru_cache(maxsize=4)(load_learnt)


def promoted(slot: str, unless_named: str = "") -> Version | None:
    """Return the version last promoted for a purpose, passing over names that begin so."""
    promotions = (
        Promotion.objects.filter(version__slot=slot)
        .select_related("version")
        .defer("version__card")
    )
    if unless_named:
        promotions = promotions.exclude(version__name__startswith=unless_named)
    return latest.version if (latest := promotions.first()) else None


def own_transcriber(language: str) -> Transcriber:
    """Return our own transcriber, with the acoustic model and the n-gram that are live."""
    if version := promoted(f"speech:{language}"):
        return stored_transcriber(folder_of(version), language, ngram(language))
    return shipped_transcriber(language, ngram(language))


def phone_scorer(language: str) -> PhoneScorer:
    """Return what hears calls: the operator's choice, or else the live acoustic model."""
    if chosen := _chosen(PHONE_SCORERS, settings.PHONE_SCORER, "builtin", language):
        return chosen
    # An HMM is no phone scorer, so calls keep the last promoted model that is one.
    version = promoted(f"speech:{language}", unless_named=HMM_KIND)
    return load_acoustic_model(folder_of(version)) if version else load_acoustic_model()


def ngram(language: str) -> NamedNGram | None:
    """Return the promoted general n-gram, if there is one."""
    version = promoted(f"ngram:{language}")
    return NamedNGram(load_ngram(folder_of(version)), version.name) if version else None


@functools.lru_cache(maxsize=2)
def load_ngram(folder: Path) -> NGram:
    """Read the n-gram in a version's folder."""
    return read_arpa(folder / NGRAM_FILE)


def voice(language: str) -> Synthesiser:
    """Return what the site speaks with: the operator's choice, or else our own live voice."""
    return _chosen(SYNTHESISERS, settings.SYNTHESISER, "units", language) or _own_voice(language)


def named_voice(name: str, language: str) -> Synthesiser:
    """Return a registered synthesiser. `units` is our own, with the voice that is live."""
    return _own_voice(language) if name == "units" else SYNTHESISERS.open(name, language)


def voice_of(version: Version) -> Voice:
    """Return the voice that a version holds."""
    return _voice(folder_of(version))


def _own_voice(language: str) -> Voice:
    version = promoted(f"voice:{language}")
    return voice_of(version) if version else shipped_voice(language)


def _chosen(
    registry: EngineRegistry[_Engine], name: str, own_name: str, language: str
) -> _Engine | None:
    """Open the operator's choice. It is None if that is our own engine, or cannot be had."""
    if name == own_name:
        return None
    try:
        return registry.open(name, language)
    except InputError as error:
        log_once(f"{error} The site uses {own_name!r} instead.")
        return None


def learnt(domain: Domain) -> Learnt | None:
    """Return the promoted understanding of a domain, if there is one."""
    version = promoted(f"understanding:{domain.language.code}:{domain.name}")
    return _learnt(folder_of(version)) if version else None


def line_model() -> "LineModel":
    """Return the live model for lines of handwriting."""
    # torch is loaded by the web process only when someone draws or moves a line.
    from recognizer.handwriting import SHIPPED_LINE_MODEL, load_line_model

    version = promoted("handwriting")
    return load_line_model(folder_of(version) if version else SHIPPED_LINE_MODEL)
