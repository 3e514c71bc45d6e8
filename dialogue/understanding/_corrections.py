"""Post-correction: mending the recognition errors that annotators keep having to mend."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

Words = tuple[str, ...]
#: Pieces of text, each with the confidence in it.
Heard = Sequence[tuple[str, float]]

_LONGEST_WORDS = 3
_MIN_TIMES_SEEN = 2
# A guess is never sure enough to act on unchecked.
_MAX_CONFIDENCE = 0.4
_ANY_PROMPT = "*"


class CorrectedTurn(NamedTuple):
    """A turn as the recogniser heard it, and as an annotator says that it was said."""

    #: The slot or `confirmation` that was asked for, or "".
    prompt: str
    heard: Words
    said: Words


class Corrections:
    """Mends the phrases that annotators have mostly corrected in one same way.

    The turns after the same prompt decide. Where they are too few, all turns together do.
    """

    def __init__(self, turns: Iterable[CorrectedTurn] = ()) -> None:
        self._times_heard: Counter[tuple[str, Words]] = Counter()
        self._mistaken: dict[tuple[str, Words], Counter[Words]] = defaultdict(Counter)
        for turn in turns:
            for prompt in (turn.prompt, _ANY_PROMPT):
                self._times_heard.update((prompt, phrase) for phrase in _phrases(turn.heard))
                for heard, said in _mistakes(turn):
                    self._mistaken[prompt, heard][said] += 1

    def apply(self, words: Heard, prompt: str) -> Heard:
        """Returns `words` with the known mistakes mended, the longest phrase first."""
        mended: list[tuple[str, float]] = []
        start = 0
        while start < len(words):
            for end in range(min(start + _LONGEST_WORDS, len(words)), start, -1):
                if found := self._meant(tuple(text for text, _ in words[start:end]), prompt):
                    mended += [(word, min(found[1], _MAX_CONFIDENCE)) for word in found[0]]
                    break
            else:
                mended.append(words[start])
            start = end
        return mended

    def _meant(self, phrase: Words, prompt: str) -> tuple[Words, float] | None:
        """Returns what a phrase mostly stood for, and in what share of its turns."""
        is_known_here = self._times_heard[prompt, phrase] >= _MIN_TIMES_SEEN
        key = prompt if is_known_here else _ANY_PROMPT, phrase
        if key not in self._mistaken:
            return None
        ((said, times),) = self._mistaken[key].most_common(1)
        share = times / self._times_heard[key]
        return (said, share) if times >= _MIN_TIMES_SEEN and share > 0.5 else None


def _phrases(words: Words) -> Iterator[Words]:
    for length in range(1, _LONGEST_WORDS + 1):
        yield from (words[start : start + length] for start in range(len(words) - length + 1))


def _mistakes(turn: CorrectedTurn) -> Iterator[tuple[Words, Words]]:
    """Finds the stretches between the words that were heard right, as heard and as said."""
    heard_from = said_from = 0
    for block in Levenshtein.opcodes(turn.heard, turn.said).as_matching_blocks():
        if 0 < block.a - heard_from <= _LONGEST_WORDS:
            yield turn.heard[heard_from : block.a], turn.said[said_from : block.b]
        heard_from, said_from = block.a + block.size, block.b + block.size
