import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dialogue.domains import reception
from dialogue.domains.reception import Entry
from recognizer import InputError
from recognizer.speech import Transcript, Word
from tests.caller import speech

ANA = "Ana García López"
DEMO = reception.demo_directory()


def start(entries=DEMO):
    return reception.start_conversation(lambda: entries)


def last(*turns, entries=DEMO):
    conversation = start(entries)
    return [conversation.read(turn) for turn in turns][-1]


@pytest.mark.parametrize(
    ("text", "intent", "slots"),
    [
        ("quiero hablar con Ana García", "transfer", {"person": ANA}),
        ("me pasa con la directora?", "transfer", {"person": ANA}),
        ("con la doctora herrera, por favor", "transfer", {"person": "Elena Herrera Campos"}),
        ("pasame con pablo baskes", "transfer", {"person": "Pablo Vázquez Molina"}),
        ("busco a carmen gimenes", "transfer", {"person": "Carmen Jiménez Ríos"}),
        (
            "ponme con Ana, la de ventas",
            "transfer",
            {"person": "Ana Romero Vidal", "department": "Ventas"},
        ),
        ("comuníqueme con sistemas", "transfer", {"department": "Informática"}),
        ("páseme con la extensión veintitrés cero uno", "transfer", {"number": "2301"}),
        (
            "cuál es el anexo de Nuria",
            "lookup",
            {"person": "Nuria Serrano del Valle", "field": "extension"},
        ),
        (
            "¿hasta qué hora está Diego?",
            "lookup",
            {"person": "Diego Ramírez Acosta", "field": "hours"},
        ),
        ("dónde queda contabilidad", "lookup", {"department": "Contabilidad", "field": "office"}),
        (
            "marca el seis uno dos tres cuatro cinco seis siete ocho",
            "dial",
            {"number": "612345678"},
        ),
        (
            "marque el seiscientos doce treinta y cuatro doble cinco setenta y ocho",
            "dial",
            {"number": "612345578"},
        ),
        ("llama al 91 555-01-02", "dial", {"number": "915550102"}),
        (
            "un recado para Lucía, no, perdón, para Javier",
            "message",
            {"person": "Javier Moreno Sanz"},
        ),
        ("mi tía cultiva tomates en la terraza", "unknown", {}),
    ],
)
def test_a_first_turn(text, intent, slots):
    exchange = last(text)
    assert (exchange.intent, exchange.slots) == (intent, slots)


@pytest.mark.parametrize("choice", ["la segunda", "Romero", "la de ventas", "con Ana Romero"])
def test_when_several_fit_it_asks_which(choice):
    assert "Ana García López (Dirección) o Ana Romero" in last("con Ana, por favor").reply.text
    reply = last("quiero hablar con Ana", choice, "sí").reply
    assert reply.transfer.name == reply.outcome["person"] == "Ana Romero Vidal"


def test_namesakes_are_told_apart_by_department():
    twins = [Entry(1, "Eva", "Sosa", "Ventas", "11"), Entry(2, "Eva", "Sosa", "Calidad", "22")]
    assert last("páseme con Eva Sosa", entries=twins).reply.expects == "department"
    assert (
        last("páseme con Eva Sosa", "de calidad", "sí", entries=twins).reply.outcome["extension"]
        == "22"
    )


def test_a_long_list_is_not_read_out():
    many = [Entry(n, name, "Sosa") for n, name in enumerate("Eva Inés Raúl Saúl Olga".split())]
    assert last("con el señor Sosa", entries=many).reply.text.startswith("Hay 5 personas")
    assert last("con el señor Sosa", "Raúl", entries=many).reply.text == "¿Le paso con Raúl Sosa?"


@pytest.mark.parametrize("name", ["Eustaquio Trinquete", "Lucía Moreno"])
def test_nobody_is_offered_in_place_of_someone_who_is_not_there(name):
    assert last(f"quiero hablar con {name}").reply.text.startswith("No encuentro a nadie")


def test_a_question_in_the_middle_returns_to_the_transfer():
    reply = last("páseme con Ana García", "¿cuál es su correo?").reply
    assert "ana.garcia@example.com" in reply.text
    assert reply.text.endswith("¿Le paso con Ana García López (Dirección)?")


