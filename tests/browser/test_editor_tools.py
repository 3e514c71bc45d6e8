import pytest
from playwright.sync_api import expect

from tests.browser.conftest import meanwhile, sign_in
from tests.browser.test_editor import box, press, saved
from tests.site import eventually
from tests.workspace import edit, save, texts
from webapp.videos.models import Video


@pytest.fixture
def editor(open_page, annotator, recording, video):
    Video.objects.update(transcript=recording, sound_start_seconds=0.25)
    page = open_page("/", viewport={"width": 1280, "height": 800})
    sign_in(page, annotator, recording.get_absolute_url())
    expect(box(page, 0)).to_be_focused()
    return page


def test_finding_commenting_and_the_picture(editor, recording, reviewer):
    first, second, third = recording.segments.all()
    picture = editor.locator("#picture")
    expect(picture).to_be_visible()
    shown = pytest.approx(first.start + 0.25, abs=0.02)
    eventually(lambda: picture.evaluate("video => video.currentTime") == shown)

    before = texts(recording)
    press(editor, "Control+f")
    editor.keyboard.type("A")
    expect(editor.locator("#finder output")).to_have_text("1/2")
    editor.get_by_label("Replace with").fill("$& a")
    editor.get_by_role("button", name="Replace all").click()
    saved(editor)
    assert texts(recording)[:2] == ["buenos días $& a todos", "mañana bamos $& a casa de su loca"]
    assert {segment.status for segment in recording.segments.all()} == {"pending"}
    press(editor, "Control+z")
    saved(editor)
    assert texts(recording) == before
    editor.get_by_label("Replace with").press("Enter")
    expect(editor.locator("#finder output")).to_have_text("2/2")
    press(editor, "Escape")
    expect(box(editor, 1)).to_be_focused()

    press(editor, "Alt+n")
    editor.keyboard.type("¿Es <b>Zuloaga</b>?\n")
    expect(editor.locator(".comment")).to_contain_text("¿Es <b>Zuloaga</b>?")
    assert texts(recording)[1] == before[1]
    second.refresh_from_db()
    merge = edit(second, is_deleted=True), edit(third, start=second.start)
    assert meanwhile(save, reviewer, recording, *merge).status_code == 200
    expect(editor.locator(".segment")).to_have_count(2)
    expect(editor.locator(".segment").last.locator(".comment")).to_be_visible()
    editor.get_by_role("button", name="Resolve").click()
    expect(editor.get_by_role("button", name="Reopen")).to_be_visible()
