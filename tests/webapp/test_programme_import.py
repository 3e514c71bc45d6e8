import datetime as dt
import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from webapp.calls.lines import wall_clock
from webapp.cinema.box_office import DatabaseBoxOffice
from webapp.cinema.models import Film, Showing

HEADER = "Film;Genre;Rating;Minutes;Venue;Screen;Starts;Price;Capacity"
ROW = "Año uno;drama;12;95;cine sol;2;04/12/2030 20:00;7,50;80"


def table(*rows):
    return "\r\n".join([HEADER, *rows]).encode("cp1252")


def workbook(starts):
    book = openpyxl.Workbook()
    book.active.append(["Notas"])
    sheet = book.create_sheet()
    for row in (
        ["Cartelera"],
        [],
        HEADER.split(";"),
        ["Año uno", "drama", 12, 95.0, "CINE SOL", 2, starts, 7.5, 80],
    ):
        sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def send(client, content, **fields):
    return client.post(
        "/cinema/import/",
        {"file": SimpleUploadedFile("a.csv", content), **fields},
        headers={"Accept-Language": "en"},
    )


@pytest.mark.parametrize(
    "content",
    [table(ROW), workbook(dt.datetime(2030, 12, 4, 19, 59, 59, 999_000))],
    ids=["CSV", "XLSX"],
)
def test_a_preview_changes_nothing_and_a_second_import_adds_nothing(showing, admin_client, content):
    assert "New films: 1. New showings: 1." in send(admin_client, content).text
    assert Film.objects.count() == 1
    for _ in range(2):
        send(admin_client, content, confirm="")
    new = Showing.objects.get(film__title="Año uno")
    assert (new.venue, new.screen, wall_clock(new.starts), new.price) == (
        showing.venue,
        "2",
        dt.datetime(2030, 12, 4, 20),
        7.5,
    )


def test_every_faulty_row_is_named_and_none_is_imported(showing, admin_client):
    office = DatabaseBoxOffice()
    office.book(office.showings(wall_clock())[0], 3)
    booked = f"{showing.film};;;;Cine Sol;;{wall_clock(showing.starts)};6;2"
    rows = [ROW, ROW, ROW.replace("7,50", "gratis"), ROW.replace("Año uno", "x" * 201), booked]
    problems = send(admin_client, table(*rows), confirm="").context["problems"]
    causes = [
        "line 3: line 2 has the same",
        "line 4, price “gratis”: should be",
        "line 5, title",
        "line 6: the showing at that time has 3",
    ]
    assert [cause in problem for cause, problem in zip(causes, problems, strict=True)] == [True] * 4
    assert Showing.objects.count() == Film.objects.count() == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (workbook(dt.date(2030, 12, 4)), "should be a date and a time"),
        (workbook(1)[:900], "not a whole zip"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted"),
    ],
    ids=["no time", "cut", "XLS"],
)
def test_a_bad_workbook_names_its_fault(admin_client, content, cause):
    assert cause in send(admin_client, content).context["problems"][0]


def test_only_what_was_previewed_is_imported(showing, admin_client):
    shown = send(admin_client, table(ROW)).context["digest"]
    mended = table(ROW.replace("20:00", "21:00"))
    again = send(admin_client, mended, confirm=shown)
    assert ("has changed since the preview" in again.text, "21:00" in again.text) == (True, True)
    assert Showing.objects.count() == 1
    assert "Imported." in send(admin_client, mended, confirm=again.context["digest"]).text
    assert Showing.objects.count() == 2
    # As when the answer was lost, and the button is pressed again.
    repeated = send(admin_client, mended, confirm=again.context["digest"]).text
    assert ("already has all" in repeated, "<button" in repeated) == (True, False)


def test_another_film_for_a_booked_showing_names_the_tickets(showing, admin_client):
    office = DatabaseBoxOffice()
    code = office.book(office.showings(wall_clock())[0], 1).code
    row = f"Otra;;;;Cine Sol;;{wall_clock(showing.starts)};6;5"
    assert code in send(admin_client, table(row), confirm="").context["problems"][0]
    assert Showing.objects.get().film == showing.film


def test_the_preview_warns_of_two_films_in_a_room_at_once(db, admin_client):
    preview = send(admin_client, table(ROW, ROW.replace("20:00", "21:00")))
    assert "lasts until 21:35" in preview.text
