import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recognizer import InputError
from recognizer.language import get_language

SPANISH = get_language("es")
READ = SPANISH.expressions
MONDAY = dt.date(2026, 12, 21)


@pytest.mark.parametrize(
    ("word", "sounds"),
    [
        ("cerveza", {"θeɾbeθa", "seɾbesa"}),
        ("llave", {"ʝabe", "ʎabe"}),
        ("guerra", {"gera"}),
        ("pingüino", {"pingwino"}),
        ("queso", {"keso"}),
        ("hoy", {"oj"}),
        ("examen", {"eksamen"}),
        ("alrededor", {"alrededoɾ"}),
        ("méxico", {"mexiko", "meksiko"}),
        ("spider", {"espajdeɾ", "espideɾ"}),
    ],
)
def test_spelling_to_sound(word, sounds):
    assert {"".join(phones) for phones in SPANISH.pronunciations(word)} == sounds


@pytest.mark.parametrize(
    ("word", "stresses"),
    [("árbol", "10"), ("reloj", "01"), ("país", "01"), ("examen", "010"), ("farmacia", "010")],
)
def test_stress(word, stresses):
    assert "".join(str(int(part.stressed)) for part in SPANISH.syllables(word)) == stresses


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("21 entradas", "veintiuna entradas"),
        ("21 euros", "veintiún euros"),
        ("200 personas", "doscientas personas"),
        ("101.000", "ciento un mil"),
        ("7,50 €", "siete euros con cincuenta"),
        ("a las 20:30", "a las ocho y media de la tarde"),
        ("a las 13:15", "a la una y cuarto de la tarde"),
        ("el 24/12/2026", "el veinticuatro de diciembre de dos mil veintiséis"),
        ("Su código es 483920.", "su código es cuatro ocho tres nueve dos cero"),
        ("Sr. García, 1ª fila", "señor garcía primera fila"),
        ("Rocky IV", "rocky cuatro"),
    ],
)
def test_reading_aloud(written, said):
    assert SPANISH.words(written) == said.split()


@given(st.integers(0, 999))
def test_a_number_read_aloud_is_understood(number):
    tokens = READ.tokens(" ".join(SPANISH.words(f"{number} entradas")))
    assert READ.number(tokens, 0).value == number


@given(st.times().map(lambda time: time.replace(second=0, microsecond=0, fold=0)))
def test_a_time_read_aloud_is_understood(time):
    tokens = READ.tokens(" ".join(SPANISH.words(f"a {SPANISH.name_time(time)}")))
    found = next(filter(None, (READ.time(tokens, i, expected=False) for i in range(len(tokens)))))
    assert time in found.value


@given(st.integers(0, 300))
def test_a_day_as_we_name_it_is_understood(days_ahead):
    day = MONDAY + dt.timedelta(days_ahead)
    tokens = READ.tokens(SPANISH.name_day(day, MONDAY))
    found = (READ.date(tokens, i, MONDAY, expected=False) for i in range(len(tokens)))
    assert next(filter(None, found)).value == day


@given(st.text(max_size=40))
def test_any_text_is_said_with_the_languages_own_phones(text):
    readings = (reading for word in SPANISH.words(text) for reading in SPANISH.pronunciations(word))
    assert {phone for reading in readings for phone in reading} <= set(SPANISH.allophones)


def test_language_codes():
    assert get_language("es_MX") is SPANISH
    with pytest.raises(InputError, match="'tlh' is not supported"):
        get_language("tlh")
