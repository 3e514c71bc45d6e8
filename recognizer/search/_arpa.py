"""Reads and writes n-grams in the ARPA text format."""

import gzip
import math
import re
from collections import Counter
from pathlib import Path

from recognizer import InputError
from recognizer.files import read_text
from recognizer.search._network import UNKNOWN
from recognizer.search._ngram import END, START, NGram, Words

MAX_NGRAMS = 3_000_000
_LN_10 = math.log(10)
# The format's way of writing a probability of zero.
_LOG10_ZERO = -99.0
_MARKERS = {marker.upper(): marker for marker in (START, END, UNKNOWN)}


def read_arpa(path: Path | str) -> NGram:
    """Reads an n-gram from an ARPA file, gzipped or not. Raises `InputError` for a bad one."""
    return parse_arpa(read_text(path), str(path))


def parse_arpa(text: str, name: str) -> NGram:
    """Parses an n-gram from ARPA text. `name` is the file's, for error messages."""
    declared, header_lines = _header(text, name)
    probabilities: dict[Words, float] = {}
    backoffs: dict[Words, float] = {}
    order = 0
    for number, line in enumerate(text.split("\n")[header_lines:], header_lines + 1):
        fields = line.split()
        if len(fields) == 1 and (section := re.fullmatch(r"\\(\d)-grams:", fields[0])):
            order = int(section[1])
        elif order and fields == ["\\end\\"]:
            break
        elif order and fields:
            ngram = tuple(_MARKERS.get(word, word) for word in fields[1 : order + 1])
            try:
                probability, *backoff = map(_natural_log, [fields[0], *fields[order + 1 :]])
                if len(ngram) < order or len(backoff) > 1:
                    raise ValueError
            except ValueError:
                raise InputError(f"{name}, line {number}: not a {order}-gram entry") from None
            probabilities[ngram] = probability
            if backoff:
                backoffs[ngram] = backoff[0]
    else:
        raise InputError(
            f"{name}: cut short, with {len(probabilities)} of {declared} n-grams and no \\end\\"
        )
    return NGram(probabilities, backoffs)


def write_arpa(ngram: NGram, path: Path) -> None:
    """Writes the n-gram as a gzipped ARPA file. The same n-gram gives the same bytes."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(gzip.compress(format_arpa(ngram).encode(), mtime=0))


def format_arpa(ngram: NGram) -> str:
    """Returns the n-gram as ARPA text."""
    entries = {(START,): _LOG10_ZERO * _LN_10, **ngram.log_probabilities}
    orders = Counter(map(len, entries))
    lines = ["\\data\\", *(f"ngram {order}={orders[order]}" for order in sorted(orders))]
    for order in sorted(orders):
        lines += ["", f"\\{order}-grams:"]
        for words in sorted(words for words in entries if len(words) == order):
            lines.append(f"{entries[words] / _LN_10:.3f}\t{' '.join(words)}")
            if words in ngram.log_backoffs:
                lines[-1] += f"\t{ngram.log_backoffs[words] / _LN_10:.3f}"
    return "\n".join([*lines, "", "\\end\\", ""])


def _header(text: str, name: str) -> tuple[int, int]:
    """Counts the n-grams declared, and the lines before the first. Tools put any prose above."""
    header = re.search(r"^[ \t]*\\data\\\s+((ngram\s+\d\s*=\s*\d{1,12}\s+)+)", text, re.MULTILINE)
    if not header:
        raise InputError(f"{name}: not an ARPA n-gram, as it has no \\data\\ section")
    total = sum(map(int, re.findall(r"=\s*(\d+)", header[1])))
    if total > MAX_NGRAMS:
        raise InputError(f"{name}: {total:,} n-grams, and the limit is {MAX_NGRAMS:,}")
    return total, text.count("\n", 0, header.end())


def _natural_log(log10: str) -> float:
    value = float(log10)
    if not value < -_LOG10_ZERO:
        raise ValueError(log10)
    return max(value, _LOG10_ZERO) * _LN_10
