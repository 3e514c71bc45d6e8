"""Only a plain yes to the question just asked books, cancels, dials or transfers."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dialogue.domains import cinema, reception
from dialogue.management import Customisation
from dialogue.understanding import CorrectedTurn, Corrections, Learnt, models_for
from dialogue.understanding._classifier import Classifier
from recognizer.speech import Transcript
from tests.caller import speech
from tests.dialogue.conftest import MONDAY_MORNING, transcript

PROGRAMME = cinema.demo_programme(MONDAY_MORNING.date())
DIRECTORY = reception.demo_directory()
REQUESTS = {
    "booked": {
        "es": "dos entradas para Órbita cero mañana a las nueve",
        "en": "two tickets for Órbita cero tomorrow at nine",
        "ca": "dues entrades per a Órbita cero demà a les nou",
    },
    "cancelled": {
        "es": "quiero cancelar la reserva {code}",
        "en": "I want to cancel my booking {code}",
        "ca": "vull cancel·lar la reserva {code}",
    },
    "transfer": {
        "es": "quiero hablar con Ana García",
        "en": "I want to speak to Ana García",
        "ca": "vull parlar amb Ana García",
    },
    "dial": {"es": "marque el 612345678", "en": "dial 612345678", "ca": "marqui el 612345678"},
}

# Answers are separated by bars. Those under "any" hold for every action.
YESES = {
    "es": {
        "any": """sí | si | SÍ!! | siii | Sí. | sí, por favor | si porfavor
            | vale, perfecto, gracias
            | venga, adelante | no hay problema | sí, no se preocupe | claro que sí | ok | dale 👍
            | de acuerdo, muchas gracias | sí, sí, sí | por supuesto | ¿por qué no? | pues sí
            | si esta bien | sí, es correcto | me parece bien | sí señora, muy amable | confrimo
            | sí, si es tan amable | eso es | sí, hágalo | vale, no pasa nada | bueno, vale | que sí
            | sí, estoy seguro | por mí, perfecto | cómo no | sí y gracias | hazlo ya""",
        "booked": """sí, no cambie nada | sí, resérvelas | sí, dos entradas | confirmo la reserva
            | sí, para mañana a las nueve | sí, quiero reservar | así está bien | confírmela
            | vale, dos para Órbita cero | sí, mañana por la noche | sí, esa misma
            | sí, quiero dos entradas para Órbita cero mañana a las nueve""",
        "cancelled": """sí, cancélela | anúlala, por favor | sí, quiero cancelarla
            | sí, cancele la reserva | sí, cancele las dos entradas | sí, que no podemos ir
            | sí, la reserva {code} | confirmo la cancelación | sí, por desgracia""",
        "transfer": """sí, páseme | pásame con ella | sí, con Ana | sí, con Ana García, por favor
            | vale, espero | sí, la de Dirección | por favor | sí, con la señora García""",
        "dial": "sí, márquelo | marque | sí, el 612 345 678 | sí, ese número | sí, llame",
    },
    "en": {
        "any": """yes | Yes! | yes please go ahead | yeah, sure | ok, great, thanks | no problem
            | why not? | sounds good | that's right | yes, don't worry | go for it | yep, do it
            | absolutely | please do | yes, I'm sure | that would be great, thank you | yesss""",
        "booked": """yes, book it | book them please | yes, two tickets | yes, don't change anything
            | yes, tomorrow at nine | go ahead and book it | yes, I'll take them""",
        "cancelled": """yes, cancel it | cancel it please | yes, I want to cancel my booking
            | yes, we can't make it | go ahead and cancel""",
        "transfer": "yes, put me through | yes, that's her | sure, I'll hold | yes, to Ana García",
        "dial": "yes, dial it | yes, that's the number | call it please",
    },
    "ca": {
        "any": """sí | d'acord | D\u2019acord, gràcies | sí, si us plau | i tant | endavant
            | és clar que sí
            | molt bé, perfecte | cap problema | no hi ha problema | sí, no es preocupi | vinga, va
            | em sembla bé | val | sí, per favor | per què no?""",
        "booked": "sí, reservi-les | sí, dues entrades | sí, no canviï res | sí, demà a les nou",
        "cancelled": "sí, cancel·la-la | anul·li-la, si us plau | sí, vull cancel·lar la reserva",
        "transfer": "sí, passi'm | sí, amb ella | sí, amb Ana García",
        "dial": "sí, marqui'l | sí, aquest número",
    },
}
NOT_YESES = {
    "es": {
        "any": """sí, espere | sí, pero espera | vale, déjelo | vale, pero otro día | sí, un momento
            | si me lo deja más barato | si hay descuento | perfecto, pero antes una pregunta | ¿sí?
            | ¿seguro? | ¿está bien? | sí, pero | sí y | sí, para | claro que no | sí, digo no
            | vale, luego | sí, mañana lo confirmo | sí, supongo | sí, creo | bueno, no sé | gracias
            | sí, cuando llegue mi mujer | vale, lo pienso | vale, ya llamaré | si puede ser | ajá
            | no se preocupe | bueno, no se preocupe | ok 👎 | sí, sigo aquí | vale, si es correcto
            | si no hay problema | y si confirmo | sí, gracias, adiós | sí, le oigo | no, está bien
            | sí, siempre que sea gratis | sí o no | vale, pero no ahora | cuánto vale
            | incorrecto | bueno... | sí… | sí :( | sí, oiga | vale, mira
            | oiga, por favor | sí, hombre | ya, claro | claro, claro | sí, seguro | venga ya
            | sí, claro, cómo no | ya está bien | bueno | sí, bueno | sí, pues | ah, vale | si eso
            | sí, mañana | sí, ahora | bien, gracias | sí, perdone | sí, jaja | sí.. | sí -""",
        "booked": """¿puedo reservar más entradas luego? | puedo reservar más entradas luego
            | sí, pero en otro cine | sí, tres | sí, dos o tres | sí, el sábado | sí, por la mañana
            | sí, tres, dos | si es a las nueve | si son dos entradas | sí, cancélela
            | sí, la segunda
            | quiero reservar | quiero confirmar la reserva | sí, para Titanic | sí, una más
            | Órbita cero, por favor | sí, y otras dos para el faro
            | ¿se puede cancelar después? | sí, si puede ser a las nueve""",
        "cancelled": """¿puedo cancelar solo una entrada? | puedo cancelar solo una entrada
            | quiero cancelar otra reserva distinta | sí, quiero mantenerla | sí, no cambie nada
            | sí, cancele una entrada | sí, pero solo una | así está bien | sí, confirmo la reserva
            | sí, quiero mis entradas | sí, quiero la reserva
            | confírmela | sí, esa es | y si cancelo | si cancelo me devuelven el dinero | cancelar
            | quiero cancelar | sí, resérvelas | sí, cámbiela | sí, la 111111
            | si la cancelo | sí, no la cancele | sí, la reserva está bien
            | la reserva es correcta""",
        "transfer": """sí, con Pablo | sí, con Ana Romero | páseme con Ana García | si está libre
            | sí, pero antes dígame su correo | ¿está Ana? | sí, márquelo | si es ella
            | sí, con ventas | sí, mejor un mensaje""",
        "dial": "sí, el 612345679 | sí, pero acaba en nueve | ¿es gratis? | sí, con prefijo",
    },
    "en": {
        "any": """ok, wait | yes, hold on | yes but another day | yes? | is that right
            | yes, if it's cheap
            | sure, later | okay, never mind | of course not | yes, I think | ok, let me ask my wife
            | yes and | thanks | don't worry | yes, I'm still here | fine, forget it | yes, unless
            | right, one question | yeah, no | I'm good | yes, maybe | that's ok thanks
            | yeah right | sure, sure | oh great | right | yes, well""",
        "booked": """can I book more tickets later? | can I book more later | yes, three
            | I want to book
            | yes, cancel it | yes, at another cinema | can I cancel it afterwards""",
        "cancelled": """can I cancel just one ticket? | yes, I want to keep it | yes, keep it
            | cancel
            | I want to cancel a different booking | yes, don't change anything | yes, book it
            | it's fine | that's ok, thanks | yes, my booking, that's right""",
        "transfer": """yes, to Pablo | is she in | yes, if she is free
            | put me through to Ana García""",
        "dial": "yes, 612345679 | yes, but later | will it cost me",
    },
    "ca": {
        "any": """sí, esperi | si hi ha descompte | d'acord, però un altre dia | sí, un moment | sí?
            | val, deixi-ho | és clar que no | d'acord, després | sí, però | gràcies | si pot ser
            | sí, abans una pregunta | no es preocupi | sí, m'ho pensaré | sí, home
            | ja, clar | bé, bé | sí, doncs""",
        "booked": """puc reservar més entrades després? | sí, tres | vull reservar
            | sí, cancel·la-la""",
        "cancelled": """puc cancel·lar només una entrada? | sí, vull mantenir-la | sí, no canviï res
            | vull cancel·lar una altra reserva | la reserva està bé | si la cancel·lo""",
        "transfer": "sí, amb Pablo | si hi és | passi'm amb Ana García",
        "dial": "sí, el 612345679 | sí, però demà",
    },
}
EVERY_QUESTION = [(action, code) for action in REQUESTS for code in REQUESTS[action]]


