"""The recipe of a language's n-gram of letters."""

import random
import textwrap
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from recognizer import InputError
from recognizer.files import MANIFEST, corpus_rows, read_lines
from recognizer.handwriting._letter_graph import NGRAM_FILE, ORDER, tokens
from recognizer.handwriting._letters import letters
from recognizer.search import estimate_ngram, write_arpa

_LINE_LETTERS = 50
_DRAWN_WORDS = 60_000
# Below one, since the commonest words are the ones that sentences already teach.
_COUNT_POWER = 0.7
_CAPITALISED_SHARE = 0.08
_DISCOUNT = 0.85
# Rarer long n-grams are left out, so that the n-gram loads in a second or two.
_MAX_NGRAMS = 160_000


def train_letter_ngram(
    sources: Sequence[Path], language: str, output: Path, held_back_writers: Sequence[str] = ()
) -> None:
    """Estimates a language's n-gram of letters, and saves it in the folder `output`.

    A source is a corpus, a file of sentences, or a zip of sentences and word counts.
    """
    lines = [line for source in sources for line in _lines(source, language, held_back_writers)]
    if not (sentences := [(tokens(letters(line)), 1.0) for line in lines if line.strip()]):
        raise InputError(f"The sources have no text in {language!r}.")
    ngram = estimate_ngram(sentences, ORDER, discount=_DISCOUNT, max_ngrams=_MAX_NGRAMS)
    write_arpa(ngram, output / NGRAM_FILE)


def _lines(source: Path, language: str, held_back: Sequence[str]) -> Iterator[str]:
    root = zipfile.Path(source) if zipfile.is_zipfile(source) else source
    if (root / MANIFEST).exists():
        for _, row in corpus_rows(source, "train", ("language", "text")):
            is_held_back = row.get("writer", "").startswith(tuple(held_back))
            if row["language"] == language and not is_held_back:
                yield row["text"]
    elif isinstance(root, Path):
        yield from _wrapped(read_lines(root))
    else:
        if (sentences := root / f"{language}-sentences.txt").exists():
            yield from _wrapped(sentences.read_text("utf-8").splitlines())
        if (counts := root / f"{language}-word-counts.txt").exists():
            yield from _wrapped(_drawn_words(counts.read_text("utf-8").splitlines()))


def _wrapped(texts: Sequence[str]) -> list[str]:
    """Cuts the texts into lines, which like handwritten ones start anywhere in a sentence."""
    return textwrap.wrap(" ".join(texts), _LINE_LETTERS, break_on_hyphens=False)


def _drawn_words(counts: Sequence[str]) -> list[str]:
    """Draws words at random from rows that each have a word and its count."""
    pairs = [pair for pair in map(str.split, counts) if len(pair) == 2 and pair[0].isalpha()]
    chance, weights = random.Random(0), [int(count) ** _COUNT_POWER for _, count in pairs]
    words = chance.choices([word for word, _ in pairs], weights, k=_DRAWN_WORDS)
    return [word.capitalize() if chance.random() < _CAPITALISED_SHARE else word for word in words]
