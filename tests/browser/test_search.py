"""Search hits, the queue, and pages that miss what the socket says."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.workspace import finished_jobs
from webapp.corpora.history import changing
from webapp.jobs.models import Job


@pytest.fixture
def page(site, open_page, reviewer):
    page = open_page("/")
    sign_in(page, reviewer, "/search/")
    return page


@pytest.fixture
def deaf_page(page):
    """Its socket stays open and says nothing, as when Redis is away."""
    page.route_web_socket("**/ws/live/**", lambda socket: None)
    page.reload()
    return page


def expect_selected(page, word):
    expect(page.locator("textarea:focus")).to_be_visible()
    selected = "box => box.value.slice(box.selectionStart, box.selectionEnd)"
    assert page.locator("textarea:focus").evaluate(selected) == word


def expect_clock(page, seconds):
    expect(page.locator("#clock")).to_have_text(f"0:{seconds:04.1f}")


def search_by_ear(page):
    page.get_by_label("Words").fill("Zuloaga")
    page.get_by_role("button", name="Search by ear").click()


def test_text_hits_open_at_the_word(page, recording, manuscript):
    page.goto("/search/?q=tardes")
    page.get_by_role("link", name="muchas gracias").click()
    expect_selected(page, "tarde")
    expect_clock(page, recording.segments.last().words[-1]["start"])
    assert "word=" not in page.url

    page.goto("/search/?q=zuloaga")
    word = page.locator("mark").first.inner_text()
    page.locator("mark").first.click()
    expect_selected(page, word)


def test_hits_by_ear_need_no_socket_and_open_at_the_word(deaf_page, recording):
    search_by_ear(deaf_page)
    deaf_page.get_by_role("link", name="su loca").click()
    [hit] = finished_jobs()[0].result["hits"]
    expect_selected(deaf_page, "su")
    expect_clock(deaf_page, hit["start"])

    recording.segments.filter(text__contains="loca").update(is_deleted=True)
    deaf_page.go_back()
    deaf_page.reload()
    deaf_page.get_by_role("link", name="Outside any segment").click()
    expect_clock(deaf_page, hit["start"])
    expect(deaf_page.locator(".segment.active")).to_have_count(0)


def test_a_job_that_ends_during_the_swap_is_shown_as_ended(page, recording):
    def answer_once_it_has_ended(route):
        stale = route.fetch()
        finished_jobs()
        route.fulfill(response=stale)

    page.route("**/search/sound/", answer_once_it_has_ended)
    search_by_ear(page)
    expect(page.locator("#spotted li")).to_contain_text("su loca")
    expect(page.locator("#spotted [data-job]")).to_have_count(0)


def test_an_editor_follows_its_job_without_the_socket(deaf_page, recording):
    job = Job.objects.create(
        kind="transcribe", state="running", document=recording, corpus=recording.corpus
    )
    try:
        deaf_page.goto(recording.get_absolute_url())
        expect(deaf_page.locator(".segment")).to_have_count(3)
        Job.objects.update(progress=0.5)
        with changing(recording) as change:
            change.update_quietly(recording.segments.filter(text__contains="loca"), text="nuevo")
        expect(deaf_page.locator("#state progress")).to_have_attribute("value", "50")
        expect(deaf_page.locator(".segment textarea").nth(1)).to_have_value("nuevo")
    finally:
        job.delete()
    expect(deaf_page.locator("#state progress")).to_have_count(0)


def test_enter_goes_through_the_approval_queue_and_approves_nothing(page, recording):
    recording.segments.update(status="corrected")
    page.goto("/review/?status=corrected")
    page.get_by_role("link", name="Start with the least confident").click()
    for index in (1, 2, 0):
        expect(page.locator(".segment textarea").nth(index)).to_be_focused()
        page.keyboard.press("Enter")
    expect(page.get_by_text("You have reached the end of the queue.")).to_be_visible()
    assert {segment.status for segment in recording.segments.all()} == {"corrected"}
