"""Adding versions, and putting them in use. Whatever goes wrong, the live model is left alone."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from django.contrib.auth.models import User
from django.core.files.base import ContentFile

from dialogue.understanding import KIND as UNDERSTANDING_KIND
from dialogue.understanding import check_fits, load_learnt
from recognizer import FileError, InputError
from recognizer.files import model_kind
from recognizer.language import get_language
from recognizer.speech.audio import SAMPLE_RATE_HZ
from recognizer.speech.dictation import (
    NamedNGram,
    language_of_model,
    shipped_transcriber,
    stored_transcriber,
)
from recognizer.speech.hmm import HMM_KIND
from recognizer.speech.models import KIND as ACOUSTIC_KIND
from tts import Voice
from tts.units import VOICE_KIND
from webapp.registry import live, packages
from webapp.registry.models import Promotion, Version
from webapp.training.models import Evaluation
from webapp.training.purposes import Purpose, name_of

_NOT_FIGURES = (
    "format",
    "kind",
    "version",
    "alphabet",
    "symbols",
    "classifiers",
    "corrected",
    "words",
)


def new_version(
    folder: Path, language: str, card: Mapping[str, Any], creator: User | None
) -> Version:
    """Package the model in a folder as a version, which the caller saves.

    The model is loaded and tried first, so that a version is always fit to promote.
    """
    try:
        purpose = _tried(folder, language)
    except InputError as error:
        raise InputError(str(error).replace(str(folder), "model")) from error
    except (ValueError, KeyError, TypeError, IndexError, RuntimeError, AttributeError) as error:
        raise FileError("model", "cannot be read (%(reason)s)", reason=error) from error
    stored = json.loads((folder / "model.json").read_bytes()) if purpose.kind != "ngram" else {}
    figures = {name: value for name, value in stored.items() if name not in _NOT_FIGURES}
    card = {**card, "language": purpose.language, "figures": figures}
    file = ContentFile(packages.packed(folder, card), "package")
    return Version(
        slot=purpose.key,
        name=name_of(folder),
        recipe=str(card.get("recipe", ""))[:20],
        file=file,
        card=card,
        creator=creator,
    )


def _tried(folder: Path, language: str) -> Purpose:
    kind = model_kind(folder) if (folder / "model.json").exists() else "ngram"
    hiss = np.random.default_rng(0).normal(0, 0.01, SAMPLE_RATE_HZ).astype(np.float32)
    if kind == "ngram":
        ngram = NamedNGram(live.load_ngram(folder), "")
        list(shipped_transcriber(language, ngram).transcribe([hiss]))
        return Purpose("ngram", get_language(language).code)
    if kind in (ACOUSTIC_KIND, HMM_KIND):
        language = language_of_model(folder) or get_language(language).code
        list(stored_transcriber(folder, language).transcribe([hiss]))
        return Purpose("speech", language)
    if kind == VOICE_KIND:
        (voice := Voice(folder)).say("a")
        return Purpose("voice", voice.language.code)
    if kind == UNDERSTANDING_KIND:
        settings = json.loads((folder / "model.json").read_bytes())
        purpose = Purpose("understanding", settings["language"], settings["domain"])
        check_fits(purpose.content(), load_learnt(folder))
        return purpose
    from recognizer.handwriting import Reader, load_line_model

    Reader(load_line_model(folder), "es").read_line(np.eye(48, 200, dtype=np.uint8) * 255)
    return Purpose("handwriting")


def live_name(purpose: Purpose) -> str:
    """Return the name of the model in use for a purpose, or "" if there is none."""
    if version := live.promoted(purpose.key):
        return version.name
    return name_of(purpose.shipped) if purpose.shipped else ""


def against_live(version: Version) -> tuple[Evaluation, Evaluation] | None:
    """Return the live model's result and this one's, on the latest test set that both took."""
    theirs = Evaluation.objects.filter(model_name=live_name(Purpose.from_key(version.slot)))
    own = Evaluation.objects.filter(model_name=version.name, snapshot__in=theirs.values("snapshot"))
    latest = own.order_by("-snapshot_id").first()
    return (theirs.get(snapshot=latest.snapshot_id), latest) if latest else None


def promote(version: Version, user: User) -> None:
    """Put a version in use, from the next call or job on."""
    # Unpacked first, so that a full disk stops the promotion, and not the next call.
    packages.folder_of(version)
    if live.promoted(version.slot) != version:
        Promotion.objects.create(version=version, user=user)


def roll_back(version: Version) -> None:
    """Go back to the model that was in use before this version.

    Nothing happens unless it is still live, so that a second click does not go back twice.
    """
    latest = Promotion.objects.filter(version__slot=version.slot).first()
    if latest and latest.version == version:
        latest.delete()


def delete(version: Version) -> None:
    """Delete a version, with this machine's unpacked copy of it."""
    packages.forget(version)
    version.delete()
