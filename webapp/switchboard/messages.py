"""Messages: kept at once, then transcribed and emailed by a worker."""

import functools
import logging

import numpy as np
from django.conf import settings
from django.core.files.base import ContentFile
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import QuerySet
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from dialogue.definition import OPERATOR, Addition, Caller
from dialogue.definition import Message as LeftMessage
from recognizer import InputError
from recognizer.files import plain_line
from recognizer.speech import SAMPLE_RATE_HZ, Hints, read_audio
from recognizer.speech.audio import Samples, to_wav
from recognizer.speech.dictation import RemoteError, transcribed
from webapp.calls.models import Call, CallSettings
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.jobs.stages import Part, Progress, Stage
from webapp.switchboard import wires
from webapp.switchboard.directory import directory
from webapp.switchboard.models import Message
from webapp.transcripts.engines import BUILT_IN, load_transcriber

log = logging.getLogger(__name__)


@transaction.atomic
def leave_message(
    call: Call, left: LeftMessage, samples: Samples | None, caller: Caller | None = None
) -> None:
    """Stores a message or an addition to one, and starts the job that delivers it."""
    message = _message_for(call, left, is_spoken=samples is not None)
    if samples is None:
        message.text = f"{message.text} {left.text}".strip()
    else:
        _append_audio(message, samples)
    message.caller = caller or Caller()
    message.is_read = message.is_emailed = False
    message.save()
    # The email is in the site's language, not in that of the caller's browser.
    with translation.override(settings.LANGUAGE_CODE):
        message.job = control.start(Job(kind="deliver_message", arguments={"message": message.pk}))
    message.save(update_fields=["job"])
    wires.tell_desks(message.address)


def _message_for(call: Call, left: LeftMessage, *, is_spoken: bool) -> Message:
    """Returns the message that `left` adds to, or else a new one.

    A transcription replaces a message's text, so typed and spoken parts cannot share one.
    """
    name = left.callee.name
    # A message keeps its callee's name, but its address follows changes to the directory.
    earlier = Message.objects.select_for_update().filter(call=call, callee_name=name)
    last = earlier.order_by("pk").last() if isinstance(left, Addition) else None
    if last and bool(last.audio) == is_spoken:
        return last
    return Message(call=call, address=(last or left.callee).address, callee_name=name)


def _append_audio(message: Message, samples: Samples) -> None:
    if earlier := message.audio:
        with earlier.open("rb") as file:
            samples = np.concatenate([read_audio(file.read()), samples])
        transaction.on_commit(functools.partial(earlier.storage.delete, earlier.name))
    message.audio = ContentFile(to_wav(samples, SAMPLE_RATE_HZ), "message.wav")


def _delivered_by(job: Job) -> QuerySet[Message]:
    """Selects a job's message, unless an addition has since given it a newer job."""
    return Message.objects.filter(pk=job.arguments["message"], job=job)


def _message_of(job: Job) -> Message | None:
    return _delivered_by(job).first()


def _heard(message: Message, samples: Samples, engine_name: str) -> tuple[str, str]:
    """Returns a message's text, and the version of the engine that heard it."""
    engine = load_transcriber(engine_name, message.call.language)
    hints = Hints([message.callee_name])
    passages = transcribed(samples, lambda language: engine, message.call.language, hints=hints)
    words = (word.text for passage in passages for word in passage.words)
    return " ".join(words), engine.version


class Transcribe(Stage[tuple[str, str] | None]):
    def work(self, part: Part, progress: Progress) -> tuple[str, str] | None:
        if not ((message := _message_of(self.job)) and message.audio):
            return None
        with message.audio.open("rb") as file:
            samples = read_audio(file.read())
        try:
            return _heard(message, samples, "")
        except RemoteError as error:
            # A message must be delivered, even while another server is away.
            log.warning("%s The built-in engine transcribes the message instead.", error)
            return _heard(message, samples, BUILT_IN)

    def store(self, result: tuple[str, str] | None) -> None:
        if result and (message := _message_of(self.job)):
            text, self.job.model_version = result
            _delivered_by(self.job).update(text=text, model_version=self.job.model_version)
            wires.tell_desks(message.address)


class Email(Stage[bool]):
    def parts(self) -> list[Part]:
        return [{}] if settings.SENDS_MAIL else []

    def work(self, part: Part, progress: Progress) -> bool:
        if not ((message := _message_of(self.job)) and (recipients := _recipients(message))):
            return False
        email = EmailMessage(
            plain_line(_("Message for %(name)s") % {"name": message.callee_name}),
            render_to_string("switchboard/email.txt", {"message": message}),
            to=recipients,
            # If a worker dies just after sending, mail programs take the second for the same one.
            headers={"Message-ID": f"<{self.job.pk}@locutorio>"},
        )
        if message.audio:
            with message.audio.open("rb") as file:
                email.attach("message.wav", file.read(), "audio/wav")
        try:
            email.send()
        except OSError as error:
            wires.tell_desks(message.address)
            raise InputError(_("The email was not sent (%(cause)s).") % {"cause": error}) from error
        return True

    def store(self, result: bool) -> None:
        _delivered_by(self.job).update(is_emailed=result)


def _recipients(message: Message) -> list[str]:
    if message.address == OPERATOR:
        return list(filter(None, [CallSettings.current().operator_email]))
    return directory().emails_for(message.address)


STAGES = [Transcribe, Email]