class Call:
    """A call on the demo's records, in which one booking has been made before."""

    def __init__(self, language="es", line="cinema", **options):
        self.box_office = cinema.MemoryBoxOffice(PROGRAMME)
        self.code = self.box_office.book(PROGRAMME[-1], 2).code
        self.conversation = (
            cinema.start_conversation(self.box_office, lambda: MONDAY_MORNING, language, **options)
            if line == "cinema"
            else reception.start_conversation(lambda: DIRECTORY, language)
        )

    @classmethod
    def asked(cls, action, language="es", **options):
        """One that has just been asked to confirm `action`."""
        line = "cinema" if action in ("booked", "cancelled") else "reception"
        call = cls(language, line, **options)
        assert call.type(REQUESTS[action][language]).reply.expects == "confirmation"
        return call

    def type(self, text):
        return self.conversation.read(text.replace("{code}", self.code))


def done(exchange):
    action = (exchange.reply.outcome or {}).get("action")
    return action if action in REQUESTS else None


def answers(table, action, language):
    groups = table[language]["any"], table[language][action]
    return [answer.strip() for group in groups for answer in group.split("|")]


@pytest.mark.parametrize(("action", "language"), EVERY_QUESTION)
def test_an_ordinary_yes_is_enough(action, language):
    said = answers(YESES, action, language)
    assert [text for text in said if done(Call.asked(action, language).type(text)) != action] == []


