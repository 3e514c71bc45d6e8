"""The models in use now. Each call and each job asks as it starts, and keeps what it was given."""

import functools
from pathlib import Path
from typing import TYPE_CHECKING

from dialogue.definition import Domain
from dialogue.understanding import Learnt, load_learnt
from recognizer.search import NGram, read_arpa
from recognizer.speech.dictation import load_speech_model
from recognizer.speech.hmm import HMM_KIND, HmmModel
from recognizer.speech.models import NGRAM_FILE, AcousticModel, load_acoustic_model
from tts import Voice, shipped_voice
from webapp.registry.models import Promotion, Version
from webapp.registry.packages import folder_of

if TYPE_CHECKING:
    from recognizer.handwriting import LineModel

_voice = functools.lru_cache(maxsize=3)(Voice)
_learnt = functools.lru_cache(maxsize=4)(load_learnt)


def promoted(slot: str, unless_named: str = "") -> Version | None:
    promotions = (
        Promotion.objects.filter(version__slot=slot)
        .select_related("version")
        .defer("version__card")
    )
    if unless_named:
        promotions = promotions.exclude(version__name__startswith=unless_named)
    return latest.version if (latest := promotions.first()) else None


def speech_model(language: str) -> AcousticModel | HmmModel:
    version = promoted(f"speech:{language}")
    return load_speech_model(folder_of(version)) if version else load_acoustic_model()


def streaming_model(language: str) -> AcousticModel:
    """An HMM hears whole utterances, so calls keep the last model that hears as it goes."""
    version = promoted(f"speech:{language}", unless_named=HMM_KIND)
    return load_acoustic_model(folder_of(version)) if version else load_acoustic_model()


def ngram(language: str) -> tuple[NGram, str] | None:
    """With its name."""
    version = promoted(f"ngram:{language}")
    return (load_ngram(folder_of(version)), version.name) if version else None


@functools.lru_cache(maxsize=2)
def load_ngram(folder: Path) -> NGram:
    return read_arpa(folder / NGRAM_FILE)


def voice(language: str) -> Voice:
    version = promoted(f"voice:{language}")
    return voice_of(version) if version else shipped_voice(language)


def voice_of(version: Version) -> Voice:
    return _voice(folder_of(version))


def learnt(domain: Domain) -> Learnt | None:
    version = promoted(f"understanding:{domain.language.code}:{domain.name}")
    return _learnt(folder_of(version)) if version else None


def line_model() -> "LineModel":
    # torch is loaded by the web process only when someone draws or moves a line.
    from recognizer.handwriting import SHIPPED_LINE_MODEL, load_line_model

    version = promoted("handwriting")
    return load_line_model(folder_of(version) if version else SHIPPED_LINE_MODEL)
