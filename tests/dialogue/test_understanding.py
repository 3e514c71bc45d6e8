import pytest

FARO = "El faro del fin del mundo"


@pytest.mark.parametrize(
    ("text", "intent", "slots"),
    [
        ("¿Qué ponen mañana por la mañana?", "list_films", {"date": "2026-12-22"}),
        ("hay alguna de miedo el sabado", "list_films", {"genre": "terror", "date": "2026-12-26"}),
        (
            "¿A qué hora es Órbita cero en el Alameda?",
            "showtimes",
            {"film": "Órbita cero", "venue": "Cine Alameda"},
        ),
        ("cuánto cuesta la entrada", "price", {}),
        ("¿De qué va la del faro?", "film_info", {"film": FARO}),
        (
            "Quiero un par de entradas para pasado mañana",
            "book",
            {"seats": 2, "date": "2026-12-23"},
        ),
        (
            "dame 3 boletos para vecinos de alkiler a las ocho menos cuarto",
            "book",
            {"seats": 3, "film": "Vecinos de alquiler", "time": "19:45"},
        ),
        (
            "RESERVAR 2 ENTRADAS EL 24/12 A LAS 20:00",
            "book",
            {"seats": 2, "date": "2026-12-24", "time": "20:00"},
        ),
        (
            "quiero una entrada el tres de enero a las 10 y media de la noche",
            "book",
            {"seats": 1, "date": "2027-01-03", "time": "22:30"},
        ),
        ("no, mejor el sábado", "inform", {"date": "2026-12-26"}),
        ("el domingo en vez del sábado", "inform", {"date": "2026-12-27"}),
        ("anula la reserva cuarenta y ocho treinta y nueve veinte", "cancel", {"code": "483920"}),
        ("qué ponen a las 3 de la tarde", "list_films", {"time": "15:00"}),
        ("entradas para las 8 pm menos cuarto", "book", {"time": "19:45"}),
        ("dos entradas a las 5", "book", {"seats": 2, "time": "17:00"}),
        (
            "horarios de hoy en el alameda",
            "showtimes",
            {"date": "2026-12-21", "venue": "Cine Alameda"},
        ),
        ("quiero tres entradas", "book", {"seats": 3}),
        ("vale", "yes", {}),
        ("no, gracias", "no", {}),
        ("¿me lo repite?", "repeat", {}),
        ("ayuda", "help", {}),
        ("empecemos de nuevo", "restart", {}),
        ("quiero hablar con una persona", "operator", {}),
        ("hasta luego", "goodbye", {}),
        ("mi tía cultiva tomates en la terraza", "unknown", {}),
        ("<script>'; DROP TABLE {film} %s", "unknown", {}),
    ],
)
def test_a_first_turn(conversation, text, intent, slots):
    exchange = conversation.read(text)
    assert (exchange.intent, exchange.slots) == (intent, slots)


@pytest.mark.parametrize(
    ("before", "slots"),
    [
        ("entradas para el faro del fin del mundo mañana", {"time": "20:00"}),
        ("entradas para el faro del fin del mundo mañana a las cinco", {"seats": 8}),
    ],
)
def test_a_bare_number_answers_the_question_asked(conversation, before, slots):
    conversation.read(before)
    assert conversation.read("ocho").slots == slots