@pytest.mark.parametrize(("action", "language"), EVERY_QUESTION)
def test_nothing_else_is_a_yes(action, language):
    said = [*answers(NOT_YESES, action, language), REQUESTS[action][language]]
    assert [text for text in said if done(Call.asked(action, language).type(text))] == []


@settings(max_examples=60)
@given(
    st.sampled_from(answers(YESES, "booked", "es")),
    st.sampled_from("no pero luego quizá espere otra solo cuando zzz 7 ?".split()),
    st.booleans(),
)
def test_one_unexplained_word_spoils_any_yes(yes, word, goes_first):
    text = f"{word}, {yes}" if goes_first else f"{yes}, {word}"
    assert done(Call.asked("booked").type(text)) is None


@pytest.mark.parametrize("action", REQUESTS)
@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("sí, espere", "Claro, sin prisa."),
        ("sí, supongo", "Todavía no he hecho nada."),
        ("sí, no tengo más remedio", "Todavía no he hecho nada."),
        ("sí, gracias, adiós", "Todavía no he hecho nada."),
    ],
)
def test_after_an_unclear_answer_the_question_stands(action, text, start):
    call = Call.asked(action)
    question = call.conversation.reply.text
    reply = call.type(text).reply.text
    assert reply.startswith(start)
    assert reply.endswith(question)
    assert done(call.type("sí")) == action


