"""The pages under /admin/, and the changes to the programme that need a warning."""

import datetime as dt

import lxml.html
import pytest
from django.contrib import admin as django_admin
from django.contrib.auth.models import Group, User
from django.core.files.base import ContentFile
from django.urls import reverse

from tests.production.test_stored import STORED
from tests.webapp.test_submissions import filled_in
from webapp.calls.models import CallSettings, Wording
from webapp.cinema.models import Booking, Film, Showing
from webapp.corpora.models import Corpus, Document
from webapp.operations import backups
from webapp.practice.models import Lesson
from webapp.reception.directory import load_demo
from webapp.training.models import Snapshot


def test_every_page_opens_with_real_rows(db, client):
    backups.restore(STORED / "backup.zip", replaces=True)
    load_demo()
    Group.objects.get_or_create(name="Staff")
    client.force_login(User.objects.get(username="admin"))
    assert client.get("/admin/").status_code == 200
    for model, model_admin in django_admin.site._registry.items():
        prefix = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        listed = client.get(reverse(f"{prefix}_changelist"), {"q": ""})
        assert listed.status_code == 200, model
        may_add = model_admin.has_add_permission(listed.wsgi_request)
        assert client.get(reverse(f"{prefix}_add")).status_code == (200 if may_add else 403), model
        key = model._default_manager.first().pk
        for page in ("change", "history", "delete"):
            assert client.get(reverse(f"{prefix}_{page}", args=[key])).status_code == 200, model
        chosen = {"action": "delete_selected", "_selected_action": key}
        assert client.post(reverse(f"{prefix}_changelist"), chosen).status_code == 200, model


def test_deleting_a_corpus_lists_all_that_goes_with_it(admin, corpus, annotator):
    Document.objects.create(corpus=corpus, title="<b>charla.wav")
    Snapshot.objects.create(corpus=corpus, number=3, file=ContentFile(b"x", "x"), summary={})
    corpus.texts.create(name="quijote.txt", kept=1, dropped=0)
    chosen = {"action": "delete_selected", "_selected_action": corpus.pk}
    for page in (
        admin.get(f"/corpora/{corpus.pk}/settings/"),
        admin.get(f"/admin/corpora/corpus/{corpus.pk}/delete/"),
        admin.post("/admin/corpora/corpus/", chosen),
    ):
        for name in ("&lt;b&gt;charla", "Frozen", "Entrevistas v3", "quijote", "annotator (Anno"):
            assert name in page.text
    assert Corpus.objects.exists()


def book(showing, code, **fields):
    return Booking.objects.create(showing=showing, seats=1, code=code, seat_price=6, **fields)


def showing_form(showing, prefix="", **changes):
    fields = {
        "id": showing.pk,
        "film": showing.film_id,
        "venue": showing.venue_id,
        "screen": showing.screen,
        "starts_0": f"{showing.starts:%Y-%m-%d}",
        "starts_1": f"{showing.starts:%H:%M}",
        "price": showing.price,
        "capacity": showing.capacity,
    }
    return {prefix + name: value for name, value in (fields | changes).items()}


def film_form(showing, *rows, title=None):
    form = {
        "title": title or showing.film.title,
        "showings-TOTAL_FORMS": len(rows),
        "showings-INITIAL_FORMS": min(len(rows), 1),
    }
    for number, changes in enumerate(rows):
        form |= showing_form(showing, f"showings-{number}-", **changes)
    return form


def change(client, row, form):
    return client.post(f"/admin/cinema/{row._meta.model_name}/{row.pk}/change/", form)


def confirm(client, row, warned):
    form = dict(warned.context["fields"]) | {"confirmed": warned.context["warning"].digest}
    return change(client, row, form)


def ticket():
    return Booking.objects.values_list(
        "showing__film__title", "showing__venue__name", "showing__screen", "showing__starts"
    ).get(code="111111")


REWRITES = {
    "time": lambda s: (s, showing_form(s, starts_1="22:00")),
    "screen": lambda s: (s, showing_form(s, screen="2")),
    "film": lambda s: (s, showing_form(s, film=Film.objects.create(title="Otra").pk)),
    "inline": lambda s: (s.film, film_form(s, {"starts_1": "22:00"})),
    "title": lambda s: (s.film, film_form(s, title="Otra")),
    "venue's name": lambda s: (s.venue, {"name": "Cine Luna"}),
}


@pytest.mark.parametrize("rewrite", REWRITES.values(), ids=REWRITES)
def test_tickets_change_only_after_a_warning_that_names_them(showing, admin, rewrite):
    book(showing, "111111")
    book(showing, "222222", is_cancelled=True)
    before = ticket()
    row, form = rewrite(showing)
    warned = change(admin, row, form)
    assert (">111111<" in warned.text, ">222222<" in warned.text) == (True, False)
    assert ticket() == before
    assert confirm(admin, row, warned).status_code == 302
    assert ticket() != before


def test_a_booking_made_since_the_warning_brings_another(showing, admin):
    book(showing, "111111")
    warned = change(admin, showing, showing_form(showing, starts_1="22:00"))
    book(showing, "333333")
    assert ">333333<" in confirm(admin, showing, warned).text
    assert ticket()[-1] == showing.starts


def test_what_touches_no_ticket_is_saved_at_once(showing, admin):
    assert change(admin, showing, showing_form(showing, starts_1="22:00")).status_code == 302
    book(showing, "111111")
    form = showing_form(showing, starts_1="22:00", price=9, capacity=50)
    assert change(admin, showing, form).status_code == 302


