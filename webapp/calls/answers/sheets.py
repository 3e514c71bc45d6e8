"""Importing a line's answers from a table, all of it or none, and exporting them."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from dialogue.answers import MAX_ANSWERS, Answer, answer_rows
from dialogue.definition import languages_of
from recognizer import FileError
from webapp.calls.answers.editing import question_key
from webapp.calls.lines import Line
from webapp.calls.models import WrittenAnswer
from webapp.core.locks import Lock, lock_until_commit
from webapp.core.table_import import Plan

COLUMNS = ("question", "answer", "language")

# A spreadsheet would run a cell that starts so, unless an apostrophe comes first.
_FORMULA_START = re.compile(r"^(?='*[=+\-@])")
_FORMULA_GUARD = re.compile(r"^'(?='*[=+\-@])")

#: A language's code, and a question's key or an answer's text.
_Key = tuple[str, str]


def exported(domain_name: str) -> bytes:
    """Writes a line's answers as CSV, with a row for each question. The mark is for Excel."""
    table = csv.writer(text := io.StringIO(), quoting=csv.QUOTE_ALL)
    table.writerow(COLUMNS)
    for row in WrittenAnswer.objects.filter(domain=domain_name):
        for question in row.wordings:
            cells = question, row.text, row.language
            table.writerow(_FORMULA_START.sub("'", cell) for cell in cells)
    return text.getvalue().encode("utf-8-sig")


@dataclass
class AnswersPlan(Plan[WrittenAnswer]):
    """The answers that a file adds, changes and removes."""

    new: list[WrittenAnswer] = field(default_factory=list)
    changed: list[WrittenAnswer] = field(default_factory=list)
    removed: list[WrittenAnswer] = field(default_factory=list)
    #: What each stored answer says now, by its id. The preview is outdated if that changes.
    old_texts: dict[int, str] = field(default_factory=dict)

    def changes(self) -> list[tuple[str, WrittenAnswer]]:
        by_fate = {"changed": self.changed, "new": self.new, "removed": self.removed}
        return [(fate, row) for fate, rows in by_fate.items() for row in rows]

    def values_of(self, row: WrittenAnswer) -> list[object]:
        return [row.language, row.questions, row.text, self.old_texts.get(row.pk)]

    def carry_out(self) -> None:
        answers = WrittenAnswer.objects
        answers.filter(pk__in=[row.pk for row in self.removed]).delete()
        answers.bulk_update(self.changed, ["questions", "text", "is_demo"], batch_size=500)
        # The newest are listed first.
        answers.bulk_create(reversed(self.new), batch_size=1000)


def plan_answers(
    line: Line, language: str, content: bytes, file_name: str, *, is_replacing: bool = False
) -> AnswersPlan:
    """Works out what a file changes in a line's answers. A row that names no language has this.

    Each of the file's questions gets the file's answer. The demo's answers go, unless it has them.
    """
    plan = AnswersPlan()
    wanted = _checked_rows(line, answer_rows(content, file_name, language), file_name, plan.errors)
    lock_until_commit(Lock.ANSWERS)
    stored = list(WrittenAnswer.objects.filter(domain=line.domain))
    plan.old_texts = {row.pk: row.text for row in stored}
    texts = {(answer.language, answer.text) for answer in wanted.values()}
    fates = {row: _text_after(row, wanted, texts) for row in stored}

    answers: dict[_Key, Answer] = {}
    for row, text in fates.items():
        if not (is_replacing or (row.is_demo and (row.language, row.text) not in texts)):
            for question in row.wordings:
                answers[row.language, question_key(question)] = Answer(question, text, row.language)
    answers |= wanted
    if len(answers) > MAX_ANSWERS:
        raise FileError(
            file_name, "would give the line more than %(limit)s questions", limit=MAX_ANSWERS
        )
    _plan_rows(plan, line, answers.values(), fates)
    return plan


def _checked_rows(
    line: Line, rows: Iterable[Answer | FileError], file_name: str, errors: list[FileError]
) -> dict[_Key, Answer]:
    """Gives the file's answers by their questions, and adds its faults to `errors`."""
    languages = {*line.languages, *languages_of(line.folder)}
    wanted: dict[_Key, Answer] = {}
    for row in rows:
        if isinstance(row, FileError):
            errors.append(row)
            continue
        question, text = (_FORMULA_GUARD.sub("", cell) for cell in (row.question, row.text))
        key = row.language, question_key(question)
        if row.language not in languages:
            errors.append(
                FileError(
                    file_name,
                    "“%(question)s” is in a language that this line does not speak",
                    question=question,
                )
            )
        elif wanted.setdefault(key, Answer(question, text, row.language)).text != text:
            errors.append(
                FileError(file_name, "“%(question)s” has two different answers", question=question)
            )
    return wanted


def _text_after(row: WrittenAnswer, wanted: Mapping[_Key, Answer], texts: set[_Key]) -> str:
    """Gives what a stored answer will say. A new text for its first question is for them all."""
    first = wanted.get((row.language, question_key(str(row))))
    return first.text if first and (row.language, row.text) not in texts else row.text


def _plan_rows(
    plan: AnswersPlan, line: Line, answers: Iterable[Answer], fates: Mapping[WrittenAnswer, str]
) -> None:
    """Shares out what the line will have among its stored rows and new ones."""
    questions: dict[_Key, list[str]] = defaultdict(list)
    for answer in answers:
        questions[answer.language, answer.text].append(answer.question)
    # Of two rows that would say the same, the one that says it already is kept.
    for row, text in sorted(fates.items(), key=lambda fate: fate[0].text != fate[1]):
        wordings: Sequence[str] = questions.pop((row.language, text), [])
        if not wordings:
            plan.removed.append(row)
        elif (wordings, text) != (row.wordings, row.text):
            row.is_demo = row.is_demo and text == row.text
            row.questions, row.text = "\n".join(wordings), text
            plan.changed.append(row)
    plan.new = [
        WrittenAnswer(domain=line.domain, language=language, questions="\n".join(ways), text=text)
        for (language, text), ways in questions.items()
    ]