def test_the_person_and_the_detail_carry_over():
    assert (
        last("extensión de Pablo", "¿y su despacho?")
        .reply.outcome["value"]
        .startswith("Despacho 8")
    )
    assert last("extensión de Pablo", "¿y la de Nuria?").reply.outcome["value"] == "2402"
    assert last("extensión de Pablo", "pásame con él", "sí").reply.outcome["extension"] == "2401"


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("extensión de Pablo", "dos cuatro, cero uno"),
        ("correo de Carlos", "ce, García, arroba, example punto com"),
        ("horario de Javier", "de ocho a tres de la tarde"),
    ],
)
def test_details_are_said_so_that_they_can_be_written_down(question, said):
    conversation = start()
    text = conversation.speakable(conversation.read(question).reply.text)
    assert said in conversation.language.spell_out(text)


def test_a_number_dictated_in_parts_is_confirmed_and_handed_over():
    turns = "quiero marcar un número", "seis uno dos", "345", "seis siete ocho"
    assert last(*turns).reply.text == "¿Marco el 612 345 678?"
    assert last(*turns, "sí").reply.outcome["link"] == "tel:612345678"
    assert last("marca el +34 612 345 678", "sí").reply.outcome["link"] == "tel:+34612345678"
    assert (
        last("marca el 612345678", "no", "699 111 222", "sí").reply.outcome["number"] == "699111222"
    )


def test_an_unanswered_transfer_offers_a_message_which_may_say_anything():
    conversation = start()
    for turn in ("páseme con ventas", "sí"):
        conversation.read(turn)
    assert conversation.note_unanswered().reply.expects == "confirmation"
    assert conversation.read("sí").reply.takes_message
    reply = conversation.read("quiero hablar con Ana, adiós").reply
    assert (reply.message.callee.address, reply.outcome["text"]) == (
        "department:ventas",
        "quiero hablar con Ana, adiós",
    )
    assert conversation.read("repita").reply.message is None
    assert last("un mensaje para Pablo", "sí", "mejor no").reply.message is None


def test_a_spoken_request_is_understood():
    conversation = start()
    heard = conversation.recognizer().recognize(speech("¿Me pone con Isabel Castillo?"))
    assert conversation.hear(heard).reply.states["person"] == "Isabel Castillo Muñoz"


def test_a_name_just_refused_gives_way_to_the_next_best_reading():
    conversation = start()
    best, second = (
        tuple(Word(w, 0, 1, 0.9) for w in f"no con {name}".split()) for name in ("carmen", "carlos")
    )
    conversation.read("páseme con Carmen")
    exchange = conversation.hear(Transcript(best, (second,), 1.0, 0.0, (0.2,)))
    assert exchange.slots == {"person": "Carlos García Navarro"}


def test_a_directory_as_people_save_it(tmp_path):
    text = "Plantilla 2026\n\nGiven Name;SURNAMES;Department;Extension;Email;Office;Hours\n"
    (file := tmp_path / "d.csv").write_bytes(
        f"{text}Íñigo;Peña;Almacén;ext. 214;;3.0;9-14h\n".encode("cp1252")
    )
    assert reception.read_directory(file) == [
        Entry(4, "Íñigo", "Peña", "Almacén", "214", "", "3", "9-14h")
    ]
    file.write_text(f"{text}Eva;Sosa;Ventas;dos;;;\n")
    with pytest.raises(InputError, match=r"line 4.*extension"):
        reception.read_directory(file)


TURNS = (
    "con Ana|páseme con Pablo|sí|no|la segunda|ventas|su correo|marca el 612|345678|un mensaje|"
    "extensión 9999|2401|otra persona|repita|empezar de nuevo|García|el horario"
).split("|")


@settings(max_examples=150)
@given(st.lists(st.sampled_from(TURNS) | st.text(max_size=12), max_size=12))
def test_whatever_is_said_an_action_follows_only_its_confirmation(turns):
    conversation = start()
    for turn in turns:
        question, reply = conversation.reply, conversation.read(turn).reply
        assert conversation.speakable(reply.text)
        if reply.outcome and reply.outcome["action"] != "lookup":
            assert question.expects == "confirmation" or question.takes_message


@pytest.mark.parametrize(
    ("last_row", "names"),
    [("Total,,,6203,,,", ["Ana"]), ("Total,Gil,Ventas,3102,,,", ["Ana", "Total"])],
)
def test_a_row_of_totals_is_nobody(tmp_path, last_row, names):
    header = "given_name,surnames,department,extension,email,office,hours"
    (file := tmp_path / "people.csv").write_text(f"{header}\nAna,Gil,Ventas,3101,,,\n{last_row}")
    assert [entry.given_name for entry in reception.read_directory(file)] == names
