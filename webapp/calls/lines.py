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
from dialogue.definition import SHIPPED_DOMAINS, Domain, languages_of, load_domain
from dialogue.management import Customisation, load_actions
from recognizer.language import DEFAULT_LANGUAGE
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import resample
from webapp.calls.answers.books import PATIENT_SECONDS, ready_encoder
from webapp.calls.customisation import customisation_of
from webapp.calls.models import Call, Turn
from webapp.registry import live
from webapp.registry.domains import domain_folders

_OUTCOMES_SHOWN = 3
_OUTCOMES_SHOWN_FOR = dt.timedelta(hours=1)


def wall_clock(moment: dt.datetime | None = None) -> dt.datetime:
    """Gives a moment, by default now, as the site's clock shows it and without a zone."""
    return timezone.localtime(moment, timezone.get_default_timezone()).replace(tzinfo=None)


class Line(abc.ABC):
    """Something that callers ring, such as the cinema. `CALL_LINES` lists the subclasses."""

    domain: str
    title: StrOrPromise

    @abc.abstractmethod
    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        """Starts a dialogue on the site's records. Whatever it books is put down to `call`."""

    def load_demo(self) -> None:  # noqa: B027
        """Gives the site whatever it lacks of the line's demo, if there is one and it is wanted."""

    def start_call(self, call: Call) -> Conversation:
        """Starts a call's dialogue, which follows the caller into any of the line's languages."""
        conversation = self.start_conversation(call.language, call)
        conversation.follow_language({code: self.customisation(code) for code in self.languages})
        return conversation

    @property
    def folder(self) -> Path:
        return SHIPPED_DOMAINS / self.domain

    @property
    def languages(self) -> list[str]:
        """Lists the site's languages that the line has files for, or else all the line's own."""
        own = languages_of(self.folder)
        return (
            [code for code in settings.CALL_LANGUAGES if code in own] or own or [DEFAULT_LANGUAGE]
        )

    def first_language(self, page_language: str) -> str:
        """Gives the language in which to greet someone who reads the page in `page_language`.

        The pages fall back on their default for a reader of, say, Catalan. So that default does
        not displace a first language that the pages lack.
        """
        first = self.languages[0]
        may_be_fallback = page_language == settings.LANGUAGE_CODE
        if may_be_fallback and first not in dict(settings.LANGUAGES):
            return first
        return page_language if page_language in self.languages else first

    @property
    def page_template(self) -> str:
        return f"{self.domain}/call.html"

    @property
    def receipts_template(self) -> str:
        return f"{self.domain}/_receipts.html"

    def receipts(self, caller: str) -> Mapping[str, object]:
        """Gives the context of `receipts_template`: what this caller's calls have done."""
        turns = Turn.objects.filter(
            call__caller=caller,
            call__domain=self.domain,
            outcome__isnull=False,
            created_at__gt=timezone.now() - _OUTCOMES_SHOWN_FOR,
        )
        latest = turns.order_by("-pk").values_list("outcome", flat=True)[:_OUTCOMES_SHOWN]
        return {"outcomes": list(latest)[::-1]}

    def content(self, language: str = "") -> Domain:
        """Gives the line's domain in a language, by default its first."""
        return load_domain(self.folder, language or self.languages[0])

    def customisation(self, language: str) -> Customisation:
        """Gives what this site has changed in the line's dialogue in a language."""
        return customisation_of(self.content(language))

    def warm_up(self, language: str | None = None) -> None:
        """Has the line answer its own greeting, so that the first caller waits for nothing."""
        language = language or self.languages[0]
        ready_encoder(self.content(language), PATIENT_SECONDS)
        conversation = self.start_conversation(language)
        voice = live.voice(language)
        speech = resample(voice.say(conversation.reply.text), voice.rate_hz, SAMPLE_RATE_HZ)
        utterance = conversation.recognizer().listen()
        utterance.feed(speech)
        conversation.understand(utterance, speech)

    def prepare_later_turns(self, language: str) -> None:
        """Builds the recognisers and the phrases that the turns after the first will need."""
        conversation = self.start_conversation(language)
        conversation.prepare()
        conversation.prepare_turn()
        voice = live.voice(language)
        # Most replies are made of the same few phrases, which the voice keeps.
        for prompt in self.content(language).prompts.values():
            if "{" not in prompt and prompt.endswith((".", "?")):
                list(voice.phrases(prompt))


class _FolderLine(Line):
    """A domain that the site's operator, or another package, added."""

    page_template = "calls/page.html"
    receipts_template = "calls/_receipts.html"

    def __init__(self, folder: Path) -> None:
        self._folder, self.domain = folder, folder.name
        self.title = self.content().prompts.get("title", folder.name)

    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        actions, customisation = load_actions(self._folder)(), self.customisation(language)
        return start_conversation(
            self._folder, actions, wall_clock, language, _customisation=customisation
        )

    @property
    def folder(self) -> Path:
        return self._folder


def find_line(domain: str) -> Line | None:
    """Gives the line of a domain, or None if the site has no such domain."""
    if domain in settings.CALL_LINES:
        line: Line = import_string(settings.CALL_LINES[domain])()
        return line
    folder = domain_folders().get(domain)
    return _FolderLine(folder) if folder else None


def all_lines() -> list[Line]:
    """Lists the lines that callers can ring."""
    return list(filter(None, map(find_line, domain_folders())))
