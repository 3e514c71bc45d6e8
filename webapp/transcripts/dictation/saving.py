"""Saving a dictation as it arrives, and handing what is saved to the workers.

Whoever changes a dictation locks its recording first.
"""

import datetime as dt
import uuid
from collections.abc import Sequence
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.speech.dictation import Phrase
from webapp.corpora.claims import claim_for_job
from webapp.corpora.history import changing, lock
from webapp.corpora.models import Corpus, Document
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.transcripts import engines
from webapp.transcripts.audio import MAX_SECONDS
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import Dictation, Recording

#: What a segment has for a model's version until the recording's engine has heard it.
LIVE_VERSION = "live"
# A page that has lost its connection for this long may be gone. If it returns, it carries on.
_ENDS_AFTER = dt.timedelta(seconds=60)
# More than this is moved from the database to the recording's file without waiting for the end.
_MAX_UNFILED_SECONDS = 600
# More than this is cut into chunks, which needs the file.
_MAX_REVISED_SECONDS = 120


@dataclass(frozen=True)
class Take:
    """Which dictation some sound belongs to, as its page describes it."""

    #: The page makes it, so that it can dictate before it has reached the site.
    id: uuid.UUID
    rate_hz: int
    engine: str


@dataclass(frozen=True)
class Delivery:
    """What has come from a page, and from its listener, since the last saving."""

    first_sample: int
    pcm: bytes
    phrases: Sequence[Phrase] = ()
    is_last: bool = False


@transaction.atomic
def save(corpus: Corpus, user: User, take: Take, delivery: Delivery) -> Dictation | None:
    """Adds a delivery to its dictation, which is made with its first sound, and returns that.

    Whatever is sent again is saved once.
    """
    if not (dictation := _locked(corpus, user, take)):
        if delivery.first_sample:
            raise InputError(_("The document has been deleted."))
        if not delivery.pcm:
            return None
        dictation = _begin(corpus, user, take)
    is_longer = _add_sound(dictation, delivery)
    has_phrases = _add_phrases(dictation, delivery.phrases)
    is_ending = delivery.is_last and dictation.ends_at is not None
    if is_ending:
        dictation.ends_at = timezone.now()
    if is_longer or has_phrases or is_ending:
        dictation.save()
    if has_phrases or is_ending:
        hand_on(dictation)
    return dictation


def hand_on(dictation: Dictation, after: Job | None = None) -> None:
    """Starts the job that hears what is new in a locked dictation, and files it if it has ended.

    While another job than `after` is at work, nothing starts. The next one then takes all that has
    gathered, so a slow engine gets longer stretches and never falls ever further behind.
    """
    recording = dictation.recording
    if any(job != after for job in recording.jobs.filter(state__in=Job.ACTIVE)):
        return
    if has_ended := dictation.is_due_for_filing:
        dictation.ends_at, dictation.heard_seconds = None, dictation.seconds
        dictation.save()
    elif dictation.heard_seconds <= dictation.revised_seconds:
        return
    start, end = dictation.revised_seconds, dictation.heard_seconds
    needs_file = (
        has_ended
        or end - start > _MAX_REVISED_SECONDS
        or end - recording.seconds > _MAX_UNFILED_SECONDS
    )
    claim_for_job(recording, after)
    kind = "file_dictation" if needs_file else "revise_dictation"
    arguments = {"start": start, "end": end}
    control.start(Job(kind=kind, document=recording, owner=recording.uploader, arguments=arguments))


def end_abandoned() -> None:
    """Files each dictation whose page went away without a word."""
    for key in Dictation.objects.filter(ends_at__lte=timezone.now()).values_list("pk", flat=True):
        with transaction.atomic():
            if dictation := locked(key):
                hand_on(dictation)


def locked(key: uuid.UUID) -> Dictation | None:
    """Returns a dictation, if it exists, and keeps others from it until the transaction ends."""
    found = Dictation.objects.select_related("recording").filter(pk=key)
    if dictation := found.first():
        try:
            lock(dictation.recording)
        except Document.DoesNotExist:
            return None
    return dictation and found.all().first()


def _locked(corpus: Corpus, user: User, take: Take) -> Dictation | None:
    dictation = locked(take.id)
    if dictation and (
        dictation.recording.corpus_id != corpus.pk
        or dictation.recording.uploader_id != user.pk
        or dictation.rate_hz != take.rate_hz
    ):
        raise InputError(_("The dictation is malformed."))
    return dictation


def _begin(corpus: Corpus, user: User, take: Take) -> Dictation:
    recording = Recording(
        corpus=corpus,
        title=f"{_('Dictation')}, {timezone.localtime():%Y-%m-%d %H:%M}",
        uploader=user,
        engine=engines.offered_or_default(take.engine),
        learned_words=engines.learned_words(corpus),
    )
    recording.save()
    return Dictation.objects.create(pk=take.id, recording=recording, rate_hz=take.rate_hz)


def _add_sound(dictation: Dictation, delivery: Delivery) -> bool:
    """Stores the part of the sound that is new, and says whether there was any."""
    first = dictation.sample_count
    if delivery.first_sample > first:
        raise InputError(_("The dictation is malformed."))
    if not (pcm := delivery.pcm[2 * (first - delivery.first_sample) :]):
        return False
    dictation.sample_count += len(pcm) // 2
    if dictation.seconds > MAX_SECONDS:
        limit = {"hours": MAX_SECONDS // 3600}
        raise InputError(_("A dictation may last up to %(hours)s hours.") % limit)
    dictation.pieces.create(first_sample=first, end_sample=dictation.sample_count, pcm=pcm)
    dictation.ends_at = timezone.now() + _ENDS_AFTER
    return True


def _add_phrases(dictation: Dictation, phrases: Sequence[Phrase]) -> bool:
    """Stores the phrases that nobody has heard before, and says whether there were any."""
    if not (fresh := [phrase for phrase in phrases if phrase.start >= dictation.heard_seconds]):
        return False
    dictation.heard_seconds = min(fresh[-1].end, dictation.seconds)
    with changing(dictation.recording) as change:
        change.add(
            new_segment(*phrase, speaker=dictation.speaker, model_version=LIVE_VERSION)
            for phrase in fresh
            if phrase.words
        )
    return True
