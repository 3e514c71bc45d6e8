import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.browser.test_editor import box


@pytest.fixture
def editor(open_page, annotator, recording):
    page = open_page("/", viewport={"width": 1280, "height": 800})
    sign_in(page, annotator, recording.get_absolute_url())
    expect(box(page, 0)).to_be_focused()
    return page


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return Path(download.value.path()).read_text()


def test_subtitle_faults_are_flagged_until_they_are_mended(editor):
    editor.get_by_role("button", name="Export").click()
    expect(editor.locator("#subtitle-summary")).to_contain_text("With faults: 0.")
    editor.get_by_text("Limits", exact=True).click()
    editor.get_by_label("Characters in a line").fill("20")
    editor.get_by_label("Flag their faults").check()
    assert "\nmañana bamos\na casa de su loca\n" in downloaded(editor, "SRT")

    box(editor, 0).fill("<i>otorrinolaringología</i>")
    flags = editor.locator(".segment").first.locator(".subtitle-faults")
    expect(flags).to_contain_text("<i>otorrinolaringología</i> A line has 27 characters.")
    box(editor, 0).fill("Buenos días.")
    expect(flags).to_have_count(0)

    editor.get_by_role("button", name="Export").click()
    editor.get_by_label("With times").check()
    assert "] Ana: Buenos días." in downloaded(editor, "Plain text")


def test_a_translation_is_corrected_flagged_when_outdated_and_exported(apertium, editor):
    editor.get_by_role("button", name="More").click()
    editor.get_by_label("Translate into").select_option("pt")
    editor.get_by_role("button", name="Translate", exact=True).click()
    rows = editor.locator(".translation")
    expect(rows.last.locator("textarea")).to_have_value(re.compile("tarde$"))
    rows.first.locator("textarea").fill("Bom dia!")
    editor.keyboard.press("Enter")
    editor.keyboard.press("Control+a")
    editor.keyboard.type("Vamos <amanhã>.")
    expect(box(editor, 0)).to_have_value("buenos días a todos")

    box(editor, 0).focus()
    editor.keyboard.press("Alt+m")
    expect(rows.first.get_by_text("It said:")).to_contain_text("buenos días a todos")
    expect(rows.first.get_by_text("A segment that was here")).to_be_visible()
    expect(editor.locator("#save-state")).to_have_attribute("data-state", "saved")
    rows.first.locator("textarea").fill("Bom dia! Vamos amanhã.")
    expect(rows.first.locator(".remark:visible")).to_have_count(0)
    editor.get_by_role("button", name="Export").click()
    assert "Vamos amanhã.\n" in downloaded(editor, "WebVTT")
