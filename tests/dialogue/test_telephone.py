"""A caller with a keypad and no screen."""

import re

import pytest

from dialogue.call import Keypad
from dialogue.definition import SHIPPED_DOMAINS, Wording, load_domain
from tests.dialogue.test_cinema import BOOKED, WHOLE, booked
from tests.dialogue.test_constraints import FILMS

SCREEN_WORDS = r"(?i)tarjeta|pantalla|\btoqu|\btocar|\btap\b|your screen|\bcard\b|targeta|\btype\b"


@pytest.fixture(autouse=True)
def _by_phone(conversation):
    conversation.use_screen(False)


@pytest.mark.parametrize("language", ["es", "en", "ca"])
@pytest.mark.parametrize("name", ["cinema", "reception"])
def test_no_prompt_speaks_of_a_screen(name, language):
    domain = load_domain(SHIPPED_DOMAINS / name, language)
    words = Wording(domain, {}, None)
    # Nobody types a long message on a telephone, and the receptionist dials no number for one.
    prompts = domain.prompts.keys() - {"message_too_long", "done_dial"}
    fields = dict.fromkeys(re.findall(r"\{(\w+)\}", " ".join(domain.prompts.values())), "")

    def offenders():
        return [each for each in prompts if re.search(SCREEN_WORDS, words.phrase(each, **fields))]

    assert offenders()
    words.has_screen = False
    assert offenders() == []


def test_a_list_is_short_and_goes_on_when_asked(talk):
    first, second = (
        {film for film in FILMS if film in talk(turn).text}
        for turn in ("¿qué ponen?", "cuáles más")
    )
    assert (len(first), first | second) == (3, FILMS)


def test_a_code_is_said_twice_in_pairs(conversation, talk, monkeypatch):
    monkeypatch.setattr("dialogue.domains.cinema._box_office.new_code", lambda: "790352")
    assert conversation.speakable(talk(WHOLE, "sí").text).count("79, 0 3, 52") == 2
    assert "790352" in talk("repita").text


def test_two_misunderstandings_bring_the_keys_which_are_enough_to_book(conversation, talk):
    assert "pulse" not in talk("entradas para Órbita cero", "zzz").text
    assert "1 para hoy, 2 para mañana" in talk("zzz").text
    assert "3 para las 21:00" in conversation.press("2").reply.text
    assert conversation.press("3").reply.expects == "seats"
    assert "1 para sí" in conversation.press("2").reply.text
    assert booked(conversation.press("1").reply) == BOOKED


@pytest.mark.parametrize("digits", ["2", "11", "21", "3"])
def test_only_the_one_key_is_a_yes(conversation, talk, digits):
    talk(WHOLE)
    assert conversation.press(digits).reply.outcome is None


def test_a_code_is_keyed_in_and_zero_asks_for_a_person(conversation, talk):
    code = talk(WHOLE, "sí").outcome["code"]
    talk("quiero cancelar otra reserva")
    assert not conversation.takes_one_key
    assert conversation.press(code).reply.task == "cancel"
    assert conversation.press("0").reply.transfer.address == "operator"


def test_one_key_is_taken_sooner_than_a_number():
    keypad = Keypad()
    keypad.press("1", now=10, is_one_enough=True)
    assert keypad.take_number(now=11) == "1"
    for key in "21":
        keypad.press(key, now=20, is_one_enough=True)
    assert (keypad.take_number(now=21), keypad.take_number(now=23)) == ("", "21")
