"""The receptionist's line."""

from django.utils.translation import gettext_lazy as _

from dialogue import Conversation
from dialogue.domains import reception
from webapp.calls.answers.demo import load_demo_answers
from webapp.calls.lines import Line
from webapp.calls.models import Call
from webapp.reception import directory


class ReceptionLine(Line):
    """The reception domain, answering from the site's directory."""

    domain = "reception"
    title = _("Reception")

    def load_demo(self) -> None:
        directory.load_demo()
        load_demo_answers(self.domain, directory.has_only_demo_entries)

    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        self.load_demo()
        return reception.start_conversation(
            directory.current_entries, language, _customisation=self.customisation(language)
        )
