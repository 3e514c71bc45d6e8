"""The recipe of the general n-gram: sentences give word order, and word counts the vocabulary."""

import gzip
import zipfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from recognizer._errors import InputError
from recognizer._text_files import decode_text, read_lines
from recognizer.language import Language
from recognizer.search._arpa import format_arpa
from recognizer.search._kneser_ney import estimate_ngram
from recognizer.speech._general_ngram import NGRAM_FILE

# So little text says nothing reliable about three words in a row.
_ORDER = 2
_LISTED_WORDS = 30_000
# What the whole list of counts weighs against the sentences' own words.
_LIST_WEIGHT = 0.4


def train_general_ngram(sources: Sequence[Path], language: Language, output: Path) -> None:
    """A source is a file of sentences, or a zip with es-sentences.txt and es-word-counts.txt."""
    sentences: list[list[str]] = []
    counts: Counter[str] = Counter()
    for source in sources:
        if zipfile.is_zipfile(source):
            sentences += map(language.words, _member(source, f"{language.code}-sentences.txt"))
            counts += Counter(dict(_counts(source, language)))
        else:
            sentences += map(language.words, read_lines(source))
    sentences = [words for words in sentences if words and all(map(language.pronunciations, words))]
    if not sentences:
        raise InputError("The sources have no sentences that can be said.")
    listed = dict(counts.most_common(_LISTED_WORDS))
    # Damped, since the commonest words are the ones that the sentences already know well.
    damped = {word: count**0.8 for word, count in listed.items()}
    scale = _LIST_WEIGHT * sum(map(len, sentences)) / (sum(damped.values()) or 1)
    extra = {word: count * scale for word, count in damped.items()}
    ngram = estimate_ngram(((words, 1.0) for words in sentences), _ORDER, 0.85, extra)
    output.mkdir(parents=True, exist_ok=True)
    (output / NGRAM_FILE).write_bytes(gzip.compress(format_arpa(ngram).encode(), mtime=0))


def _counts(archive: Path, language: Language) -> Iterator[tuple[str, int]]:
    for line in _member(archive, f"{language.code}-word-counts.txt"):
        word, _, count = line.strip().rpartition(" ")
        is_sayable = language.words(word) == [word] and language.pronunciations(word)
        if count.isdecimal() and is_sayable:
            yield word, int(count)


def _member(archive: Path, name: str) -> list[str]:
    if not (member := zipfile.Path(archive, name)).exists():
        raise InputError(f"{archive}: has no {name}")
    return decode_text(member.read_bytes(), f"{archive}/{name}").splitlines()
