"""Changing a booking, and making two."""

import pytest

from dialogue.domains import cinema
from tests.dialogue.conftest import MONDAY_MORNING
from tests.dialogue.test_cinema import BOOKED, WHOLE, booked, sell


def sold_seats(box_office):
    showings = box_office.showings(MONDAY_MORNING)
    return {f"{s.starts:%d %H:%M}": 80 - s.free_seats for s in showings if s.free_seats < 80}


class ReleasedBoxOffice:
    """One written for a release in which a box office had no `change`."""

    def __init__(self, box_office):
        for name in ("films", "venues", "showings", "book", "find", "cancel"):
            setattr(self, name, getattr(box_office, name))


@pytest.mark.parametrize(
    ("turns", "changed"),
    [
        (["oye, ¿puedo cambiarla para el sábado?"], {"date": "2026-12-26"}),
        (["quiero cambiar mi reserva", "a las siete y media"], {"time": "19:30"}),
        (["quiero cambiar la reserva a otro día", "el jueves"], {"date": "2026-12-24"}),
        (["una más"], {"seats": 3}),
        (["quiero cancelar una de las entradas"], {"seats": 1}),
        (["cancele la reserva", "no, mejor pásela al sábado"], {"date": "2026-12-26"}),
        (
            ["cámbiala por La casa de los susurros"],
            {"film": "La casa de los susurros", "time": "22:15"},
        ),
    ],
)
def test_a_booking_is_changed_under_its_code(talk, box_office, turns, changed):
    made = talk(WHOLE, "sí").outcome
    assert talk(*turns).outcome is None
    reply = talk("sí")
    assert booked(reply) == BOOKED | changed
    assert (reply.outcome["action"], reply.outcome["code"]) == ("changed", made["code"])
    assert reply.outcome.keys() == made.keys()
    assert list(sold_seats(box_office).values()) == [reply.outcome["seats"]]


def test_what_was_said_before_the_code_is_kept(talk, box_office):
    code = talk(WHOLE, "sí").outcome["code"]
    later = cinema.start_conversation(box_office, lambda: MONDAY_MORNING)
    assert later.read("quería pasar mi reserva al sábado").reply.expects == "code"
    later.read(code)
    assert booked(later.read("sí").reply) == BOOKED | {"date": "2026-12-26"}


def test_a_bookings_own_seats_count_as_free(talk, box_office):
    talk(WHOLE, "sí")
    sell(box_office, leaving=1)
    assert talk("una más", "sí").outcome["seats"] == 3


@pytest.mark.parametrize("wrap", [lambda box_office: box_office, ReleasedBoxOffice])
def test_the_old_booking_stays_if_the_new_seats_have_gone(box_office, wrap):
    conversation = cinema.start_conversation(wrap(box_office), lambda: MONDAY_MORNING)
    turns = ["dos entradas para Órbita cero mañana a las seis", "sí", "cámbiala a las nueve"]
    code = [conversation.read(turn) for turn in turns][1].reply.outcome["code"]
    sell(box_office, leaving=1)
    reply = conversation.read("sí").reply
    assert (reply.outcome, "sigue como estaba" in reply.text) == (None, True)
    assert f"{box_office.find(code).showing.starts:%H}" == "18"
    conversation.read("a las siete y media")
    assert conversation.read("sí").reply.outcome["action"] == "changed"
    assert sold_seats(box_office) == {"22 19:30": 2, "22 21:00": 79}


def test_a_booking_that_was_cancelled_meanwhile_does_not_come_back(talk, box_office):
    code = talk(WHOLE, "sí").outcome["code"]
    talk("cámbiala al sábado")
    box_office.cancel(code)
    assert talk("sí").outcome is None
    assert sold_seats(box_office) == {}


def test_two_noes_leave_the_booking_as_it_was(talk, box_office):
    assert "sigue en pie" in talk(WHOLE, "sí", "cámbiala al sábado", "no", "no").text
    assert sold_seats(box_office) == {"22 21:00": 2}


def test_a_caller_with_no_code_is_offered_a_person(talk):
    talk("quiero cancelar mi reserva", "no tengo el código, está a nombre de Marta Ruiz")
    assert talk("sí").transfer.address == "operator"


def test_two_bookings_are_taken_in_turn(talk):
    talk("el sábado quiero dos para Órbita cero y otras tres para el dragón", "a las seis")
    first = talk("sí")
    assert booked(first) == BOOKED | {"date": "2026-12-26", "time": "18:00"}
    assert first.expects == "time"
    second = booked(talk("a las cuatro", "sí"))
    assert list(second.values()) == ["Un dragón en la cocina", "2026-12-26", "16:00", 3]


SECOND = "tres para Vecinos de alquiler el jueves a las diez"


@pytest.mark.parametrize(
    ("turns", "action", "values"),
    [
        (["ponme una más"], "changed", {"seats": 3}),
        (["me he equivocado de día, era el jueves"], "changed", {"date": "2026-12-24"}),
        (["lo mismo para el sábado"], "booked", {"date": "2026-12-26"}),
        (["no quería reservar"], "cancelled", {}),
        (["pásala al jueves", "sí", "no espera déjala como estaba"], "changed", {}),
        (["cancélala", "sí", "ay no, la quiero otra vez"], "booked", {}),
        ([SECOND, "sí", "cancela la primera"], "cancelled", {}),
        ([SECOND, "sí", "cancela la de Órbita cero"], "cancelled", {}),
    ],
)
def test_second_thoughts_are_about_the_booking_meant(talk, turns, action, values):
    talk(WHOLE, "sí")
    assert talk(*turns).outcome is None
    reply = talk("sí")
    assert (reply.outcome["action"], booked(reply)) == (action, BOOKED | values)


@pytest.mark.parametrize(
    ("turns", "said"),
    [
        (["no", "la hora"], "¿A qué hora?"),
        (["no", "nada, déjalo"], "no reservo nada"),
        (["no hay otra más temprano"], "18:00"),
        (["en el otro cine"], "19:30"),
        (["de qué va"], "estación espacial"),
        (["que sean de pasillo"], "No puedo elegir"),
        (["sí, y otras tres para el jueves", "sí"], "lo siguiente. El jueves"),
    ],
)
def test_a_short_turn_at_the_confirmation_is_read_in_its_light(talk, turns, said):
    assert said in talk(WHOLE, *turns).text
