import itertools

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dialogue.domains import cinema
from tests.dialogue.conftest import MONDAY_MORNING

WHOLE = "dos entradas para Órbita cero mañana a las nueve"
BOOKED = {"film": "Órbita cero", "date": "2026-12-22", "time": "21:00", "seats": 2}


def booked(reply):
    return {slot: reply.outcome[slot] for slot in BOOKED}


def sell(box_office, leaving):
    showings = box_office.showings(MONDAY_MORNING, "Órbita cero")
    showing = next(s for s in showings if f"{s.starts:%d %H}" == "22 21")
    box_office.book(showing, showing.free_seats - leaving)


@pytest.mark.parametrize(
    "turns", list(itertools.permutations(["Órbita cero", "mañana", "a las nueve", "dos entradas"]))
)
def test_slots_come_in_any_order(talk, turns):
    assert talk("quiero reservar", *turns).expects == "confirmation"
    assert booked(talk("sí")) == BOOKED


def test_only_what_is_missing_is_asked(talk):
    asked = [
        talk(turn).expects for turn in ("quiero entradas", "la casa de los susurros", "hoy", "tres")
    ]
    assert asked == ["film", "date", "seats", "confirmation"]


def test_the_code_is_spoken_and_a_second_yes_books_nothing(talk, box_office):
    reply = talk(WHOLE, "sí")
    assert reply.outcome["code"] in reply.text
    assert box_office.find(reply.outcome["code"]).seats == 2
    assert talk("repita").outcome is None
    assert talk("sí").outcome is None


@pytest.mark.parametrize(
    ("change", "changed"),
    [
        ("no, mejor el sábado", {"date": "2026-12-26"}),
        ("sí, pero tres", {"seats": 3}),
        ("no, a las seis", {"time": "18:00"}),
    ],
)
def test_a_change_of_mind_is_confirmed_again(talk, change, changed):
    assert talk(WHOLE, change).outcome is None
    assert booked(talk("sí")) == BOOKED | changed


@pytest.mark.parametrize(
    "answer", ["no", "no la confirmo", "mejor no", "cancelar", "adiós", "", "eh"]
)
def test_nothing_is_booked_without_a_yes(talk, answer):
    assert talk(WHOLE, answer).outcome is None


def test_an_absent_showing_brings_the_nearest(talk):
    assert "21:00" in talk("dos entradas para Órbita cero mañana a las diez de la noche").text
    assert booked(talk("sí", "sí")) == BOOKED


def test_refusing_an_offer_while_naming_its_day_moves_to_that_day(talk):
    assert (
        "La más cercana es el domingo 3"
        in talk("dos entradas para La casa de los susurros el 9 de enero").text
    )
    assert talk("no, mejor el 3 de enero").text.endswith("¿Confirmo la reserva?")


def test_the_slot_to_change_is_asked_for_even_without_a_choice(talk):
    assert talk("dos entradas para La casa de los susurros hoy", "no", "la hora").expects == "time"


@pytest.mark.parametrize("greeting", ["hola", "Hola, buenas tardes", "buenos días", "buen día"])
def test_a_greeting_is_no_misunderstanding(talk, greeting):
    assert talk(greeting).text == "¿En qué puedo ayudarle?"


def test_seats_sold_during_the_question_bring_the_nearest(talk, box_office):
    talk(WHOLE)
    sell(box_office, leaving=1)
    reply = talk("sí")
    assert reply.outcome is None
    assert "Solo queda un asiento" in reply.text
    assert booked(talk("sí", "sí")) == BOOKED | {"time": "18:00"}


def test_a_question_in_the_middle_does_not_lose_the_booking(talk):
    assert "131 minutos" in talk(WHOLE, "¿cuánto dura?").text
    assert booked(talk("sí")) == BOOKED


def test_cancelling_by_code_in_a_later_call(talk, box_office):
    code = talk(WHOLE, "sí").outcome["code"]
    later = cinema.start_conversation(box_office, lambda: MONDAY_MORNING)
    assert later.read("quiero anular mi reserva").reply.expects == "code"
    assert later.read(" ".join(code)).reply.expects == "confirmation"
    assert later.read("sí").reply.outcome["action"] == "cancelled"
    assert box_office.find(code) is None


def test_codes_cannot_be_guessed_at_length(talk):
    assert (
        "No puedo comprobar más" in talk(*(f"cancelar la reserva 11111{n}" for n in range(6))).text
    )


def test_cards_alone_reach_a_showing(conversation):
    for index in (0, 1, 0):
        reply = conversation.choose(index).reply
    assert reply.expects == "seats"


@pytest.mark.parametrize(
    ("turn", "remark"),
    [
        ("  ", "No le he oído"),
        ("sí " * 300, "pocas palabras"),
        ("cien entradas", "entre una y 20"),
        ("el 31 de febrero", "no existe"),
        ("quiero dos entradas para Titanic", "No encuentro esa película"),
    ],
)
def test_a_bad_turn_is_explained(talk, turn, remark):
    assert remark in talk(WHOLE, turn).text


TURNS = (
    f"{WHOLE}|sí|no|cancelar|qué ponen|de terror|el faro|a las tres|por la mañana|hoy|cinco|"
    "el 9 de marzo|la última|en el Alameda|otra hora|cuánto cuesta|de qué va|horarios|repita|"
    "adiós|123456"
).split("|")


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=150)
@given(st.lists(st.sampled_from(TURNS) | st.text(max_size=12), max_size=12))
def test_whatever_is_said_an_action_follows_only_its_confirmation(box_office, turns):
    conversation = cinema.start_conversation(box_office, lambda: MONDAY_MORNING)
    for turn in turns:
        question = conversation.reply
        reply = conversation.read(turn).reply
        assert reply.text
        if reply.outcome and not reply.transfer:
            assert question.text.endswith(("¿Confirmo la reserva?", "¿Cancelo la reserva?"))
