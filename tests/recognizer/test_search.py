"""The decoder on made-up scores for letters, where the right answer is known exactly."""

import math
import string

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from recognizer import InputError
from recognizer.search import (
    Beam,
    Decoder,
    Topology,
    WordNetwork,
    build_graph,
    estimate_ngram,
    parse_arpa,
    read_arpa,
    read_jsgf,
)
from recognizer.search._arpa import format_arpa
from tests.shared import shared_data

UNITS = "_" + string.ascii_lowercase
SENTENCES = st.lists(
    st.lists(st.sampled_from(["la", "casa", "cosa", "roja"]), min_size=1, max_size=4), min_size=1
)


def decoder_for(network):
    graph = build_graph(
        network, lambda word: [[UNITS.index(c) for c in word]], Topology.ctc(len(UNITS))
    )
    return Decoder(graph, Beam())


def scores(letters):
    """A frame for each letter. `_` is a blank, and `?` is as much an a as an o."""
    rows = np.full((len(letters), len(UNITS)), -30, np.float32)
    for row, letter in zip(rows, letters, strict=True):
        row[[UNITS.index(unit) for unit in {"?": "ao"}.get(letter, letter)]] = 0
    return rows


def decoded(network, letters):
    decoder = decoder_for(network)
    decoder.feed(scores(letters))
    paths = decoder.word_graph().best_paths()
    return [" ".join(edge.word for edge in path.edges) for path in paths if path.score > -20]


def grammar(tmp_path, rules):
    (path := tmp_path / "test.gram").write_text(f"#JSGF V1.0;\ngrammar test;\n{rules}")
    return read_jsgf(path)


def test_words_have_their_frames_and_rivals_share_the_posterior():
    decoder = decoder_for(WordNetwork.of_phrases([["la", "casa"], ["la", "cosa"]]))
    decoder.feed(scores("__lla___c?ssa__"))
    graph = decoder.word_graph()
    first, second = next(graph.best_paths()).edges
    assert (first.start_frame, first.end_frame, second.start_frame, second.end_frame) == (
        2,
        5,
        8,
        13,
    )
    assert graph.rivals(first) == pytest.approx({"la": 1}, abs=0.01)
    assert graph.rivals(second) == pytest.approx({"casa": 0.5, "cosa": 0.5}, abs=0.01)


def test_a_doubled_letter_needs_a_blank():
    network = WordNetwork.of_phrases([["pero"], ["perro"]])
    assert decoded(network, "perrro") == ["pero"]
    assert decoded(network, "per_ro") == ["perro"]


def test_partial_text_comes_before_the_end():
    decoder = decoder_for(WordNetwork.of_phrases([["la", "casa", "roja"]]))
    decoder.feed(scores("la_casa_ro"))
    assert decoder.partial() == ["la", "casa"]


def test_the_ngram_settles_what_the_sound_does_not():
    ngram = estimate_ngram([(["la", "casa"], 9), (["una", "cosa"], 9)])
    assert decoded(ngram.network(), "la_c?sa") == ["la casa", "la cosa"]
    assert decoded(ngram.network(), "una_c?sa") == ["una cosa", "una casa"]


def test_a_word_class_takes_new_phrases():
    network = estimate_ngram([(["ver", "$film", "hoy"], 3)]).network({"$film": [["el", "faro"]]})
    assert decoded(network, "ver_el_faro_hoy") == ["ver el faro hoy"]


@given(SENTENCES, st.integers(1, 7))
def test_feeding_in_pieces_finds_what_was_spelled(sentences, size):
    decoder = decoder_for(estimate_ngram((words, 1) for words in sentences).network())
    rows = scores("_".join(sentences[0]))
    for start in range(0, len(rows), size):
        decoder.feed(rows[start : start + size])
    assert [edge.word for edge in next(decoder.word_graph().best_paths()).edges] == sentences[0]


@given(SENTENCES, st.floats(0.1, 3))
def test_kneser_ney_sums_to_one_and_survives_arpa(sentences, weight):
    ngram = parse_arpa(format_arpa(estimate_ngram((words, weight) for words in sentences)), "lm")
    vocabulary = {word for words in sentences for word in words} | {"</s>"}
    for history in [(), ("<s>",), ("la", "casa"), tuple(sentences[0][:2])]:
        total = sum(math.exp(ngram.log_probability(history, word)) for word in vocabulary)
        assert total == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize(
    ("rules", "accepted", "refused"),
    [
        ("public <a> = (si | no) [gracias];", "no gracias", "gracias"),
        ("public <a> = <d>+ fin; <d> = uno | dos;", "uno dos uno fin", "fin"),
        ("public <a> = uno* {tag} fin; // comment", "fin", "uno"),
        ("public <a> = uno [y <a>];", "uno y uno y uno", "uno y"),
        ("public <a> = /3/ si | /1/ no <NULL> | /1/ ya <VOID>;", "no", "ya"),
    ],
)
def test_jsgf(tmp_path, rules, accepted, refused):
    network = grammar(tmp_path, rules)
    assert decoded(network, accepted.replace(" ", "_")) == [accepted]
    assert decoded(network, refused.replace(" ", "_")) == []


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("public <a> = <b>;", "<b>"),
        ("<a> = si;", "no public rule"),
        ("public <a> = (si | no;", "line 3"),
    ],
)
def test_a_bad_grammar_names_its_fault(tmp_path, rules, cause):
    with pytest.raises(InputError, match=cause):
        grammar(tmp_path, rules)


def test_a_grammar_that_explodes_is_refused(tmp_path):
    rules = "".join(f"<r{n}> = <r{n + 1}> <r{n + 1}>;" for n in range(40))
    with pytest.raises(InputError, match="limit"):
        grammar(tmp_path, f"public <a> = <r0>; {rules} <r40> = si;")


def test_a_truncated_ngram_is_refused():
    text = format_arpa(estimate_ngram([(["la", "casa"], 1)]))
    with pytest.raises(InputError, match="cut short"):
        parse_arpa(text[: text.index("\\3-grams")], "lm")


def test_other_tools_grammars_and_ngrams_open():
    formats = shared_data("formats")
    networks = [read_jsgf(path) for path in formats.glob("*/*.gram")]
    networks += [
        read_arpa(path).network()
        for path in [*formats.glob("*/*.arpa"), *formats.glob("*/*.lm.gz")]
    ]
    assert len(networks) >= 11
    assert all(network.words and network.finals for network in networks)
