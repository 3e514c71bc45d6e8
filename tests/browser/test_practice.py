from playwright.sync_api import expect

from tests.browser.conftest import microphone_flags, sign_in
from tests.caller import speech
from tests.site import eventually
from webapp.practice.models import Lesson

TEXT = "Thank you for calling."


def test_a_learner_records_and_gets_a_grade(open_page, annotator, tmp_path):
    lesson = Lesson.objects.create(title="Uno", texts=f"ship\n{TEXT}")
    page = open_page("/", microphone_flags(tmp_path / "a.wav", speech(TEXT, language="en")))
    sign_in(page, annotator, lesson.get_absolute_url())
    exercise = page.locator("[data-text]").last
    exercise.get_by_role("button", name="Hold to talk").hover()
    page.mouse.down()
    expect(exercise.locator(".remark")).not_to_be_empty()
    page.wait_for_timeout(2500)
    page.mouse.up()
    expect(exercise.locator(".grade")).to_have_text(
        f"{eventually(lesson.attempts.first).grade} of 5"
    )
    expect(exercise.locator(".said li")).to_have_count(4)
    with page.expect_response("**/attempts/*.wav") as played:
        exercise.get_by_role("button", name="The recording").click()
    assert played.value.ok
