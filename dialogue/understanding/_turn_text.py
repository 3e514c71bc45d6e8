"""A turn's tokens, tied to the words and the punctuation that they came from."""

import bisect
import re
from collections.abc import Mapping

from dialogue.definition import Span
from dialogue.understanding._corrections import Heard
from recognizer.language import Language

_PAUSE_AFTER = re.compile(r"[,;:.!?…)]\W*$|^[-–—]$")
_BEFORE_CAPITAL = re.compile(r"""^(["'«“]+|[dl]['’])""")
_PAUSE_BEFORE = ("¿", "¡", "(")
# "Sí,pero" and "hay parking?y bar" lack a space. "7,50" and "p.m." do not.
_MISSING_SPACE = re.compile(r"(?<=[^\W\d][,;?!])(?=[^\W\d])|(?<=\S)(?=[¿¡])")


class TurnText:
    """The tokens of a turn, and what cutting it into tokens loses: capitals and punctuation."""

    def __init__(self, language: Language, heard: Heard) -> None:
        self.text = " ".join(piece for piece, _ in heard)
        self.tokens: list[str] = []
        self.confidences: list[float] = []
        self._words: list[tuple[str, float]] = []
        #: For each word, the index of its first token.
        self._starts: list[int] = []
        tokenise = language.expressions.tokens
        for piece, confidence in heard:
            words, tokens = _MISSING_SPACE.sub(" ", piece).split(), tokenise(piece)
            for count, word in enumerate(words):
                # A token may span words, so these are counted together with those before them.
                before = min(len(tokenise(" ".join(words[:count]))), len(tokens))
                self._starts.append(len(self.tokens) + before)
                self._words.append((word, confidence))
            self.tokens += tokens
            self.confidences += [confidence] * len(tokens)

    @property
    def has_punctuation(self) -> bool:
        """Whether there is any between its words, which there never is in speech."""
        return any(map(self.pauses_before, range(1, len(self.tokens))))

    def pauses_before(self, index: int) -> bool:
        """Says whether a comma, a full stop or the like comes just before a token."""
        return any(
            word.startswith(_PAUSE_BEFORE) or _PAUSE_AFTER.search(self._words[at - 1][0])
            for at, (word, _) in enumerate(self._words)
            if at and self._starts[at] == index
        )

    def is_capitalised(self, index: int) -> bool:
        """Says whether a token has a capital that no sentence's start accounts for."""
        word, _ = self._words[bisect.bisect(self._starts, index) - 1]
        has_capital = _BEFORE_CAPITAL.sub("", word)[:1].isupper() and not self.text.isupper()
        return has_capital and index > 0 and not self.pauses_before(index)

    def part(self, start: int, end: int) -> Heard:
        """Returns the words of a stretch of tokens, as they came."""
        first, last = (bisect.bisect_left(self._starts, index) for index in (start, end))
        words = self._words[first : last if end < len(self.tokens) else None]
        if len({confidence for _, confidence in words}) == 1:
            return [(" ".join(word for word, _ in words), words[0][1])]
        return words

    def with_replacements(self, replacements: Mapping[Span, str]) -> str:
        """Returns the text with some stretches of its tokens replaced."""
        pieces, at = [], 0
        for (start, end), replacement in sorted(replacements.items()):
            pieces += [*(text for text, _ in self.part(at, start)), replacement]
            at = end
        rest = self.part(at, len(self.tokens)) if at < len(self.tokens) else []
        return " ".join([*pieces, *(text for text, _ in rest)])
