"""The admin's pages for a line's answers, and for the questions that have none."""

import functools
import io
import re
from typing import Any

from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from dialogue.answers import MAX_ANSWER_CHARACTERS, MAX_QUESTION_CHARACTERS
from recognizer.files import plain_line
from recognizer.language import get_language
from webapp.accounts.access import admin_required
from webapp.calls.answers import sheets, unanswered
from webapp.calls.answers.books import PATIENT_SECONDS, current_answers, ready_encoder
from webapp.calls.answers.demo import remove_demo_answers
from webapp.calls.answers.editing import AnswerForm, question_key, searched
from webapp.calls.line_pages import errors_of, line_and_language, problems_in_form, spoken_response
from webapp.calls.lines import all_lines
from webapp.calls.models import WrittenAnswer
from webapp.calls.views import line_or_404
from webapp.core.locks import Lock, lock_until_commit
from webapp.core.storage import download
from webapp.core.table_import import import_response
from webapp.registry.models import EncoderModel

_ANSWERS_ON_A_PAGE = 25
_CANDIDATES_SHOWN = 5


class _Subject:
    """The line and the language that a request is about."""

    def __init__(self, request: HttpRequest, domain: str) -> None:
        self._request = request
        self.line, self.language = line_and_language(request, domain)
        self.content = self.line.content(self.language)
        self.context = {
            "line": self.line,
            "language": self.language,
            "max_question_characters": MAX_QUESTION_CHARACTERS,
            "max_answer_characters": MAX_ANSWER_CHARACTERS,
        }

    def answers(self) -> QuerySet[WrittenAnswer]:
        return WrittenAnswer.objects.filter(domain=self.line.domain, language=self.language)

    def new_answer(self) -> WrittenAnswer:
        return WrittenAnswer(domain=self.line.domain, language=self.language)

    def render(self, template: str, **context: Any) -> HttpResponse:
        return render(self._request, f"calls/answers/{template}.html", self.context | context)

    def render_page(self, template: str, **context: Any) -> HttpResponse:
        return self.render(
            template,
            lines=all_lines(),
            languages=list(map(get_language, self.line.languages)),
            has_encoder=EncoderModel.objects.exists(),
            **context,
        )


@admin_required
@require_safe
def page(request: HttpRequest, domain: str) -> HttpResponse:
    """Lists a line's answers in one language, or those that a search finds."""
    here = _Subject(request, domain)
    here.line.load_demo()
    query = plain_line(request.GET.get("q", ""))
    found = Paginator(searched(here.answers(), query), _ANSWERS_ON_A_PAGE)
    return here.render_page(
        "page",
        form=AnswerForm(None, here.new_answer()),
        query=query,
        page=found.get_page(request.GET.get("page")),
        open_count=len(unanswered.open_questions(here.content)),
        has_demo=WrittenAnswer.of_demo(domain).exists(),
    )


@admin_required
@require_POST
@transaction.atomic
def add(request: HttpRequest, domain: str) -> HttpResponse:
    """Adds an answer, and gives an empty form with the new row."""
    here = _Subject(request, domain)
    lock_until_commit(Lock.ANSWERS)
    form = AnswerForm(request.POST, here.new_answer())
    if not form.is_valid():
        return here.render("_new", form=form)
    return here.render("_new", row=form.save(), form=AnswerForm(None, here.new_answer()))


@admin_required
@transaction.atomic
def edit(request: HttpRequest, domain: str, answer_id: int) -> HttpResponse:
    """Shows an answer or its form, or saves it. Saving one that was deleted brings it back."""
    here = _Subject(request, domain)
    if request.method != "POST":
        row = get_object_or_404(here.answers(), pk=answer_id)
        if "edit" in request.GET:
            return here.render("_editing", form=AnswerForm(None, row), answer_id=answer_id)
        return here.render("_row", row=row)
    lock_until_commit(Lock.ANSWERS)
    restored = here.new_answer()
    restored.is_demo = "is_demo" in request.POST
    form = AnswerForm(request.POST, here.answers().filter(pk=answer_id).first() or restored)
    if not form.is_valid():
        return here.render("_editing", form=form, answer_id=answer_id)
    return here.render("_row", row=form.save(), is_saved=True)


@admin_required
@require_POST
@transaction.atomic
def delete(request: HttpRequest, domain: str, answer_id: int) -> HttpResponse:
    """Deletes an answer, and gives a form that brings it back as it last stood."""
    here = _Subject(request, domain)
    lock_until_commit(Lock.ANSWERS)
    row = get_object_or_404(here.answers(), pk=answer_id)
    row.delete()
    return here.render("_deleted", row=row, answer_id=answer_id)


