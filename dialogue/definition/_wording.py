"""Putting replies into words, from the domain's prompts."""

import datetime as dt
import re
import string
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal

from dialogue.definition._domain import Domain
from dialogue.definition._turn import SlotValue


class Wording:
    def __init__(
        self, domain: Domain, edited: Mapping[str, str], now: Callable[[], dt.datetime]
    ) -> None:
        self._prompts, self._language = {**domain.prompts, **edited}, domain.language
        self._now = now

    def phrase(self, prompt: str, /, **fields: object) -> str:
        return self._prompts[prompt].format(**fields)

    def say(self, prompt: str, /, **fields: object) -> str:
        """As `phrase`, with a capital letter."""
        return capitalised(self.phrase(prompt, **fields))

    def listed(self, items: Iterable[str], conjunction: str = "and") -> str:
        *leading, last = items
        return f"{', '.join(leading)} {self.phrase(conjunction)} {last}" if leading else last

    def value(self, slot: str, value: SlotValue) -> str:
        """By the prompt for that very value, or else for its slot, or else as it is."""
        if isinstance(value, dt.date):
            return self._language.name_day(value, self._now().date())
        if isinstance(value, dt.time):
            return self.at(value)
        prompts = (f"value_{slot}_{value}", f"value_{slot}")
        prompt = next(filter(self._prompts.__contains__, prompts), None)
        return self.phrase(prompt, value=value) if prompt else str(value)

    def at(self, time: dt.time) -> str:
        return self.phrase("at_time", time=self._language.name_time(time))

    def price(self, amount: Decimal) -> str:
        figure = f"{amount:.2f}".removesuffix(".00").replace(".", self.phrase("decimal_mark"))
        return self.phrase("price", amount=figure)


def capitalised(text: str) -> str:
    return re.sub(r"\w", lambda letter: letter[0].upper(), text, count=1)


def fields_of(prompt: str) -> set[str]:
    """Raises ValueError unless each is a bare `{name}`, since a format can reach into a value."""
    found = [part[1:] for part in string.Formatter().parse(prompt) if part[1] is not None]
    if any(not str(name).isidentifier() or layout or kind for name, layout, kind in found):
        raise ValueError(prompt)
    return {str(name) for name, _, _ in found}
