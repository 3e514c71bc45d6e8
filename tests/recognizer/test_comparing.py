"""Splits, error intervals, and text for language models."""

import math
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recognizer.language import clean_text, get_language
from recognizer.learning import Outcome, assign_splits, confusions, estimate_error_rate
from recognizer.search import estimate_ngram

PEOPLE = st.dictionaries(st.text(max_size=3), st.integers(1, 50), min_size=1, max_size=12).map(
    Counter
)


@given(PEOPLE, PEOPLE)
def test_people_keep_their_side_as_a_corpus_grows(first, more):
    before = assign_splits(first, {})
    after = assign_splits(first + more, before)
    assert before.items() <= after.items()
    assert set(after) == set(first + more)
    assert set(before.values()) == ({"train", "test"} if len(first) > 1 else {"train"})


def test_a_difference_is_sure_only_when_it_holds_across_speakers():
    def results(errors_by_speaker):
        return [
            Outcome("", str(n), "aaaaa", "b" * e + "a" * (5 - e))
            for n, e in enumerate(errors_by_speaker)
            for _ in range(20)
        ]

    base = results([2] * 10)
    steady, patchy = (
        estimate_error_rate(results(each), base)
        for each in ([1] * 10, [0, 0, 0, 0, 0, 0, 5, 5, 2, 3])
    )
    assert steady.value == pytest.approx(-0.2) == steady.high
    assert patchy.value < 0 < patchy.high


def test_confusions_include_what_was_left_out_and_put_in():
    rows = [
        Outcome("", "", *map(str.split, pair))
        for pair in (("a b c", "a x c"), ("a b", "a"), ("a", "a z"))
    ]
    assert confusions(rows) == {("b", "x"): 1, ("b", ""): 1, ("", "z"): 1}


def test_text_is_cleaned_into_sentences():
    text = (
        "<style>p {color: red}</style>"
        "<p>El Sr. Pérez compró 2 entradas. ¿Vienes ma&ntilde;ana?</p>\n"
        "1\n00:00:01,000 --> 00:00:02,000\n- ¿Vienes mañana?\n\n"
        "Esta es una línea bastante larga que alguien cor-\n"
        "tó donde quiso y que sigue más allá\nen la siguiente.\n"
        "Visite www.ejemplo.es\n12 | 45 | 78\n手紙"
    )
    result = clean_text(text, get_language("es"))
    assert result.sentences == [
        "El Sr. Pérez compró 2 entradas.",
        "¿Vienes mañana?",
        "Esta es una línea bastante larga que alguien cortó donde quiso "
        "y que sigue más allá en la siguiente.",
    ]
    assert result.dropped == 4


def test_mixed_ngrams_still_sum_to_one():
    first = estimate_ngram([("a b c".split(), 1), ("a b a".split(), 2)], 3)
    mixed = first.mixed_with(estimate_ngram([("c d a".split(), 1)], 2), 0.3)
    for history in [(), ("a",), ("c",), ("a", "b"), ("d", "d")]:
        total = sum(
            math.exp(mixed.log_probability(history, w)) for w in ("a", "b", "c", "d", "</s>")
        )
        assert total == pytest.approx(1)
