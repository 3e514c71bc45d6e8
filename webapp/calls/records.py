"""Keeping what happens in calls."""

import datetime as dt

from django.core.files.base import ContentFile
from django.db import transaction
from django.db.models import Max
from django.db.models.functions import Coalesce
from django.utils import timezone

from dialogue._call import Answered
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech._audio import to_wav
from webapp.calls.models import Call, CallSettings, Turn
from webapp.corpora.models import Document
from webapp.jobs import control
from webapp.jobs.models import Job

MAX_IDLE_SECONDS = 180
MAX_CALL_SECONDS = 1800


def store_turn(call: Call, number: int, answered: Answered, voice_seconds: float) -> None:
    exchange = answered.exchange
    turn = Turn(
        call=call,
        number=number,
        expected=answered.expected or "",
        heard=exchange.heard,
        intent=exchange.intent,
        slots=exchange.slots,
        confidence=exchange.confidence,
        reply=exchange.reply.text,
        outcome=exchange.reply.outcome,
        model_version=answered.model_version,
    )
    if answered.samples is not None:
        turn.audio = ContentFile(to_wav(answered.samples, SAMPLE_RATE_HZ), "turn.wav")
        stages = {**answered.stage_seconds, "voice": voice_seconds}
        turn.stage_ms = {stage: round(1000 * seconds) for stage, seconds in stages.items()}
        turn.latency_ms = sum(turn.stage_ms.values())
    turn.save()


@transaction.atomic
def end_call(call: Call, ending: Call.Ending) -> None:
    still_open = Call.objects.filter(pk=call.pk, ended_at=None)
    if (
        still_open.update(ended_at=timezone.now(), ending=ending)
        and call.turns.exclude(audio="").exists()
    ):
        control.start(Job(kind="recognise_call", arguments={"call": str(call.pk)}))


def end_abandoned_calls() -> None:
    """Those whose web process died before it could."""
    long_ago = timezone.now() - dt.timedelta(seconds=2 * MAX_IDLE_SECONDS)
    calls = Call.objects.filter(ended_at=None).alias(
        last=Coalesce(Max("turns__created_at"), "started_at")
    )
    for call in calls.filter(last__lt=long_ago):
        end_call(call, Call.Ending.DROPPED)


def delete_expired_audio() -> None:
    """With the copy that annotators correct. What was understood and answered stays."""
    if (days := CallSettings.current().audio_days) is None:
        return
    expired = Call.objects.filter(ended_at__lt=timezone.now() - dt.timedelta(days))
    Document.objects.filter(recording__call__in=expired).delete()
    for turn in Turn.objects.filter(call__in=expired).exclude(audio=""):
        turn.audio.delete()
