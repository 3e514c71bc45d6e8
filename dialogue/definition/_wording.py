"""Putting replies into words, from the domain's prompts."""

import datetime as dt
import re
import string
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal

from dialogue.definition._domain import Domain
from dialogue.definition._turn import SlotValue


class Wording:
    """Fills a domain's prompts, with the site's edited ones in place of the originals."""

    def __init__(
        self, domain: Domain, edited: Mapping[str, str], now: Callable[[], dt.datetime]
    ) -> None:
        self._prompts, self._language = {**domain.prompts, **edited}, domain.language
        self._now = now
        #: Without one, a prompt gives way to its namesake that ends in `_by_phone`, if it has one.
        self.has_screen = True

    def phrase(self, prompt: str, /, **fields: object) -> str:
        """Returns a prompt with its fields filled, for use inside a sentence."""
        by_phone = None if self.has_screen else self._prompts.get(f"{prompt}_by_phone")
        return (by_phone or self._prompts[prompt]).format(**fields)

    def say(self, prompt: str, /, **fields: object) -> str:
        """Returns a prompt with its fields filled, and with a capital letter."""
        return capitalised(self.phrase(prompt, **fields))

    def listed(self, items: Iterable[str], conjunction: str = "and") -> str:
        """Joins items as in "a, b y c". `conjunction` is the name of a prompt."""
        *leading, last = items
        return f"{', '.join(leading)} {self.phrase(conjunction)} {last}" if leading else last

    def value(self, slot: str, value: SlotValue) -> str:
        """Words a slot's value: by the prompt for that value, or for its slot, or as it is."""
        if isinstance(value, dt.date):
            return self._language.name_day(value, self._now().date())
        if isinstance(value, dt.time):
            return self.at(value)
        prompts = (f"value_{slot}_{value}", f"value_{slot}")
        prompt = next(filter(self._prompts.__contains__, prompts), None)
        return self.phrase(prompt, value=value) if prompt else str(value)

    def at(self, time: dt.time) -> str:
        """Words a time of day, as in "a las 20:00"."""
        return self.phrase("at_time", time=self._language.name_time(time))

    def price(self, amount: Decimal) -> str:
        """Words an amount of money, without its cents if it has none."""
        figure = f"{amount:.2f}".removesuffix(".00").replace(".", self.phrase("decimal_mark"))
        return self.phrase("price", amount=figure)


def capitalised(text: str) -> str:
    """Returns `text` with its first letter in upper case, even after a "¿"."""
    return re.sub(r"\w", lambda letter: letter[0].upper(), text, count=1)


def fields_of(prompt: str) -> set[str]:
    """Returns the names of a prompt's fields.

    It raises `ValueError` unless each is a bare `{name}`, since a format can reach into a value.
    """
    found = [part[1:] for part in string.Formatter().parse(prompt) if part[1] is not None]
    if any(not str(name).isidentifier() or layout or kind for name, layout, kind in found):
        raise ValueError(prompt)
    return {str(name) for name, _, _ in found}
