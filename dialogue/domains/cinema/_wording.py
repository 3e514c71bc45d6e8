"""How the cinema speaks of films, showings and bookings."""

import datetime as dt
import re
from collections.abc import Sequence

from dialogue.definition import Card, JsonObject, SlotValue, Wording, capitalised, json_value
from dialogue.domains.cinema._box_office import Booking, Film, Showing
from dialogue.domains.cinema._wishes import Wishes, slots_of

_MAX_SPOKEN_FILMS = 6
_MAX_CARDS = 12
_FOR_EVERYONE = frozenset(["tp", "a", "aa", "apta", "atp", "0", "g", "todos los públicos"])


class CinemaWording(Wording):
    """Words films, showings, prices and bookings, and makes their cards."""

    def value(self, slot: str, value: SlotValue) -> str:
        return super().value(slot, str(value).lower() if slot == "genre" else value)

    def filters(self, wishes: Wishes) -> str:
        """Words all that is wished for but the film and the seats: "mañana por la tarde"."""
        words = {slot: self.value(slot, value) for slot, value in wishes.slots.items()}
        if wishes.day_part:
            words.setdefault("time", self.phrase(wishes.day_part.name))
        return " ".join(words[slot] for slot in ("genre", "date", "time", "venue") if slot in words)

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
        return self.say("showings", day=day, times=self.listed(times))

    def films(self, films: Sequence[Film], wishes: Wishes) -> str:
        return self.say(
            "films" if len(films) <= _MAX_SPOKEN_FILMS else "films_and_more",
            filters=self.filters(wishes) or self.phrase("on_programme"),
            films=self.listed(film.title for film in films[:_MAX_SPOKEN_FILMS]),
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

    def about(self, film: Film) -> str:
        sentences = [
            self.say("about", film=film.title, genre=film.genre.lower()) if film.genre else "",
            film.synopsis,
            self.say("length", minutes=film.minutes) if film.minutes else "",
            self._rating(film.rating) if film.rating else "",
        ]
        return " ".join(filter(None, sentences)) or self.say("nothing_known", film=film.title)

    def _rating(self, rating: str) -> str:
        if rating.lower() in _FOR_EVERYONE:
            return self.say("for_everyone")
        age = re.search(r"\d+", rating)
        return self.say("for_ages", age=age[0]) if age else self.say("rated", rating=rating)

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
    """Describes a booking that was made or cancelled, as a reply's `outcome`."""
    showing = booking.showing
    return {
        "action": action,
        **{slot: json_value(value) for slot, value in slots_of(showing).items() if slot != "genre"},
        "screen": showing.screen,
        "seats": booking.seats,
        "total": f"{showing.price * booking.seats:.2f}",
        "code": booking.code,
    }
