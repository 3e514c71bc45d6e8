"""The engines that this site has."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import get_language
from recognizer.speech.dictation import Engine, WhisperEngine, engine_for
from webapp.corpora.models import Corpus
from webapp.registry import live
from webapp.transcripts.models import Recording, WhisperModel

BUILT_IN = "locutorio"
_LEARNED_FROM_SEGMENTS = 2000


def engine_choices() -> list[tuple[str, str]]:
    """The best first. Even the smallest Whisper is more accurate than ours at open dictation."""
    whispers = [(model.name, model.name) for model in WhisperModel.objects.all()]
    return [*whispers, (BUILT_IN, _("Locutorio (fast)"))]


def chosen_engine(name: str) -> str:
    names = [name for name, _label in engine_choices()]
    if name and name not in names:
        raise InputError(_("The engine %(name)s is not installed.") % {"name": name})
    return name or names[0]


def load_engine(
    name: str, language: str, listed: Sequence[str] = (), learned: Sequence[str] = ()
) -> Engine:
    if (name := chosen_engine(name)) == BUILT_IN:
        code = get_language(language).code
        return engine_for(live.speech_model(code), code, [*listed, *learned], live.ngram(code))
    model = WhisperModel.objects.get(name=name)
    return WhisperEngine(model.folder, model.version, language.partition("-")[0], listed)


def engine_of(recording: Recording, language: str) -> Engine:
    listed = list(filter(None, map(plain_line, recording.corpus.vocabulary.splitlines())))
    return load_engine(recording.engine, language, listed, recording.learned_words)


def learned_words(corpus: Corpus) -> list[str]:
    """What people have typed in its latest documents. Test rows teach nothing."""
    touched = corpus.segments.filter(is_touched=True, is_deleted=False, document__split="train")
    touched = touched.filter(document__kind="transcripts")
    latest = touched.order_by("-document").values_list("words", flat=True)[:_LEARNED_FROM_SEGMENTS]
    typed = (word["word"] for words in latest for word in words if word.get("typed"))
    return sorted({word.strip('.,;:¿?¡!"«»()').lower() for word in typed})
