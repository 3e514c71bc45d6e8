"""The layer of the cinema's policy that tells what is on: films, times and prices."""

import datetime as dt
import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace

from dialogue.definition import Bound, Card, Domain, Meaning, Record, Reply, SlotValue
from dialogue.domains.cinema._box_office import BoxOffice, Film, Showing
from dialogue.domains.cinema._descriptions import described_films
from dialogue.domains.cinema._wishes import Limits, Superlative, Wishes, minutes_apart, slots_of
from dialogue.domains.cinema._wording import CinemaWording
from dialogue.management import Clock, Customisation, Policy, Step, after

_MAX_SPOKEN_CANDIDATES = 4
_MAX_FILMS_WITH_TIMES = 2
_SLOTS_TO_GIVE_UP = ((), ("venue",), ("venue", "date"), ("venue", "date", "genre"))


class Browsing(Policy):
    """Finds the showings that fit a caller's wishes, and speaks of them."""

    wording = CinemaWording
    _words: CinemaWording

    def __init__(
        self, domain: Domain, now: Clock, customisation: Customisation, box_office: BoxOffice
    ) -> None:
        super().__init__(domain, now, customisation)
        self._box_office = box_office
        self._limits = Limits()
        #: The details of the last request, which say what it wants to know of a film.
        self._details: set[str] = set()
        self._film_candidates: Sequence[SlotValue] = ()
        #: The showing that the question on the table is about.
        self._proposed: Showing | None = None
        cards = self._words.film_cards(_films_of(self._showings()))
        self.last_reply = replace(self.last_reply, cards=cards)
        self._put(replace(self._prompt, cards=cards))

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
        self._settle_description(meaning)
        self._settle_position(meaning)
        if times := [t for t in meaning.candidates.pop("time", ()) if isinstance(t, dt.time)]:
            meaning.slots["time"] = self._likeliest_time(times, meaning)
        for bound, readings in meaning.bounds.items():
            meaning.bounds[bound] = (self._likeliest_time(readings, meaning),)
        self._settle_later_or_earlier(meaning)
        if meaning.intent == "price" and meaning.slots.get("seats") == 1:
            del meaning.slots["seats"]  # "Una entrada" here is any ticket, not an order.

    def _settle_description(self, meaning: Meaning) -> None:
        """Finds the film that a caller names by what it is about: "la del viñedo"."""
        if "describes" not in meaning.details or not meaning.given.isdisjoint({"film", "genre"}):
            return
        may_name_film = meaning.intent in (*self.domain.tasks, "inform", "yes", "no")
        films = described_films(self.domain.language, meaning.text, self._box_office.films())
        if may_name_film and len(films) == 1:
            meaning.slots["film"] = films[0].title
            meaning.impossible.discard("film")

    def _settle_position(self, meaning: Meaning) -> None:
        """Takes "la última" for one of the cards on offer, or else for a day's last showing."""
        cards, asked, position = self._prompt.cards, self._prompt.expects, meaning.position
        is_relative = asked != "time" and not meaning.details.isdisjoint({"later", "earlier"})
        if position is None or is_relative:
            return
        is_about_showings = "film" in meaning.slots or "showing" in meaning.details
        are_showings = bool(cards) and "time" in cards[0].slots
        fits_cards = (
            asked and cards and position < len(cards) and (are_showings or not is_about_showings)
        )
        if (
            fits_cards
            and meaning.intent != "showtimes"
            and meaning.given.isdisjoint(cards[0].slots)
        ):
            chosen = cards[position].slots
            said = {asked: chosen[asked]} if asked and asked in chosen else chosen
            meaning.slots = {**said, **meaning.slots}
        elif position in (0, -1) and "time" not in meaning.given:
            meaning.details.add(Superlative.LAST if position else Superlative.FIRST)

    def _settle_later_or_earlier(self, meaning: Meaning) -> None:
        """Turns "más tarde" into a bound, from the time that is being talked of."""
        time = self._proposed.starts.time() if self._proposed else self._slots.get("time")
        is_searching = meaning.intent in ("list_films", "showtimes")
        if is_searching and not meaning.details.isdisjoint({"afterwards", "later"}):
            time = meaning.slots.get("time", time)
        if time is None and self._prompt.expects == "time" and not meaning.informs:
            # "Más tarde", of the times just offered.
            picks = {"later": Superlative.LAST, "earlier": Superlative.FIRST}
            meaning.details |= {pick for detail, pick in picks.items() if detail in meaning.details}
        if (
            meaning.slots.get("time", time) != time
            or meaning.bounds
            or not isinstance(time, dt.time)
        ):
            return
        if not meaning.details.isdisjoint({"later", "afterwards", Superlative.NEXT}):
            meaning.bounds[Bound.FROM] = (time,)
            meaning.excluded.setdefault("time", set()).add(time)
        elif "earlier" in meaning.details:
            meaning.bounds[Bound.UNTIL] = (time,)
        if meaning.bounds:
            meaning.slots.pop("time", None)

    def _likeliest_time(self, times: Sequence[dt.time], meaning: Meaning) -> dt.time:
        """Decides by the programme whether "a las ocho" is in the morning or the evening."""
        part = meaning.day_part or self._limits.day_part
        times = [time for time in times if part and part.includes(time)] or times
        said = self._slots | meaning.slots
        wishes = Wishes({slot: said[slot] for slot in ("film", "date") if slot in said})
        everything = self._showings()
        starts = {showing.starts.time() for showing in wishes.fitting(everything) or everything}

        def minutes_from_a_showing(time: dt.time) -> int:
            return min((minutes_apart(time, start) for start in starts), default=0)

        return min(times, key=minutes_from_a_showing)

    def _forget(self) -> None:
        super()._forget()
        self._limits, self._details, self._film_candidates = Limits(), set(), ()

    def _put(self, reply: Reply) -> Reply:
        self._proposed = None
        return super()._put(reply)

    def _information(self, intent: str, wishes: Wishes, details: set[str]) -> str:
        """Answers a question about prices, or about the film that `wishes` name."""
        film = self._film(wishes.slots)
        showings = (self._showings(film.title) if film else []) or self._showings()
        if not showings:
            return self._words.say("no_programme")
        fitting = wishes.fitting(showings) or showings
        if intent == "price":
            is_cheapest = wishes.limits.superlative is Superlative.CHEAPEST
            seats = wishes.slots.get("seats")
            return (
                self._words.cheapest(fitting) if is_cheapest else self._words.prices(fitting, seats)
            )
        assert film
        own = [showing for showing in _first_day(fitting) if showing.film == film]
        facts = self._words.facts(film, own, details, wishes.limits.age)
        if (
            intent == "film_info"
            or not own
            or (facts and not details.isdisjoint({"ending", "place"}))
        ):
            return facts or self._words.about(film)
        times = self._words.times(own)
        return (
            f"{facts} {times}"
            if facts
            else self._words.say("showtimes", film=film.title, showings=times)
        )

    def _ask_among_films(self) -> Reply:
        films = [film for film in self._box_office.films() if film.title in self._film_candidates]
        options = self._words.listed([film.title for film in films[:_MAX_SPOKEN_CANDIDATES]], "or")
        self._film_candidates = ()
        return self._ask("ask_among", "film", self._words.film_cards(films), options=options)

    def _choose_film(self) -> Reply:
        """Lists the films that fit, or asks which one the task is about."""
        if not (everything := self._showings()):
            return self._close("no_programme")
        time = self._slots.get("time")
        if isinstance(time, dt.time) and not self._wishes().fitting(everything):
            # Nothing starts just then, so it is taken for when the caller is free.
            del self._slots["time"]
            self._limits, self._goal = replace(self._limits, earliest=time), "list_films"
        wishes = self._wishes()
        if not (showings := wishes.fitting(everything)):
            apology = self._words.say("no_films", filters=self._words.filters(wishes))
            self._give_up_wishes(everything)
            self._goal = "list_films"
            return after(apology, self._choose_film())
        films = _films_of(showings)
        cards = self._words.film_cards(films)
        is_timed = self._limits.has_hours or "time" in self._slots
        is_listing = self._goal == "list_films" or (self._goal == "showtimes" and is_timed)
        if not is_listing and len(films) > 1:
            return self._ask("ask_film", "film", cards)
        is_brief = len(films) <= _MAX_FILMS_WITH_TIMES and "date" in self._slots
        listing = self._words.films(
            showings, wishes, with_times=is_timed or is_brief, with_genres="advice" in self._details
        )
        if len(films) > 1:
            return after(listing, self._ask("ask_which", "film", cards))
        self._slots["film"] = films[0].title
        return after(listing, self._offer_to_book(cards)) if is_listing else self._pursue_goal()

    def _give_up_wishes(self, showings: Sequence[Showing]) -> None:
        """Drops the caller's wishes, the narrowest first, until some showing fits the rest."""
        self._slots.pop("time", None)
        for limits, dropped in itertools.product(self._limits.relaxed(), _SLOTS_TO_GIVE_UP):
            slots = {slot: value for slot, value in self._slots.items() if slot not in dropped}
            if Wishes(slots, limits).fitting(showings):
                self._limits = limits
                self.register.forget(dropped)
                return

    def _tell_times(self, showings: Sequence[Showing]) -> Reply:
        wishes = self._wishes()
        if not (fitting := wishes.fitting(showings)):
            return self._offer_nearest(showings, self._absence(showings[0].film, wishes))
        text, first_day = self._information("showtimes", wishes, self._details), _first_day(fitting)
        if len(first_day) < len(fitting) and "ending" not in self._details:
            text += " " + self._words.say("other_days")
        return after(text, self._offer_to_book(self._words.showing_cards(first_day)))

    def _offer_to_book(self, cards: Sequence[Card] = ()) -> Reply:
        def accept() -> Reply:
            self._goal = "book"
            return self._pursue_goal()

        reply = self._confirm(self._words.say("ask_to_book"), accept, lambda: self._close("agreed"))
        self._prompt = replace(reply, cards=cards)
        return self._prompt

    def _absence(self, film: Film, wishes: Wishes) -> str:
        filters = self._words.filters(replace(wishes, limits=replace(wishes.limits, age=None)))
        return self._words.say("absent", film=film.title, filters=filters)

    def _offer_nearest(self, showings: Sequence[Showing], apology: str) -> Reply:
        """Apologises, and proposes the showing with room that is most like the one wanted."""
        seats = self._slots.get("seats")
        needed = seats if isinstance(seats, int) else 1
        if roomy := [showing for showing in showings if showing.free_seats >= needed]:
            nearest = self._wishes().nearest(roomy)

            def accept() -> Reply:
                self._take(nearest)
                self._goal = self._goal if self._is_mid_task else "book"
                return self._pursue_goal()

            text = self._words.say("offer", showing=self._words.showing(nearest))
            return after(apology, self._propose(nearest, text, accept))
        if any(showing.free_seats for showing in showings):
            del self._slots["seats"]
            return after(apology, self._ask("ask_seats", "seats"))
        title = self._slots.pop("film")
        return self._prefixed("sold_out", self._ask("ask_film", "film"), film=title)

    def _propose(self, showing: Showing, text: str, on_yes: Step, seats: int = 0) -> Reply:
        """Asks for a yes to a showing. With `seats`, that yes takes them, and so is binding."""
        states = slots_of(showing) | ({"seats": seats} if seats else {})
        task = self._goal if self._is_mid_task else "book"
        reply = self._confirm(
            text, on_yes, self._ask_what_to_change, states, is_binding=bool(seats), task=task
        )
        self._proposed = showing
        return reply

    def _take(self, showing: Showing) -> None:
        """Makes a showing the one that is wanted, whatever was ruled out before."""
        self._slots |= slots_of(showing)
        self._limits = Limits(age=self._limits.age)

    def _film(self, slots: Mapping[str, SlotValue]) -> Film | None:
        return next((f for f in self._box_office.films() if f.title == slots.get("film")), None)

    def _showings(self, title: str | None = None) -> Sequence[Showing]:
        return self._box_office.showings(self.now(), title)

    def _wishes(self) -> Wishes:
        return Wishes(self._slots, self._limits)


def _films_of(showings: Sequence[Showing]) -> list[Film]:
    return list(dict.fromkeys(showing.film for showing in showings))


def _first_day(showings: Sequence[Showing]) -> list[Showing]:
    return [each for each in showings if each.starts.date() == showings[0].starts.date()]
