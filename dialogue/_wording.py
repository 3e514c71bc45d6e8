"""Putting replies into words, from the domain's prompts."""

import datetime as dt
import re
from collections.abc import Iterable
from decimal import Decimal

from dialogue._domain import Domain


class Wording:
    def __init__(self, domain: Domain) -> None:
        self._prompts, self._language = domain.prompts, domain.language

    def phrase(self, prompt: str, **fields: object) -> str:
        return self._prompts[prompt].format(**fields)

    def say(self, prompt: str, **fields: object) -> str:
        """As `phrase`, with a capital letter."""
        return capitalised(self.phrase(prompt, **fields))

    def listed(self, items: Iterable[str], conjunction: str = "and") -> str:
        *leading, last = items
        return f"{', '.join(leading)} {self.phrase(conjunction)} {last}" if leading else last

    def day(self, date: dt.date, today: dt.date) -> str:
        return self._language.name_day(date, today)

    def at(self, time: dt.time) -> str:
        return self.phrase("at_time", time=self._language.name_time(time))

    def price(self, amount: Decimal) -> str:
        figure = f"{amount:.2f}".removesuffix(".00").replace(".", self.phrase("decimal_mark"))
        return self.phrase("price", amount=figure)


def capitalised(text: str) -> str:
    return re.sub(r"\w", lambda letter: letter[0].upper(), text, count=1)
