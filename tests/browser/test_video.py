from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.site import eventually


def test_changes_are_stepped_to_added_moved_deleted_and_restored(site, open_page, annotator, video):
    def changes():
        labels = (segment.labels for segment in video.segments.standing())
        return [(each["kind"], each["start_frame"], each["end_frame"]) for each in labels]

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    _, dissolve = changes()
    page = open_page("/", viewport={"width": 1280, "height": 800})
    sign_in(page, annotator, video.get_absolute_url())
    expect(page.locator(".shot")).to_have_count(3)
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
