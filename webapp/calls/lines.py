"""A line is what a caller can ring: one dialogue domain, joined to the site's records."""

import abc
import datetime as dt
from collections.abc import Mapping
from pathlib import Path

from django.conf import settings
from django.utils import timezone
from django.utils.module_loading import import_string
from django_stubs_ext import StrOrPromise

from dialogue import Conversation, start_conversation
from dialogue._domain import Domain
from dialogue._domain_files import SHIPPED_DOMAINS, load_actions, load_domain
from dialogue._edits import Edits
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech._audio import resample
from webapp.calls.edits import edits_of
from webapp.calls.models import Call, Turn
from webapp.training import live

CALL_LANGUAGE = "es"
_OUTCOMES_SHOWN, _OUTCOMES_SHOWN_FOR = 3, dt.timedelta(hours=1)


def wall_clock(moment: dt.datetime | None = None) -> dt.datetime:
    """As the site's clock shows it. The default is now."""
    return timezone.localtime(moment, timezone.get_default_timezone()).replace(tzinfo=None)


class Line(abc.ABC):
    domain: str
    title: StrOrPromise

    @abc.abstractmethod
    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        """Whatever the conversation does is put down to `call`."""

    @property
    def page_template(self) -> str:
        return f"{self.domain}/call.html"

    @property
    def receipts_template(self) -> str:
        return f"{self.domain}/receipts.html"

    def receipts(self, caller: str) -> Mapping[str, object]:
        """The context of `receipts_template`: what this caller's calls have done."""
        turns = Turn.objects.filter(
            call__caller=caller,
            call__domain=self.domain,
            outcome__isnull=False,
            created_at__gt=timezone.now() - _OUTCOMES_SHOWN_FOR,
        )
        latest = turns.order_by("-pk").values_list("outcome", flat=True)[:_OUTCOMES_SHOWN]
        return {"outcomes": list(latest)[::-1]}

    def content(self, language: str = CALL_LANGUAGE) -> Domain:
        return load_domain(SHIPPED_DOMAINS / self.domain, language)

    def edits(self, language: str) -> Edits:
        return edits_of(self.content(language))

    def warm_up(self) -> None:
        """Have the line answer its own greeting, so that the first caller waits for nothing."""
        conversation = self.start_conversation(CALL_LANGUAGE)
        conversation.prepare()
        voice = live.voice(CALL_LANGUAGE)
        speech = resample(voice.say(conversation.reply.text), voice.rate_hz, SAMPLE_RATE_HZ)
        utterance = conversation.recognizer().listen()
        utterance.feed(speech)
        conversation.is_aside(utterance.finish())


class _FolderLine(Line):
    """A domain that the site's operator added."""

    page_template, receipts_template = "calls/page.html", "calls/receipts.html"

    def __init__(self, folder: Path) -> None:
        self._folder, self.domain = folder, folder.name
        self.title = self.content().prompts.get("title", folder.name)

    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        actions, edits = load_actions(self._folder)(), self.edits(language)
        return start_conversation(self._folder, actions, wall_clock, language, _edits=edits)

    def content(self, language: str = CALL_LANGUAGE) -> Domain:
        return load_domain(self._folder, language)


def find_line(domain: str) -> Line | None:
    if domain in settings.CALL_LINES:
        line: Line = import_string(settings.CALL_LINES[domain])()
        return line
    return _FolderLine(settings.DOMAINS[domain]) if domain in settings.DOMAINS else None


def all_lines() -> list[Line]:
    return list(filter(None, map(find_line, settings.CALL_LINES | settings.DOMAINS)))
