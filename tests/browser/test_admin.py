"""An admin's pages, used a step off the main path."""

from django.utils import timezone
from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.webapp.test_programme_import import ROW, table
from webapp.accounts.models import Invitation
from webapp.calls.models import Wording
from webapp.cinema.models import Booking, Film, Showing, Venue


def test_a_mended_file_is_previewed_and_only_a_preview_is_imported(open_page, admin, tmp_path):
    page = open_page("/")
    sign_in(page, admin, "/cinema/import/")
    file = tmp_path / "cartelera.csv"
    for title in ("Año uno", "Año dos"):
        file.write_bytes(table(ROW.replace("Año uno", title)))
        page.set_input_files("[type=file]", file)
        expect(page.locator("#report table")).to_contain_text(title)
    file.write_bytes(table(ROW.replace("Año uno", "Nunca vista")))
    page.get_by_role("button", name="Import").dblclick()
    expect(page.locator("#report")).to_contain_text("Imported.")
    assert Showing.objects.get(starts__year=2030).film.title == "Año dos"


def test_going_back_from_a_warning_about_tickets_keeps_what_was_typed(open_page, admin):
    showing = Showing.objects.create(
        film=Film.objects.create(title="Año uno"),
        venue=Venue.objects.create(name="Cine Uno"),
        starts=timezone.localtime().replace(2032, hour=20),
        price=6,
        capacity=5,
    )
    Booking.objects.create(showing=showing, seats=2, code="123456", seat_price=6)
    page = open_page("/")
    sign_in(page, admin, f"/admin/cinema/showing/{showing.pk}/change/")
    page.fill("[name=starts_1]", "22:00")
    page.click("[name=_save]")
    expect(page.get_by_role("link", name="123456")).to_be_visible()
    page.wait_for_load_state()
    page.get_by_role("link", name="Go back").click()
    expect(page.locator("[name=starts_1]")).to_have_value("22:00")
    page.click("[name=_save]")
    page.get_by_role("button", name="Save it anyway").click()
    expect(page.locator(".messagelist")).to_contain_text("22:00")


def test_a_double_click_and_a_reload_make_one_invitation(open_page, admin):
    page = open_page("/")
    sign_in(page, admin, "/accounts/people/")
    page.fill("[name=name]", "Eva")
    page.get_by_role("button", name="Make an invitation link").dblclick()
    expect(page.locator("code")).to_contain_text("/accounts/join/")
    page.reload()
    expect(page.get_by_role("status")).to_contain_text("done already")
    assert Invitation.objects.count() == 1


def test_a_double_click_spares_the_row_that_moves_under_the_pointer(open_page, admin):
    page = open_page("/")
    sign_in(page, admin, "/calls/wording/cinema/")
    new = page.locator("form:has([name=new]):has([value=pronunciation])")
    deletes = page.locator("[name=delete]")

    def add(said):
        new.locator("[name=key]").fill("Smith")
        new.locator("[name=text]").fill(said)
        new.get_by_role("button", name="Add").click()
        expect(page.get_by_label(f"Delete: Smith, {said}")).to_be_visible()
        expect(page.locator(".htmx-added, .htmx-settling")).to_have_count(0)

    add("esmiz")
    add("esmit")
    deletes.first.click()
    expect(deletes).to_have_count(1)
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    add("smis")
    assert [row.text for row in Wording.objects.all()] == ["esmit", "smis"]


def test_a_refusal_names_its_cause(open_page, annotator, corpus):
    def refusal_of_an_upload():
        page.set_input_files("#files", {"name": "a.srt", "mimeType": "text/plain", "buffer": b"1"})
        return expect(page.locator("#request-failed"))

    page = open_page("/")
    sign_in(page, annotator, corpus.get_absolute_url())
    corpus.memberships.all().delete()
    refusal_of_an_upload().to_contain_text("has been withdrawn")
    corpus.delete()
    refusal_of_an_upload().to_contain_text("The corpus has been deleted")
    page.context.clear_cookies(name="sessionid")
    refusal_of_an_upload().to_contain_text("no longer signed in")
    page.context.set_offline(True)
    refusal_of_an_upload().to_contain_text("Check your connection")
