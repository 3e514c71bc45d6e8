"""The admin's answers, and the other turns that are no task."""

import functools

import pytest

from dialogue.answers import CHECK_FROM, SURE_FROM, Answer, AnswerBook, Match
from dialogue.domains import cinema
from dialogue.management import Customisation
from tests.dialogue.conftest import MONDAY_MORNING
from tests.dialogue.test_cinema import BOOKED, WHOLE, booked
from tests.reference import text_encoder

PARKING = Answer("¿Hay aparcamiento?", "Hay un aparcamiento en la plaza.", "es")
PAYING = Answer("¿Se puede pagar con tarjeta?", "Sí, y {también} en efectivo.", "es")
GLASSES = Answer("¿Cuánto cuestan las gafas 3D?", "Las gafas cuestan un euro.", "es")
DOGS = Answer("Can I bring my dog?", "Only guide dogs may come in.", "en")
DOUBTFUL = (CHECK_FROM + SURE_FROM) / 2


@functools.cache
def customisation(has_encoder):
    encoder = text_encoder() if has_encoder else None
    return Customisation(answers=(PARKING, PAYING, GLASSES, DOGS), encoder=encoder)


@pytest.fixture(params=[False, True], ids=["letters", "encoder"])
def conversation(box_office, request):
    return cinema.start_conversation(
        box_office, lambda: MONDAY_MORNING, _customisation=customisation(request.param)
    )


@pytest.mark.parametrize(
    ("question", "answer"),
    [("¿tenéis parking?", PARKING), (PAYING.question, PAYING), (GLASSES.question, GLASSES)],
)
def test_a_question_gets_the_admins_very_text(conversation, question, answer):
    exchange = conversation.read(question)
    assert (exchange.intent, exchange.slots) == ("question", {})
    assert exchange.reply.text == f"{answer.text} ¿Desea algo más?"


def test_the_call_follows_a_question_into_its_language(conversation):
    conversation.follow_language()
    assert conversation.read("Hello, can I bring my dog?").reply.text.startswith(DOGS.text)


def test_a_task_resumes_after_a_question(talk):
    assert talk("entradas para Órbita cero mañana", PARKING.question).expects == "time"
    reply = talk("a las nueve", "dos", f"sí, pero {PAYING.question}")
    assert (reply.outcome, reply.text.startswith(PAYING.text)) == (None, True)
    assert booked(talk("sí")) == BOOKED


def test_with_no_answer_a_person_or_a_message_is_offered(talk):
    question = "¿Tienen taquillas para dejar una maleta?"
    reply = talk(question)
    assert (reply.unanswered, reply.transfer) == (question, None)
    assert talk("sí").transfer.address == "operator"
    assert talk(question, "prefiero dejar un mensaje").takes_message
    assert talk("Que me llamen al 612345678").message.callee.address == "operator"


def test_in_mid_task_no_offer_takes_the_yes_that_was_for_the_booking(talk):
    reply = talk(WHOLE, "¿Tienen taquillas para dejar una maleta?")
    assert "no tengo esa información" in reply.text
    assert booked(talk("sí")) == BOOKED


@pytest.mark.parametrize(("answer", "told"), [("sí", PARKING.text), ("no", "no tengo esa")])
def test_a_doubtful_answer_is_checked_and_books_nothing(talk, monkeypatch, answer, told):
    talk(WHOLE)
    with monkeypatch.context() as patch:
        patch.setattr(AnswerBook, "match", lambda *_: Match(PARKING, DOUBTFUL))
        reply = talk("¿y dónde dejo la moto?")
    assert (PARKING.question in reply.text, PARKING.text in reply.text) == (True, False)
    reply = talk(answer)
    assert (reply.outcome, told in reply.text) == (None, True)
    assert booked(talk("sí")) == BOOKED


def test_two_questions_get_two_answers(talk):
    text = talk("¿Hay aparcamiento? ¿Y se puede pagar con tarjeta?").text
    assert text == f"{PARKING.text} {PAYING.text} ¿Desea algo más?"
    text = talk("¿a qué hora echan Vecinos de alquiler el viernes y cuánto cuesta?").text
    assert all(fact in text for fact in ("19:45", "22:00", "7,50"))


def test_a_booking_and_a_question_in_one_turn(talk):
    assert PARKING.text in talk(f"quiero {WHOLE}, ¿y hay aparcamiento?").text
    assert booked(talk("sí")) == BOOKED


@pytest.mark.parametrize(
    "turn",
    [
        "ayer fui a ver el faro y el sonido era horrible, quiero poner una reclamación",
        "quiero que me devuelvan el dinero",
        "25 entradas para Órbita cero el sábado",
    ],
)
def test_complaints_refunds_and_groups_are_offered_a_person(talk, turn):
    assert talk(turn).outcome is None
    assert talk("sí").transfer.address == "operator"


def test_goodbye_at_the_offer_of_a_person_ends_the_call(talk):
    assert talk("quiero poner una queja", "vale, eso es todo, adiós").ends_call


def test_it_says_that_it_is_no_person(talk):
    assert "asistente automático" in talk(WHOLE, "¿eres un robot?").text
    assert booked(talk("sí")) == BOOKED
