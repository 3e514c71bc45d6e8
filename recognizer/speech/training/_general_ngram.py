"""The recipe of the general n-gram: sentences give word order, and word counts the vocabulary."""

import zipfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from recognizer import InputError
from recognizer.files import MANIFEST, SENTENCES, decode_text, read_text
from recognizer.language import Language, clean_text
from recognizer.search import estimate_ngram, read_arpa, write_arpa
from recognizer.speech.models import NGRAM_FILE
from recognizer.speech.training._corpus import read_corpus

_BASE_SHARE = 0.5
_LISTED_WORDS = 30_000
# What the whole list of counts weighs against the sentences' own words.
_LIST_WEIGHT = 0.4
# Below one, since the commonest words are the ones that the sentences already know well.
_COUNT_POWER = 0.8
_DISCOUNT = 0.85


def train_general_ngram(
    sources: Sequence[Path],
    language: Language,
    output: Path,
    order: int = 2,
    base: Path | None = None,
) -> None:
    """Estimates a language's n-gram for dictation, and saves it in the folder `output`.

    A source is a corpus, a text, or a zip with files such as es-sentences.txt and
    es-word-counts.txt. `base` is the folder of an n-gram to mix with, which keeps the words that
    the sources lack.
    """
    sentences: list[list[str]] = []
    counts: Counter[str] = Counter()
    for source in sources:
        root = zipfile.Path(source) if zipfile.is_zipfile(source) else source
        if (root / MANIFEST).exists():
            texts = [
                row.text
                for row in read_corpus(source, "train")
                if row.base_language == language.code
            ]
            more = (
                decode_text((root / SENTENCES).read_bytes(), SENTENCES)
                if (root / SENTENCES).exists()
                else ""
            )
            sentences += map(language.words, texts + more.splitlines())
        elif zipfile.is_zipfile(source):
            listed_name = f"{language.code}-sentences.txt"
            sentences += map(
                language.words,
                _member(source, listed_name) if (root / listed_name).exists() else (),
            )
            counts += Counter(dict(_counts(source, language)))
        else:
            sentences += map(language.words, clean_text(read_text(source), language).sentences)
    sentences = [words for words in sentences if words and all(map(language.pronunciations, words))]
    if not sentences:
        raise InputError.worded("The sources have no sentences that can be said.")
    listed = dict(counts.most_common(_LISTED_WORDS))
    damped = {word: count**_COUNT_POWER for word, count in listed.items()}
    scale = _LIST_WEIGHT * sum(map(len, sentences)) / (sum(damped.values()) or 1)
    extra = {word: count * scale for word, count in damped.items()}
    ngram = estimate_ngram(((words, 1.0) for words in sentences), order, _DISCOUNT, extra)
    if base:
        ngram = ngram.mixed_with(read_arpa(base / NGRAM_FILE), _BASE_SHARE)
    write_arpa(ngram, output / NGRAM_FILE)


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
