"""The cinema's dialogue manager."""

import dataclasses
import datetime as dt
from collections.abc import Mapping, Sequence

from dialogue.definition import Card, Domain, Meaning, Record, Reply, SlotValue
from dialogue.domains.cinema._box_office import Booking, BoxOffice, Film, Showing, UnavailableError
from dialogue.domains.cinema._wishes import Wishes, minutes_apart, slots_of
from dialogue.domains.cinema._wording import CinemaWording, outcome
from dialogue.management import Clock, Customisation, Policy, Step, after
from recognizer.language import DayPart

MAX_SEATS = 20
# Keeps one call from guessing other people's codes.
MAX_WRONG_CODES = 5
_MAX_SPOKEN_CANDIDATES = 4
# The tasks that are about a booking already made, and find it by its code.
_BY_CODE = ("check", "cancel")


class CinemaPolicy(Policy):
    """Tells what is on, and makes, checks and cancels bookings."""

    wording = CinemaWording
    _words: CinemaWording

    def __init__(
        self, domain: Domain, now: Clock, customisation: Customisation, box_office: BoxOffice
    ) -> None:
        super().__init__(domain, now, customisation)
        self._box_office = box_office
        self._day_part: DayPart | None = None
        self._film_candidates: Sequence[SlotValue] = ()
        #: Slots that the caller has just asked to change. They are asked for, choice or no choice.
        self._to_change: set[str] = set()
        #: The showing that the question on the table is about.
        self._proposed: Showing | None = None
        #: The code of the booking that this call last made or found.
        self._last_code: str | None = None
        self._wrong_codes = 0
        self.last_reply = self._with_cards(self.last_reply, self._film_cards(self._showings()))
        self._put(self._with_cards(self._prompt, self.last_reply.cards))

    def records(self) -> tuple[Record, ...]:
        films = self._box_office.films()
        return (
            *(Record("film", film.title, film.spoken_title) for film in films),
            *(Record("genre", genre) for genre in sorted({film.genre for film in films} - {""})),
            *(Record("venue", venue) for venue in self._box_office.venues()),
        )

    def offered(self) -> set[SlotValue]:
        film = self._slots.get("film")
        return {showing.starts.time() for showing in self._showings(str(film))} if film else set()

    def settle(self, meaning: Meaning) -> None:
        cards = self.last_reply.cards
        if meaning.position is not None and meaning.position < len(cards) and cards:
            asked = self.last_reply.expects
            chosen = cards[meaning.position].slots
            said = {asked: chosen[asked]} if asked and asked in chosen else chosen
            if meaning.intent != "showtimes":
                meaning.slots = {**said, **meaning.slots}
        if times := [t for t in meaning.candidates.pop("time", ()) if isinstance(t, dt.time)]:
            meaning.slots["time"] = self._likeliest_time(times, meaning)
        if meaning.intent == "price" and meaning.slots.get("seats") == 1:
            del meaning.slots["seats"]  # "Una entrada" here is any ticket, not an order.

    def _likeliest_time(self, times: Sequence[dt.time], meaning: Meaning) -> dt.time:
        """Decides by the programme whether "a las ocho" is in the morning or the evening."""
        part = meaning.day_part or self._day_part
        times = [time for time in times if part and part.includes(time)] or times
        said = self._slots | meaning.slots
        wishes = Wishes({slot: said[slot] for slot in ("film", "date") if slot in said}, None)
        everything = self._showings()
        starts = {showing.starts.time() for showing in wishes.fitting(everything) or everything}

        def minutes_from_a_showing(time: dt.time) -> int:
            return min((minutes_apart(time, start) for start in starts), default=0)

        return min(times, key=minutes_from_a_showing)

    def _act(self, meaning: Meaning) -> Reply:
        intent = meaning.intent
        if task := self._task_by_code(meaning):
            return self._start_by_code(task, meaning)
        if intent == "book" and self._proposed and not self._changes_something(meaning):
            # It takes the nearest showing. No booking's own confirmation gets this far.
            self._slots |= slots_of(self._proposed)
        if intent in ("price", "film_info") and self._goal == "book" and "film" in self._slots:
            return self._digress(meaning)
        if intent not in self.domain.tasks and not meaning.informs:
            return self.remark("not_understood")
        self._goal = self._goal_after(meaning)
        self._remember(meaning)
        if missing := next((slot for slot in ("film", "date") if slot in meaning.impossible), None):
            return self._prefixed(f"no_such_{missing}", self._pursue_goal())
        return self._pursue_goal()

    def _goal_after(self, meaning: Meaning) -> str:
        """Returns the task that a turn asks for, or that its values belong to."""
        if meaning.intent in self.domain.tasks:
            return meaning.intent
        given = meaning.given
        match self._goal:
            case "list_films" if not given & {"film", "seats"}:
                return "list_films"
            case "showtimes" if not given & {"time", "seats"}:
                return "showtimes"
            case "price" if not given & {"time", "seats"}:
                return "price"
            case "film_info" if given == {"film"}:
                return "film_info"
            case None if not given & {"film", "seats"}:
                return "list_films"
        return "book"

    def _remember(self, meaning: Meaning) -> None:
        """Adds a turn's values to the register, and drops those that it makes stale."""
        # "No, mejor el sábado" and "sí, pero tres" amend the proposal; the rest of it stands.
        if self._proposed and meaning.intent == "yes":
            self._slots |= slots_of(self._proposed)
        stale = {"film"} if "genre" in meaning.slots or self._goal == "list_films" else set()
        if meaning.intent == "list_films":
            stale.add("genre")
        if meaning.day_part or meaning.intent in ("showtimes", "list_films"):
            stale.add("time")
        if meaning.slots.get("film", self._slots.get("film")) != self._slots.get("film"):
            stale |= {"venue"} if "film" in self._slots else set()
        for slot in stale:
            self._slots.pop(slot, None)
        if meaning.day_part or "time" in meaning.slots or meaning.intent == "list_films":
            self._day_part = meaning.day_part
        self._film_candidates = meaning.candidates.get("film", ())
        self._to_change = meaning.rejected
        self.register.update(meaning)
        self.register.forget(["code", "genre"] if "film" in self._slots else ["code"])

    def _forget(self) -> None:
        super()._forget()
        self._day_part = None
        self._film_candidates = ()

    def _put(self, reply: Reply) -> Reply:
        self._proposed = None
        return super()._put(reply)

    def _pursue_goal(self) -> Reply:
        if self._goal in _BY_CODE:
            return self._find_booking()
        if check := self._ground():
            return check
        if self._film_candidates:
            films = [
                film for film in self._box_office.films() if film.title in self._film_candidates
            ]
            options = self._words.listed(
                [film.title for film in films[:_MAX_SPOKEN_CANDIDATES]], "or"
            )
            self._film_candidates = ()
            return self._ask("ask_among", "film", self._words.film_cards(films), options=options)
        if self._goal == "price":
            return after(self._price(self._wishes()), self._offer_to_book())
        film = self._film(self._slots)
        if self._goal == "list_films" or not film:
            return self._choose_film()
        if self._goal == "film_info":
            return after(self._words.about(film), self._offer_to_book())
        if not (showings := self._showings(film.title)):
            del self._slots["film"]
            return self._prefixed("no_showings", self._choose_film(), film=film.title)
        return self._tell_times(showings) if self._goal == "showtimes" else self._book(showings)

    def _digress(self, meaning: Meaning) -> Reply:
        """Answers a question in the middle of a booking, and returns to where it was."""
        wishes = Wishes(self._slots | meaning.slots, meaning.day_part or self._day_part)
        film = self._film(wishes.slots)
        is_about_film = meaning.intent == "film_info" and film
        text = self._words.about(film) if film and is_about_film else self._price(wishes)
        return after(text, self._prompt)

    def _price(self, wishes: Wishes) -> str:
        title = wishes.slots.get("film")
        showings = self._showings(str(title) if title else None) or self._showings()
        if not showings:
            return self._words.say("no_programme")
        return self._words.prices(wishes.fitting(showings) or showings, wishes.slots.get("seats"))

    def _choose_film(self) -> Reply:
        everything, wishes = self._showings(), self._wishes()
        if not everything:
            self._forget()
            return self._prefixed("no_programme", self._ask("more"))
        if not (showings := wishes.fitting(everything)):
            apology = self._words.say("no_films", filters=self._words.filters(wishes))
            self._give_up_wishes(everything)
            self._goal = "list_films"
            return after(apology, self._choose_film())
        films = list(dict.fromkeys(showing.film for showing in showings))
        cards = self._words.film_cards(films)
        if self._goal != "list_films" and len(films) > 1:
            return self._ask("ask_film", "film", cards)
        listing = self._words.films(films, wishes)
        if len(films) > 1:
            return after(listing, self._ask("ask_which", "film", cards))
        self._slots["film"] = films[0].title
        if self._goal == "list_films":
            return after(listing, self._offer_to_book(cards))
        return self._pursue_goal()

    def _give_up_wishes(self, showings: Sequence[Showing]) -> None:
        """Drops the caller's wishes, the narrowest first, until some showing fits the rest."""
        narrowest = next((s for s in ("time", "venue", "date") if s in self._slots), "genre")
        if "time" in self._slots or not self._day_part:
            self._slots.pop(narrowest, None)
        self._day_part = None
        while not self._wishes().fitting(showings):
            self._slots.pop(next(s for s in ("venue", "date", "genre") if s in self._slots))

    def _tell_times(self, showings: Sequence[Showing]) -> Reply:
        wishes = self._wishes()
        if not (fitting := wishes.fitting(showings)):
            return self._offer_nearest(showings, self._absence(showings[0].film, wishes))
        first_day = [s for s in fitting if s.starts.date() == fitting[0].starts.date()]
        text = self._words.say(
            "showtimes", film=fitting[0].film.title, showings=self._words.times(first_day)
        )
        if len(first_day) < len(fitting):
            text += " " + self._words.say("other_days")
        return after(text, self._offer_to_book(self._words.showing_cards(first_day)))

    def _offer_to_book(self, cards: Sequence[Card] = ()) -> Reply:
        def accept() -> Reply:
            self._goal = "book"
            return self._pursue_goal()

        reply = self._confirm(self._words.say("ask_to_book"), accept, lambda: self._close("agreed"))
        self._prompt = self._with_cards(reply, cards)
        return self._prompt

    def _book(self, showings: Sequence[Showing]) -> Reply:
        """Asks for what a booking still lacks, or else reads it back for a yes."""
        seats, wishes = self._slots.get("seats"), self._wishes()
        if isinstance(seats, int) and not 1 <= seats <= MAX_SEATS:
            del self._slots["seats"]
            return self._prefixed("seats_limit", self._ask("ask_seats", "seats"), count=MAX_SEATS)
        needed = seats if isinstance(seats, int) else 1
        if not (fitting := wishes.fitting(showings)):
            return self._offer_nearest(showings, self._absence(showings[0].film, wishes))
        if not (open_ones := [showing for showing in fitting if showing.free_seats >= needed]):
            return self._offer_nearest(showings, self._shortage(fitting))
        if question := self._narrow_down(open_ones):
            return question
        if not isinstance(seats, int):
            return self._ask("ask_seats", "seats")
        showing = max(open_ones, key=lambda showing: showing.free_seats)
        text = self._words.booking("confirm_booking", showing, seats)
        return self._propose(showing, text, lambda: self._take_seats(showing, seats), seats)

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

    def _absence(self, film: Film, wishes: Wishes) -> str:
        return self._words.say("absent", film=film.title, filters=self._words.filters(wishes))

    def _shortage(self, showings: Sequence[Showing]) -> str:
        if left := max(showing.free_seats for showing in showings):
            return self._words.say("one_left" if left == 1 else "few_left", count=left)
        return self._words.say("full" if len(showings) == 1 else "all_full")

    def _offer_nearest(self, showings: Sequence[Showing], apology: str) -> Reply:
        """Apologises, and proposes the showing with room that is most like the one wanted."""
        seats = self._slots.get("seats")
        needed = seats if isinstance(seats, int) else 1
        if roomy := [showing for showing in showings if showing.free_seats >= needed]:
            nearest = self._wishes().nearest(roomy)

            def accept() -> Reply:
                self._slots |= slots_of(nearest)
                self._goal = "book"
                return self._pursue_goal()

            text = self._words.say("offer", showing=self._words.showing(nearest))
            return after(apology, self._propose(nearest, text, accept))
        if any(showing.free_seats for showing in showings):
            del self._slots["seats"]
            return after(apology, self._ask("ask_seats", "seats"))
        title = self._slots.pop("film")
        return self._prefixed("sold_out", self._ask("ask_film", "film"), film=title)

    def _propose(self, showing: Showing, text: str, on_yes: Step, seats: int = 0) -> Reply:
        """Asks for a yes to a showing. With `seats`, that yes books them, and so is binding."""
        states = slots_of(showing) | ({"seats": seats} if seats else {})
        reply = self._confirm(
            text, on_yes, self._ask_what_to_change, states, is_binding=bool(seats), task="book"
        )
        self._proposed = showing
        return reply

    def _take_seats(self, showing: Showing, seats: int) -> Reply:
        self._slots |= slots_of(showing)
        try:
            if showing.starts <= self.now():
                raise UnavailableError
            booking = self._box_office.book(showing, seats)
        except UnavailableError:
            return self._pursue_goal()
        self._last_code = booking.code
        reply = self._close("booked", code=booking.code)
        return dataclasses.replace(reply, outcome=outcome("booked", booking))

    def _task_by_code(self, meaning: Meaning) -> str | None:
        """Returns `check` or `cancel` if the turn is about a booking already made."""
        has_code = "code" in meaning.slots
        is_sure = meaning.confidence >= self.domain.thresholds.act_from
        if self._goal in _BY_CODE:
            # A caller who gives the code, or quibbles with what was found, is still on that task.
            quibbles = self._question and meaning.intent in ("yes", "inform")
            if quibbles or (has_code and not (is_sure and meaning.intent in _BY_CODE)):
                return self._goal
        if meaning.intent in _BY_CODE:
            return meaning.intent
        # In the middle of a booking, stray digits are more likely misheard than a code. Elsewhere,
        # a code alone asks for nothing to be undone.
        return "check" if has_code and self._goal != "book" else None

    def _start_by_code(self, task: str, meaning: Meaning) -> Reply:
        code = meaning.slots.get("code")
        if self._goal == "book" and self._slots and not code:
            # "La reserva" is the one being made.
            if task == "cancel":
                return self._close("not_done")
            if self._proposed:
                return self.remark("yes_or_no")
        was_asked = self._goal == "cancel" and self.proposal
        if "code" in meaning.rejected | meaning.impossible:
            self._last_code = None
        self._forget()
        self._goal = task
        if code := code or self._last_code:
            self._slots["code"] = code
        reply = self._find_booking()
        if was_asked and self.proposal and "seats" in meaning.given:
            return self._prefixed("only_whole_booking", reply)
        return reply

    def _find_booking(self) -> Reply:
        """Asks for the code, or else reads its booking back or offers to cancel it."""
        if self._wrong_codes >= MAX_WRONG_CODES:
            return self._close("too_many_codes")
        if not (code := self._slots.get("code")):
            return self._ask("ask_code", "code")
        try:
            booking = self._box_office.find(str(code))
        except UnavailableError:
            return self._close("too_many_codes")
        if not booking:
            self._wrong_codes += 1
            self._last_code = None
            del self._slots["code"]
            return self._prefixed("no_such_booking", self._ask("ask_code", "code"), code=code)
        self._last_code = booking.code
        if self._goal == "check":
            self._forget()
            found = self._words.booking("booking_found", booking.showing, booking.seats)
            return after(found, self._ask("more"))
        return self._confirm(
            self._words.booking("confirm_cancel", booking.showing, booking.seats),
            lambda: self._cancel(booking),
            lambda: self._close("kept"),
            {"code": booking.code},
            is_binding=True,
            implied=slots_of(booking.showing) | {"seats": booking.seats},
        )

    def _cancel(self, booking: Booking) -> Reply:
        self._box_office.cancel(booking.code)
        self._last_code = None
        return dataclasses.replace(self._close("cancelled"), outcome=outcome("cancelled", booking))

    @staticmethod
    def _with_cards(reply: Reply, cards: Sequence[Card]) -> Reply:
        return dataclasses.replace(reply, cards=cards)

    def _film_cards(self, showings: Sequence[Showing]) -> list[Card]:
        return self._words.film_cards(list(dict.fromkeys(showing.film for showing in showings)))

    def _film(self, slots: Mapping[str, SlotValue]) -> Film | None:
        return next((f for f in self._box_office.films() if f.title == slots.get("film")), None)

    def _showings(self, title: str | None = None) -> Sequence[Showing]:
        return self._box_office.showings(self.now(), title)

    def _wishes(self) -> Wishes:
        return Wishes(self._slots, self._day_part)
