"""Callers who say who they are and why they ring, on a directory that is not the demo's."""

import pytest

from dialogue.answers import Answer
from dialogue.definition import Caller
from dialogue.domains import reception
from dialogue.domains.reception import Entry
from dialogue.management import Customisation
from recognizer.meaning import installed_encoder

STAFF = [
    Entry(1, "Marta", "Soler Prats", "Dirección", "101", "marta@x.es", "Sala 1", "de 8 a 13"),
    Entry(2, "Marta", "Ibáñez Roca", "Administración", "102", "mir@x.es"),
    Entry(3, "Óscar", "Beltrán Gil", "Dpto. Comercial", "103", "oscar@x.es", "Sala 3", "de 9 a 18"),
    Entry(4, "Irene", "Vidal Mas", "IT Support", "104", "irene@x.es"),
    Entry(5, "Hugo", "Navarro Pons", "Obras", "105", topics="toldos, licencia de apertura"),
    Entry(6, "", "", "Personas y Talento", "106", "empleo@x.es"),
]
OSCAR = "Óscar Beltrán Gil"
ANSWERS = (
    Answer("¿Qué horario tienen?", "Abrimos de siete a tres.", "es"),
    Answer("¿Cuál es su dirección?", "Estamos en la calle Mayor.", "es"),
    Answer("¿Cómo puedo enviar mi currículum?", "Mándelo por nuestra web.", "es"),
)


def last(*turns, language="es", **customisation):
    conversation = reception.start_conversation(
        lambda: STAFF, language, _customisation=Customisation(**customisation)
    )
    return [conversation.read(turn) for turn in turns][-1]


@pytest.mark.parametrize(
    ("language", "reason", "department"),
    [
        ("es", "nos habéis cobrado dos veces una factura", "Administración"),
        ("es", "no me funciona el correo desde esta mañana", "IT Support"),
        ("es", "quería un presupuesto de 300 cajas", "Dpto. Comercial"),
        ("es", "se me ha rajado el toldo", "Obras"),
        ("es", "¿quién lleva las licencias de apertura?", "Obras"),
        ("es", "páseme con recursos humanos", "Personas y Talento"),
        ("es", "con facturación, por favor", "Administración"),
        ("en", "my payslip looks wrong this month", "Personas y Talento"),
        ("en", "can I talk to someone in billing?", "Administración"),
        ("ca", "l'ordinador no s'engega", "IT Support"),
    ],
)
def test_a_reason_finds_its_department_and_still_needs_a_yes(language, reason, department):
    reply = last(reason, language=language).reply
    assert (reply.states.get("department"), reply.outcome) == (department, None)
    yes = "yes" if language == "en" else "sí"
    assert last(reason, yes, language=language).reply.outcome["department"] == department


def test_the_encoder_routes_a_reason_that_has_none_of_the_words():
    if not (encoder := installed_encoder()):
        pytest.skip("The text encoder is not installed.")
    reason = "se me han borrado los archivos y no puedo abrirlos"
    assert last(reason).reply.task == "operator"
    assert last(reason, encoder=encoder).reply.states == {"department": "IT Support"}


@pytest.mark.parametrize(
    "text",
    [
        "soy periodista y escribo un reportaje sobre ustedes",
        "tengo una llamada perdida de este número",
        "quiero poner una queja",
    ],
)
def test_what_belongs_to_nobody_goes_to_the_operator(text):
    assert last(text, "sí").reply.outcome["to"] == "operator"


@pytest.mark.parametrize(
    ("language", "text", "caller"),
    [
        (
            "es",
            "Hola, soy Hugo Pérez, de Suministros Levante, quería hablar con Óscar",
            ("Hugo Pérez", "Suministros Levante"),
        ),
        ("es", "con Óscar, de parte de Irene Vidal", ("Irene Vidal",)),
        (
            "es",
            "soy marta ruiz de aceros lara quería hablar con óscar",
            ("marta ruiz", "aceros lara"),
        ),
        ("es", "con Óscar, es por la factura de Hugo", ("", "", "es por la factura de Hugo")),
        ("es", "ponme con Óscar, me dijo Irene que llamara", ()),
        ("es", "soy el mensajero, traigo un paquete para Óscar Beltrán, estoy abajo", None),
        (
            "en",
            "Hi, it's Irene Cole from Cole & Sons, is Óscar there?",
            ("Irene Cole", "Cole & Sons"),
        ),
        ("ca", "soc l'Hugo Mas, d'Olis Segrià, que hi ha l'Óscar?", ("Hugo Mas", "Olis Segrià")),
    ],
)
def test_the_callers_own_name_goes_with_the_call_and_is_no_colleagues(language, text, caller):
    assert last(text, language=language).slots == {"person": OSCAR}
    reply = last(text, "yes" if language == "en" else "sí", language=language).reply
    assert reply.transfer.name == OSCAR
    assert caller is None or reply.caller == Caller(*caller)


