"""Our parsers give a result or an InputError, whatever they are given, and read back what we write.

`make test ARGS="-k test_parsers --hypothesis-profile=fuzz"` fuzzes them.
"""

import contextlib
import datetime as dt
import io
import tempfile
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from dialogue.domains._cells import moment_reader, money, whole_number
from recognizer import InputError
from recognizer.files import Archive, plain_line, read_table, tab_separated
from recognizer.language import LANGUAGES
from recognizer.search import estimate_ngram, parse_arpa, read_jsgf
from recognizer.search._arpa import format_arpa
from recognizer.speech.exchange import read_corpus_entries
from tests.pages import zipped

NUMBERS = "0 1 2 12 31 60 99 2026 -1 1.5 0,5 1e9 1e999 nan inf ² ٣ 99999999999999999999".split()


def soup(pieces, separator=""):
    """Mostly a format's own tokens, since random letters never get past its first check."""
    piece = st.sampled_from([*pieces, *NUMBERS])
    return st.lists(st.one_of(piece, piece, piece, st.text(max_size=2)), max_size=16).map(
        separator.join
    )


@given(
    soup(
        [
            *"<a> <b> <NULL> <VOID> = ; | ( ) [ ] * + /2/ / {t} {".split(),
            *'" // /* */ public import sí'.split(),
            "\n",
        ],
        " ",
    )
)
def test_grammars(text):
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(InputError):
        (file := Path(folder, "g.gram")).write_text(
            f"#JSGF V1.0; grammar g; <b> = no; public <a> = {text};"
        )
        assert read_jsgf(file).finals


@given(
    soup(
        [
            "\\1-grams:",
            "\\2-grams:",
            "\\end\\",
            "ngram 2=1",
            "\n",
            "\n",
            " ",
            "\t",
            "a",
            "<s>",
            "</s>",
        ]
    )
)
def test_ngrams(text):
    with contextlib.suppress(InputError):
        ngram = parse_arpa(
            f"\\data\\\nngram 1=2\n\n\\1-grams:\n-1 a {text}\n-1 </s>\n\\end\\\n", "a.arpa"
        )
        assert ngram.network().finals


@given(
    st.lists(st.lists(st.sampled_from("a b ñ l'ú".split()), min_size=1, max_size=5), min_size=1),
    st.integers(1, 4),
)
def test_an_ngram_is_read_back(sentences, order):
    ngram = estimate_ngram(((words, 1.0) for words in sentences), order)
    read = parse_arpa(format_arpa(ngram), "a.arpa").log_probabilities
    assert {key: read[key] for key in ngram.log_probabilities} == pytest.approx(
        ngram.log_probabilities, abs=2e-3
    )


@given(
    soup(["a.wav", "../a.wav", "/a.wav", "\t", "\t", "\n", "\r\n", '"', ",", "train", "es", "hola"])
)
def test_manifests(text):
    files = {"manifest.tsv": f"path\ttext\tspeaker\n{text}", "a.wav": b""}
    with contextlib.suppress(InputError):
        assert {
            row.path for row in read_corpus_entries(Archive(io.BytesIO(zipped(files)), "a.zip"))
        } <= set(files)


@given(
    st.lists(
        st.lists(st.text(min_size=1).map(plain_line).filter(bool), min_size=2, max_size=2),
        max_size=4,
    )
)
def test_a_manifest_is_read_back(rows):
    read = read_table(tab_separated([["a", "b"], *rows]), "m.tsv", ["a", "b"], is_tsv_unquoted=True)
    assert [list(row.cells.values()) for row in read] == rows


@given(soup([*"/ - : . , T Z + € de enero dic pm h".split(), " "]))
@example("9" * 40 + "h")
def test_cells(text):
    for convert, kind in (
        (moment_reader([text]), dt.datetime),
        (money, object),
        (whole_number, int),
    ):
        with contextlib.suppress(InputError):
            assert isinstance(convert(text), kind)


@given(
    st.sampled_from(list(LANGUAGES.load_all().values())),
    soup(
        """el de a las la y menos media mil cien dentro días febrero lunes the of at past in days
        may 3rd les i quarts 31/2 25:61 € antes del último mes semana hora week after 999 31/12/9999
        0001-01-01""".split(),
        " ",
    ),
)
def test_numbers_dates_and_times(language, text):
    read, today = language.expressions, dt.date(2026, 12, 21)
    tokens = read.tokens(text)
    assert not any(letter in "0123456789" for letter in language.spell_out(text))
    for start in range(len(tokens)):
        for found in (
            read.number(tokens, start),
            read.digits(tokens, start),
            read.date(tokens, start, today, expected=True),
            read.time(tokens, start, expected=True),
        ):
            assert found is None or start < found.end <= len(tokens)
