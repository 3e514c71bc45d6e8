import datetime as dt

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from dialogue import Conversation
from dialogue.domains import cinema
from webapp.calls.lines import Line, wall_clock
from webapp.calls.models import Call
from webapp.cinema.box_office import DatabaseBoxOffice
from webapp.cinema.demo import extend_demo
from webapp.cinema.models import Booking

_SHOWN_AFTER_START = dt.timedelta(hours=3)
_MAX_TICKETS = 10


class CinemaLine(Line):
    domain = "cinema"
    title = _("Cinema box office")

    def start_conversation(self, language: str, call: Call | None = None) -> Conversation:
        extend_demo()
        return cinema.start_conversation(
            DatabaseBoxOffice(call),
            wall_clock,
            language,
            _customisation=self.customisation(language),
        )

    def receipts(self, caller: str) -> dict[str, object]:
        bookings = Booking.objects.filter(
            call__caller=caller, showing__starts__gt=timezone.now() - _SHOWN_AFTER_START
        )
        return {
            "bookings": bookings.select_related("showing__film", "showing__venue")[:_MAX_TICKETS]
        }
