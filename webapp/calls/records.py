"""Keeping what happens in calls."""

import datetime as dt
import logging

from django.core.files.base import ContentFile
from django.db import transaction
from django.db.models import Max, QuerySet
from django.db.models.functions import Coalesce
from django.utils import timezone

from dialogue.call import Answered
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import to_wav
from webapp.calls.answers.unanswered import note_unanswered
from webapp.calls.models import Call, CallSettings, Turn
from webapp.core import logs, metrics
from webapp.corpora.models import Document
from webapp.jobs import control
from webapp.jobs.models import Job

log = logging.getLogger(__name__)

MAX_IDLE_SECONDS = 180
MAX_CALL_SECONDS = 1800


def store_turn(call: Call, number: int, answered: Answered) -> Turn:
    """Stores a turn, but for its sound, which can wait until the caller has the reply."""
    exchange = answered.exchange
    if exchange.language != call.language:
        call.language = exchange.language
        call.save(update_fields=["language"])
    metrics.TURNS.labels(call.domain, exchange.language, exchange.intent or "none").inc()
    logs.event("turn", call=call.pk, line=call.domain, number=number, intent=exchange.intent)
    outcome = exchange.reply.outcome
    if exchange.reply.transfer:
        # However the call then ends, a transfer is unanswered until someone answers.
        outcome = {**(outcome or {}), "answered": False}
    turn = Turn.objects.create(
        call=call,
        number=number,
        expected=answered.expected or "",
        language=exchange.language,
        heard=exchange.heard,
        is_typed=answered.samples is None and bool(exchange.heard),
        is_private=exchange.is_private,
        intent=exchange.intent,
        act=exchange.act,
        reply_act=exchange.reply_act,
        slots=exchange.slots,
        confidence=exchange.confidence,
        reply=exchange.reply.text,
        outcome=outcome,
        model_version=answered.model_version,
        is_reheard=answered.is_reheard,
    )
    if exchange.reply.unanswered:
        note_unanswered(turn, exchange.reply.unanswered)
    return turn


def store_sound(turn: Turn, answered: Answered, voice_seconds: float) -> None:
    """Stores a spoken turn's audio and timings.

    A private turn's audio is left out, because only a message's recipient may hear it. A message
    has no timings either, as it ends in a long silence on purpose.
    """
    if answered.samples is None or answered.exchange.reply.message:
        return
    if not turn.is_private:
        sound = ContentFile(to_wav(answered.samples, SAMPLE_RATE_HZ))
        try:
            turn.audio.save("turn.wav", sound, save=False)
        except OSError as error:
            log.warning("A turn's sound could not be stored: %s", error.strerror)
    stages = {**answered.stage_seconds, "voice": voice_seconds}
    turn.stage_ms = {stage: round(1000 * seconds) for stage, seconds in stages.items()}
    turn.latency_ms = sum(turn.stage_ms.values())
    metrics.REPLY_SECONDS.observe(turn.latency_ms / 1000)
    turn.save()


def note_answered(call: Call, number: int, *, is_answered: bool) -> None:
    """Records whether a person took the transfer of a turn. Only a no shows in its outcome."""
    turn = call.turns.get(number=number)
    turn.outcome = {**(turn.outcome or {}), "answered": False}
    if is_answered:
        del turn.outcome["answered"]
    turn.save(update_fields=["outcome"])


@transaction.atomic
def end_call(call: Call, ending: Call.Ending) -> None:
    """Records a call's end, and has a worker recognise its spoken turns again for review."""
    logs.event("call ended", call=call.pk, line=call.domain, ending=ending.value)
    still_open = Call.objects.filter(pk=call.pk, ended_at=None)
    if (
        still_open.update(ended_at=timezone.now(), ending=ending)
        and call.turns_to_review().exists()
    ):
        control.start(Job(kind="recognise_call", arguments={"call": str(call.pk)}))


def end_abandoned_calls() -> None:
    """Ends the calls whose web process died before it could end them."""
    long_ago = timezone.now() - dt.timedelta(seconds=2 * MAX_IDLE_SECONDS)
    # A talk with a person has no turns, and may last until the call's time is up.
    maybe_talking = Turn.objects.filter(
        outcome__action="transfer",
        call__started_at__gt=long_ago - dt.timedelta(seconds=MAX_CALL_SECONDS),
    )
    calls = Call.objects.filter(ended_at=None).alias(
        last=Coalesce(Max("turns__created_at"), "started_at")
    )
    for call in calls.filter(last__lt=long_ago).exclude(pk__in=maybe_talking.values("call")):
        end_call(call, Call.Ending.DROPPED)


def calls_past_retention() -> QuerySet[Call]:
    """Gives the calls that ended longer ago than their audio may be kept."""
    if (days := CallSettings.current().audio_days) is None:
        return Call.objects.none()
    return Call.objects.filter(ended_at__lt=timezone.now() - dt.timedelta(days))


def delete_expired_audio() -> None:
    """Deletes old calls' audio, with the copy that annotators correct. Their words stay."""
    expired = calls_past_retention()
    Document.objects.filter(recording__call__in=expired).delete()
    for turn in Turn.objects.filter(call__in=expired).exclude(audio=""):
        turn.audio.delete()