@admin_required
@require_POST
def remove_demo(request: HttpRequest, domain: str) -> HttpResponse:
    """Deletes the demo's answers that nobody has rewritten."""
    remove_demo_answers(line_or_404(domain).domain)
    return HttpResponse(headers={"HX-Refresh": "true"})


@admin_required
@require_safe
def listen(request: HttpRequest, domain: str) -> HttpResponse:
    """Says an answer, saved or not, in the voice that callers hear."""
    here = _Subject(request, domain)
    text = plain_line(request.GET.get("text", ""))[:MAX_ANSWER_CHARACTERS]
    if not question_key(text):
        return JsonResponse({"error": _("Write what the line should say.")}, status=400)
    return spoken_response(
        here.line.start_conversation(here.language).speakable(text), here.language
    )


@admin_required
@require_POST
def try_question(request: HttpRequest, domain: str) -> HttpResponse:
    """Shows what the line would say to a caller who began with a question. Nothing is stored."""
    here = _Subject(request, domain)
    question = plain_line(request.POST.get("question", ""))[:MAX_QUESTION_CHARACTERS]
    here.line.load_demo()
    encoder = ready_encoder(here.content, PATIENT_SECONDS)
    book = current_answers(domain).book(here.language, encoder, PATIENT_SECONDS)
    exchange = here.line.start_conversation(here.language).read(question)
    nearest = unanswered.nearest_answer(domain, book, question) if book else None
    is_given = bool(nearest and nearest.text in exchange.reply.text)
    return here.render(
        "_tried", exchange=exchange, nearest=nearest, is_given=is_given, tasks=here.content.tasks
    )


@admin_required
def import_page(request: HttpRequest, domain: str) -> HttpResponse:
    """Shows what a table would change in a line's answers, and then imports it."""
    here = _Subject(request, domain)
    planner = functools.partial(
        sheets.plan_answers, here.line, here.language, is_replacing="replace" in request.POST
    )
    return import_response(request, "calls/answers", sheets.COLUMNS, planner, here.context)


@admin_required
@require_safe
def export(request: HttpRequest, domain: str) -> HttpResponseBase:
    """Serves a line's answers in all of its languages, as a file that can be imported again."""
    content = io.BytesIO(sheets.exported(line_or_404(domain).domain))
    return download(content, f"{domain}-answers.csv", "text/csv; charset=utf-8")


@admin_required
@require_safe
def unanswered_page(request: HttpRequest, domain: str) -> HttpResponse:
    """Lists the open questions by meaning, the most asked first."""
    here = _Subject(request, domain)
    wordings = unanswered.open_questions(here.content)
    groups = unanswered.top_groups(here.content, wordings)
    return here.render_page(
        "unanswered",
        groups=groups,
        open_count=len(wordings),
        unlisted_count=len(wordings) - sum(len(group.wordings) for group in groups),
    )


@admin_required
@require_safe
def candidates(request: HttpRequest, domain: str) -> HttpResponse:
    """Lists a few answers that a search finds, each with a button that gives it to a group."""
    here = _Subject(request, domain)
    query = request.GET.get("q", "")
    rows = searched(here.answers(), query) if question_key(query) else []
    return here.render("_candidates", rows=rows[:_CANDIDATES_SHOWN], query=query.strip())


@admin_required
@require_POST
@transaction.atomic
def settle(request: HttpRequest, domain: str) -> HttpResponse:
    """Gives the ticked wordings a new answer or an old one, dismisses them, or undoes that."""
    here = _Subject(request, domain)
    sent = request.POST
    if "reopen" in sent:
        groups = unanswered.top_groups(
            here.content, unanswered.reopen(here.content, _ids(sent["reopen"]))
        )
        return here.render("_groups", groups=groups)
    if not (wordings := sent.getlist("wording")):
        return problems_in_form(request, [_("Tick at least one question.")])
    if "dismiss" in sent:
        ids = unanswered.dismiss(here.content, wordings)
        return here.render("_settled", question=wordings[0], dismissed=ids)
    lock_until_commit(Lock.ANSWERS)
    if "answer" in sent:
        text = get_object_or_404(here.answers(), pk__in=_ids(sent["answer"])[:1]).text
    else:
        text, wordings = sent.get("text", ""), [sent.get("question", ""), *wordings]
    form = AnswerForm({"questions": "\n".join(wordings), "text": text}, here.new_answer())
    if not form.is_valid():
        return problems_in_form(request, errors_of(form))
    return here.render("_settled", row=form.save())


def _ids(text: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"[0-9]{1,18}", text)]
