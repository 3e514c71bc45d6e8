import numpy as np
import pytest
from playwright.sync_api import expect

from recognizer.handwriting.exchange import Sheet, TextLine, write_sheet
from tests.browser.conftest import microphone_flags, sign_in
from tests.browser.exports import exported
from tests.caller import silence, speech
from tests.pages import line_shape
from tests.site import eventually
from tests.workspace import edit, save, texts


@pytest.fixture
def open_editor(site, open_page, annotator, manuscript):
    def open_editor(flags=()):
        page = open_page("/", flags, viewport={"width": 1280, "height": 900})
        sign_in(page, annotator, manuscript.get_absolute_url())
        expect(page.locator("#text")).to_have_value("nos vemos en la casa")
        return page

    return open_editor


def test_a_typed_correction_changes_the_suffix_and_is_never_changed(open_editor, manuscript):
    page = open_editor()
    box = page.locator("#text")
    page.keyboard.press("Enter")
    expect(box).to_have_value("el nuevo")
    page.keyboard.type("la")
    expect(box).to_have_value("la nueva")
    page.keyboard.type(" nueba")
    expect(box).to_have_value("la nueba")
    page.keyboard.press("Home")
    page.keyboard.type("a ")
    eventually(lambda: texts(manuscript)[1] == "a la nueba")
    page.reload()
    expect(page.locator(".validated")).to_have_text("a la nueba")


def test_a_retyped_line_is_saved_as_typed_and_its_suggestion_only_offered(open_editor, manuscript):
    page = open_editor()
    page.keyboard.press("Control+A")
    page.keyboard.type("nos vemos en")
    expect(page.locator(".offered")).to_contain_text("la casa")
    page.keyboard.press("Enter")
    expect(page.locator("#text")).to_have_value("el nuevo")
    page.keyboard.press("Control+A")
    page.keyboard.type("la ")
    expect(page.locator(".offered")).to_have_text("nueva")
    page.keyboard.press("Tab")
    eventually(lambda: texts(manuscript)[:2] == ["nos vemos en", "la nueva"])


def test_enter_does_not_accept_a_suffix_that_has_only_just_arrived(open_editor):
    page = open_editor()
    page.keyboard.press("Enter")
    page.evaluate(
        """new MutationObserver((_, observer) => {
          if (text.value !== "la nueva") return;
          observer.disconnect();
          text.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
        }).observe(marks, { childList: true })"""
    )
    page.keyboard.type("la")
    expect(page.locator("#remark")).to_contain_text("has just changed")
    expect(page.locator(".validated")).to_have_text("la")


def test_lines_squeezed_into_one_place_have_one_order(open_editor, manuscript):
    words = [f"w{number}" for number in range(61)]
    page = open_editor()
    page.locator("#text").fill(" ".join(words))
    # Each split takes a word off one end of what is left, so the room halves from both sides.
    page.evaluate(
        """async () => {
          const { editor } = await import(document.querySelector('[src*="manuscript/page"]').src);
          for (let split = 0; split < 60; split++) {
            const { id, text } = editor.active;
            editor.focus(id, split % 3 ? text.lastIndexOf(" ") : text.indexOf(" "));
            editor.split();
            if (split % 3) editor.focus(id);
          }
        }"""
    )
    expected = [*words, "el nuevo", "una carta de Zuloaga"]
    expect(page.locator("#lines .line")).to_have_text(expected)
    expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")
    assert exported(page, manuscript, "txt").decode().splitlines()[: len(expected)] == expected
    page.reload()
    expect(page.locator("#lines .line")).to_have_text(expected)


def test_a_click_rejects_a_word_and_undo_brings_it_back(open_editor, manuscript):
    page = open_editor()
    page.locator("#suggested").get_by_text("casa").click()
    expect(page.locator("#text")).to_have_value("nos vemos en la masa")
    expect(page.locator("#suggested button")).to_have_text(["masa"])
    eventually(lambda: texts(manuscript)[0].endswith("masa"))
    page.keyboard.press("Control+Z")
    expect(page.locator("#suggested button")).to_have_count(5)


