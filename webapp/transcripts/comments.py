"""The comments that a recording's annotators leave for one another."""

import uuid

from django.contrib.auth.models import User
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.files import plain_line
from webapp.accounts.access import require
from webapp.corpora.history import changing
from webapp.transcripts.models import Comment, Recording


def add(recording: Recording, user: User, key: uuid.UUID, segment_id: uuid.UUID, text: str) -> None:
    """Adds a comment to a segment. Sent again with the same `key`, it adds nothing."""
    if not 0 < len(text := plain_line(text)) <= Comment.MAX_CHARACTERS:
        message = _("A comment has from 1 to %(most)s characters.")
        raise InputError(message % {"most": Comment.MAX_CHARACTERS})
    with changing(recording):
        segment = get_object_or_404(recording.segments, pk=segment_id)
        fields = {"recording": recording, "segment": segment, "author": user, "text": text}
        comment, _is_new = Comment.objects.get_or_create(pk=key, defaults=fields)
        require(comment.recording_id == recording.pk)


def set_resolved(recording: Recording, key: uuid.UUID, is_resolved: bool) -> None:
    """Marks a comment as dealt with, or opens it again."""
    with changing(recording):
        comment = get_object_or_404(recording.comments, pk=key)
        comment.is_resolved = is_resolved
        comment.save(update_fields=["is_resolved"])
