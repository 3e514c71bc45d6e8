"""A line's written answers: editing, importing, the demo's, open questions and the encoder."""

import contextlib
import csv
import io
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from recognizer.files import fetched_model
from recognizer.meaning import ENCODER
from tests.caller import Caller
from tests.workspace import finished_jobs
from webapp.calls.answers import editing, sheets
from webapp.calls.answers.books import ready_encoder
from webapp.calls.answers.unanswered import note_unanswered
from webapp.calls.lines import find_line
from webapp.calls.models import Call, UnansweredQuestion, WrittenAnswer
from webapp.cinema.demo import extend_demo
from webapp.cinema.models import Venue
from webapp.reception.directory import load_demo
from webapp.reception.models import Entry
from webapp.registry.models import EncoderModel
from webapp.services.downloads import DownloadWatch
from webapp.transcripts.jobs.model_install import uninstall

PAGE = "/calls/answers/cinema/"
SETTLE = f"{PAGE}unanswered/settle/"
DOGS = "¿Puedo entrar con mi perro?"
LOCKERS = "¿Tienen consigna para las maletas?"


@pytest.fixture
def no_demo(db):
    """The cinema has no answers, even if a site that has just started gave it the demo's."""
    find_line("cinema").load_demo()
    WrittenAnswer.objects.all().delete()


def add(client, questions, text, **fields):
    return client.post(f"{PAGE}add/", {"questions": questions, "text": text, **fields})


def stored():
    return [(row.wordings, row.text) for row in WrittenAnswer.objects.all()]


def call(domain="cinema", language="es"):
    return find_line(domain).start_conversation(language)


def imported(client, content, path=f"{PAGE}import/", **fields):
    file = SimpleUploadedFile("a.csv", content.encode() if isinstance(content, str) else content)
    return client.post(path, {"file": file, "confirm": "", **fields})


def asked(*texts, **details):
    """Stores a call in which each text went unanswered."""
    row = Call.objects.create(domain="cinema", language="es")
    for number, text in enumerate(texts, 1):
        turn = row.turns.create(number=number, confidence=1, intent="question", **details)
        note_unanswered(turn, text)
    return row


def groups(client):
    found = client.get(f"{PAGE}unanswered/").context["groups"]
    return [(group.call_count, {each.text for each in group.wordings}) for group in found]


def test_a_call_in_progress_follows_each_change(no_demo, admin):
    conversation = call()
    assert conversation.read(DOGS).reply.unanswered
    add(admin, DOGS, "Solo <b>perros</b> guía.")
    assert "Solo <b>perros</b> guía." in conversation.read(DOGS).reply.text
    assert "guía" not in call("reception").read(DOGS).reply.text
    assert "&lt;b&gt;perros" in admin.get(PAGE, {"q": "GUIA perro"}).text
    assert "guía" not in admin.get(PAGE, {"q": "gato"}).text + admin.get(f"{PAGE}?language=en").text
    with CaptureQueriesContext(connection) as queries:
        conversation.read(DOGS)
    assert not any('FROM "calls_writtenanswer"' in query["sql"] for query in queries)
    admin.post(f"{PAGE}{WrittenAnswer.objects.get(domain='cinema').pk}/delete/")
    assert "guía" not in conversation.read(DOGS).reply.text


def test_trying_and_listening_store_nothing(no_demo, admin):
    add(admin, DOGS, "Solo perros guía.")
    assert f"answer to “{DOGS}”" in admin.post(f"{PAGE}try/", {"question": DOGS}).text
    assert "“book”" in admin.post(f"{PAGE}try/", {"question": "quiero reservar entradas"}).text
    assert admin.get(f"{PAGE}listen/", {"text": "Sí, {claro}."}).content.startswith(b"RIFF")
    assert admin.get(f"{PAGE}listen/", {"text": "…"}).status_code == 400
    assert not Call.objects.exists()


@pytest.mark.parametrize(
    ("questions", "text", "problem"),
    [
        ("¿?", "Sí.", "at least one question"),
        ("a" * 201, "Sí.", "at most 200"),
        (LOCKERS, "…", "should say"),
        (LOCKERS, "a" * 1001, "at most 1000"),
        ("puedo entrar con mi PERRO", "Sí.", "has another answer already"),
        ("una\ndos", "Sí.", "at most 2 questions"),
    ],
    ids=range(6),
)
def test_a_bad_answer_is_refused_and_kept_in_its_form(
    no_demo, admin, monkeypatch, questions, text, problem
):
    monkeypatch.setattr(editing, "MAX_ANSWERS", 2)
    add(admin, DOGS, "No.")
    page = add(admin, questions, text).text
    assert all(part in page for part in (problem, questions, text))
    assert stored() == [([DOGS], "No.")]


