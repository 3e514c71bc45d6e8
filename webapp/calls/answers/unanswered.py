"""The questions that callers asked and got no answer to: keeping, grouping and settling them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from uuid import UUID

from django.db.models import QuerySet

from dialogue.answers import CHECK_FROM, MAX_QUESTION_CHARACTERS, AnswerBook, group_questions
from dialogue.definition import QUESTION, Domain
from recognizer.files import plain_line
from webapp.calls.answers.books import PATIENT_SECONDS, current_answers, ready_encoder
from webapp.calls.answers.editing import question_key
from webapp.calls.models import Turn, UnansweredQuestion, WrittenAnswer

_LATEST_READ = 5000
_WORDINGS_GROUPED = 300
_GROUPS_SHOWN = 20


@dataclass
class Asked:
    """One wording of a question, the latest turn that had it, and the calls in which it came."""

    text: str
    call_id: UUID
    turn_number: int
    call_ids: set[UUID] = field(default_factory=set)


@dataclass
class Group:
    """Wordings that seem to mean the same, from the most typical."""

    wordings: list[Asked]
    #: The line's answer that comes closest, if any is close.
    nearest: WrittenAnswer | None = None

    @property
    def call_count(self) -> int:
        return len(set().union(*(asked.call_ids for asked in self.wordings)))


def note_unanswered(turn: Turn, question: str) -> None:
    """Keeps a turn's question for the admin, unless it may be part of a message."""
    # After "is this your question?", the words are those of the turn before.
    first_number = turn.number if turn.intent == QUESTION else turn.number - 1
    text = plain_line(question)[:MAX_QUESTION_CHARACTERS].strip()
    private = turn.call.turns.filter(number__gte=first_number, is_private=True)
    if question_key(text) and not private.exists():
        UnansweredQuestion.objects.create(turn=turn, text=text)


def open_questions(domain: Domain) -> list[Asked]:
    """Lists the wordings of a line's latest open questions, the most asked first.

    One that an answer has among its questions is no longer open, however it got there.
    """
    known = {
        question_key(answer.question)
        for answer in current_answers(domain.name).answers
        if answer.language == domain.language.code
    }
    latest = _asked_of(domain).filter(is_dismissed=False)[:_LATEST_READ]
    found: dict[str, Asked] = {}
    for text, call_id, number in latest.values_list("text", "turn__call", "turn__number"):
        if (key := question_key(text)) not in known:
            found.setdefault(key, Asked(text, call_id, number)).call_ids.add(call_id)
    return sorted(found.values(), key=lambda asked: -len(asked.call_ids))


def top_groups(domain: Domain, wordings: list[Asked]) -> list[Group]:
    """Groups the most asked wordings by meaning, and gives the groups of the most calls."""
    language, encoder = domain.language.code, ready_encoder(domain, PATIENT_SECONDS)
    texts = [asked.text for asked in wordings[:_WORDINGS_GROUPED]]
    groups = [
        Group([wordings[place] for place in places])
        for places in group_questions(texts, language, encoder)
    ]
    groups = sorted(groups, key=lambda group: -group.call_count)[:_GROUPS_SHOWN]
    if groups and (book := current_answers(domain.name).book(language, encoder, PATIENT_SECONDS)):
        for group in groups:
            nearest = nearest_answer(domain.name, book, group.wordings[0].text)
            group.nearest = nearest if nearest and nearest.language == language else None
    return groups


def nearest_answer(domain_name: str, book: AnswerBook, text: str) -> WrittenAnswer | None:
    """Gives the stored answer that a text comes closest to asking for, if it is close."""
    if not (match := book.match(text)) or match.probability < CHECK_FROM:
        return None
    own = WrittenAnswer.objects.filter(domain=domain_name)
    return own.filter(language=match.answer.language, text=match.answer.text).first()


def dismiss(domain: Domain, wordings: Iterable[str]) -> list[int]:
    """Dismisses every open question in these words, and gives their ids."""
    keys = set(map(question_key, wordings))
    rows = _asked_of(domain).filter(is_dismissed=False).values_list("pk", "text")
    ids = [pk for pk, text in rows.iterator() if question_key(text) in keys]
    UnansweredQuestion.objects.filter(pk__in=ids).update(is_dismissed=True)
    return ids


def reopen(domain: Domain, ids: Iterable[int]) -> list[Asked]:
    """Undoes a dismissal, and lists the wordings that are open again."""
    rows = _asked_of(domain).filter(pk__in=ids)
    rows.update(is_dismissed=False)
    keys = {question_key(row.text) for row in rows}
    return [asked for asked in open_questions(domain) if question_key(asked.text) in keys]


def _asked_of(domain: Domain) -> QuerySet[UnansweredQuestion]:
    return UnansweredQuestion.objects.filter(
        turn__call__domain=domain.name, turn__language=domain.language.code
    )