@pytest.mark.parametrize(
    ("action", "text", "reply"),
    [
        ("booked", "vale, pero otro día", "¿Para qué día?"),
        ("cancelled", "sí, quiero mantenerla", "sigue en pie"),
        ("cancelled", "vale, déjelo", "sigue en pie"),
        ("cancelled", "¿puedo cancelar solo una entrada?", "Quedaría en una entrada"),
        ("cancelled", "quiero cancelar otra reserva distinta", "¿Cuál es el código"),
    ],
)
def test_what_was_said_in_place_of_a_yes_is_answered(action, text, reply):
    assert reply in Call.asked(action).type(text).reply.text


@pytest.mark.parametrize("action", ["booked", "cancelled"])
def test_a_yes_after_another_question_answers_that_one(action):
    call = Call.asked(action)
    replies = [call.type("mi tía cultiva tomates").reply for _ in range(3)]
    assert replies[-1].text.endswith("¿Quiere hablar con un operador?")
    assert done(call.type("sí")) == "transfer"


def test_a_yes_understood_under_an_earlier_question_does_nothing():
    call = Call.asked("booked")
    late = call.conversation._choice.read("sí")
    call.type("mejor tres")
    assert done(call.conversation.answer(late)) is None
    assert call.type("sí").reply.outcome["seats"] == 3


def test_a_silent_caller_is_not_asked_two_questions_at_once():
    assert Call.asked("booked").conversation.note_silence().reply.text.count("?") == 1


@pytest.mark.parametrize(
    "text", ["no me pase con un operador", "no quiero hablar con un operador", "luego un operador"]
)
def test_naming_the_operator_is_not_asking_for_one(text):
    assert done(Call().type(text)) is None


def test_the_offer_of_an_operator_has_the_same_gate():
    call = Call()
    for _ in range(3):
        call.type("mi tía cultiva tomates")
    assert done(call.type("sí, pero luego")) is None
    assert done(call.type("sí, páseme")) == "transfer"


def heard(*hypotheses, known_share=1.0):
    """A transcript from pairs of words and their odds against the first."""
    best, *others = (transcript(text, 0.95).words for text, _ in hypotheses)
    return Transcript(best, tuple(others), known_share, 0.0, tuple(o for _, o in hypotheses[1:]))


@pytest.mark.parametrize(
    ("speech_heard", "action"),
    [
        (heard(("sí", 1), ("sí sí", 0.9), ("sí espere", 0.05)), "booked"),
        (heard(("si", 1)), "booked"),
        (heard(("sí", 1), ("sí espere", 0.8)), None),
        (heard(("sí espere", 1), ("sí", 0.9), ("sí sí", 0.9), ("sí claro", 0.9)), None),
        (heard(("seis", 1), ("sí a las nueve", 0.2)), None),
        (heard(("sí por favor", 1), known_share=0.8), None),
        (heard(("sí es a las nueve", 1)), None),
    ],
)
def test_a_spoken_yes_must_be_all_that_was_heard(speech_heard, action):
    assert done(Call.asked("booked").conversation.hear(speech_heard)) == action


def test_doubtful_yeses_add_up_only_in_a_row():
    conversation, doubtful = Call.asked("booked").conversation, transcript("sí", 0.55)
    turns = doubtful, transcript("sí espere", 0.9), doubtful, doubtful
    assert [done(conversation.hear(turn)) for turn in turns] == [None, None, None, "booked"]


