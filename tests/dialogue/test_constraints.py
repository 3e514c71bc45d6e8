"""What callers say around a value: exclusions, spans of time, ages, parties and wishes."""

import pytest

from dialogue.domains import cinema
from recognizer.speech import Transcript, Word
from tests.dialogue.conftest import MONDAY_MORNING
from tests.dialogue.test_cinema import BOOKED, WHOLE, booked

FARO, COSECHA, DRAGON = "El faro del fin del mundo", "La última cosecha", "Un dragón en la cocina"
VECINOS, ORBITA, CASA = "Vecinos de alquiler", "Órbita cero", "La casa de los susurros"
FILMS = {FARO, COSECHA, DRAGON, VECINOS, ORBITA, CASA}


def last_exchange(box_office, language, *turns):
    conversation = cinema.start_conversation(box_office, lambda: MONDAY_MORNING, language)
    return [conversation.read(turn) for turn in turns][-1]


@pytest.mark.parametrize(
    ("language", "turns", "films"),
    [
        ("es", ["¿qué hay para un niño de 5 años?"], {DRAGON}),
        ("es", ["¿qué hay para niños?"], {DRAGON, FARO, VECINOS}),
        ("es", ["algo que no sea de miedo ni de dibujos"], FILMS - {CASA, DRAGON}),
        ("es", ["algo que no sea de terror hoy a partir de las nueve"], {FARO, VECINOS, ORBITA}),
        ("es", ["¿qué ponen hoy a partir de las nueve?", "¿cuál es la más corta?"], {VECINOS}),
        ("es", ["¿qué hay mañana entre las cinco y las seis?"], {FARO, DRAGON, ORBITA}),
        ("es", ["¿qué hay hoy que acabe antes de las siete?"], {DRAGON, FARO}),
        ("es", ["¿a qué hora es la última sesión hoy?"], {FARO}),
        ("es", ["¿hay algo de menos de cien minutos?"], {DRAGON, VECINOS}),
        ("es", ["¿hay alguna de terror?", "otra que no sea esa"], FILMS - {CASA}),
        ("en", ["what films are on, anything but horror"], FILMS - {CASA}),
        ("en", ["what's on tomorrow before 5 pm for a 6-year-old?"], {DRAGON}),
        ("ca", ["què feu demà després de les deu de la nit?"], {FARO, VECINOS, CASA}),
    ],
)
def test_a_search_gives_the_films_that_fit(box_office, language, turns, films):
    text = last_exchange(box_office, language, *turns).reply.text
    assert {film for film in FILMS if film in text} == films


@pytest.mark.parametrize(
    ("turns", "said"),
    [
        (["¿a qué hora termina Órbita cero a las nueve?"], "23:11"),
        (["¿a qué hora termina Órbita cero a las nueve?", "¿y la de las seis?"], "20:11"),
        ([WHOLE, "sí", "¿a qué hora acaba?"], "23:11"),
        (["háblame de Órbita cero", "¿puede verla mi hijo de 10 años?"], "No está recomendada"),
        ([f"{WHOLE}, mi hijo tiene ocho años"], "es para mayores de 12"),
        (["¿tenéis la de Avatar?"], "No encuentro esa película"),
        (["¿a qué hora echan Mi villano favorito?"], "No encuentro esa película"),
        ([WHOLE, "sí", "¿en qué sala es?"], "Cine Alameda, en la sala 2"),
        ([WHOLE, "sí", "¿cuánto dura?", "¿me repite el código?"], "Su código es"),
        (["¿qué día es más barato?"], "4,90 €, el miércoles"),
        ([f"{WHOLE}, una de ellas para silla de ruedas"], "silla de ruedas"),
        ([f"{WHOLE}, juntas y por atrás si puede ser"], "asientos concretos"),
        (["entradas para Órbita cero la semana que viene"], "¿Para qué día?"),
    ],
)
def test_it_says_what_the_caller_needs_to_know(talk, turns, said):
    assert said in talk(*turns).text


@pytest.mark.parametrize(
    ("language", "turns", "changed"),
    [
        ("es", ["dos entradas para Órbita cero mañana, no el viernes, a las nueve"], {}),
        ("es", ["dos entradas para Órbita cero el viernes, no, mañana a las nueve"], {}),
        ("es", [f"{WHOLE}, no a las seis"], {}),
        ("es", ["dos entradas para Órbita cero el viernes no mañana a las nueve"], {}),
        ("es", [f"{WHOLE} en la fila siete"], {}),
        ("es", [f"{WHOLE}, juntas"], {}),
        ("es", ["Órbita cero mañana a las nueve", "las dos juntas"], {}),
        ("es", ["Órbita cero mañana a las nueve", "nosotros dos y la niña"], {"seats": 3}),
        ("es", [WHOLE, "¿no hay nada antes?", "a las siete y media"], {"time": "19:30"}),
        ("es", [WHOLE, "sí", "y otras dos el sábado a la misma hora"], {"date": "2026-12-26"}),
        ("es", [f"{WHOLE}, mi hijo tiene trece años"], {}),
        ("es", [f"{WHOLE}, una de adulto y una de niño"], {}),
        ("es", ["dos para Órbita cero mañana, para la última"], {}),
        ("es", ["dos para Órbita cero mañana después de las ocho"], {}),
        ("es", ["dos para la del espacio mañana a las nueve"], {}),
        ("es", [WHOLE, "al final viene también mi cuñado, así que una más"], {"seats": 3}),
        ("es", [WHOLE, "se apunta mi hermana"], {"seats": 3}),
        ("es", [WHOLE, "una menos"], {"seats": 1}),
        ("es", ["Órbita cero mañana a las nueve, mi mujer, mis dos hijos y yo"], {"seats": 4}),
        ("es", ["Órbita cero mañana a las nueve", "yo y dos amigos"], {"seats": 3}),
        ("es", ["Órbita cero mañana a las nueve", "voy con mis padres"], {"seats": 3}),
        ("en", ["Órbita cero tomorrow at nine", "me and two friends"], {"seats": 3}),
        ("en", ["two tickets for Órbita cero tomorrow at nine", "one more"], {"seats": 3}),
        ("ca", ["dues entrades per a Órbita cero demà, no divendres, a les nou"], {}),
        ("ca", ["Órbita cero demà a les nou", "la meva dona i jo"], {}),
    ],
)
def test_values_mean_what_they_say(box_office, language, turns, changed):
    yes = "yes" if language == "en" else "sí"
    assert booked(last_exchange(box_office, language, *turns, yes).reply) == BOOKED | changed


@pytest.mark.parametrize(("pause_after", "date"), [("sábado", "26"), ("no", "25")])
def test_in_speech_a_pause_tells_a_refusal_from_a_correction(conversation, pause_after, date):
    said, words, at = "entradas para órbita cero el sábado no el viernes".split(), [], 0.0
    for text in said:
        words.append(Word(text, at, at + 0.3, 1.0))
        at += 0.5 if text == pause_after else 0.3
    assert conversation.hear(Transcript(tuple(words), (), 1.0)).slots["date"] == f"2026-12-{date}"


def test_a_task_that_is_named_to_rule_it_out_is_not_begun(conversation):
    assert conversation.read("no quiero cancelar, quiero reservar").intent == "book"


def test_an_hour_that_is_ruled_out_is_not_offered(talk):
    text = talk("dos entradas para Órbita cero mañana, a cualquier hora excepto a las seis").text
    assert ("18:00" in text, "19:30" in text) == (False, True)
