"""Both domains in English and Catalan, and calls that change language."""

import datetime as dt
from decimal import Decimal

import pytest

from dialogue.definition._domain_files import SHIPPED_DOMAINS, load_domain
from dialogue.definition._wording import fields_of
from dialogue.domains import cinema, reception
from tests.caller import speech
from tests.dialogue.conftest import MONDAY_MORNING

BOOKING = {"film": "Órbita cero", "date": "2026-12-22", "time": "21:00", "seats": 2}
REQUESTS = {
    "es": ("Quiero dos entradas para Órbita cero mañana a las nueve.", "Sí, por favor."),
    "en": ("I would like two tickets for Órbita cero tomorrow at nine.", "Yes, please."),
    "ca": ("Vull dues entrades per a Órbita cero demà a les nou.", "Sí, si us plau."),
}


@pytest.fixture
def following(conversation):
    conversation.follow_language()
    return conversation


@pytest.mark.parametrize("name", ["cinema", "reception"])
@pytest.mark.parametrize("code", ["en", "ca"])
def test_each_language_has_every_prompt_slot_and_task(name, code):
    spanish, other = (load_domain(SHIPPED_DOMAINS / name, each) for each in ("es", code))
    assert (other.tasks, list(other.slots)) == (spanish.tasks, list(spanish.slots))
    for prompt, text in spanish.prompts.items():
        assert fields_of(other.prompts[prompt]) == fields_of(text), prompt


@pytest.mark.parametrize("code", REQUESTS)
@pytest.mark.parametrize("is_spoken", [False, True])
def test_a_booking_in_each_language(box_office, code, is_spoken):
    conversation = cinema.start_conversation(box_office, lambda: MONDAY_MORNING, code)
    for text in REQUESTS[code]:
        turn = (
            conversation.listen(speech(text, language=code))
            if is_spoken
            else conversation.read(text)
        )
    assert BOOKING.items() <= turn.reply.outcome.items()


@pytest.mark.parametrize(
    ("code", "text", "slots"),
    [
        (
            "en",
            "the day after tomorrow at quarter to 7 in the evening",
            {"date": "2026-12-23", "time": "18:45"},
        ),
        (
            "en",
            "a 3d show for my wife and me on the 4th of January",
            {"date": "2027-01-04", "seats": 2},
        ),
        ("ca", "vull huit entrades per a hui", {"date": "2026-12-21", "seats": 8}),
        ("ca", "dissabte a dos quarts de vuit del vespre", {"date": "2026-12-26", "time": "19:30"}),
    ],
)
def test_dates_times_and_amounts(box_office, code, text, slots):
    assert (
        cinema.start_conversation(box_office, lambda: MONDAY_MORNING, code).read(text).slots
        == slots
    )


@pytest.mark.parametrize(
    ("code", "text"),
    [("en", "What is the extension of {}?"), ("ca", "Quina és l'extensió de {}?")],
)
def test_the_receptionist_hears_a_spanish_name_in_another_language(code, text):
    entry = next(entry for entry in reception.demo_directory() if "Pablo" in entry.name)
    conversation = reception.start_conversation(reception.demo_directory, code)
    reply = conversation.listen(speech(text.format(entry.name), language=code)).reply
    assert reply.outcome["value"] == entry.extension


def test_an_english_title_is_heard_and_said_in_a_spanish_call():
    film, starts = cinema.Film("Bright Harbor"), MONDAY_MORNING + dt.timedelta(hours=8)
    box_office = cinema.MemoryBoxOffice(
        [cinema.Showing(1, film, "Sol", "1", starts, Decimal(6), 9)]
    )
    conversation = cinema.start_conversation(box_office, lambda: MONDAY_MORNING)
    assert conversation.listen(speech("Quiero ver brait járber.")).slots == {
        "film": "Bright Harbor"
    }
    assert conversation.speakable("Bright Harbor") == "brait járber"
    assert conversation.read("¿cuánto dura bright harbor?").slots == {"film": "Bright Harbor"}


@pytest.mark.parametrize("code", REQUESTS)
@pytest.mark.parametrize("is_spoken", [False, True])
def test_a_call_follows_the_caller(following, code, is_spoken):
    text = REQUESTS[code][0]
    turn = following.listen(speech(text, language=code)) if is_spoken else following.read(text)
    assert (turn.language, turn.slots) == (code, BOOKING)


def test_good_evening_asks_for_no_part_of_the_day(following):
    turn = following.read("Good evening, I would like to see La última cosecha tomorrow")
    assert turn.reply.expects == "time"


def test_a_greeting_in_another_language_changes_nothing(following):
    assert following.read("hello").language == "es"
    turn = following.read("Bon dia, quiero dos entradas para mañana")
    assert (turn.language, turn.intent) == ("es", "book")


def test_a_title_is_no_evidence(following):
    following.read("I would like two tickets")
    assert following.read("La casa de los susurros").language == "en"


def test_a_chosen_language_stays_until_the_caller_asks_for_another(following):
    following.read(REQUESTS["es"][0])
    question = following.choose_language("ca").reply
    assert (question.expects, "2 entrades" in question.text) == ("confirmation", True)
    assert following.read("how much is a ticket for the movie").language == "ca"
    assert following.read("in English please").reply.text.endswith("Shall I book it?")
    assert BOOKING.items() <= following.read("yes").reply.outcome.items()


def test_a_yes_in_a_new_language_answers_the_question_that_was_heard(following, box_office):
    following.read("Órbita cero 2")
    following.read("mañana 21:00")
    following.note_unanswered()
    turn = following.read("yes that would be great please do it")
    assert turn.reply.outcome is None


@pytest.mark.parametrize(
    ("code", "request_text", "answer", "intent"),
    [
        ("es", "Me pone dos entradas.", "Okay.", "yes"),
        ("en", "I need two tickets.", "Exactly.", "yes"),
        ("ca", "Necessite dues entrades.", "Entesos.", "yes"),
        ("ca", "Volem dues entrades.", "Incorrecte.", "no"),
    ],
)
def test_the_shortest_ways_to_say_it_are_understood(box_office, code, request_text, answer, intent):
    conversation = cinema.start_conversation(box_office, lambda: MONDAY_MORNING, code)
    assert conversation.read(request_text).intent == "book"
    assert conversation.read(REQUESTS[code][0]).reply.expects == "confirmation"
    assert conversation.read(answer).intent == intent
