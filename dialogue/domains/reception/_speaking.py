"""Numbers and addresses, said so that a caller can write them down."""

import re
from collections.abc import Iterable

from recognizer.language import without_accents

_MIN_NAME_LETTERS = 3


def grouped(digits: str) -> str:
    """Writes digits in threes, with none left alone at the end."""
    return " ".join(re.findall(r"\d{2}(?=\d{2}$)|\d{1,3}", digits))


def one_by_one(digits: str) -> str:
    """Writes digits so that the voice says each alone, with a pause between groups."""
    return ", ".join(" ".join(group) for group in grouped(digits).split())


def dictated_email(address: str, words: Iterable[str]) -> str:
    """Writes an address for the voice: before the @, `words` are said and the rest is spelled."""
    local, _, host = address.lower().rpartition("@")
    known = {without_accents(word): word for word in words if len(word) >= _MIN_NAME_LETTERS}
    options = "".join(f"{re.escape(word)}|" for word in sorted(known, key=len, reverse=True))
    pieces = re.findall(f"{options}.", local)
    return (
        ", ".join(known.get(piece, f"‹{piece}›") for piece in pieces)
        + f", ‹@›, {host.replace('.', ' ‹.› ')}"
    )


def tel_link(digits: str) -> str:
    """Returns a `tel:` link. A number too long to be national starts with its country's code."""
    return f"tel:{'+' * (len(digits) > 10 and not digits.startswith('0'))}{digits}"
