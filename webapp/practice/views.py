"""The pages of pronunciation practice, for learners and for their teachers."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST, require_safe

from recognizer.speech.audio import to_wav
from recognizer.speech.pronunciation import MAX_SECONDS
from webapp.accounts.access import SignedInRequest, require
from webapp.core.storage import file_response
from webapp.core.submissions import acts_once
from webapp.corpora.views.editing import answer, json_field, json_sound
from webapp.practice import attempts, progress
from webapp.practice.forms import LessonForm
from webapp.practice.models import Attempt, Lesson
from webapp.registry import live


@login_required
@acts_once
def lessons(request: SignedInRequest) -> HttpResponse:
    """List the lessons with the user's progress in each, and let a teacher make one."""
    teaches = request.user.has_perm("practice.add_lesson")
    form = LessonForm(request.POST or None, instance=Lesson(teacher=request.user))
    if request.method == "POST" and require(teaches) and form.is_valid():
        return redirect(form.save())
    practised = set(Attempt.objects.filter(learner=request.user).values_list("lesson", "text"))
    rows = [
        (each, sum((each.pk, line) in practised for line in each.lines))
        for each in Lesson.objects.all()
    ]
    context = {"rows": rows, "form": teaches and form}
    return render(request, "practice/lessons.html", context)


@login_required
def lesson(request: SignedInRequest, lesson_id: int) -> HttpResponse:
    """Show a list to practise, or grade a recording of one of its lines."""
    found = get_object_or_404(Lesson, pk=lesson_id)

    def grade() -> dict[str, object]:
        text, sound = json_field(request, "text", str), json_sound(request, MAX_SECONDS)
        attempt = attempts.grade(found, request.user, text, *sound)
        return {
            "grade": attempt.grade,
            "html": render_to_string("practice/_attempt.html", {"attempt": attempt}),
        }

    if request.method == "POST":
        return answer(grade)
    attempts.warm_up(found.language)
    latest = {attempt.text: attempt for attempt in found.attempts.filter(learner=request.user)}
    context = {
        "lesson": found,
        "rows": [(text, latest.get(text)) for text in found.lines],
        "is_teacher": found.is_run_by(request.user),
        "max_seconds": MAX_SECONDS,
    }
    return render(request, "practice/lesson.html", context)


@login_required
@require_safe
def model_sound(request: SignedInRequest, lesson_id: int) -> HttpResponse:
    """Say one of a list's lines in the site's voice."""
    found = get_object_or_404(Lesson, pk=lesson_id)
    if (text := request.GET.get("text", "")) not in found.lines:
        raise Http404
    voice = live.voice(found.language)
    return HttpResponse(
        to_wav(voice.say(text.lower() if text.isupper() else text), voice.rate_hz), "audio/wav"
    )


@login_required
@require_safe
def attempt_sound(request: SignedInRequest, attempt_id: int) -> HttpResponseBase:
    """Send an attempt's recording to its learner or to the list's teacher."""
    attempt = get_object_or_404(Attempt, pk=attempt_id)
    if attempt.learner != request.user and not attempt.lesson.is_run_by(request.user):
        raise Http404
    return file_response(request, attempt.audio, "audio/wav")


@login_required
def teach(request: SignedInRequest, lesson_id: int) -> HttpResponse:
    """Show a teacher how a list's learners are doing, and let them edit it."""
    form = LessonForm(request.POST or None, instance=_own_lesson(request, lesson_id))
    if form.is_valid():
        return redirect("practice:teach", form.save().pk)
    # A form that was refused has changed its own copy.
    found = _own_lesson(request, lesson_id)
    lines = found.lines
    made = list(found.attempts.select_related("learner"))
    context = {
        "lesson": found,
        "form": form,
        "learners": progress.by_learner(made, lines),
        "sounds": progress.by_sound([attempt for attempt in made if attempt.text in lines]),
    }
    return render(request, "practice/teach.html", context)


@login_required
@require_safe
def learner_attempts(request: SignedInRequest, lesson_id: int, learner_id: int) -> HttpResponse:
    """Show a teacher every attempt that one learner has made at a list."""
    found = _own_lesson(request, lesson_id)
    made = list(found.attempts.filter(learner=learner_id))
    if not made:
        raise Http404
    context = {
        "lesson": found,
        "learner": made[0].learner,
        "texts": progress.by_text(made, found.lines),
    }
    return render(request, "practice/learner.html", context)


@login_required
@require_POST
def delete(request: SignedInRequest, lesson_id: int) -> HttpResponse:
    """Delete a list, with every attempt at it."""
    _own_lesson(request, lesson_id).delete()
    return HttpResponse(headers={"HX-Redirect": redirect("practice:lessons").url})


def _own_lesson(request: SignedInRequest, lesson_id: int) -> Lesson:
    found = get_object_or_404(Lesson, pk=lesson_id)
    require(found.is_run_by(request.user))
    return found
