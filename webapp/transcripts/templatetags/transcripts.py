from typing import TYPE_CHECKING, Any

from django import template
from django.conf import settings

from webapp.transcripts.footage import footage_of
from webapp.transcripts.models import Recording

if TYPE_CHECKING:
    from webapp.transcripts.engines import WeakerEngine

register = template.Library()
register.simple_tag(footage_of)


@register.simple_tag
def upload_options() -> dict[str, Any]:
    # Django imports every tag library at start-up, which the engines would slow down.
    from recognizer.speech.exchange import CORPUS_LAYOUTS
    from recognizer.speech.speakers import SPEAKER_COUNTS
    from webapp.transcripts.audio import MAX_SECONDS
    from webapp.transcripts.engines import engine_choices

    limits = {
        "max_bytes": settings.MAX_UPLOAD_BYTES,
        "max_files": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
        "max_hours": MAX_SECONDS // 3600,
        "speaker_counts": SPEAKER_COUNTS,
    }
    return {"engines": engine_choices(), "layouts": CORPUS_LAYOUTS, **limits}


@register.simple_tag
def weaker_engine(recording: Recording) -> "WeakerEngine | None":
    """Say which engine made a transcript, if a Whisper would make it better."""
    from webapp.transcripts import engines

    return engines.weaker_engine(recording)


@register.simple_tag
def subtitle_limits() -> list[dict[str, object]]:
    from webapp.transcripts.publishing import limit_fields

    return limit_fields()


@register.simple_tag
def translation_languages(recording: Recording) -> list[tuple[str, str]]:
    """Lists the languages to translate into. A recording that mixes them may want its own too."""
    from recognizer.translation import LANGUAGE_NAMES

    names = dict(LANGUAGE_NAMES)
    if not recording.corpus.mixes_languages:
        names.pop(recording.language, None)
    return list(names.items())
