"""Letting the recogniser go over a segment again, around what a person has typed."""

import uuid
from dataclasses import replace

from django.contrib.auth.models import User
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech import Word, load_acoustic_model
from recognizer.speech.checking import checked
from recognizer.speech.dictation import align_speech, recognised_again
from webapp.corpora.edits import ConflictError, Saved
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.transcripts import audio, engines
from webapp.transcripts.models import Recording

MAX_SECONDS = 28


def redecode(
    recording: Recording,
    user: User,
    segment_id: uuid.UUID,
    *,
    kept_count: int,
    seen_version: int | None,
    page: str,
) -> Saved:
    """Recognises a segment again. Its first `kept_count` words stay, as do any typed ones after.

    It is a conflict if someone edits the segment after `seen_version`, or while this runs.
    """
    segment = get_object_or_404(recording.segments, pk=segment_id)
    if segment.is_deleted or (seen_version is not None and segment.edited_version > seen_version):
        raise ConflictError([segment])
    has_sound = recording.audio or audio.unfiled_dictation(recording)
    if segment.end - segment.start > MAX_SECONDS or not has_sound:
        raise InputError(
            _("Split the segment first: the limit is %(limit)s seconds.") % {"limit": MAX_SECONDS}
        )
    samples = audio.samples_of(recording, segment.start, segment.end)
    words = [Word.from_json(word).shifted(-segment.start) for word in segment.words]
    # A typed word's times are a guess until it is aligned.
    language = get_language(segment.language or recording.corpus.language)
    if timed := align_speech(
        [word.text for word in words], samples, load_acoustic_model(), language
    ):
        pairs = zip(words, timed, strict=True)
        words = [
            replace(old, start_seconds=new.start_seconds, end_seconds=new.end_seconds)
            for old, new in pairs
        ]
    code = segment.language or recording.language
    name = engines.offered_or_default(recording.engine)
    engine = checked(engines.load_transcriber(name, code), code)
    hints = engines.hints_for(recording)
    if words:
        words = recognised_again(words, kept_count, samples, engine, hints)
    else:
        (heard,) = engine.transcribe([samples], hints)
        words = list(heard.words)

    with changing(recording, user, page) as change:
        current = recording.segments.get(pk=segment_id)
        if current.edited_version != segment.edited_version:
            raise ConflictError([current])
        before = current.content()
        current.set_words([word.shifted(segment.start) for word in words])
        current.model_version = engine.version
        if current.status == Segment.Status.APPROVED and current.text != segment.text:
            current.status = Segment.Status.CORRECTED
        change.save(current, before)
    return Saved([current], recording.version)
