"""Taking a message: what is one, what is not, and adding to it."""

import pytest

from dialogue.definition import Addition
from dialogue.domains import reception
from tests.caller import speech
from tests.dialogue.conftest import transcript

DIRECTORY = reception.demo_directory()
REQUESTS = {
    "es": ("un mensaje para Pablo", "sí"),
    "en": ("a message for Pablo", "yes"),
    "ca": ("un missatge per a Pablo", "sí"),
}


def offered(language="es"):
    conversation = reception.start_conversation(lambda: DIRECTORY, language)
    assert conversation.read(REQUESTS[language][0]).reply.expects == "confirmation"
    return conversation


def dictating(language="es"):
    conversation = offered(language)
    assert conversation.read(REQUESTS[language][1]).reply.takes_message
    return conversation


def read_back(language="es"):
    conversation = dictating(language)
    assert conversation.read("Marta Gil").reply.message
    return conversation


def cases(**texts):
    return [(code, text.strip()) for code in texts for text in texts[code].split("|")]


@pytest.mark.parametrize(
    ("language", "text"),
    cases(
        es="""No puedo ir | no voy | no, el lunes | Sí, dígale que me llame al 612345678 | 612345678
            | cancele la reunión | adiós a las vacaciones | que repita el pedido | {name} %s""",
        en="I can't come | not coming | cancel the order | say goodbye to Ann",
        ca="No puc anar-hi | no vinc | que em truqui",
    ),
)
def test_a_message_is_kept_at_once_and_read_back(language, text):
    reply = dictating(language).read(text).reply
    assert (reply.message.text, reply.outcome["action"], reply.outcome["text"]) == (
        text,
        "message",
        text,
    )
    assert text in reply.text
    assert reply.expects == "confirmation"


@pytest.mark.parametrize(
    ("language", "text"),
    cases(
        es="¿puede repetir? | ¿cómo dice? | perdón, no le he oído | un momento | sí | ¿hablo ya?",
        en="can you repeat that? | sorry? | hold on | yes",
        ca="ho pot repetir? | un moment, si us plau | com diu?",
    ),
)
def test_a_remark_about_the_prompt_is_no_message_and_one_can_still_be_left(language, text):
    conversation = dictating(language)
    reply = conversation.read(text).reply
    assert (reply.message, reply.takes_message) == (None, True)
    assert conversation.read("Marta Gil").reply.message.text == "Marta Gil"


@pytest.mark.parametrize(
    ("language", "text", "ends_call"),
    [
        *((*case, True) for case in cases(es="adiós | nada, hasta luego", en="bye", ca="adéu")),
        *(
            (*case, False)
            for case in cases(
                es="no | mejor no | no, gracias | déjelo | no quiero dejar ningún mensaje",
                en="never mind | no thanks",
                ca="no cal | millor no",
            )
        ),
    ],
)
def test_a_caller_who_leaves_none_is_told_so(language, text, ends_call):
    conversation = dictating(language)
    reply = conversation.read(text).reply
    assert (reply.message, reply.outcome, reply.ends_call) == (None, None, ends_call)
    assert conversation._policy.domain.prompts["no_message"] in reply.text


def test_so_is_one_who_stays_silent_or_types_too_much():
    conversation = dictating()
    reply = conversation.read("bla " * 200).reply
    assert ("No he guardado eso" in reply.text, reply.takes_message) == (True, True)
    replies = [conversation.note_silence().reply for _ in range(3)]
    assert "No he guardado ningún mensaje" in replies[-1].text


@pytest.mark.parametrize(
    ("language", "text"),
    cases(
        es="""Sí, dígale que me llame al 612345678 | dile que Carlos no puede ir | sí, el 612345678
            | sí, soy Marta Gil | dígale a Pablo que llego tarde | que me llame, por favor""",
        en="yes, tell him to call me on 612345678 | please ask him to ring back",
        ca="sí, digui-li que em truqui al 612345678",
    ),
)
def test_the_offer_can_be_answered_with_the_message_itself(language, text):
    message = offered(language).read(text).reply.message
    assert (message.callee.name, message.text) == ("Pablo Vázquez Molina", text)


def test_so_can_the_offer_after_an_unanswered_transfer():
    conversation = reception.start_conversation(lambda: DIRECTORY)
    for turn in ("páseme con ventas", "sí"):
        conversation.read(turn)
    conversation.note_unanswered()
    message = conversation.read("Sí, dígale que me llame al 612345678").reply.message
    assert message.callee.name == "Ventas"


