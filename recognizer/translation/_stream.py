"""Carries lines of text through Apertium's stream format.

Apertium's own escaping lets some marks through as its syntax, and has the parts of an address
translated. Here they never reach it: each is replaced by a number in brackets, which it passes on.
"""

import re
from collections.abc import Sequence

_KEPT = re.compile(
    r"""(?:
        (?:https?://|www\.)\S*[\w/]               # a web address
      | (?<![\w.+-])[\w.+-]*@\w(?:[\w.-]*\w)?     # an email address, or a handle
      | \#\w+
      | </?\w+>
      | [][{}^$/\\@<>*\#~+|\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]
    )+""",
    re.VERBOSE,
)
_PLACEHOLDER = re.compile(r"\[(\d+)\]")
# A full stop keeps words from moving between lines. The empty brackets mark it as ours.
_LINE_END = ".[][\n]"
_OUR_STOP = re.compile(r"\.?\[\]")


class Stream:
    """Some lines as Apertium takes them, and the way back from its answer."""

    def __init__(self, lines: Sequence[str]) -> None:
        self._kept: list[list[str]] = [[] for _ in lines]
        self.text = "".join(map(_encoded, lines, self._kept))

    def lines_in(self, answer: str) -> list[str]:
        """Returns the translated lines. Raises `ValueError` if the answer has lost any."""
        *lines, rest = answer.split("[\n]")
        if rest.strip():
            raise ValueError("words after the last line")
        return [_decoded(line, kept) for line, kept in zip(lines, self._kept, strict=True)]


def _encoded(line: str, kept: list[str]) -> str:
    def keep(match: re.Match[str]) -> str:
        kept.append(match[0])
        return f"[{len(kept) - 1}]"

    return _KEPT.sub(keep, line) + _LINE_END


def _decoded(line: str, kept: Sequence[str]) -> str:
    waiting = dict(enumerate(kept))
    # Apertium leaves two spaces where it drops a word.
    tidied = re.sub(" +", " ", _OUR_STOP.sub("", line)).strip(" ")
    restored = _PLACEHOLDER.sub(lambda match: waiting.pop(int(match[1]), ""), tidied)
    # A rule may drop what stood between the words that it moves.
    return " ".join([restored, *waiting.values()])
