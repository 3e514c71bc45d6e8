"""The answers that an admin writes: their sheet, matching turns to them, and grouping."""

import io
import json

import openpyxl
import pytest

from dialogue.answers import (
    CHECK_FROM,
    MAX_ANSWERS,
    SURE_FROM,
    Answer,
    AnswerBook,
    answer_rows,
    demo_answers,
    group_questions,
    topic_questions,
)
from dialogue.answers._matcher import SHIPPED
from dialogue.answers._topic_training import topics_digest
from recognizer import FileError

PARKING = Answer("¿Hay aparcamiento?", "Sí, en el sótano.", "es")
PETS = Answer("¿Se admiten animales?", "Solo perros guía.", "es")
ORGAN = Answer("¿Todavía suena el órgano?", "Lo toca un organista los sábados.", "es")


@pytest.fixture(params=["letters", "encoder"])
def either(request):
    """The encoder, and then its absence."""
    return request.getfixturevalue("encoder") if request.param == "encoder" else None


def rows(text, encoding="utf-8"):
    return list(answer_rows(text.encode(encoding), "answers.csv"))


def test_a_sheet_is_read_as_people_save_it():
    sheet = "Preguntas\r\nNotes;Answer;Question\r\nx;Sí, en el sótano.;¿Hay aparcamiento?\r\n"
    assert rows(sheet, "cp1252") == [PARKING]
    workbook = openpyxl.Workbook()
    for row in (["question", "answer", "language"], [PARKING.question, PARKING.text, None]):
        workbook.active.append(row)
    workbook.save(content := io.BytesIO())
    assert list(answer_rows(content.getvalue(), "answers.xlsx")) == [PARKING]


@pytest.mark.parametrize(
    ("written", "code"),
    [("", "es"), ("es-ES", "es"), ("EN_gb", "en"), ("Inglés", "en"), ("Català (València)", "ca")],
)
def test_a_language_is_given_by_code_or_by_name(written, code):
    assert rows(f"question,answer,language\nq,a,{written}")[0].language == code


def test_each_faulty_row_is_named_and_the_others_are_read():
    *faults, good = rows(f"question,answer,language\n¿?,a,\nq,,\nq,{'a' * 1001},\nq,a,fr\nq,a,")
    causes = ["cannot be empty", "cannot be empty", "longer than 1000", "should be one of"]
    for line, (fault, cause) in enumerate(zip(faults, causes, strict=True), 2):
        assert (fault.line_number, cause in str(fault)) == (line, True)
    assert good == Answer("q", "a", "es")


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("question,reply\nq,a", "lacks the columns answer"),
        ("question,answer", "no rows"),
        ("question,answer\n" + "q,a\n" * (MAX_ANSWERS + 1), "limit of 5000 rows"),
    ],
    ids=["column", "empty", "long"],
)
def test_a_faulty_sheet_is_refused(sheet, cause):
    with pytest.raises(FileError, match=cause):
        rows(sheet)


@pytest.mark.parametrize(
    ("domain", "language", "turn", "words"),
    [
        ("cinema", "es", "oye y el coche dónde lo dejamos", "aparcamiento gratuito"),
        ("cinema", "es", "anoche me dejé allí las gafas", "objetos perdidos"),
        ("cinema", "es", "soy pensionista me hacen descuento", "un euro menos"),
        ("cinema", "en", "do you accept credit cards", "by card"),
        ("cinema", "ca", "el meu pare va amb cadira de rodes", "rampa"),
        ("reception", "es", "estoy buscando empleo adónde mando el cv", "apartado de empleo"),
    ],
)
def test_the_demos_answer_other_words_than_their_own(either, domain, language, turn, words):
    found = AnswerBook(demo_answers(domain), language, either).match(turn)
    assert words in found.answer.text
    assert found.probability >= SURE_FROM


@pytest.mark.parametrize("turn", ["sí", "no gracias", "ponme con Ana", "hay wifi"])
def test_a_turn_that_no_answer_fits_is_not_even_checked(either, turn):
    assert AnswerBook(demo_answers("cinema"), "es", either).match(turn).probability < CHECK_FROM


@pytest.mark.parametrize("turn", ["resérvame dos entradas para mañana", "xqzt"])
def test_a_booking_or_nonsense_is_given_no_answer(either, turn):
    assert AnswerBook(demo_answers("cinema"), "es", either).match(turn).probability < SURE_FROM


def test_an_answer_on_no_shipped_topic_is_found(either):
    found = AnswerBook([PARKING, ORGAN, PETS], "es", either).match("cuándo tocan el órgano")
    assert (found.answer, found.probability >= SURE_FROM) == (ORGAN, True)


def test_an_admins_very_question_is_answered_though_it_looks_like_a_task():
    price = Answer("¿Cuánto cuesta la entrada?", "Siete euros.", "es")
    assert AnswerBook([PARKING, price], "es", None).match("cuanto cuesta la entrada") == (price, 1)


def test_more_ways_to_ask_do_not_compete():
    ways = [Answer(question, PARKING.text, "es") for question in ("¿Hay parking?", "¿Hay garaje?")]
    alone, with_ways = (
        AnswerBook([PARKING, PETS, *more], "es", None).match("dónde se aparca").probability
        for more in ([], ways)
    )
    assert with_ways >= alone > SURE_FROM


def test_an_answer_is_found_among_a_thousand():
    others = [Answer(f"¿Qué es el artículo {n}?", f"Es la pieza {n}.", "es") for n in range(1000)]
    book = AnswerBook([*others[:500], PETS, *others[500:]], "es", None)
    found = book.match("puedo llevar a mi perro")
    assert (found.answer, found.probability >= SURE_FROM) == (PETS, True)


def test_another_language_answers_only_where_the_callers_has_nothing(encoder):
    parking = Answer("Is there a car park?", "Yes, in the basement.", "en")
    book = AnswerBook([PARKING, PETS, parking], "en-GB", encoder)
    assert book.match("where do i leave my car").answer == parking
    assert book.match("may i bring my dog along").answer == PETS
    assert AnswerBook([PARKING, PETS], "en", None).match("may i bring my dog along") is None


def test_nothing_matches_without_answers_or_words(either):
    assert AnswerBook([], "es", either).match("hay aparcamiento") is None
    assert AnswerBook([PARKING], "es", either).match(" ¿? ") is None


def test_questions_are_grouped_by_meaning_with_the_commonest_first(either):
    asked = [
        "tenéis wifi",
        "puedo llevar al gato",
        "se puede entrar con perro",
        "cuál es la clave del wifi",
        "¿Se puede entrar con perro?",
        "quién pintó el techo",
    ]
    assert group_questions(asked, "es", either) in ([[2, 4, 1], x, [5]] for x in ([0, 3], [3, 0]))
    assert group_questions([], "es", either) == []
    assert group_questions(["", "?"], "es", either) == [[0, 1]]


def test_every_topic_and_demo_has_every_language():
    assert len({tuple(topic_questions(code)) for code in ("es", "en", "ca")}) == 1
    for domain in ("cinema", "reception"):
        languages = [answer.language for answer in demo_answers(domain)]
        assert languages.count("es") == languages.count("en") == languages.count("ca") > 0
    assert demo_answers("../cinema") == []


@pytest.mark.parametrize("name", ["letters", "meaning"])
def test_the_shipped_matchers_were_trained_on_the_topics_as_they_stand(name):
    assert json.loads((SHIPPED / name / "model.json").read_bytes())["topics"] == topics_digest()