def test_a_room_is_not_sold_twice(showing, admin):
    Film.objects.update(minutes=120)
    copy = showing_form(showing) | {"_saveasnew": ""}
    assert "That screen is taken" in change(admin, showing, copy).text
    assert "That screen is taken" in admin.post("/admin/cinema/showing/add/", copy).text
    twins = film_form(showing, {}, *[{"id": "", "starts_1": "10:00"}] * 2)
    assert "same screen and time" in change(admin, showing.film, twins).text
    warned = change(admin, showing, copy | {"starts_1": "21:59"})
    assert "lasts until 22:00" in warned.text
    assert Showing.objects.count() == 1
    for changes in ({"starts_1": "22:00"}, {"screen": "2"}):
        assert change(admin, showing, copy | changes).status_code == 302
    assert confirm(admin, showing, change(admin, showing, copy | {"starts_1": "19:00"})).url
    assert Showing.objects.count() == 4


def test_a_film_that_grows_into_the_next_is_asked_about(showing, admin):
    later = showing.starts + dt.timedelta(hours=2)
    other = Film.objects.create(title="Otra")
    other.showings.create(venue=showing.venue, starts=later, price=6, capacity=5)
    assert change(admin, showing.film, film_form(showing) | {"minutes": 120}).status_code == 302
    warned = change(admin, showing.film, film_form(showing) | {"minutes": 121})
    assert "lasts until 22:01" in warned.text


def test_synonyms_follow_a_film_and_a_venue_once_they_are_renamed(showing, admin):
    for row in (showing.film, showing.venue):
        Wording.objects.create(domain="cinema", language="es", kind="synonym", key=row, text="x")
    change(admin, showing.venue, {"name": "Cine Luna"})
    book(showing, "111111")
    warned = change(admin, showing.film, film_form(showing, title="Otra"))
    assert not Wording.objects.filter(key="Otra").exists()
    confirm(admin, showing.film, warned)
    assert [row.key for row in Wording.objects.all()] == ["Cine Luna", "Otra"]


def test_a_double_click_on_save_as_new_is_no_clash(showing, admin):
    url = f"/admin/cinema/showing/{showing.pk}/change/"
    form = filled_in(admin, url, **showing_form(showing, screen="2"), _saveasnew="")
    assert [admin.post(url, form).status_code for _ in range(2)] == [302, 302]
    assert Showing.objects.count() == 2


def test_a_double_click_books_once(showing, admin):
    form = filled_in(admin, "/admin/cinema/booking/add/", showing=showing.pk, seats=1)
    for _ in range(2):
        assert admin.post("/admin/cinema/booking/add/", form).status_code == 302
    assert Booking.objects.count() == 1


def seen_in(page, prefix=""):
    (seen,) = lxml.html.fromstring(page.text).xpath(f"//input[@name='{prefix}seen']/@value")
    return {f"{prefix}seen": seen}


def test_a_page_opened_before_a_cancellation_does_not_undo_it_unasked(showing, admin):
    booking = book(showing, "123456")
    opened = admin.get(f"/admin/cinema/booking/{booking.pk}/change/")
    Booking.objects.update(is_cancelled=True)
    form = {"showing": showing.pk, "seats": 2}
    warned = change(admin, booking, form | seen_in(opened))
    assert "this was changed to “Yes”" in warned.text
    assert Booking.objects.values_list("is_cancelled", "seats").get() == (True, 1)
    assert change(admin, booking, form | seen_in(warned)).status_code == 302
    assert Booking.objects.values_list("is_cancelled", "seats").get() == (False, 2)


def test_a_films_page_does_not_undo_a_newer_price_unasked(showing, admin):
    opened = admin.get(f"/admin/cinema/film/{showing.film_id}/change/")
    Showing.objects.update(price=11)
    form = film_form(showing, {}) | seen_in(opened) | seen_in(opened, "showings-0-")
    assert "this was changed to “11.00”" in change(admin, showing.film, form).text
    assert Showing.objects.get().price == 11


@pytest.mark.parametrize("field", ["vocabulary", "texts", "operator_email"])
def test_the_sites_own_forms_do_not_erase_a_newer_value_unasked(admin, corpus, field):
    lesson = Lesson.objects.create(title="Uno", language="es", texts="hola")
    row, url, form = {
        "vocabulary": (corpus, f"/corpora/{corpus.pk}/settings/", {"name": "Otro"}),
        "texts": (lesson, f"{lesson.get_absolute_url()}teach/", {"title": "Dos", "texts": "hola"}),
        "operator_email": (CallSettings.current(), reverse("calls:settings"), {}),
    }[field]
    form |= {"language": "es"}
    opened = admin.get(url)
    setattr(row, field, "eva@example.org")
    row.save()
    warned = admin.post(url, form | seen_in(opened))
    assert "this was changed to “eva@example.org”" in warned.text
    assert type(row).objects.filter(**{field: "eva@example.org"}).exists()
    assert admin.post(url, form | seen_in(warned)).status_code == 302


def test_a_change_sent_twice_is_not_taken_for_someone_elses(showing, admin):
    opened = admin.get(f"/admin/cinema/showing/{showing.pk}/change/")
    form = showing_form(showing, price=11) | seen_in(opened)
    assert [change(admin, showing, form).status_code for _ in range(2)] == [302, 302]
