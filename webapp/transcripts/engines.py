"""The site's transcribers: its own, the installed Whispers, a server's and other packages'."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from django.conf import settings
from django.utils.translation import gettext as _

from recognizer import InputError, PluginError
from recognizer.files import downloads_allowed, plain_line
from recognizer.language import base_code, get_language
from recognizer.speech import PHONE_SCORERS, TRANSCRIBERS, Ability, Hints, Transcriber
from recognizer.speech.dictation import (
    BEST,
    REMOTE,
    WHISPERS,
    RemoteServer,
    RemoteTranscriber,
    WhisperTranscriber,
    english_translator,
    has_remote_server,
    named_transcriber,
)
from webapp.corpora.models import Corpus
from webapp.registry import live
from webapp.registry.plugins import log_once
from webapp.transcripts.models import Recording, WhisperModel
from webapp.transcripts.renamed import only_renamed

#: The name under which recordings store our own engine. It is registered as `builtin`.
BUILT_IN = "locutorio"
_REGISTERED_NAME = "builtin"
_LEARNED_FROM_SEGMENTS = 2000
# Whisper small is under this. A larger one would keep a caller waiting for seconds.
_MAX_CALL_WHISPER_BYTES = 600 * 10**6


def engine_choices() -> list[tuple[str, str]]:
    """List each engine's name and label, with the default first.

    Unless the operator names one, that is the largest Whisper. Even the smallest is more accurate
    than ours at open dictation.
    """
    labels = {model.name: model.name for model in WhisperModel.objects.all()}
    labels[BUILT_IN] = _("Locutorio (fast)")
    for name in TRANSCRIBERS.load_all() | PHONE_SCORERS.load_all():
        if name in labels:
            log_once(f"A package's engine {name!r} is ignored, because the site has one so named.")
        elif name != _REGISTERED_NAME:
            labels[name] = name
    if has_remote_server():
        labels.setdefault(REMOTE, _remote_label())
    default = site_name(settings.TRANSCRIBER)
    is_awaited = default in WHISPERS and downloads_allowed()
    if default and default not in (*labels, BEST) and not is_awaited:
        log_once(f"LOCUTORIO_TRANSCRIBER is ignored, because no engine {default!r} can be loaded.")
    return sorted(labels.items(), key=lambda choice: choice[0] != default)


def _remote_label() -> str:
    try:
        return _("Another server (%(server)s)") % {"server": RemoteServer.configured().label}
    except InputError as error:
        # Whoever chooses it is told the same.
        log_once(str(error))
        return REMOTE


def site_name(name: str) -> str:
    """Return the name by which the site knows an engine. Ours answers to two."""
    return BUILT_IN if name == _REGISTERED_NAME else name


def chosen_engine(name: str) -> str:
    """Check that the site has the named engine, and return its name. "" gives the default."""
    names = [name for name, _label in engine_choices()]
    if name == BEST and name not in names:
        return getattr(WhisperModel.objects.first(), "name", BUILT_IN)
    if (name := site_name(name)) and name not in names:
        for registry in (TRANSCRIBERS, PHONE_SCORERS):
            if name in registry:
                # It is installed, so this raises the reason why it does not load.
                registry.load(name)
        raise InputError(_("The engine %(name)s is not installed.") % {"name": name})
    return name or names[0]


def offered_or_default(name: str) -> str:
    """Return the name of an engine that was once chosen, or the default's if it has since gone."""
    names = [name for name, _label in engine_choices()]
    return name if name in names else names[0]


def load_transcriber(name: str, language: str) -> Transcriber:
    """Return the named engine for a language. "" gives the default, or ours if that fails."""
    if (chosen := chosen_engine(name)) == BUILT_IN:
        return live.own_transcriber(get_language(language).code)
    if whisper := WhisperModel.objects.filter(name=chosen).first():
        return WhisperTranscriber(whisper.folder, whisper.version, base_code(language))
    if chosen == REMOTE and has_remote_server():
        return RemoteTranscriber(RemoteServer.configured(), base_code(language))
    try:
        return named_transcriber(chosen, language)
    except PluginError as error:
        if name:
            raise
        log_once(f"{error} The site uses {_REGISTERED_NAME!r} instead.")
        return load_transcriber(BUILT_IN, language)


def load_translator(name: str, language: str) -> Transcriber | None:
    """Return what writes a language's speech in English: that engine, or else a Whisper."""
    for candidate in [name, *WhisperModel.objects.values_list("name", flat=True)]:
        engine = load_transcriber(candidate, language)
        if Ability.TRANSLATION in engine.abilities:
            return english_translator(engine)
    return None


def whisper_for_calls() -> WhisperModel | None:
    """Return the best installed Whisper that is quick enough for a call, or else the smallest."""
    whispers = WhisperModel.objects.all()
    return whispers.filter(size_bytes__lte=_MAX_CALL_WHISPER_BYTES).first() or whispers.last()


class WeakerEngine(NamedTuple):
    """The engine that made a transcript, and the Whisper that would do better, if there is one."""

    label: str
    better_name: str


def weaker_engine(recording: Recording) -> WeakerEngine | None:
    """Tell whether ours, or a lesser Whisper, wrote words that nobody has yet worked on."""
    whispers = list(WhisperModel.objects.values_list("name", flat=True))
    # A call's transcript is the record of what the line heard.
    if recording.call_id or recording.engine not in (BUILT_IN, *whispers[1:]):
        return None
    recognised = recording.segments.standing().exclude(model_version="")
    if not (recognised.filter(is_touched=False).exists() or only_renamed(recognised)):
        return None
    label = _("Locutorio (fast)") if recording.engine == BUILT_IN else recording.engine
    return WeakerEngine(label, whispers[0] if whispers else "")


def hints_for(recording: Recording) -> Hints:
    """Return the corpus's vocabulary, and the words learned when the recording was sent."""
    listed = list(filter(None, map(plain_line, recording.corpus.vocabulary.splitlines())))
    return Hints(listed, recording.learned_words)


def learned_words(corpus: Corpus) -> list[str]:
    """List the words that people have typed in a corpus's latest recordings.

    Recordings in the test split are left out, so that figures measured on them stay fair.
    """
    touched = corpus.segments.filter(is_touched=True, is_deleted=False, document__split="train")
    touched = touched.filter(document__kind="transcripts")
    latest = touched.order_by("-document").values_list("words", flat=True)[:_LEARNED_FROM_SEGMENTS]
    return sorted({word for words in latest for word in _typed_words(words)})


def _typed_words(words: Sequence[Mapping[str, Any]]) -> Iterator[str]:
    """Yield a segment's typed words, bare. Only a capital within a sentence is a name's own."""
    for before, word in itertools.pairwise([{"word": "."}, *words]):
        if word.get("typed"):
            bare = word["word"].strip('.,;:¿?¡!"«»()')
            yield bare.lower() if before["word"].endswith((".", "?", "!")) else bare
