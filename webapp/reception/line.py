"""The receptionist's line."""

from django.utils.translation import gettext_lazy as _

from dialogue import Conversation
from dialogue.domains import reception
from webapp.calls.lines import Line
from webapp.calls.models import Call
from webapp.reception import directory


class ReceptionLine(Line):
    """The reception domain, answering from the site's directory."""

    domain = "reception"
    title = _("Reception")

    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        directory.load_demo()
        return reception.start_conversation(
            directory.current_entries, language, _customisation=self.customisation(language)
        )
