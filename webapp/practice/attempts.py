"""Grading what a learner records."""

import contextlib
import functools
import threading

from django.contrib.auth.models import User
from django.core.files.base import ContentFile
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, resample, to_wav
from recognizer.speech.pronunciation import Verdict, shipped_grader
from tts import shipped_voice
from webapp.practice.models import Attempt, Lesson

_NOT_GRADED = {
    Verdict.SILENCE: gettext_lazy("Nothing was heard. Check your microphone, and try again."),
    Verdict.NOISE: gettext_lazy("Only noise was heard. Try again somewhere quieter."),
    Verdict.OTHER_TEXT: gettext_lazy("That sounded like other words. Listen, and try again."),
}


def grade(lesson: Lesson, learner: User, text: str, samples: Samples, rate_hz: int) -> Attempt:
    """Grade and store a recording of a list's line. An `InputError` says why it got no grade."""
    if text not in lesson.lines:
        raise InputError(_("The list has changed. Load the page again."))
    grader = shipped_grader()
    samples = resample(samples, rate_hz, SAMPLE_RATE_HZ)
    found = grader.assess(samples, text, get_language(lesson.language))
    if found.grade is None:
        raise InputError(str(_NOT_GRADED[found.verdict]))
    return lesson.attempts.create(
        learner=learner,
        text=text,
        audio=ContentFile(to_wav(samples, SAMPLE_RATE_HZ), "attempt.wav"),
        score=found.score,
        grade=found.grade,
        words=found.as_json()["words"],
        model_version=grader.version,
    )


@functools.cache
def warm_up(language: str) -> None:
    """Load what grading needs while the learner is still reading the page."""

    def grade_the_voice() -> None:
        voice, text = shipped_voice(language), "1 2 3"
        samples = resample(voice.say(text), voice.rate_hz, SAMPLE_RATE_HZ)
        with contextlib.suppress(InputError):
            shipped_grader().assess(samples, text, voice.language)

    threading.Thread(target=grade_the_voice, daemon=True).start()
