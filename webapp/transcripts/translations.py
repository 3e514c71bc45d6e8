"""A transcript's translations: starting one, correcting it, and exporting it."""

import uuid
from collections.abc import Sequence
from dataclasses import replace

from django.contrib.auth.models import User
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.speech.exchange import MAX_CUE_CHARACTERS, Cue, Script
from recognizer.translation import LANGUAGE_NAMES
from webapp.corpora.claims import claim_for_job
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.transcripts.models import Recording, Translation


class CorrectedMeanwhileError(Exception):
    """Someone else corrected a translation after this person's editor read it."""

    def __init__(self, theirs: Translation) -> None:
        self.theirs = theirs


def checked_language(code: str) -> str:
    """Returns the code of a language that a translation can be in, or raises `InputError`."""
    if code not in LANGUAGE_NAMES:
        message = _("A translation's language must be one of: %(codes)s.")
        raise InputError(message % {"codes": ", ".join(LANGUAGE_NAMES)})
    return code


@transaction.atomic
def translate(recording: Recording, user: User, language: str) -> Job:
    """Starts the job that translates whatever is new or has changed, and nobody has corrected."""
    arguments = {"language": checked_language(language)}
    claim_for_job(recording)
    return control.start(Job(kind="translate", document=recording, owner=user, arguments=arguments))


def by_segment(recording: Recording, language: str) -> dict[uuid.UUID, Translation]:
    """Returns a recording's translations into one language, by their segments' ids."""
    return {each.segment_id: each for each in recording.translations.filter(language=language)}


def correct(
    recording: Recording,
    user: User,
    segment_id: uuid.UUID,
    language: str,
    *,
    text: str,
    source_text: str,
    seen_version: int,
) -> Translation:
    """Saves a person's translation of `source_text`, which is the segment as they saw it.

    It replaces a machine's without asking. Over another person's that they have not seen, it raises
    `CorrectedMeanwhileError`.
    """
    text, source_text = plain_line(text), plain_line(source_text)
    if max(len(text), len(source_text)) > MAX_CUE_CHARACTERS:
        message = _("A segment may have up to %(limit)s characters.")
        raise InputError(message % {"limit": MAX_CUE_CHARACTERS})
    with changing(recording):
        segment = get_object_or_404(recording.segments, pk=segment_id)
        row, _is_new = recording.translations.get_or_create(
            segment=segment, language=checked_language(language)
        )
        if row.is_corrected and row.version > seen_version and row.text != text:
            raise CorrectedMeanwhileError(row)
        row.text, row.source_text, row.version = text, source_text, recording.version
        row.is_corrected, row.corrector = True, user
        row.save()
    return row


def translated(
    script: Script, recording: Recording, segments: Sequence[Segment], language: str
) -> tuple[Script, list[Translation]]:
    """Returns the segments' script in another language, and the translations that are outdated.

    If any segment has no translation it raises `InputError`, since a gap would go unnoticed.
    """
    rows = by_segment(recording, checked_language(language))
    found = [row for each in segments if (row := rows.get(each.pk)) and not row.is_blank]
    if missing_count := len(segments) - len(found):
        message = _("Segments not yet translated into %(language)s: %(count)s. Translate first.")
        raise InputError(message % {"language": LANGUAGE_NAMES[language], "count": missing_count})
    pairs = list(zip(segments, found, strict=True))
    cues = [Cue(each.start, each.end, row.text, each.speaker) for each, row in pairs]
    models = sorted({row.model_version for row in found} - {""})
    outdated = [row for each, row in pairs if row.source_text != each.text]
    return replace(script, language=language, cues=cues, models=models), outdated