def test_admins_who_add_to_one_answer_at_once_lose_nothing(transactional_db, no_demo, admin):
    def add_one(number):
        client = Client()
        client.cookies = admin.cookies
        with contextlib.closing(connection):
            add(client, f"pregunta {number % 4}", "Sí.")

    with ThreadPoolExecutor(8) as admins:
        list(admins.map(add_one, range(8)))
    assert sorted(WrittenAnswer.objects.get().wordings) == [f"pregunta {n}" for n in range(4)]


def test_a_search_finds_either_apostrophe(no_demo, admin):
    add(admin, "On és l’entrada?", "A la plaça.")
    for query in ("l'entrada", "L’entrada"):
        assert len(admin.get(PAGE, {"q": query}).context["page"]) == 1


def test_a_stale_form_warns_and_a_deleted_answer_is_saved_again(no_demo, admin):
    add(admin, DOGS, "No.")
    url = f"{PAGE}{WrittenAnswer.objects.get().pk}/"
    seen = re.search(r'name="seen" value="([^"]+)"', admin.get(f"{url}?edit").text)[1]
    add(admin, "¿Y con un gato?", "No.")
    mine = {"questions": DOGS, "text": "Sí.", "seen": seen}
    assert "¿Y con un gato?" in admin.post(url, mine).text
    assert stored() == [([DOGS, "¿Y con un gato?"], "No.")]
    admin.post(f"{url}delete/")
    admin.post(url, mine)
    assert stored() == [([DOGS], "Sí.")]


def test_an_export_is_safe_in_a_spreadsheet_and_comes_back_whole(no_demo, admin):
    add(admin, "=1+1\n@dónde", '+34 900, "gratis"')
    add(admin, "Any dogs?", "'-No.", language="en")
    before, content = stored(), sheets.exported("cinema")
    cells = [cell for row in csv.reader(io.StringIO(content.decode("utf-8-sig"))) for cell in row]
    assert not any(cell.startswith(tuple("=+-@")) for cell in cells)
    assert not imported(admin, content).context["changes"]
    WrittenAnswer.objects.all().delete()
    for _ in range(2):
        imported(admin, content)
        assert stored() == before


def test_an_import_rewrites_an_answer_by_its_first_question(no_demo, admin):
    add(admin, f"{DOGS}\ny con un gato\ny con un loro", "No.")
    add(admin, LOCKERS, "Sí.")
    rows = "Question;Answer\npuedo entrar con mi perro;Si es guía.\ny con un loro;Sí.\n"
    imported(admin, rows)
    assert stored() == [
        ([LOCKERS, "y con un loro"], "Sí."),
        (["puedo entrar con mi perro", "y con un gato"], "Si es guía."),
    ]
    assert not imported(admin, rows).context["changes"]
    imported(admin, "question,answer\nAny dogs?,No.", language="en", replace="on")
    assert list(WrittenAnswer.objects.values_list("language", "text")) == [("en", "No.")]


def test_a_faulty_or_outdated_import_changes_nothing(no_demo, admin):
    report = imported(admin, "question,answer,language\na,Sí,es\nA?,No,es\nb,,es\nc,Oui,fr")
    assert len(report.context["problems"]) == 3
    add(admin, DOGS, "No.")
    rows = f"question,answer\n{DOGS},Sí."
    digest = imported(admin, rows, confirm="not yet").context["digest"]
    WrittenAnswer.objects.update(text="Solo si es guía.")
    assert imported(admin, rows, confirm=digest).context["is_outdated"]
    assert stored() == [([DOGS], "Solo si es guía.")]


def test_the_demos_answers_come_once(admin):
    assert "calle Mayor" in call().read("¿Dónde están los cines?").reply.text
    admin.post(f"{PAGE}remove-demo/")
    assert "calle Mayor" not in call().read("¿Dónde están los cines?").reply.text


