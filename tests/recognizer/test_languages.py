"""English and Catalan on the page, and telling the three languages apart by ear."""

import datetime as dt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from recognizer.language import LANGUAGES, get_language, respelled_if_english
from recognizer.speech.identification import shipped_identifier
from recognizer.speech.training import read_corpus
from tests.caller import silence, speech
from tests.shared import shared_data

MONDAY = dt.date(2026, 12, 21)
languages = st.sampled_from(list(LANGUAGES.load_all().values()))


@pytest.mark.parametrize(
    ("code", "text", "words"),
    [
        ("en", "21 tickets cost €7.50", "twenty one tickets cost seven euros fifty"),
        ("en", "the 3rd at 8:05 pm", "the third at eight oh five pee em"),
        ("ca", "22 entrades a les 20:30", "vint i dues entrades a les vuit i mitja de la nit"),
    ],
)
def test_figures_are_spelled_out(code, text, words):
    assert " ".join(get_language(code).words(text)) == words


@pytest.mark.parametrize(
    ("code", "word", "phones"),
    [
        ("en", "through", "θ ɹ u"),
        ("en", "Zúñiga", "s u n j i g a"),
        ("ca", "entrades", "ə n t ɾ a d ə s"),
        ("ca", "entrades", "e n t ɾ a d e s"),
        ("ca", "any", "a ɲ"),
    ],
)
def test_pronunciations(code, word, phones):
    assert tuple(phones.split()) in get_language(code).pronunciations(word)


@given(languages, st.text(max_size=40))
def test_any_text_becomes_phones_of_the_language(language, text):
    for word in language.words(text):
        for phones in language.pronunciations(word):
            assert set(phones) <= set(language.allophones)


@given(languages, st.integers(0, 9999))
def test_a_number_is_read_back_from_its_words(language, number):
    tokens = language.expressions.tokens(language.spell_out(str(number)))
    assert language.expressions.number(tokens, 0).value == number


@given(languages, st.integers(0, 300), st.times())
def test_days_and_times_are_read_back_as_they_are_named(language, days, time):
    read, day = language.expressions, MONDAY + dt.timedelta(days)
    time = time.replace(second=0, microsecond=0)

    def first(text, find):
        tokens = read.tokens(text)
        return next(filter(None, (find(tokens, start) for start in range(len(tokens))))).value

    named = language.name_day(day, MONDAY)
    assert first(named, lambda *at: read.date(*at, MONDAY, expected=False)) == day
    assert time in first(language.name_time(time), lambda *at: read.time(*at, expected=True))


@pytest.mark.parametrize(
    ("name", "spoken"),
    [("Bright Harbor", "brait járber"), ("La noche del tren", ""), ("Arantxa Goikoetxea", "")],
)
def test_only_english_names_are_respelled(name, spoken):
    assert respelled_if_english(name) == spoken


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("es", "Mañana vamos a comer con los abuelos en el pueblo."),
        ("en", "We would like to thank everyone for calling this morning."),
    ],
)
def test_a_sentence_is_identified(code, text):
    chances = shipped_identifier().identify(speech(text, language=code))
    assert chances[code] > 0.5
    assert sum(chances.values()) == pytest.approx(1)


def test_silence_has_no_language():
    assert shipped_identifier().identify(silence(2)) == {}


def test_real_catalan_is_identified():
    rows = read_corpus(shared_data("speech/ca-sentences.zip"), "train")[:4]
    chances = shipped_identifier().identify(np.concatenate([row.samples() for row in rows]))
    assert max(chances, key=chances.get) == "ca"


def test_badly_heard_spanish_is_not_taken_for_catalan():
    rows = read_corpus(shared_data("speech/es-train.zip"), "train")
    strangers = [row.samples()[:64_000] for row in rows if row.speaker == "unknown"][:12]
    found = [
        max(chances, key=chances.get) for chances in map(shipped_identifier().identify, strangers)
    ]
    assert found.count("es") >= 9
