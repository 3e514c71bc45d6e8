"""Text as the line model spells it."""

import unicodedata

# Hands do not tell these apart, and transcribers choose among them by habit.
_FOLDED = str.maketrans("’‘´`“”–—─", "''''\"\"---")


def letters(text: str) -> str:
    """Accents follow their letters, so that the acute learnt on "é" is also read on "í"."""
    return unicodedata.normalize("NFD", " ".join(text.translate(_FOLDED).split()))


def composed(spelled: str) -> str:
    return unicodedata.normalize("NFC", spelled)
