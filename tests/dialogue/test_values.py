"""Dates and times in whole turns. The phrases are model-written, and said on a Wednesday."""

import datetime as dt
from pathlib import Path
from types import SimpleNamespace

import pytest

from dialogue.definition import load_domain
from dialogue.domains import cinema
from dialogue.understanding._slots import SlotFinder
from recognizer.language import Expressions

NOW = dt.datetime(2027, 3, 10, 10)

# Each line is a turn and what it mentions. A question mark is unread, and "!" does not exist.
TURNS = {
    "es": """
        a las 7 y 1/2 = 19:30
        a las 7½ de la tarde = 19:30
        a las siete y tres cuartos = 19:45
        un cuarto pasadas las nueve = 21:15
        diez para las ocho = 19:50
        a las cinco para las ocho de la mañana = 07:55
        doce minutos para la una = 12:48
        media hora antes de las nueve = 20:30
        a las 830 = 20:30
        a las doce de la noche = 00:00
        dentro de hora y media = 11:30, 03-10
        en un par de horas = 12:00, 03-10
        en unos tres cuartos de hora = 10:45, 03-10
        de aquí a una hora y diez = 11:10, 03-10
        dentro de 1h30 = 11:30, 03-10
        dentro de quince horas = 01:00, 03-11
        de hoy en ocho = 03-17
        de mñn en quince días = 03-25
        el viernes en ocho = 03-19
        de hoy en tres semanas = 03-31
        el sábado de la semana entrante = 03-20
        el viernes a las ocho de la semana que viene = 03-19, 20:00
        la próxima semana, el martes = 03-16
        el viernes de dentro de dos semanas = 03-26
        el viernes de aquí a quince días = 03-26
        el finde que viene = 03-13
        dentro de un par de días = 03-12
        en un mes = 04-10
        el día después de mañana = 03-12
        dos días antes del sábado = 03-11
        la víspera del 5 de abril = 04-04
        el lunes después de Navidad = 12-27
        el viernes pasado = 03-05
        el 14 del 4 = 04-14
        el 14.04 = 04-14
        3ro de abr = 04-03
        el 1º de mayo = 05-01
        el 15 del mes que viene = 04-15
        el segundo martes de junio = 06-08
        el último viernes de julio = 07-30
        el último día del mes = 03-31
        el viernes santo = 03-26
        el 30 de febrero = date!
        el quinto viernes de junio = date!
        el viernes de la otra quincena = date?
        el sábado de la semana del 22 = date?
        el viernes dentro de un mes = date?
        un sábado de abril = date?
        el viernes siguiente = date?
        el viernes 17 = date?
        antes del sábado = date?
        la semana que viene = date?
        a finales de mes = date?
        dentro de semana y media = date?
        a las siete y pico y algo = time?
        a las siete y setenta = time?
        dentro de un rato = time?
        dos para las ocho = 2, 20:00
        quiero diez para las ocho = 10, 20:00
        a las ocho y una para mi hijo = 20:00, 1
        dos por la tarde = 2, AFTERNOON
        el viernes dos entradas = 03-12, 2
        el viernes pasado mañana = 03-12, 03-12
        dura dos horas y media =
        me ha pasado algo =
    """,
    "en": """
        at half seven = 19:30
        at a quarter of eight = 19:45
        twelve minutes past nine = 21:12
        ten till eight in the morning = 07:50
        quarter to midnight = 23:45
        12 noon = 12:00
        around sevenish = 19:00
        at 730pm = 19:30
        in two hours = 12:00, 03-10
        in an hour and a half = 11:30, 03-10
        in two and a half hours = 12:30, 03-10
        half an hour from now = 10:30, 03-10
        in a couple of hours' time = 12:00, 03-10
        a week on Friday = 03-19
        a week today = 03-17
        two weeks from tomorrow = 03-25
        Friday week = 03-19
        in a fortnight = 03-24
        the Friday after next = 03-19
        Friday evening next week = 03-19, EVENING
        Monday the week after next = 03-22
        the day after tomorrow = 03-12
        the Sunday before Christmas = 12-19
        the last Friday in July = 07-30
        the 2nd of next month = 04-02
        Easter Monday = 03-29
        Friday of the following week = date?
        Friday next month = date?
        in a few days = date?
        at seven something = time?
        at half past = time?
        for two in the evening = 2, EVENING
        for two hours =
    """,
    "ca": """
        a un quart i cinc de vuit = 19:20
        a 2/4 de 8 = 19:30
        a tres quarts menys cinc d'onze de la nit = 22:40
        a dos quarts de set i cinc = 18:35
        a les set i tres quarts = 19:45
        cinc minuts per a les vuit = 19:55
        d'aquí a dues hores = 12:00, 03-10
        d'ací a mitja hora = 10:30, 03-10
        d'aquí a un quart d'hora = 10:15, 03-10
        d'avui en vuit = 03-17
        divendres en quinze = 03-26
        divendres al vespre de la setmana vinent = 03-19, EVENING
        l'endemà de Nadal = 12-26
        el primer divendres de juliol = 07-02
        el 14 del 4 = 04-14
        dilluns de Pasqua = 03-29
        divendres de l'altra setmana = date?
        a quarts de vuit = time?
        a dos quarts i mig de vuit = time?
        a dos quarts = time?
        a les set i escaig = time?
        dues per a les vuit = 2, 20:00
    """,
}