def test_what_the_caller_says_of_themselves_adds_up_and_reaches_a_message():
    introduction = last("Buenos días, soy Irene Vidal")
    assert (introduction.slots, introduction.reply.text) == ({}, "¿En qué puedo ayudarle?")
    turns = "soy Irene Vidal", "con Óscar", "es por una factura", "mejor un mensaje", "sí", "Urge"
    reply = last(*turns).reply
    assert reply.message.callee.name == OSCAR
    assert reply.caller == Caller("Irene Vidal", "", "es por una factura")


def test_a_reason_reaches_only_the_one_that_it_was_given_for():
    turns = "quería hablar con Irene, es por mi baja", "no"
    assert not last(*turns, "con Hugo", "sí").reply.caller.reason
    assert not last(*turns, "páseme con un operador").reply.caller.reason
    assert last(*turns, "con Irene", "sí").reply.caller.reason == "es por mi baja"
    complaint = "quiero poner una queja de Hugo, me ha tratado fatal"
    assert not last(complaint, "no", "páseme con Hugo", "sí").reply.caller.reason
    both = last("páseme con Irene por lo de la factura y dígale a Hugo que está despedido", "sí")
    assert both.reply.caller.reason == "por lo de la factura"


def test_talk_about_the_world_is_no_reason():
    assert last("Eran casas bajas de ladrillo y teja, con un patio detrás.").intent == "unknown"


def test_only_a_wrong_number_is_hung_up_on():
    assert last("ay, perdone, me he confundido de número").reply.ends_call
    assert not last("no me he equivocado de número, quiero información de toldos").reply.ends_call


def test_a_telephone_is_offered_the_operator_in_place_of_a_link():
    conversation = reception.start_conversation(lambda: STAFF)
    conversation.use_screen(has_screen=False)
    assert "no puedo marcar" in conversation.read("marque el 612 345 678").reply.text
    assert conversation.read("sí").reply.outcome["to"] == "operator"


def test_an_introduction_hides_no_condition_from_the_yes():
    assert last("con Óscar", "sí, de parte de Luis Gómez").reply.caller.name == "Luis Gómez"
    for hedged in (
        "sí, soy Luis, pero espere",
        "Sí, Soy Luis Pero No Me Pase",
        "sí soy luis aguántese",
        "sí, por el momento no",
    ):
        assert not last("con Óscar", hedged).reply.transfer


@pytest.mark.parametrize(
    ("language", "text", "said"),
    [
        ("es", "con Fernando Quiroga, por favor", "No encuentro a nadie"),
        ("es", "¿me pasa con Irene Olivares?", "No encuentro a nadie"),
        ("es", "quería hablar con Ramiro Navarro", "No encuentro a nadie"),
        ("es", "páseme con marketing", "No encuentro ese departamento"),
        ("en", "could I speak to Mr Whitfield?", "I cannot find anyone"),
        ("ca", "voldria parlar amb en Jordi Casals", "No trobo ningú"),
    ],
)
def test_it_says_when_nobody_has_that_name(language, text, said):
    reply = last(text, language=language).reply
    assert reply.text.startswith(said)
    assert reply.expects == "person"


def test_someone_who_is_not_there_leads_on_to_a_department_the_operator_or_a_message():
    nobody = "con Fernando Quiroga, por favor"
    assert last(f"{nobody}, es por un presupuesto").reply.states["department"] == "Dpto. Comercial"
    assert last(nobody, "pues no sé, con cualquiera", "sí").reply.outcome["to"] == "operator"
    assert last(nobody, "dejo un mensaje", "para quien sea", "Llámenme").reply.message


def test_several_details_are_all_given():
    text = last("me das el correo y la extensión de Marta?", "la que lleva las facturas").reply.text
    assert all(detail in text for detail in ("mir@x.es", "102"))
    text = last("la extensión de Óscar y de Irene").reply.text
    assert all(extension in text for extension in ("103", "104"))
    assert "oscar@" not in last("el correo no, la extensión de Óscar").reply.text


@pytest.mark.parametrize("text", ["no me pase con Obras", "no quiero hablar con Óscar"])
def test_a_refusal_is_no_request(text):
    exchange = last(text)
    assert (exchange.slots, exchange.reply.states) == ({}, {})


@pytest.mark.parametrize(
    ("turns", "said"),
    [
        (["¿qué horario tienen ustedes?"], "Abrimos de siete a tres."),
        (["el correo de Óscar", "¿y qué horario tienen?"], "Abrimos de siete a tres."),
        (["el correo de Óscar", "¿y qué horario tiene?"], "de 9 a 18"),
        (["¿cuál es la dirección de la oficina?"], "calle Mayor"),
        (["¿me da su dirección?"], "calle Mayor"),
        (["buenas tardes"], "¿En qué puedo ayudarle?"),
        (["¿cuál es el horario de Dirección?"], "de 8 a 13"),
        (["¿cómo les envío mi currículum?"], "por nuestra web"),
    ],
)
def test_the_company_is_the_admins_to_speak_for(turns, said):
    assert said in last(*turns, answers=ANSWERS).reply.text


def test_it_does_not_know_when_someone_is_back():
    turns = "¿está Óscar?", "¿y cuándo vuelve de vacaciones?"
    assert last(*turns).reply.text.startswith("No sé cuándo")
    assert last(*turns, "sí", "Que me llame").reply.message.callee.name == OSCAR