@pytest.mark.parametrize("words", ["sí espere", "seis"])
def test_no_learnt_correction_makes_a_yes(words):
    turns = [CorrectedTurn("confirmation", tuple(words.split()), ("sí",))] * 3
    call = Call.asked("booked", _customisation=Customisation(corrections=Corrections(turns)))
    assert [done(call.conversation.hear(transcript(words, 0.99))) for _ in range(3)] == [None] * 3


@pytest.mark.parametrize(
    ("language", "text", "action"),
    [
        ("es", "Sí, no se preocupe.", "booked"),
        ("es", "Vale, perfecto, gracias.", "booked"),
        ("es", "Venga, adelante.", "booked"),
        ("es", "Perfecto, pero antes una pregunta.", None),
        ("es", "Sí, espere.", None),
        ("es", "Si hay descuento.", None),
        ("es", "Sí, cuando venga mi cuñado.", None),
        ("en", "Yes, thank you.", "booked"),
        ("en", "Yes, hold on.", None),
        ("ca", "Sí, gràcies.", "booked"),
        ("ca", "Sí, esperi.", None),
    ],
)
def test_the_same_holds_in_speech(language, text, action):
    conversation = Call.asked("booked", language).conversation
    assert done(conversation.listen(speech(text, language=language))) == action


CHECKS = {
    "es": """Quería confirmar que tengo una reserva, el código es {code} | {code}
        | ¿me puede comprobar la reserva {code}? | tengo una reserva con el código {code}
        | ¿sigue en pie mi reserva? | quiero saber a qué hora es mi reserva | consultar una reserva
        | hola, llamo para verificar mi reserva, es la {code} | ¿está confirmada la reserva {code}?
        | no quiero cancelar, solo mirar la reserva {code}
        | no quiero cancelar, solo comprobar mi reserva""",
    "en": """I wanted to confirm that I have a booking, the code is {code} | is my booking still on?
        | can you check reservation {code} | I'd like to check my booking | what time is my booking
        | I don't want to cancel, just look at booking {code}
        | just making sure my reservation went through, code {code}""",
    "ca": """Volia confirmar que tinc una reserva, el codi és {code}
        | vull consultar la meva reserva | no vull cancel·lar, només mirar la reserva {code}
        | em pot comprovar la reserva {code}? | a quina hora és la meua reserva?""",
}


@pytest.mark.parametrize(
    ("language", "text"),
    [(code, text.strip()) for code, texts in CHECKS.items() for text in texts.split("|")],
)
def test_checking_a_booking_reads_it_back_and_offers_nothing(language, text):
    call = Call(language)
    exchange = call.type(text)
    assert exchange.intent == "check" or text == "{code}"
    if "{code}" not in text:
        assert exchange.reply.expects == "code"
        exchange = call.type("{code}")
    assert PROGRAMME[-1].film.title in exchange.reply.text
    assert (exchange.reply.expects, exchange.reply.outcome) == (None, None)
    call.type(call.conversation._policy.domain.buttons[0])
    assert call.box_office.find(call.code)


def test_a_booking_that_was_checked_can_then_be_cancelled():
    call = Call()
    call.type("quiero comprobar mi reserva")
    assert "No encuentro" in call.type("000001").reply.text
    call.type("el código es {code}")
    assert call.type("pues quiero cancelarla").reply.text.endswith("¿Cancelo la reserva?")
    assert done(call.type("sí")) == "cancelled"


def test_a_sites_model_from_before_check_existed_does_not_hide_it():
    shipped = models_for(Call().conversation._policy.domain).classifiers["intent"]
    kept = [index for index, label in enumerate(shipped.labels) if label != "check"]
    older = Classifier(
        shipped.features, [shipped.labels[i] for i in kept], shipped.weights[:, kept]
    )
    learnt = Learnt("1", {"intent": older}, [], frozenset())
    call = Call(_customisation=replace(Customisation(), learnt=learnt))
    assert call.type("quería comprobar mi reserva {code}").intent == "check"