@pytest.mark.parametrize("own", ["a renamed venue", "an edited entry", "no demo"])
def test_a_site_with_records_of_its_own_gets_no_invented_answers(db, settings, own):
    extend_demo()
    load_demo()
    if own == "a renamed venue":
        Venue.objects.filter(name="Cine Central").update(name="Cine Sol")
    elif own == "an edited entry":
        Entry.objects.filter(pk=Entry.objects.first().pk).update(is_demo=False)
    settings.LOADS_DEMO = own != "no demo"
    for domain in ("cinema", "reception"):
        find_line(domain).load_demo()
    expected = {"a renamed venue": {"reception"}, "an edited entry": {"cinema"}, "no demo": set()}
    assert set(WrittenAnswer.objects.values_list("domain", flat=True)) == expected[own]


@pytest.mark.parametrize(
    ("domain", "path", "rows"),
    [
        ("cinema", f"{PAGE}import/", "question,answer\n¿Hay cunas?,Mía."),
        (
            "cinema",
            "/cinema/import/",
            "film,genre,rating,minutes,venue,screen,starts,price,capacity\n"
            "Otra,drama,TP,90,Cine Sol,1,2040-01-01 20:00,6,50",
        ),
        (
            "reception",
            "/reception/import/",
            "given_name,surnames,department,extension,email,office,hours\nAna,Gil,Caja,1,,,",
        ),
    ],
    ids=["answers", "programme", "directory"],
)
def test_a_real_import_removes_the_demos_answers_but_for_those_rewritten(admin, domain, path, rows):
    find_line(domain).load_demo()
    row = WrittenAnswer.objects.filter(language="es").first()
    admin.post(f"/calls/answers/{domain}/{row.pk}/", {"questions": str(row), "text": "Mía."})
    assert "ill be removed" in imported(admin, rows, path, confirm="not yet").text
    imported(admin, rows, path)
    assert [text for _questions, text in stored()] == ["Mía."]


def test_open_questions_are_grouped_and_counted_by_calls(no_demo, admin):
    asked(DOGS, DOGS, DOGS)
    asked(LOCKERS.lower())
    asked(LOCKERS)
    deleted = asked("tienen consigna para maletas")
    asked("dígale que su análisis dio positivo", is_private=True)
    assert groups(admin) == [(3, {LOCKERS, "tienen consigna para maletas"}), (1, {DOGS})]
    deleted.delete()
    page = admin.post(SETTLE, {"wording": DOGS, "dismiss": ""}).text
    assert groups(admin) == [(2, {LOCKERS})]
    admin.post(SETTLE, {"reopen": re.search(r'name="reopen" value="([^"]+)"', page)[1]})
    assert len(groups(admin)) == 2


def test_a_callers_question_is_answered_in_a_click(site, no_demo, admin):
    add(admin, "¿Dónde dejo el equipaje?", "En la taquilla.")
    with Caller(site) as caller:
        assert caller.type(DOGS)["intent"] == "question"
        caller.type("no")
        assert groups(admin) == [(1, {UnansweredQuestion.objects.get().text})]
        answer = WrittenAnswer.objects.get(domain="cinema")
        admin.post(SETTLE, {"wording": DOGS, "answer": answer.pk})
        assert "En la taquilla." in caller.type(DOGS)["reply"]
        caller.send("hang_up")
    assert groups(admin) == []


def test_a_site_uses_the_encoder_only_once_it_has_installed_it(site, no_demo, admin):
    if not fetched_model(ENCODER):
        pytest.skip("the text encoder is not in the cache")
    line, told = find_line("cinema"), []
    add(admin, "¿Admiten animales?", "Solo los de asistencia.")
    assert line.customisation("es").encoder is None

    watch = DownloadWatch(ENCODER.name, told.append)
    assert watch.look(0)
    assert finished_jobs()[0].error == ""
    assert not watch.look(1)
    assert told[-1].startswith(f"Installed {ENCODER.name}")
    assert f"/engines/{ENCODER.name}/remove/" in admin.get("/engines/").text
    assert ready_encoder(line.content("es"), 600) is line.customisation("es").encoder is not None
    assert "de asistencia" in admin.post(f"{PAGE}try/", {"question": DOGS}).text

    # Removing it from the page would empty the user's cache too.
    uninstall(EncoderModel.objects.get())
    assert not watch.look(2)
    assert line.customisation("es").encoder is None
    call_command("install_encoder")
    assert (EncoderModel.objects.get().folder / "model.bin").exists()
