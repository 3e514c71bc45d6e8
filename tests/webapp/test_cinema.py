import contextlib
import datetime as dt
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection, transaction
from django.utils import timezone

from dialogue.call import LiveCall
from dialogue.domains.cinema import UnavailableError
from webapp.calls.charts import charts
from webapp.calls.lines import find_line, wall_clock
from webapp.calls.models import Call
from webapp.calls.records import store_turn
from webapp.cinema import box_office, demo
from webapp.cinema.box_office import DatabaseBoxOffice
from webapp.cinema.models import Booking, Film, Showing

OFFICE = DatabaseBoxOffice()


def offered():
    return OFFICE.showings(wall_clock())[0]


def test_racing_callers_never_share_a_seat(showing):
    offer = offered()

    def book(_):
        try:
            return OFFICE.book(offer, 1).code
        except UnavailableError:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(20) as callers:
        codes = set(callers.map(book, range(20))) - {None}
    assert len(codes) == Booking.objects.count() == 5
    assert offered().free_seats == 0


@pytest.fixture
def later(showing):
    """A dearer showing, two hours after the other, with five seats too."""
    row = Showing.objects.get()
    row.pk, row.starts, row.price = None, row.starts + dt.timedelta(hours=2), 8
    row.save()
    return OFFICE.showings(wall_clock())[1]


def changed_at_once(*changes):
    """Makes each change in a thread of its own, and counts those that were made."""
    ready = threading.Barrier(len(changes))

    def change(arguments):
        with contextlib.closing(connection), contextlib.suppress(UnavailableError):
            connection.ensure_connection()
            ready.wait()
            return OFFICE.change(*arguments)

    with ThreadPoolExecutor(len(changes)) as callers:
        return sum(map(bool, callers.map(change, changes)))


def free_seats():
    return [each.free_seats for each in OFFICE.showings(wall_clock())]


def test_a_change_keeps_the_code_and_counts_the_bookings_own_seats(later):
    booking = OFFICE.change(OFFICE.book(offered(), 4), offered(), 5)
    with pytest.raises(UnavailableError):
        OFFICE.change(booking, later, 6)
    assert OFFICE.find(booking.code) == booking
    assert OFFICE.change(booking, later, 2) == OFFICE.find(booking.code)
    assert (Booking.objects.get().total, free_seats()) == (16, [5, 3])


@pytest.mark.parametrize(
    "meanwhile",
    [
        lambda: Booking.objects.update(is_cancelled=True),
        lambda: Booking.objects.update(seats=1),
        lambda: Showing.objects.filter(price=8).update(price=9),
        lambda: Showing.objects.filter(price=6).update(starts=timezone.now()),
    ],
    ids=["cancelled", "changed", "dearer", "begun"],
)
def test_a_change_is_refused_if_its_terms_no_longer_hold(later, meanwhile):
    booking = OFFICE.book(offered(), 2)
    meanwhile()
    with pytest.raises(UnavailableError):
        OFFICE.change(booking, later, 3)
    assert Booking.objects.get().showing_id == booking.showing.id


def test_racing_changes_share_no_seat_and_lose_no_booking(later):
    first = offered()
    bookings = [OFFICE.book(first, 1) for _ in range(5)]
    assert changed_at_once(*((booking, later, 2) for booking in bookings)) == 2
    assert free_seats() == [2, 1]
    by_seats = {found.seats: found for found in (OFFICE.find(each.code) for each in bookings)}
    assert changed_at_once((by_seats[1], later, 1), (by_seats[2], first, 2)) == 2
    booking = OFFICE.find(by_seats[1].code)
    assert changed_at_once((booking, first, 1), (booking, later, 2), (booking, later, 3)) == 1


def test_cancelling_frees_the_seats(showing):
    code = OFFICE.book(offered(), 4).code
    OFFICE.cancel(code)
    assert (OFFICE.find(code), offered().free_seats) == (None, 5)


