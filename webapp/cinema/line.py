import datetime as dt

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from dialogue import Conversation
from dialogue.domains import cinema
from webapp.calls.answers.demo import load_demo_answers
from webapp.calls.lines import Line, wall_clock
from webapp.calls.models import Call, Turn
from webapp.cinema.box_office import DatabaseBoxOffice
from webapp.cinema.demo import extend_demo, has_only_demo_programme
from webapp.cinema.models import Booking

_SHOWN_AFTER_START = dt.timedelta(hours=3)
_MAX_TICKETS = 10


class CinemaLine(Line):
    domain = "cinema"
    title = _("Cinema box office")

    def load_demo(self) -> None:
        extend_demo()
        load_demo_answers(self.domain, has_only_demo_programme)

    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        self.load_demo()
        return cinema.start_conversation(
            DatabaseBoxOffice(call),
            wall_clock,
            language,
            _customisation=self.customisation(language),
        )

    def receipts(self, caller: str) -> dict[str, object]:
        changes = Turn.objects.filter(call__caller=caller, outcome__action="changed")
        made = Booking.objects.filter(call__caller=caller).values_list("code", flat=True)
        bookings = Booking.objects.filter(
            code__in=[*made, *(turn.outcome["code"] for turn in changes if turn.outcome)],
            showing__starts__gt=timezone.now() - _SHOWN_AFTER_START,
        )
        return {
            "bookings": bookings.select_related("showing__film", "showing__venue")[:_MAX_TICKETS]
        }
