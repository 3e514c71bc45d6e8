"""The cinema's dialogue manager: which task a turn belongs to, and that task's next step."""

from dataclasses import replace

from dialogue.definition import Domain, Meaning, Reply, SlotValue
from dialogue.domains.cinema._box_office import Booking, BoxOffice
from dialogue.domains.cinema._context import FACTS, FOLLOWED_UP, Focus, intent_in_context
from dialogue.domains.cinema._selling import Selling
from dialogue.domains.cinema._wishes import Limits, Superlative, Wishes, limits_in, slots_of
from dialogue.management import Clock, Customisation, after

# The tasks that are about a booking already made, and find it by its code.
_BY_CODE = ("check", "cancel", "change")
# The questions that can be answered in passing.
_QUESTIONS = ("price", "film_info", "showtimes")


class CinemaPolicy(Selling):
    """Tells what is on, and makes, checks, changes and cancels bookings."""

    def __init__(
        self, domain: Domain, now: Clock, customisation: Customisation, box_office: BoxOffice
    ) -> None:
        super().__init__(domain, now, customisation, box_office)
        #: What the caller has said of a booking that has yet to be found.
        self._said_of_booking: list[Meaning] = []

    def settle(self, meaning: Meaning) -> None:
        meaning.intent = intent_in_context(meaning, self._focus())
        self._fill_from_context(meaning)
        super().settle(meaning)
        # "Dos más para el dragón" are two, and not two more for another film.
        held_film = self._slots.get("film")
        if meaning.slots.get("film", held_film) != held_film and meaning.intent == "book":
            meaning.slots |= {"seats": meaning.shift} if meaning.shift > 0 else {}
            meaning.shift = 0
        elif not self._task_by_code(meaning):
            self.register.apply_shift(meaning, "seats")

    def _focus(self) -> Focus:
        asked = self._details & FOLLOWED_UP if self._goal in _QUESTIONS else set()
        is_after_booking = bool(self._last_booking and not self._goal)
        has_film = "film" in self._slots or is_after_booking
        has_time = bool(self._proposed or "time" in self._slots)
        return Focus(self._goal, has_film, has_time, asked, is_after_booking)

    def _fill_from_context(self, meaning: Meaning) -> None:
        """Adds what a turn leaves to what came before: "otra que no sea esa", "a la misma hora"."""
        is_follow_up = meaning.intent == self._goal and meaning.details.isdisjoint(FOLLOWED_UP)
        if is_follow_up and self.domain.find_cue("follows_up", meaning.text):
            meaning.details |= self._focus().asked
        film = self._slots.get("film")
        if "another_film" in meaning.details and film and meaning.intent == "list_films":
            meaning.excluded.setdefault("film", set()).add(film)
        elif "another_film" in meaning.details and self._goal == "list_films":
            cards = self._prompt.cards
            if len(cards) > self._words.most_films:
                told = (card.slots["film"] for card in cards[: self._words.most_films])
                meaning.excluded.setdefault("film", set()).update(told)
        if "indifferent" in meaning.details and not meaning.informs and self._goal == "book":
            meaning.details.add(Superlative.NEXT)
        if "venue" in meaning.rejected and self._proposed:
            meaning.excluded.setdefault("venue", {self._proposed.venue})
        is_new_booking = not self._goal and meaning.intent in ("book", "inform")
        if is_new_booking and self._last_booking and "film" not in meaning.impossible:
            last = slots_of(self._last_booking.showing)
            same = {"same_film": "film", "same_day": "date", "same_time": "time"}
            if "same_again" in meaning.details:
                meaning.details |= {"same_film", "same_time"}
                meaning.slots.setdefault("seats", self._last_booking.seats)
            named = meaning.given | ({"film"} if "genre" in meaning.given else set())
            meaning.slots |= {
                slot: last[slot]
                for detail, slot in same.items()
                if detail in meaning.details and slot not in named and not meaning.shift
            }

    def _response(self, meaning: Meaning) -> Reply:
        if reply := self._second_thoughts(meaning):
            return reply
        lacks_booking = self._goal in _BY_CODE and not (self._changing or "code" in self._slots)
        is_code_wanted = lacks_booking and "code" not in meaning.slots
        if (is_code_wanted and "no_code" in meaning.details) or self._is_telephone(meaning):
            return self._offer_operator(self._words.say("needs_code"))
        if "code_again" in meaning.details and self._last_booking and not is_code_wanted:
            return self._tell(self._words.say("your_code", code=self._last_booking.code))
        return super()._response(meaning)

    def _second_thoughts(self, meaning: Meaning) -> Reply | None:
        """Answers a caller who gives up a task, takes back the last one, or adds another."""
        if "gives_up" in meaning.details and self._is_mid_task:
            return self._close("not_done" if self._goal == "book" else "kept")
        is_other_showing = not meaning.given.isdisjoint({"film", "date", "time"})
        if "more_tickets" in meaning.details and is_other_showing and self._goal == "book":
            return self._keep_for_later(meaning) if self._proposed else None
        if self._goal or is_other_showing or "code" in meaning.slots:
            return None
        last, undone = self._last_booking, self._undone
        if undone and "takes_back" in meaning.details:
            is_changed = last and last.code == undone.code
            self._goal, self._changing = ("change", last) if is_changed else ("book", None)
            self._take(undone.showing)
            self._slots["seats"] = undone.seats
            return self._pursue_goal()
        is_unwanted = last and "unwanted" in meaning.details
        return self._start_by_code("cancel", Meaning("cancel")) if is_unwanted else None

    def _keep_for_later(self, meaning: Meaning) -> Reply:
        """Takes "y otras dos para mañana" as a second booking, after the one proposed."""
        shared = {slot: self._slots[slot] for slot in ("film", "date") if slot in self._slots}
        self._waiting_tasks.append(replace(meaning, intent="book", slots=shared | meaning.slots))
        return self._prefixed("one_at_a_time", self._prompt)

    def _is_telephone(self, meaning: Meaning) -> bool:
        return "no_code" in meaning.details and (
            len(str(meaning.slots.get("code", ""))) > self.domain.slots["code"].length
        )

    def _act(self, meaning: Meaning) -> Reply:
        intent = meaning.intent
        if task := self._task_by_code(meaning):
            return self._start_by_code(task, meaning)
        if intent == "book" and self._proposed and not self._changes_something(meaning):
            # It takes the nearest showing. No booking's own confirmation gets this far.
            self._take(self._proposed)
        if intent in _QUESTIONS and (reply := self._answer_in_passing(meaning)):
            return reply
        if intent not in self.domain.tasks and not (meaning.informs or meaning.details):
            return self.remark("not_understood")
        self._goal = self._goal_after(meaning)
        self._remember(meaning)
        if "film" in meaning.impossible and not self._is_mid_task:
            self._goal = "list_films"
        reply = self._pursue_goal()
        if missing := next((slot for slot in ("film", "date") if slot in meaning.impossible), None):
            return self._prefixed(f"no_such_{missing}", reply)
        return self._with_notes(meaning, reply)

    def _with_notes(self, meaning: Meaning, reply: Reply) -> Reply:
        """Adds what someone who is booking should know: an age rating, or that seats are left."""
        if not (self._is_mid_task and (film := self._film(self._slots))):
            return reply
        is_news = meaning.age is not None or "film" in meaning.slots
        notes = [self._words.too_young(film, self._limits.age) if is_news else ""]
        if "seats_left" in meaning.details:
            notes.append(self._words.seats_left(self._wishes().fitting(self._showings(film.title))))
        return after(note, reply) if (note := " ".join(filter(None, notes))) else reply

    def _goal_after(self, meaning: Meaning) -> str:
        """Returns the task that a turn asks for, or that its values belong to."""
        if self._changing:
            return "change"
        if meaning.intent in self.domain.tasks:
            return "book" if meaning.intent == "change" else meaning.intent
        given = meaning.given
        match self._goal:
            case "list_films" if "film" in self._slots and "time" in given:
                return "book"
            case "list_films" if not given & {"film", "seats"}:
                return "list_films"
            case "showtimes" if not (given & {"time", "seats"} or meaning.position is not None):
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
            self._take(self._proposed)
        self.register.apply_shift(meaning, "seats")
        said, is_new_search = limits_in(meaning), meaning.intent == "list_films"
        self.register.forget(self._stale_slots(meaning, said))
        if is_new_search and not (said.superlative or said.excluded):
            self._limits = replace(self._limits.without_hours(), superlative=None)
        elif meaning.intent == "showtimes" and not said.superlative:
            self._limits = replace(self._limits.without_hours(), day_part=self._limits.day_part)
        self._limits = self._limits.updated(meaning)
        if meaning.intent in self.domain.tasks:
            self._details = meaning.details
        self._film_candidates = meaning.candidates.get("film", ())
        self._to_change = (meaning.rejected - meaning.excluded.keys()) | meaning.unread
        self.register.update(meaning)
        self.register.forget(["code", "genre"] if "film" in self._slots else ["code"])
        # "¿Qué hay a partir de las nueve?" is about the first day that has anything.
        lacks_day = said.has_hours and not (self._is_mid_task or "date" in self._slots)
        if lacks_day and (fitting := self._wishes().fitting(self._showings())):
            self._slots["date"] = fitting[0].starts.date()
        if self._changing:
            self._keep_what_fits(meaning)

    def _stale_slots(self, meaning: Meaning, said: Limits) -> set[str]:
        is_listing = self._goal == "list_films"
        stale = {"film"} if "genre" in meaning.slots or is_listing else set()
        if meaning.intent == "list_films" and not said.superlative:
            stale.add("genre")
        if said.day_part or said.has_hours or meaning.intent == "list_films":
            stale.add("time")
        if "venue" in meaning.excluded:
            stale.add("time")
        if meaning.intent == "showtimes" and not meaning.details & FACTS:
            stale.add("time")
        held_film = self._slots.get("film")
        if held_film and meaning.slots.get("film", held_film) != held_film:
            stale.add("venue")
        return stale

    def _keep_what_fits(self, meaning: Meaning) -> None:
        """Lets go of the old booking's cinema and hour, where the change leaves no such showing."""
        said = meaning.given | meaning.rejected
        if "venue" not in said and not said.isdisjoint({"time", "film"}):
            self._slots.pop("venue", None)
        for slot in ("venue", "time"):
            if slot not in meaning.given and not self._wishes().fitting(self._showings()):
                self._slots.pop(slot, None)
        if "time" not in self._slots and "venue" not in meaning.given:
            self._slots.pop("venue", None)

    def _pursue_goal(self) -> Reply:
        if self._goal in _BY_CODE and not self._changing:
            return self._pursue_by_code()
        if reply := self._ground() or self._refuse_seats():
            return reply
        if self._film_candidates:
            return self._ask_among_films()
        film = self._film(self._slots)
        if self._goal == "list_films" or not (film or self._goal == "price"):
            return self._choose_film()
        if self._goal in ("price", "film_info") or not film:
            text = self._information(str(self._goal), self._wishes(), self._details)
            return after(text, self._offer_to_book())
        if not (showings := self._showings(film.title)):
            del self._slots["film"]
            return self._prefixed("no_showings", self._choose_film(), film=film.title)
        return self._tell_times(showings) if self._goal == "showtimes" else self._book(showings)

    def _answer_in_passing(self, meaning: Meaning) -> Reply | None:
        """Answers a question about the booking in hand, or the one just made, and carries on."""
        last = self._last_booking
        if self._is_mid_task and "film" in self._slots:
            known = dict(self._slots) | (slots_of(self._proposed) if self._proposed else {})
        elif last and self._goal in (None, "cancel") and not meaning.informs:
            known = slots_of(last.showing) | {"seats": last.seats}
        else:
            return None
        is_about_times = meaning.intent == "showtimes" and not meaning.details & FACTS
        if "film" in meaning.impossible or (is_about_times and (meaning.informs and self._goal)):
            is_same = all(known.get(slot) == value for slot, value in meaning.slots.items())
            if meaning.amends or not is_same:
                return None
        if is_about_times and self._prompt.expects == "time":
            return self._prompt
        if meaning.slots.get("film", known["film"]) != known["film"]:
            known = {slot: known[slot] for slot in ("date", "seats") if slot in known}
        if (is_about_times and self._goal) or meaning.day_part or "date" in meaning.slots:
            known = {slot: value for slot, value in known.items() if slot not in ("time", "venue")}
        if "time" in meaning.slots:
            known.pop("venue", None)
        wishes = Wishes(known | meaning.slots, self._limits.updated(meaning))
        if not self._film(wishes.slots):
            return None
        return self._tell(self._information(meaning.intent, wishes, meaning.details))

    def _task_by_code(self, meaning: Meaning) -> str | None:
        """Returns the task, if the turn is about a booking already made that has to be found."""
        has_code, intent = "code" in meaning.slots, meaning.intent
        is_sure = meaning.confidence >= self.domain.thresholds.act_from
        is_amending = intent in ("change", "inform", "yes", "no")
        if self._changing and not has_code and "code" not in meaning.rejected:
            return intent if intent in ("check", "cancel") else None
        if self._goal in _BY_CODE:
            # A caller who gives the code, or quibbles with what was found, is still on that task.
            moves_it = not meaning.given.isdisjoint({"date", "time"}) and intent in ("no", "inform")
            if moves_it and self._goal == "cancel" and self._question:
                return "change"
            quibbles = intent in ("yes", "inform") and (self._question or meaning.informs)
            if quibbles or (has_code and not (is_sure and intent in _BY_CODE)):
                return self._goal
        is_under_way = self._goal == "book" or "booking" not in meaning.details
        is_choosing = self._goal not in (None, *_BY_CODE) and self._slots and is_under_way
        if intent == "change" and is_choosing and not has_code:
            return None  # It is the choice being made that is to change.
        if intent in _BY_CODE:
            return intent
        is_afterthought = self._last_booking and not self._goal and is_amending
        if is_afterthought and (meaning.shift or meaning.given == {"seats"}):
            return "change"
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
        if "code" in meaning.rejected | meaning.impossible:
            self._last_booking = None
        elif not code and (booking := self._booking_meant(task, meaning)):
            code = booking.code
        said = self._said_of_booking if self._goal == task and not self._question else []
        self._forget()
        self._goal, self._said_of_booking = task, [*said, meaning]
        if code:
            self._slots["code"] = code
        return self._pursue_by_code()

    def _pursue_by_code(self) -> Reply:
        """Asks for the code, or else goes on with its booking."""
        if isinstance(booking := self._found_booking(), Reply):
            return booking
        if self._goal == "check":
            return self._read_back(booking)
        said, self._said_of_booking = self._said_of_booking, []
        if self._goal == "change":
            return self._begin_change(booking, said)
        # Cancelling some of the seats is a change.
        counts = [abs(_count(each)) for each in said if _count(each)]
        if counts and counts[-1] < booking.seats:
            return self._begin_change(booking, [Meaning("change", shift=-counts[-1])])
        return self._offer_to_cancel(booking)

    def _begin_change(self, booking: Booking, said: list[Meaning]) -> Reply:
        """Starts from a booking as it is, and amends that with all that was said of it."""
        self._goal, self._changing = "change", booking
        self._slots |= slots_of(booking.showing) | {"seats": booking.seats}
        self.register.forget(["code", "genre"])
        for meaning in said:
            self._settle_later_or_earlier(meaning)
            self._remember(meaning)
        if self._slots.get("seats") == 0:
            self._forget()
            self._goal, self._slots["code"] = "cancel", booking.code
            return self._offer_to_cancel(booking)
        return self._pursue_goal()


def _count(meaning: Meaning) -> int:
    seats: SlotValue = meaning.slots.get("seats", meaning.shift)
    return seats if isinstance(seats, int) else 0
