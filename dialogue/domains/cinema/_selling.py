"""The layer of the cinema's policy that makes a booking, or checks, changes or cancels one."""

from collections.abc import Sequence
from dataclasses import replace

from dialogue.definition import Domain, Meaning, Reply
from dialogue.domains.cinema._box_office import (
    Booking,
    BoxOffice,
    Showing,
    UnavailableError,
    change_booking,
)
from dialogue.domains.cinema._browsing import Browsing
from dialogue.domains.cinema._wishes import Wishes, slots_of
from dialogue.domains.cinema._wording import outcome
from dialogue.management import Clock, Customisation, after

MAX_SEATS = 20
# Keeps one call from guessing other people's codes.
MAX_WRONG_CODES = 5


class Selling(Browsing):
    """Takes and frees seats, each time after a plain yes."""

    def __init__(
        self, domain: Domain, now: Clock, customisation: Customisation, box_office: BoxOffice
    ) -> None:
        #: Slots that the caller has just asked to change. They are asked for, choice or no choice.
        self._to_change: set[str] = set()
        #: The booking that this call last made or found.
        self._last_booking: Booking | None = None
        #: The bookings that this call has made or changed, by their codes, oldest first.
        self._made: dict[str, Booking] = {}
        #: The booking that was last changed or cancelled, as it was before.
        self._undone: Booking | None = None
        #: The booking that the task in hand will replace, once it has been found.
        self._changing: Booking | None = None
        self._wrong_codes = 0
        super().__init__(domain, now, customisation, box_office)

    def _forget(self) -> None:
        super()._forget()
        self._changing, self._to_change = None, set()

    def _showings(self, title: str | None = None) -> Sequence[Showing]:
        """Returns the coming showings, in which a booking that is being changed has no seats."""
        showings = super()._showings(title)
        if not (old := self._changing):
            return showings
        return [
            replace(each, free_seats=each.free_seats + old.seats)
            if each.id == old.showing.id
            else each
            for each in showings
        ]

    def _book(self, showings: Sequence[Showing]) -> Reply:
        """Asks for what a booking still lacks, or else reads it back for a yes."""
        seats, wishes = self._slots.get("seats"), self._wishes()
        needed = seats if isinstance(seats, int) else 1
        if not (fitting := wishes.fitting(showings)):
            return self._offer_nearest(showings, self._absence(showings[0].film, wishes))
        if not (open_ones := [showing for showing in fitting if showing.free_seats >= needed]):
            return self._offer_nearest(showings, self._shortage(fitting))
        if question := self._narrow_down(open_ones):
            return question
        if not isinstance(seats, int):
            return self._ask("ask_seats", "seats")
        showing, old = max(open_ones, key=lambda showing: showing.free_seats), self._changing
        if old and (old.showing.id, old.seats) == (showing.id, seats):
            return after(
                self._words.booking("booking_has", showing, seats), self._ask_how_to_change()
            )
        text = self._words.booking("confirm_change" if old else "confirm_booking", showing, seats)
        return self._propose(showing, text, lambda: self._take_seats(showing, seats), seats)

    def _refuse_seats(self) -> Reply | None:
        """Refuses a number of seats that no booking can have. A large group is for a person."""
        seats = self._slots.get("seats")
        if not isinstance(seats, int) or 1 <= seats <= MAX_SEATS:
            return None
        del self._slots["seats"]
        limit = self._words.say("seats_limit", count=MAX_SEATS)
        if seats < 1:
            return after(limit, self._ask("ask_seats", "seats"))
        return self._offer_operator(f"{limit} {self._words.say('for_groups')}", self._pursue_goal)

    def _narrow_down(self, showings: Sequence[Showing]) -> Reply | None:
        """Asks for the first thing that still tells the showings apart."""
        to_change, self._to_change = self._to_change, set()
        if len({showing.starts.date() for showing in showings}) > 1 or "date" in to_change:
            cards = self._words.day_cards(showings)
            return self._ask("ask_date", "date", cards, film=showings[0].film.title)
        cards = self._words.showing_cards(showings)
        if len({showing.starts for showing in showings}) > 1 or "time" in to_change:
            return self._ask("ask_time", "time", cards, showings=self._words.times(showings))
        if len(venues := dict.fromkeys(showing.venue for showing in showings)) > 1:
            options = self._words.listed(venues, "or")
            return self._ask("ask_venue", "venue", cards, options=options)
        return None

    def _shortage(self, showings: Sequence[Showing]) -> str:
        if left := max(showing.free_seats for showing in showings):
            return self._words.say("one_left" if left == 1 else "few_left", count=left)
        return self._words.say("full" if len(showings) == 1 else "all_full")

    def _ask_how_to_change(self) -> Reply:
        return self._ask_what_to_change("ask_how_to_change")

    def _ask_what_to_change(self, prompt: str = "ask_change", on_no: str = "not_done") -> Reply:
        return super()._ask_what_to_change(prompt, "kept" if self._changing else on_no)

    def _take_seats(self, showing: Showing, seats: int) -> Reply:
        self._take(showing)
        old = self._changing
        try:
            if showing.starts <= self.now():
                raise UnavailableError
            booking = (
                change_booking(self._box_office, old, showing, seats)
                if old
                else self._box_office.book(showing, seats)
            )
        except UnavailableError:
            return self._after_failed_change(old) if old else self._pursue_goal()
        self._last_booking = self._made[booking.code] = booking
        self._undone, action = old, "changed" if old else "booked"
        return replace(self._close(action, code=booking.code), outcome=outcome(action, booking))

    def _after_failed_change(self, old: Booking) -> Reply:
        """Offers something else, unless it is the booking itself that is no longer as it was."""
        try:
            is_as_it_was = self._box_office.find(old.code) == old
        except UnavailableError:
            is_as_it_was = False
        if is_as_it_was:
            return self._prefixed("not_changed", self._pursue_goal())
        self._last_booking = None
        return self._close("changed_elsewhere")

    def _booking_meant(self, task: str, meaning: Meaning) -> Booking | None:
        """Returns which of this call's bookings a turn is about: "la del faro", "la primera"."""
        made = list(self._made.values())
        # In a change, a day or a position is what the booking is to become.
        telling = ("film",) if task == "change" else ("film", "genre", "date", "time")
        said = Wishes({slot: meaning.slots[slot] for slot in telling if slot in meaning.slots})
        if fitting := [each for each in made if said.slots and said.fitting([each.showing])]:
            return fitting[-1]
        position = None if task == "change" else meaning.position
        if position is not None and made and position < len(made):
            return made[position]
        return self._last_booking or (made[-1] if made else None)

    def _found_booking(self) -> Booking | Reply:
        """Returns the booking whose code is held, or else the reply that asks for a code."""
        if self._wrong_codes >= MAX_WRONG_CODES:
            return self._close("too_many_codes")
        if not (code := self._slots.get("code")):
            return self._ask("ask_code", "code")
        try:
            self._last_booking = self._box_office.find(str(code))
        except UnavailableError:
            return self._close("too_many_codes")
        if self._last_booking:
            return self._last_booking
        self._wrong_codes += 1
        del self._slots["code"]
        return self._prefixed("no_such_booking", self._ask("ask_code", "code"), code=code)

    def _read_back(self, booking: Booking) -> Reply:
        self._forget()
        found = self._words.booking("booking_found", booking.showing, booking.seats)
        return after(found, self._ask("more"))

    def _offer_to_cancel(self, booking: Booking) -> Reply:
        def cancel() -> Reply:
            self._box_office.cancel(booking.code)
            self._made.pop(booking.code, None)
            self._last_booking, self._undone = None, booking
            return replace(self._close("cancelled"), outcome=outcome("cancelled", booking))

        return self._confirm(
            self._words.booking("confirm_cancel", booking.showing, booking.seats),
            cancel,
            lambda: self._close("kept"),
            {"code": booking.code},
            is_binding=True,
            implied=slots_of(booking.showing) | {"seats": booking.seats},
        )
