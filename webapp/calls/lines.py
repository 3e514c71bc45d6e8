"""A line is what a caller can ring: one dialogue domain, joined to the site's records."""

import abc
from collections.abc import Mapping
from typing import ClassVar

from django.conf import settings
from django.utils.module_loading import import_string
from django_stubs_ext import StrOrPromise

from dialogue import Conversation
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech._audio import resample
from tts import shipped_voice
from webapp.calls.models import Call

CALL_LANGUAGE = "es"


class Line(abc.ABC):
    domain: ClassVar[str]
    title: ClassVar[StrOrPromise]
    #: The intents that ask for something to be done, by which task success is counted.
    task_intents: ClassVar[tuple[str, ...]]

    @abc.abstractmethod
    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        """Whatever the conversation does is put down to `call`."""

    @abc.abstractmethod
    def receipts(self, caller: str) -> Mapping[str, object]:
        """The context of `receipts_template`: what this caller's calls have done."""

    @property
    def page_template(self) -> str:
        return f"{self.domain}/call.html"

    @property
    def receipts_template(self) -> str:
        return f"{self.domain}/receipts.html"

    def warm_up(self) -> None:
        """Have the line answer its own greeting, so that the first caller waits for nothing."""
        conversation = self.start_conversation(CALL_LANGUAGE)
        conversation.prepare()
        voice = shipped_voice(CALL_LANGUAGE)
        speech = resample(voice.say(conversation.reply.text), voice.rate_hz, SAMPLE_RATE_HZ)
        utterance = conversation.recognizer().listen()
        utterance.feed(speech)
        conversation.hear(utterance.finish())


def find_line(domain: str) -> Line | None:
    return import_string(settings.CALL_LINES[domain])() if domain in settings.CALL_LINES else None


def all_lines() -> list[Line]:
    return [import_string(path)() for path in settings.CALL_LINES.values()]
