"""Which line answers a number, and which telephones ring for a transfer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from dialogue.definition import OPERATOR
from webapp.calls.lines import Line, find_line
from webapp.switchboard.directory import directory
from webapp.telephone.models import Account, Failure, Number

# With this many digits, a number is the same with and without its country's code.
_NATIONAL_DIGITS = 9
_MAX_TELEPHONES_AT_ONCE = 5
_MAX_SUBJECT_CHARACTERS = 40


@dataclass(frozen=True)
class Route:
    """A number that may be dialled, and the account through which."""

    number: str
    account_id: int


def digits_of(written: str) -> str:
    """Gives the digits of a number as people or exchanges write it, or "" if it is no number."""
    plain = re.sub(r"[\s.()-]", "", written).removeprefix("+")
    return plain if plain.isascii() and plain.isdigit() else ""


def line_for(dialled: Sequence[str], accounts: Sequence[Account]) -> Line | None:
    """Finds the line for a call that came from the address of these accounts.

    A listed number comes first, then a line's own name, and then the account's line.
    """
    numbers = list(Number.objects.all())
    named = [account for account in accounts if account.username in dialled] or accounts
    domains = [
        *(each.line for name in dialled for each in numbers if _is_same(each.digits, name)),
        *(name.lower() for name in dialled),
        *(account.line for account in named),
    ]
    if not (line := next(filter(None, map(find_line, domains)), None)):
        subject = "".join(filter(str.isprintable, dialled[-1] if dialled else "?"))
        Failure(kind=Failure.Kind.NO_LINE, subject=subject[:_MAX_SUBJECT_CHARACTERS]).note()
    return line


def routes_for(address: str) -> list[Route]:
    """Lists the telephones that ring for a switchboard's address.

    Nothing else is ever dialled. No number comes from a caller or from a peer.
    """
    accounts = list(Account.objects.all())
    if address == OPERATOR:
        return [
            Route(each.operator_number, each.pk)
            for each in accounts
            if each.may_dial(each.operator_number)
        ]
    routes = []
    for number in dict.fromkeys(directory().numbers_for(address)):
        if account := next((each for each in accounts if each.may_dial(number)), None):
            routes.append(Route(number, account.pk))
        else:
            Failure(kind=Failure.Kind.NOT_ALLOWED, subject=number).note()
    return routes[:_MAX_TELEPHONES_AT_ONCE]


def _is_same(listed: str, dialled: str) -> bool:
    shorter, longer = sorted((listed.lstrip("0"), digits_of(dialled).lstrip("0")), key=len)
    is_national = len(shorter) >= _NATIONAL_DIGITS and longer.endswith(shorter)
    return is_national or listed == digits_of(dialled)