def test_a_showing_changed_since_the_offer_is_not_booked(showing):
    offer = offered()
    Showing.objects.update(price=9)
    with pytest.raises(UnavailableError):
        OFFICE.book(offer, 1)


def test_a_code_in_use_is_drawn_again(showing, monkeypatch):
    monkeypatch.setattr(box_office, "new_code", iter(["111111", "111111", "222222"]).__next__)
    assert [OFFICE.book(offered(), 1).code for _ in range(2)] == ["111111", "222222"]


def test_the_admin_books_but_cannot_overbook(showing, admin_client):
    def book(seats):
        return admin_client.post(
            "/admin/cinema/booking/add/", {"showing": showing.pk, "seats": seats}
        )

    book(4)
    assert "seats" in book(2).context["adminform"].errors
    booking = Booking.objects.get()
    assert (len(booking.code), booking.total) == (6, 24)


def test_the_admin_cannot_shrink_a_showing_below_its_bookings(showing, admin_client):
    OFFICE.book(offered(), 4)
    form = {
        "film": showing.film_id,
        "venue": showing.venue_id,
        "starts_0": "01/01/2030",
        "starts_1": "20:00",
        "price": "7,50",
    }
    response = admin_client.post(
        f"/admin/cinema/showing/{showing.pk}/change/", form | {"capacity": 3}
    )
    assert list(response.context["adminform"].errors) == ["capacity"]


def test_a_title_that_nobody_could_say_needs_a_spoken_one(admin_client):
    form = {"title": "千と千尋", "showings-TOTAL_FORMS": 0, "showings-INITIAL_FORMS": 0}
    assert (
        "spoken_title"
        in admin_client.post("/admin/cinema/film/add/", form).context["adminform"].errors
    )
    assert (
        admin_client.post("/admin/cinema/film/add/", form | {"spoken_title": "Chijiro"}).status_code
        == 302
    )


def test_the_demo_moves_with_the_calendar_and_respects_deletions(db, monkeypatch):
    demo.extend_demo()
    Film.objects.get(title="Órbita cero").delete()
    later = timezone.localdate() + dt.timedelta(3)
    monkeypatch.setattr(timezone, "localdate", lambda: later)
    for _ in range(2):
        demo.extend_demo()
    starts = [
        wall_clock(s.starts) for s in Showing.objects.filter(film__title="La casa de los susurros")
    ]
    assert starts == [
        dt.datetime.combine(later + dt.timedelta(n), dt.time(22, 15)) for n in range(-3, 14)
    ]
    assert not Film.objects.filter(title="Órbita cero").exists()


def test_the_box_office_sees_every_change_at_once(showing):
    def offered():
        return [
            (s.film.title, s.price, s.free_seats)
            for s in DatabaseBoxOffice().showings(wall_clock())
        ]

    assert offered() == [("La isla del tesoro", 6, 5)]
    with transaction.atomic():
        for price in (7, 8):
            Showing.objects.update(price=price)
            assert offered()[0][1] == price
    Film.objects.update(title="Otra")
    Booking.objects.create(showing=showing, seats=2, code="123456", seat_price=8)
    assert offered() == [("Otra", 8, 3)]


def test_a_change_by_another_browser_shows_its_ticket_and_counts_as_done(later, admin):
    code, line = OFFICE.book(offered(), 2).code, find_line("cinema")
    call = Call.objects.create(domain="cinema", language="es", caller="another")
    live = LiveCall(line.start_call(call))
    for number, text in enumerate([f"quiero cambiar la reserva {code}", "a las diez", "sí"], 1):
        turn = store_turn(call, number, live.read(text))
    assert (turn.outcome["action"], turn.outcome["code"]) == ("changed", code)
    assert [each.showing_id for each in line.receipts("another")["bookings"]] == [later.id]
    assert not line.receipts("a stranger")["bookings"]
    assert charts()[0].overall == "100 %"
    assert "change ·" in admin.get(f"/calls/{call.pk}/").text
    assert "change" in line.content().intent_names
