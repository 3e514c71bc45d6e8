"""Groups the questions that callers asked by what they mean."""

from collections.abc import Sequence

from dialogue.answers._book import LETTERS
from recognizer.meaning import TextEncoder


def group_questions(
    texts: Sequence[str], language: str, encoder: TextEncoder | None = None
) -> list[list[int]]:
    """Returns the texts' places in groups: the largest first, each from its most central text."""
    if not texts:
        return []
    letters = LETTERS.transform(texts)
    alike = (letters @ letters.T).toarray()
    if encoder:
        vectors = encoder.encode(texts)
        alike = (alike + vectors @ vectors.T) / 2
    groups: dict[int, list[int]] = {}
    for place in range(len(texts)):
        first = next((first for first in groups if alike[place, first] > 0.45), place)
        groups.setdefault(first, []).append(place)
    return sorted(groups.values(), key=len, reverse=True)