@pytest.mark.parametrize(
    "text",
    ["dígale a Nuria que me llame", "dígale a García que no voy", "no", "sí, pero para Nuria"],
)
def test_nothing_goes_to_someone_whom_the_caller_did_not_mean(text):
    reply = offered().read(text).reply
    assert (reply.message, reply.takes_message) == (None, False)


@pytest.mark.parametrize(
    "turns",
    [
        ["sí", "no puedo ir"],
        ["sí, por favor", "marca el 612345678"],
        ["no, está mal", "es Marta Gil Sanz"],
        ["mi teléfono es el 612345678"],
        ["612345678"],
        ["sí, que es urgente"],
        ["y dígale también que no venga"],
        ["el paquete llegó roto"],
        ["que marque el 612345678"],
        ["y dígale a Pablo que avise a Nuria"],
        ["no, para el lunes"],
    ],
)
def test_the_caller_can_add_to_it(turns):
    conversation = read_back()
    reply = [conversation.read(turn) for turn in turns][-1].reply
    assert isinstance(reply.message, Addition)
    assert (reply.message.text, reply.outcome["text"]) == (turns[-1], f"Marta Gil {turns[-1]}")
    assert reply.outcome["text"] in reply.text


@pytest.mark.parametrize(
    ("language", "text"),
    cases(
        es="""no | no, gracias | nada más | así está bien | vale, gracias | adiós | repita
            | marca el 612345678 | quiero hablar con Ana García""",
        en="no, that's all | goodbye",
        ca="no, res més | adéu",
    ),
)
def test_the_caller_can_move_on_and_nothing_is_delivered_twice(language, text):
    conversation = read_back(language)
    reply = conversation.read(text).reply
    assert (reply.message, reply.outcome, reply.takes_message) == (None, None, False)
    assert conversation._policy.domain.prompts["no_message"] not in reply.text


@pytest.mark.parametrize(
    ("start", "language", "text"),
    [
        (dictating, "es", "no, para Pablo no, para Nuria"),
        (dictating, "es", "perdón, es para Nuria"),
        (dictating, "en", "sorry, it's for Nuria"),
        (dictating, "ca", "no, és per a Nuria"),
        (read_back, "es", "y dígale a Nuria que no voy"),
        (read_back, "en", "and tell Nuria I'm out"),
        (offered, "es", "dígale a Nuria que llame a Pablo"),
    ],
)
def test_words_for_someone_else_offer_a_message_to_them(start, language, text):
    reply = start(language).read(text).reply
    assert (reply.message, reply.task, "Nuria" in reply.text) == (None, "message", True)


def test_a_request_is_for_whom_it_opens_with_and_alone_leaves_no_message():
    conversation = reception.start_conversation(lambda: DIRECTORY)
    assert "Pablo" in conversation.read("Dígale a Pablo que llame a Ana García").reply.text
    assert conversation.read("adiós").reply.text.startswith("No he guardado ningún mensaje.")


def test_every_exchange_with_a_messages_words_is_private():
    conversation = reception.start_conversation(lambda: DIRECTORY)
    turns = "Dígale a Pablo que es pera", "sí", "La clave es pera", "repita", "no", "adiós"
    exchanges = [conversation.read(turn) for turn in turns]
    has_words = ["pera" in each.heard + each.reply.text for each in exchanges]
    assert [each.is_private for each in exchanges] == has_words


def test_giving_up_an_addition_leaves_the_message():
    conversation = read_back()
    conversation.read("sí")
    assert conversation.read("adiós").reply.text.startswith("Su mensaje queda guardado.")


def test_a_second_message_is_no_addition():
    conversation = read_back()
    turns = "no", "un mensaje para Pablo", "sí", "Otra cosa distinta"
    assert not isinstance([conversation.read(turn) for turn in turns][-1].reply.message, Addition)


@pytest.mark.parametrize(
    ("text", "is_message"),
    [
        ("No puedo ir.", True),
        ("¿Puede repetir?", False),
        ("Adiós.", False),
        ("No, gracias.", False),
    ],
)
def test_the_same_holds_in_speech(text, is_message):
    assert bool(dictating().listen(speech(text)).reply.message) == is_message


def test_speech_of_which_only_a_refusal_is_known_is_a_message():
    heard = transcript("mejor no", 0.9)
    partly = type(heard)(heard.words, (), known_share=0.75)
    assert dictating().hear(partly).reply.message
