"""From text as people save it to sentences fit for a language model, or for reading aloud."""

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
_ADDRESS = re.compile(r"://|www\.|\w@\w")
# A full stop after a short word with a capital is more likely "Sr." than a sentence's end.
_SENTENCE_END = re.compile(
    r"(?<!\b[A-Z]\.)(?<!\b[A-Z][a-z]\.)(?<!\b[A-Z][a-z]a\.)(?<=[.!?…]) +(?=[¿¡«\"—(]?[^\Wa-zà-ÿ])"
)


@dataclass(frozen=True)
class CleanText:
    sentences: list[str]
    #: Repeats, addresses, tables, and what has no pronunciation.
    dropped: int


def clean_text(text: str, language: Language) -> CleanText:
    text = html.unescape(_MARKUP.sub("", _BLOCK_END.sub("\n\n", text)))
    text = re.sub(r"(?<=[^\W\d])[-\xad]\n(?=[a-zà-ÿ])|\xad", "", _SUBTITLE_TIMING.sub("", text))
    # A long line that stops short of a sentence's end was wrapped.
    text = re.sub(r"(?<=[^\n]{40}[^\n.!?…:])\n(?=\S)", " ", text)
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
