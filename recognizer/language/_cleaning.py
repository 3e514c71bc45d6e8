"""Turns text as people save it into sentences fit for a language model, or for reading aloud."""

import html
import re
from dataclasses import dataclass

from recognizer.files import plain_line
from recognizer.language._language import Language

_MAX_WORDS = 60
_MIN_LETTER_SHARE = 0.6
_MARKUP = re.compile(r"(?is)<(script|style)\b[^<]*</\1>|<!--[^<]*-->|</?[a-z!][^<>]{0,500}>")
_BLOCK_END = re.compile(r"(?i)</(p|div|li|h\d|tr|title)>|<br ?/?>")
_SUBTITLE_TIMING = re.compile(r"(?m)^(\d+\n)?[\d:.,]+ *--> .*$|^WEBVTT.*$")
_HYPHENATION = re.compile(r"(?<=[^\W\d])[-\xad]\n(?=[a-zà-ÿ])|\xad")
# A long line that stops short of a sentence's end was wrapped.
_WRAPPING = re.compile(r"(?<=[^\n]{40}[^\n.!?…:])\n(?=\S)")
_ADDRESS = re.compile(r"://|www\.|\w@\w")
# A full stop after a short word with a capital is more likely "Sr." than a sentence's end.
_SENTENCE_END = re.compile(
    r"(?<!\b[A-Z]\.)(?<!\b[A-Z][a-z]\.)(?<!\b[A-Z][a-z]a\.)(?<=[.!?…]) +(?=[¿¡«\"—(]?[^\Wa-zà-ÿ])"
)


@dataclass(frozen=True)
class CleanText:
    """The sentences that were kept from a text, and a count of the pieces that were not."""

    sentences: list[str]
    #: The count of repeats, addresses, tables, and pieces that have no pronunciation.
    dropped: int


def clean_text(text: str, language: Language) -> CleanText:
    """Strips markup and subtitle timings, and returns each sentence that can be said, once."""
    text = html.unescape(_MARKUP.sub("", _BLOCK_END.sub("\n\n", text)))
    text = _SUBTITLE_TIMING.sub("", text)
    text = _HYPHENATION.sub("", text)
    text = _WRAPPING.sub(" ", text)
    pieces = [
        each for line in text.split("\n") for each in _SENTENCE_END.split(plain_line(line)) if each
    ]
    kept: dict[tuple[str, ...], str] = {}
    for piece in pieces:
        is_prose = sum(map(str.isalpha, piece)) >= _MIN_LETTER_SHARE * len(piece)
        if is_prose and piece.count(" ") < _MAX_WORDS and not _ADDRESS.search(piece):
            words = tuple(language.words(piece))
            if words and all(map(language.pronunciations, words)):
                kept.setdefault(words, piece.lstrip("-—–•* "))
    return CleanText(list(kept.values()), len(pieces) - len(kept))
