import pytest
from playwright.sync_api import expect

from recognizer.shots import middle_frame
from recognizer.speech import Word
from tests.browser.conftest import meanwhile, sign_in
from tests.browser.exports import shot_rows
from tests.site import eventually
from tests.workspace import edit, save
from webapp.corpora.history import changing
from webapp.transcripts.jobs.transcription import new_segment
from webapp.videos.changes import boundary_of


@pytest.fixture
def page(site, open_page, annotator, video):
    page = open_page("/", viewport={"width": 1280, "height": 800})
    sign_in(page, annotator, video.get_absolute_url())
    expect(page.locator(".shot")).to_have_count(3)
    return page


def test_changes_are_stepped_to_added_moved_deleted_and_restored(page, video):
    def changes():
        labels = (segment.labels for segment in video.segments.standing())
        return [(each["kind"], each["start_frame"], each["end_frame"]) for each in labels]

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    _, dissolve = changes()
    press("ArrowDown", "ArrowLeft")
    expect(page.locator("#frame")).to_have_text("49")
    eventually(
        lambda: page.evaluate(
            "picture.readyState > 1 && Math.abs(picture.currentTime - 1.98) < 0.01"
        )
    )
    press("i", "Shift+ArrowRight", "Shift+ArrowRight", "c", "Shift+ArrowRight", "o")
    eventually(lambda: changes() == [("cut", 49, 49), ("dissolve", 69, 79), dissolve])

    box = page.locator("#timeline").bounding_box()
    for frame, act in ((49.5, page.mouse.down), (30.5, page.mouse.up)):
        page.mouse.move(box["x"] + box["width"] * frame / 180, box["y"] + 20, steps=4)
        act()
    eventually(lambda: changes()[0] == ("cut", 30, 30))
    press("Delete")
    eventually(lambda: len(changes()) == 2)
    press("Alt+H")
    page.get_by_role("button", name="Restore").last.click()
    eventually(lambda: changes()[0] == ("cut", 50, 50))
    eventually(
        lambda: page.evaluate(
            "[...document.querySelectorAll('.still')].every((i) => i.naturalWidth)"
        )
    )


def test_a_dragged_change_stops_at_its_neighbour(page, video):
    dissolve_start = video.segments.standing().last().labels["start_frame"]
    box = page.locator("#timeline").bounding_box()
    for frame, act in ((50.5, page.mouse.down), (170, page.mouse.up)):
        page.mouse.move(box["x"] + box["width"] * frame / 180, box["y"] + 20, steps=9)
        act()
    eventually(lambda: shot_rows(page, video)[1]["start_frame"] == str(dissolve_start - 1))
    assert page.locator(".shot").count() == len(shot_rows(page, video)) == 3


def test_arrow_keys_leave_a_clicked_control_alone(page):
    page.locator("#sensitivity").click()
    sensitivity = page.locator("#sensitivity").input_value()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#frame")).to_have_text("1")
    expect(page.locator("#sensitivity")).to_have_value(sensitivity)

    kind = page.locator(".shot select").nth(1)
    kind.dispatch_event("pointerdown")
    kind.focus()
    page.keyboard.press("ArrowDown")
    expect(page.locator("#frame")).to_have_text("50")
    expect(kind).to_have_value("cut")

    page.locator(".shot input").nth(1).click()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("ArrowDown")
    expect(kind).to_have_value("dissolve")


def test_a_title_is_not_taken_for_commands_when_its_shot_is_removed(page, video, reviewer):
    page.locator(".shot input").nth(1).click()
    meanwhile(save, reviewer, video, edit(video.segments.standing().first(), is_deleted=True))
    expect(page.locator(".shot")).to_have_count(2)
    page.keyboard.type("cocina")
    expect(page.get_by_label("Someone has just removed the segment")).to_have_value("cocina")
    expect(page.locator(".shot")).to_have_count(2)


def test_a_sensitivity_that_was_not_saved_is_not_shown(page):
    page.route("**/sensitivity/", lambda route: route.abort())
    page.get_by_label("Sensitivity").fill("90")
    expect(page.get_by_role("alert")).to_contain_text("did not go through")
    expect(page.get_by_label("Sensitivity")).to_have_value("50")


def test_the_first_shot_has_a_title(page, video):
    page.get_by_label("Title").first.fill("Créditos")
    eventually(lambda: [row["title"] for row in shot_rows(page, video)] == ["Créditos", "", ""])
    page.reload()
    expect(page.get_by_label("Title").first).to_have_value("Créditos")
    expect(page.locator(".shot")).to_have_count(3)


def test_a_refusal_names_its_cause_and_offers_what_was_typed(page, video):
    page.route("**/edits/", lambda route: route.abort())
    page.get_by_label("Title").last.fill("Plaza")
    meanwhile(video.delete)
    page.unroute("**/edits/")
    expect(page.get_by_text("This document has been deleted")).to_be_visible()
    expect(page.get_by_label("Copy it before you leave")).to_have_value("Plaza")


def test_a_kept_title_waits_for_its_shot_to_be_fetched(page, video):
    page.route("**/edits/", lambda route: route.abort())
    page.route("**/segments/*", lambda route: route.abort())
    page.get_by_label("Title").last.fill("Plaza")
    page.once("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(page.locator("#save-state")).to_have_attribute("data-state", "offline")
    page.unroute_all()
    page.evaluate("document.body.dispatchEvent(new CustomEvent('document-changed', {detail: {}}))")
    expect(page.get_by_label("Title").last).to_have_value("Plaza")
    eventually(lambda: shot_rows(page, video)[-1]["title"] == "Plaza")


def test_a_word_said_in_a_dissolve_is_in_one_shot(page, video, recording):
    dissolve = boundary_of(video.segments.standing().last())
    middle_seconds = middle_frame(dissolve) / 25
    # One word begins before the middle of the dissolve, and is said mostly after it.
    words = [
        Word("antes", middle_seconds - 0.16, middle_seconds - 0.04, 1),
        Word("durante", middle_seconds - 0.04, middle_seconds + 0.3, 1),
    ]
    recording.segments.all().delete()
    with changing(recording) as change:
        change.add([new_segment(middle_seconds - 1, middle_seconds + 1, words)])
    video.transcript = recording
    video.save()
    assert [row["words"] for row in shot_rows(page, video)] == ["", "antes", "durante"]
    for word, number in (("antes", 2), ("durante", 3)):
        page.goto(f"/search/?q={word}")
        page.get_by_role("link", name=f"Shot {number}").click()
        expect(page.locator(".shot.active .number")).to_have_text(str(number))
        expect(page.locator(".shot.active .spoken")).to_have_text(word)


def test_a_cut_where_someone_else_has_just_cut_is_held_back(page, reviewer, video):
    page.context.set_offline(True)
    for key in ("Shift+ArrowRight", "c"):
        page.keyboard.press(key)
    labels = {"kind": "cut", "start_frame": 10, "end_frame": 10, "found_by": ["person"]}
    save(reviewer, video, edit(start=0, end=1, labels=labels, text="Plaza"))
    page.context.set_offline(False)
    expect(page.locator(".trouble")).to_contain_text("already on frame 10")
    assert page.locator(".shot").count() == len(shot_rows(page, video)) == 4
    page.get_by_role("button", name="Discard").click()
    expect(page.get_by_label("Title").nth(1)).to_have_value("Plaza")
