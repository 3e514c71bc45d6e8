import base64
import re

import pytest

from recognizer.speech import read_audio
from recognizer.speech.audio import to_pcm16
from tests.caller import silence, speech
from tests.webapp.test_access import invitation_link, join
from tests.workspace import signed_in
from webapp.practice.models import Attempt, Lesson

TEXT = "Please enter your password followed by the pound key."


@pytest.fixture
def teacher(admin_client, client):
    join(client, invitation_link(admin_client, role="teacher"))
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client


@pytest.fixture
def lesson(teacher):
    teacher.post(
        "/practice/",
        {"title": "Uno", "language": "en", "texts": f" {TEXT}\r\n\r\n<b>ship\r\n{TEXT}"},
    )
    return Lesson.objects.get()


def attempt(client, lesson, samples, text=TEXT):
    sound = {"rate": 16_000, "pcm": base64.b64encode(to_pcm16(samples)).decode(), "text": text}
    return client.post(lesson.get_absolute_url(), sound, "application/json").json()


def test_only_teachers_make_lists_and_only_their_own_teacher_sees_progress(lesson, annotator):
    assert lesson.lines == [TEXT, "<b>ship"]
    assert "<b>ship" not in annotator.get(lesson.get_absolute_url()).text
    assert (
        annotator.post("/practice/", {"title": "x", "language": "en", "texts": "x"}).status_code
        == 403
    )
    for page in ("teach", "delete"):
        assert annotator.post(f"/practice/{lesson.pk}/{page}/").status_code == 403


def test_a_line_that_cannot_be_said_is_named(teacher):
    page = teacher.post("/practice/", {"title": "Uno", "language": "en", "texts": "hello\n你好"})
    assert "“你好” cannot be pronounced" in page.text
    assert not Lesson.objects.exists()


def test_a_learner_improves_and_the_teacher_sees_it(lesson, teacher):
    learner, other = signed_in("learner"), signed_in("other")
    model = learner.get(f"/practice/{lesson.pk}/model.wav", {"text": TEXT}).content
    assert (
        "<mark"
        in attempt(learner, lesson, speech(TEXT.replace("password", "number"), language="en"))[
            "html"
        ]
    )
    assert attempt(learner, lesson, read_audio(model))["grade"] == 5

    context = teacher.get(f"/practice/{lesson.pk}/teach/").context
    (row,) = context["learners"]
    assert (row.attempt_count, row.practised_count, row.latest_grade) == (2, 1, 5)
    assert any(sound.first_percent > sound.latest_percent for sound in context["sounds"])
    sound = f"/practice/attempts/{Attempt.objects.last().pk}.wav"
    assert [each.get(sound).status_code for each in (learner, teacher, other)] == [200, 200, 404]


def test_progress_is_of_the_present_list_and_the_teacher_reaches_every_attempt(lesson, teacher):
    learner = signed_in("learner")
    made = [
        lesson.attempts.create(learner=learner.user, text=text, score=1, grade=grade, words=[])
        for text, grade in [("one", 1), ("two", 1), ("ship", 2), ("three", 1), ("ship", 4)]
    ]
    teach = f"/practice/{lesson.pk}/teach/"
    teacher.post(teach, {"title": "Uno", "texts": "ship\nsheep"})
    assert "1 of 2 practised" in learner.get("/practice/").text
    page = teacher.get(teach).text
    assert "1 of 2 practised" in page
    assert "attempts: 2 · mean grade from 2.0 to 4.0" in page

    every_attempt = f"{teach}{learner.user.pk}/"
    assert every_attempt in page
    page = teacher.get(every_attempt).text
    assert re.findall(r"attempts/(\d+)\.wav", page) == [str(made[n].pk) for n in (2, 4, 0, 1, 3)]
    assert page.count("No longer on the list") == 3
    assert learner.get(every_attempt).status_code == 403

    teacher.post(teach, {"title": "Uno", "texts": "sheep"})
    assert "0 of 1 practised" in teacher.get(teach).text


def test_silence_is_explained_and_not_kept(lesson, annotator):
    assert "Nothing was heard" in attempt(annotator, lesson, silence(1))["error"]
    assert "list has changed" in attempt(annotator, lesson, silence(1), "gone")["error"]
    assert not Attempt.objects.exists()
