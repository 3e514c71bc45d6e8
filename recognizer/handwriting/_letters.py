"""Converts text to and from the letters that the line model spells it with."""

import unicodedata

# Hands do not tell these apart, and transcribers choose among them by habit.
_FOLDED = str.maketrans("’‘´`“”–—─", "''''\"\"---")


def letters(text: str) -> str:
    """Returns the text in the model's letters, with single spaces and plain quotes and dashes.

    Accents follow their letters, so that the acute learnt on "é" is also read on "í".
    """
    return unicodedata.normalize("NFD", " ".join(text.translate(_FOLDED).split()))


def composed(spelled: str) -> str:
    """Joins each accent to its letter again, for people to read."""
    return unicodedata.normalize("NFC", spelled)