def test_a_spoken_command_validates_and_rejects(open_editor, tmp_path):
    said = np.concatenate([silence(0.5), speech("rechazar casa"), silence(20)])
    page = open_editor(microphone_flags(tmp_path / "said.wav", said))
    page.keyboard.down("F2")
    expect(page.locator("#remark")).to_have_text("Listening…")
    page.wait_for_timeout(3500)
    page.keyboard.up("F2")
    expect(page.locator("#remark")).to_have_text("«rechazar casa»")
    expect(page.locator("#text")).to_have_value("nos vemos en la masa")


def test_lines_are_added_moved_split_and_deleted(open_editor, manuscript):
    page = open_editor()
    sheet = page.locator("#sheet image").bounding_box()

    def drag(*points):
        scale = sheet["width"] / 1000
        for index, (x, y) in enumerate(points):
            page.mouse.move(sheet["x"] + x * scale, sheet["y"] + y * scale, steps=3)
            page.mouse.up() if index else page.mouse.down()

    drag((80, 348), (860, 405))
    eventually(lambda: "pronto" in texts(manuscript)[-1])
    drag((300, 380), (300, 300))
    eventually(lambda: "estamos" in texts(manuscript)[-1])
    drag((300, 300), (1100, 300))
    eventually(lambda: manuscript.segments.last().labels["polygon"][1][0] == 1000)
    assert manuscript.segments.last().labels["polygon"][0][0] == pytest.approx(220, abs=5)
    page.locator("#lines .line").first.click()
    for _ in "nos vemos":
        page.keyboard.press("ArrowRight")
    page.keyboard.press("Shift+Enter")
    eventually(lambda: texts(manuscript)[:2] == ["nos vemos", "en la casa"])
    left, right = (line.labels["baseline"] for line in manuscript.segments.standing()[:2])
    assert left[0][0] < left[-1][0] == right[0][0] < right[-1][0]
    page.keyboard.press("Alt+Shift+ArrowUp")
    eventually(lambda: texts(manuscript)[:2] == ["en la casa", "nos vemos"])
    page.keyboard.press("Alt+X")
    eventually(lambda: len(texts(manuscript)) == 4)


def test_a_conflict_shows_both_versions(open_editor, manuscript, reviewer):
    page = open_editor()
    page.context.set_offline(True)
    page.keyboard.type("ya ")
    save(reviewer, manuscript, edit(manuscript.segments.first(), text="lo suyo"))
    page.context.set_offline(False)
    expect(page.locator("#desk .trouble")).to_contain_text("lo suyo")
    page.get_by_role("button", name="Keep mine").click()
    eventually(lambda: texts(manuscript)[0].startswith("ya "))


def test_a_refusal_names_its_cause_and_offers_what_was_typed(open_editor, corpus):
    page = open_editor()
    corpus.memberships.all().delete()
    page.locator("#text").fill("lo mío")
    expect(page.get_by_text("Your access to this document has been withdrawn")).to_be_visible()
    expect(page.get_by_label("Copy it before you leave")).to_have_value("lo mío")


def test_an_import_asks_and_one_undo_takes_it_back(open_editor, manuscript, reviewer):
    save(reviewer, manuscript, edit(manuscript.segments.last(), status="approved"))
    before = [line.content() for line in manuscript.segments.standing()]
    lines = [TextLine(line_shape(0), "de otra hoja"), TextLine(line_shape(1), "")]
    content = write_sheet(Sheet("acta.jpg", 1000, 540, lines), "page")
    page = open_editor()
    page.get_by_role("button", name="More").click()
    page.get_by_label("Import PAGE or ALTO").set_input_files(
        {"name": "acta.xml", "mimeType": "text/xml", "buffer": content}
    )
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.locator("#more")).to_contain_text("acta.jpg")
    page.get_by_role("button", name="Replace").click()
    expect(page.locator("#lines .line")).to_contain_text(["de otra hoja", "padres"])
    page.keyboard.press("Control+Z")
    eventually(lambda: [line.content() for line in manuscript.segments.standing()] == before)