def mentioned(text, code="es", now=NOW, expects=None, domain=None):
    domain = domain or load_domain(Path(cinema.__file__).parent, code)
    tokens = domain.language.expressions.tokens(text)
    mentions, _ = SlotFinder(domain, tokens, now, expects).find([])
    return ", ".join(map(written, mentions))


def written(mention):
    match mention.values:
        case ():
            return mention.slot + ("?" if mention.is_unread else "!")
        case (dt.date() as date, *_):
            return f"{date:%m-%d}"
        case (dt.time() as time, *_):
            return f"{time:%H:%M}"
        case (value, *_):
            return getattr(value, "name", str(value))


@pytest.mark.parametrize("code", TURNS)
def test_a_date_or_a_time_is_read_whole_or_not_at_all(code):
    lines = (line.split("=") for line in TURNS[code].strip().splitlines())
    expected = {text.strip(): values.strip() for text, values in lines}
    assert {text: mentioned(text, code) for text in expected} == expected


@pytest.mark.parametrize(
    ("text", "expects", "values"),
    [
        ("ocho", "time", "20:00"),
        ("dos para el sábado por la noche", "time", "2, 03-13, NIGHT"),
        ("dos, el sábado por la noche", "time", "2, 03-13, NIGHT"),
        ("una que sea corta", "time", "1"),
        ("doce", "date", "03-12"),
        ("dos para las ocho", "date", "2, 20:00"),
    ],
)
def test_a_bare_number_answers_the_question_unless_it_counts_seats(text, expects, values):
    assert mentioned(text, expects=expects) == values


def test_a_delay_is_unread_when_only_the_day_is_known():
    assert mentioned("dentro de dos horas", now=NOW.date()) == "time?"


def test_a_language_need_not_read_lengths_of_time():
    spanish = load_domain(Path(cinema.__file__).parent, "es")
    required = [name for name in vars(Expressions) if not name.startswith("_")]
    read = SimpleNamespace(**{n: getattr(spanish.language.expressions, n) for n in required})
    language = SimpleNamespace(expressions=read, unstressed_words=frozenset())
    domain = SimpleNamespace(language=language, slots=spanish.slots)
    assert mentioned("dos entradas mañana a las ocho", domain=domain) == "2, 03-11, 20:00"


@pytest.mark.parametrize(
    ("words", "slots"),
    [
        ("dentro de dos horas", {"date": "2026-12-21", "time": "12:00"}),
        ("el primer sábado de enero", {"date": "2027-01-02"}),
        ("mañana a las siete y tres cuartos", {"date": "2026-12-22", "time": "19:45"}),
    ],
)
def test_a_call_has_the_clock_and_takes_no_word_of_a_date_for_a_typo(conversation, words, slots):
    exchange = conversation.read(f"dos entradas para Órbita cero {words}")
    assert exchange.slots == {"film": "Órbita cero", "seats": 2, **slots}
