"""An admin writes, tries, deletes and restores an answer, and answers what callers asked."""

from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.webapp.test_answers import DOGS, LOCKERS, PAGE, asked, stored
from webapp.calls.lines import find_line
from webapp.calls.models import Call, WrittenAnswer


def test_answers_are_written_and_given_to_open_questions(open_page, admin):
    find_line("cinema").load_demo()
    WrittenAnswer.objects.all().delete()
    asked(LOCKERS, "dejan pasar gatos")
    Call.objects.update(ended_at="2030-01-01T00:00Z")
    sign_in(page := open_page("/"), admin, PAGE)
    new, rows = page.locator("#new-answer"), page.locator("#answers > li:visible")
    for question in (DOGS, "¿Y con un loro?"):
        new.get_by_label("Question").fill(question)
        new.get_by_label("Answer").fill("No se puede.")
        new.get_by_role("button", name="Add").click()
        expect(rows).to_contain_text([question])
    expect(rows).to_have_count(1)
    rows.get_by_role("button", name="Delete").click()
    rows.get_by_role("button", name="Undo").click()
    rows.get_by_role("button", name="Edit").click()
    rows.locator("textarea[name=text]").fill("Solo perros guía.")
    with page.expect_response("**/listen/**") as heard:
        rows.get_by_role("button", name="Listen").click()
    assert heard.value.ok
    rows.get_by_role("button", name="Save").click()
    expect(rows).to_contain_text("Saved")
    page.get_by_label("Try a question").fill(DOGS)
    page.keyboard.press("Enter")
    expect(page.locator("#tried")).to_contain_text("Solo perros guía.")

    page.get_by_role("link", name="Unanswered questions").click()
    cats, lockers = (page.get_by_role("form", name=name) for name in ("gatos", "consigna"))
    cats.get_by_role("searchbox").fill("guia")
    cats.get_by_role("button", name="Give this answer").click()
    lockers.get_by_role("button", name="Dismiss").click()
    page.get_by_role("button", name="Undo").click()
    lockers.get_by_role("checkbox").uncheck()
    expect(lockers.locator("[name=question]")).to_have_value("")
    lockers.get_by_role("checkbox").check()
    expect(lockers.locator("[name=question]")).to_have_value(LOCKERS)
    lockers.get_by_role("button", name="Save the answer").click()
    expect(lockers.get_by_role("alert")).to_be_visible()
    lockers.locator("textarea").fill("En la taquilla.")
    lockers.get_by_role("button", name="Save the answer").click()
    expect(page.get_by_text("Callers who ask that now hear")).to_have_count(2)
    assert stored() == [
        ([LOCKERS], "En la taquilla."),
        ([DOGS, "¿Y con un loro?", "dejan pasar gatos"], "Solo perros guía."),
    ]
