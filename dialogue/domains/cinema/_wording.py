"""How the cinema speaks of films, showings and bookings."""

import datetime as dt
from collections.abc import Collection, Sequence

from dialogue.definition import Card, JsonObject, SlotValue, Wording, capitalised, json_value
from dialogue.domains.cinema._box_office import Booking, Film, Showing
from dialogue.domains.cinema._wishes import (
    CHILDS_AGE,
    Limits,
    Superlative,
    Wishes,
    end_of,
    minimum_age,
    slots_of,
)

_MAX_SPOKEN_FILMS = 6
# Someone with no screen has to keep a list in their head.
_MAX_FILMS_BY_PHONE = 3
_MAX_TIMES_BY_PHONE = 4
_MAX_CARDS = 12
_MAX_SPOKEN_DAYS = 3


class CinemaWording(Wording):
    """Words films, showings, prices and bookings, and makes their cards."""

    @property
    def most_films(self) -> int:
        """How many films one reply names."""
        return _MAX_SPOKEN_FILMS if self.has_screen else _MAX_FILMS_BY_PHONE

    def value(self, slot: str, value: SlotValue) -> str:
        return super().value(slot, str(value).lower() if slot == "genre" else value)

    def filters(self, wishes: Wishes) -> str:
        """Words all that is wished for but the film and the seats: "mañana por la tarde"."""
        words = {slot: self.value(slot, value) for slot, value in wishes.slots.items()}
        words.setdefault("time", self._hours(wishes.limits))
        if (age := wishes.limits.age) is not None:
            words["age"] = self.phrase("for_children" if age == CHILDS_AGE else "for_age", age=age)
        if minutes := wishes.limits.most_minutes:
            words["length"] = self.phrase("no_longer", minutes=minutes)
        parts = ("genre", "length", "age", "date", "time", "venue")
        return " ".join(filter(None, map(words.get, parts)))

    def _hours(self, limits: Limits) -> str:
        bounds = {
            "from_time": limits.earliest,
            "until_time": limits.latest,
            "ends_by": limits.ends_by,
        }
        said = [self.phrase(p, time=self._language.name_time(t)) for p, t in bounds.items() if t]
        part = self.phrase(limits.day_part.name) if limits.day_part else ""
        return self.listed(said) if said else part

    def showing(self, showing: Showing) -> str:
        slots = slots_of(showing)
        day, time, venue = (self.value(slot, slots[slot]) for slot in ("date", "time", "venue"))
        return f"{day} {time}, {venue}"

    def booking(self, prompt: str, showing: Showing, seats: int) -> str:
        """Fills a prompt with a booking's seats, film, showing and total."""
        return self.say(
            prompt,
            seats=self.value("seats", seats),
            film=showing.film.title,
            showing=self.showing(showing),
            total=self.price(showing.price * seats),
        )

    def times(self, showings: Sequence[Showing]) -> str:
        """Says the times of some showings, which must be on one day."""
        times = dict.fromkeys(self.at(showing.starts.time()) for showing in showings)
        day = self.value("date", showings[0].starts.date())
        said = list(times)[: None if self.has_screen else _MAX_TIMES_BY_PHONE]
        text = self.say("showings", day=day, times=self.listed(said))
        return f"{text} {self.say('more_times')}" if len(said) < len(times) else text

    def films(
        self, showings: Sequence[Showing], wishes: Wishes, *, with_times: bool, with_genres: bool
    ) -> str:
        """Says which films some showings are of, perhaps with their first day's times or genres."""
        films = list(dict.fromkeys(showing.film for showing in showings))
        first_day = [each for each in showings if each.starts.date() == showings[0].starts.date()]
        superlative = wishes.limits.superlative

        def named(film: Film) -> str:
            times = dict.fromkeys(self.at(s.starts.time()) for s in first_day if s.film == film)
            name = film.title
            if with_genres and film.genre:
                name = self.phrase("film_of_genre", film=name, genre=film.genre.lower())
            return f"{name} {self.listed(times)}" if with_times and times else name

        names = self.listed(map(named, films[: self.most_films]))
        if superlative in (Superlative.SHORTEST, Superlative.LONGEST) and films[0].minutes:
            return self.say(str(superlative), films=names, minutes=films[0].minutes)
        if superlative and superlative.is_about_time:
            day = self.value("date", showings[0].starts.date())
            return self.say(f"{superlative}_showing", day=day, films=names)
        return self.say(
            "films" if len(films) <= self.most_films else "films_and_more",
            filters=self.filters(wishes) or self.phrase("on_programme"),
            films=names,
            count=len(films),
        )

    def prices(self, showings: Sequence[Showing], seats: SlotValue | None) -> str:
        lowest, highest = min(s.price for s in showings), max(s.price for s in showings)
        if lowest != highest:
            return self.say("price_range", lowest=self.price(lowest), highest=self.price(highest))
        text = self.say("one_price", price=self.price(lowest))
        if isinstance(seats, int) and seats > 1:
            total = self.price(lowest * seats)
            text += " " + self.say("total", seats=self.value("seats", seats), total=total)
        return text

    def cheapest(self, showings: Sequence[Showing]) -> str:
        """Says the price of some showings, which are the cheapest, and their first days."""
        days = list(dict.fromkeys(self.value("date", each.starts.date()) for each in showings))
        listed = self.listed(days[:_MAX_SPOKEN_DAYS])
        return self.say("cheapest", price=self.price(showings[0].price), days=listed)

    def about(self, film: Film) -> str:
        sentences = [
            self.say("about", film=film.title, genre=film.genre.lower()) if film.genre else "",
            film.synopsis,
            self.say("length", minutes=film.minutes) if film.minutes else "",
            self._rating(film) if film.rating else "",
        ]
        return " ".join(filter(None, sentences)) or self.say("nothing_known", film=film.title)

    def facts(
        self, film: Film, showings: Sequence[Showing], asked: Collection[str], age: int | None
    ) -> str:
        """Says only what was `asked` of a film, or "" if nothing in particular was, or is known."""
        if "plot" in asked:
            return ""
        sentences = []
        if film.minutes and not {"length", "ending"}.isdisjoint(asked):
            sentences.append(self.say("length", minutes=film.minutes))
        if "ending" in asked:
            ends = ((each.starts, end) for each in showings if (end := end_of(each)))
            sentences += [
                self.say("ends", starts=self.at(starts.time()), ends=self.at(end.time()))
                for starts, end in dict.fromkeys(ends)
            ]
        if "place" in asked and showings:
            sentences.append(self._places(showings))
        if film.rating and not {"rating", "children"}.isdisjoint(asked):
            sentences += [self._rating(film), self._suitability(film, age)]
        return " ".join(filter(None, [f"{film.title}.", *sentences])) if sentences else ""

    def too_young(self, film: Film, age: int | None) -> str:
        """Warns that a film is not for a child of that age, or returns "" if it may be."""
        needed = minimum_age(film)
        is_too_young = age is not None and needed is not None and age < needed
        return self.say("too_young", film=film.title, age=needed) if is_too_young else ""

    def seats_left(self, showings: Sequence[Showing]) -> str:
        """Says that some showings have seats, or returns "" if none has."""
        if not any(showing.free_seats for showing in showings):
            return ""
        if len(showings) > 1 or showings[0].free_seats == 1:
            return self.say("seats_left")
        return self.say("count_left", count=showings[0].free_seats)

    def _places(self, showings: Sequence[Showing]) -> str:
        places = dict.fromkeys((showing.venue, showing.screen) for showing in showings)
        if len(places) == 1 and showings[0].screen:
            return self.say("at_place", venue=showings[0].venue, screen=showings[0].screen)
        return self.say("at_venues", venues=self.listed(dict.fromkeys(v for v, _ in places)))

    def _rating(self, film: Film) -> str:
        if (age := minimum_age(film)) is None:
            return self.say("rated", rating=film.rating)
        return self.say("for_ages", age=age) if age else self.say("for_everyone")

    def _suitability(self, film: Film, age: int | None) -> str:
        if age is None or not (needed := minimum_age(film)):
            return ""
        return self.say("suits_age" if age >= needed else "unsuited_to_age", age=age)

    def film_cards(self, films: Sequence[Film]) -> list[Card]:
        def detail(film: Film) -> str:
            length = f"{film.minutes} min" if film.minutes else ""
            rating = f"+{film.rating}" if film.rating.isdecimal() else film.rating
            return " · ".join(filter(None, [capitalised(film.genre), length, rating]))

        return [Card(film.title, detail(film), {"film": film.title}) for film in films[:_MAX_CARDS]]

    def showing_cards(self, showings: Sequence[Showing]) -> list[Card]:
        return [
            Card(
                f"{self._day_title(showing.starts.date())}, {showing.starts:%H:%M}",
                f"{showing.venue} · {self.price(showing.price)}",
                {slot: value for slot, value in slots_of(showing).items() if slot != "genre"},
            )
            for showing in showings[:_MAX_CARDS]
        ]

    def day_cards(self, showings: Sequence[Showing]) -> list[Card]:
        days: dict[dt.date, dict[str, None]] = {}
        for showing in showings:
            days.setdefault(showing.starts.date(), {})[f"{showing.starts:%H:%M}"] = None
        cards = [Card(self._day_title(d), " · ".join(t), {"date": d}) for d, t in days.items()]
        return cards[:7]

    def _day_title(self, date: dt.date) -> str:
        return capitalised(self.value("date", date))


def outcome(action: str, booking: Booking) -> JsonObject:
    """Describes a booking that was made, changed or cancelled, as a reply's `outcome`."""
    showing = booking.showing
    return {
        "action": action,
        **{slot: json_value(value) for slot, value in slots_of(showing).items() if slot != "genre"},
        "screen": showing.screen,
        "seats": booking.seats,
        "total": f"{showing.price * booking.seats:.2f}",
        "code": booking.code,
    }
