"""Writing answers. Within a line and a language, no question and no answer is there twice."""

import re
from collections.abc import Iterable
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from dialogue.answers import MAX_ANSWER_CHARACTERS, MAX_ANSWERS, MAX_QUESTION_CHARACTERS
from recognizer.files import plain_line, without_accents
from recognizer.meaning import as_spoken
from webapp.calls.models import WrittenAnswer
from webapp.core.stale_forms import WarnsIfStale


def question_key(question: str) -> str:
    """Gives what two ways of typing the same words have in common."""
    return without_accents(as_spoken(question))


def distinct(questions: Iterable[str]) -> list[str]:
    """Lists questions without their repeats, each as it was first written."""
    by_key: dict[str, str] = {}
    for question in questions:
        by_key.setdefault(question_key(question), question)
    return [question for key, question in by_key.items() if key]


def searched(answers: QuerySet[WrittenAnswer], query: str) -> list[WrittenAnswer]:
    """Lists the answers that have every word of a query, whatever its case and accents."""
    if not (words := question_key(query).split()):
        return list(answers)
    texts = ((row, without_accents(f"{row.questions} {row.text}")) for row in answers)
    # Word processors curl apostrophes, and a key has only straight ones.
    texts = ((row, text.replace("’", "'")) for row, text in texts)
    return [row for row, text in texts if all(word in text for word in words)]


class AnswerForm(WarnsIfStale):
    """An answer and the ways to ask for it. Hold `Lock.ANSWERS` from reading its row to saving.

    A new answer that says the same as an old one adds its questions to that.
    """

    class Meta:
        model = WrittenAnswer
        fields = ["questions", "text"]

    def __init__(self, data: Any, instance: WrittenAnswer) -> None:
        super().__init__(data, instance=instance, auto_id=False)
        for field in self.fields.values():
            if not field.widget.is_hidden:
                field.widget.attrs |= {"rows": 3, "lang": instance.language}
        self.fields["text"].widget.attrs["maxlength"] = MAX_ANSWER_CHARACTERS

    def clean_questions(self) -> str:
        questions = distinct(map(plain_line, self.cleaned_data["questions"].splitlines()))
        if not questions:
            raise forms.ValidationError(_("Write at least one question."))
        if max(map(len, questions)) > MAX_QUESTION_CHARACTERS:
            problem = _("A question can have at most %(limit)s characters. Write one to a line.")
            raise forms.ValidationError(problem % {"limit": MAX_QUESTION_CHARACTERS})
        return "\n".join(questions)

    def clean_text(self) -> str:
        text = plain_line(self.cleaned_data["text"])
        if not re.search(r"[^\W_]", text):
            raise forms.ValidationError(_("Write what the line should say."))
        if len(text) > MAX_ANSWER_CHARACTERS:
            problem = _("An answer can have at most %(limit)s characters.")
            raise forms.ValidationError(problem % {"limit": MAX_ANSWER_CHARACTERS})
        return text

    def clean(self) -> dict[str, Any] | None:
        super().clean()
        if self.errors:
            return None
        text, questions = self.cleaned_data["text"], self.cleaned_data["questions"].splitlines()
        own = self.instance
        others = WrittenAnswer.objects.filter(domain=own.domain).exclude(pk=own.pk)
        if twin := others.filter(language=own.language, text=text).first():
            if own.pk:
                problem = _("“%(question)s” has this answer already. Add your questions there.")
                raise forms.ValidationError(problem % {"question": twin})
            self.instance, others = twin, others.exclude(pk=twin.pk)
            questions = distinct([*twin.wordings, *questions])
        _check_among(others, questions, own.language)
        if self.instance.pk and text != self.instance.text:
            self.instance.is_demo = False
        return self.cleaned_data | {"questions": "\n".join(questions)}


def _check_among(others: Iterable[WrittenAnswer], questions: list[str], language: str) -> None:
    """Refuses a question that another answer has, and more questions than a line may have."""
    keys = set(map(question_key, questions))
    count = len(questions)
    for other in others:
        count += len(other.wordings)
        for question in other.wordings if other.language == language else ():
            if question_key(question) in keys:
                problem = _("“%(question)s” has another answer already: “%(text)s”")
                raise forms.ValidationError(problem % {"question": question, "text": other.text})
    if count > MAX_ANSWERS:
        problem = _("A line can have at most %(limit)s questions.")
        raise forms.ValidationError(problem % {"limit": MAX_ANSWERS})
