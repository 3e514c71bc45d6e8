import numpy as np
from playwright.sync_api import expect

from recognizer.speech.audio import to_wav
from tests.browser.conftest import microphone_flags, sign_in
from tests.caller import silence, speech
from tests.speakers import digits, digits_zip
from tests.workspace import finished_jobs, texts, upload
from webapp.corpora.models import Segment
from webapp.registry.models import Version
from webapp.training import booth
from webapp.transcripts.models import Recording


def test_the_whole_loop_from_a_correction_to_a_better_result(site, open_page, admin, corpus):
    upload(admin, corpus, {"cifras.zip": digits_zip(6, 6)})
    finished_jobs()
    wrong = Segment.objects.get(document__title="0-0.wav")
    Segment.objects.exclude(pk=wrong.pk).update(status="approved")
    Segment.objects.filter(pk=wrong.pk).update(text="mal")

    page = open_page("/", viewport={"width": 1280, "height": 900})
    sign_in(page, admin, wrong.get_absolute_url())
    page.locator(".segment textarea").fill(digits(0, 0)[0])
    page.keyboard.press("Alt+A")
    expect(page.locator(".segment")).to_have_attribute("data-status", "approved")
    expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")

    page.goto(f"/training/corpora/{corpus.pk}/")
    page.get_by_role("button", name="Freeze").click()
    page.get_by_role("link", name="Train").click()
    page.get_by_text("Gaussian mixtures").click()
    page.locator("[value=gmm]").click()
    page.get_by_role("link", name="See the comparison").click(timeout=240_000)
    expect(page.get_by_role("status")).to_contain_text("B minus A")
    page.get_by_role("button", name="Put in use").click()
    expect(page.get_by_text("from the next call or job on")).to_be_visible()

    text, samples = digits(3, 99)
    page.goto(corpus.get_absolute_url(), wait_until="networkidle")
    file = {"name": "nueva.wav", "mimeType": "audio/wav", "buffer": to_wav(samples, 16_000)}
    page.set_input_files("#files", file)
    page.get_by_role("link", name="nueva.wav").wait_for()
    finished_jobs()
    page.get_by_role("link", name="nueva.wav").click()
    expect(page.locator(".segment textarea")).to_have_value(text)
    expect(page.locator("#model-version")).to_have_text(Version.objects.get().name)
    assert Version.objects.get().card["data"]["rows"] == 30


def test_the_booth_takes_a_reading_and_moves_on(site, open_page, annotator, corpus, tmp_path):
    first, second, *_ = booth.prompts(corpus, annotator.user)
    said = np.concatenate([silence(0.6), speech(first), silence(30)])
    page = open_page("/", microphone_flags(tmp_path / "said.wav", said))
    sign_in(page, annotator, f"/corpora/{corpus.pk}/booth/")
    page.keyboard.down(" ")
    expect(page.locator("#remark")).to_have_text("Listening…")
    page.wait_for_timeout(1000 * (len(said) / 16_000 - 29))
    page.keyboard.up(" ")
    expect(page.locator("#prompt")).to_have_text(second)
    assert texts(Recording.objects.get()) == [first]
