"""The one gate between a yes-or-no question and what a yes to it does.

A policy books, cancels, dials or puts a call through in the `on_yes` of a binding `Question`.
Only `Question.judge` lets that run, and no manager is consulted.
"""

import enum
from collections.abc import Callable
from dataclasses import dataclass, field

from dialogue.definition import OPERATOR, QUESTION, Assent, Meaning, Proposal, Reply, Thresholds

#: Does something, and returns what the caller is told.
Step = Callable[[], Reply]


class Answer(enum.Enum):
    """What a turn amounts to, as an answer to a question."""

    YES = enum.auto()
    NO = enum.auto()
    #: It seems to be a yes, but may have been misheard.
    DOUBTFUL = enum.auto()
    #: The caller wants a moment.
    WAIT = enum.auto()
    #: It is about the question and does not settle it: a condition, or the request over again.
    UNCLEAR = enum.auto()


@dataclass
class Question:
    """A yes-or-no question that the caller has been asked, and what to do on each answer."""

    proposal: Proposal
    on_yes: Step
    on_no: Step
    #: A yes does something that matters, and so has to be plain and beyond doubt.
    is_binding: bool = False
    #: The chance that every one of the yeses just heard in a row was misheard.
    _doubt: float = field(default=1.0, init=False)

    def judge(self, meaning: Meaning, thresholds: Thresholds) -> Answer | None:
        """Returns the answer in a turn that changes no value, or None if it is something else."""
        answer = self._binding_answer(meaning) if self.is_binding else _casual_answer(meaning)
        if answer is not Answer.YES:
            self.forget_yeses()
            return answer
        if meaning.confidence >= thresholds.check_below:
            self._doubt *= 1 - meaning.confidence
        needed = thresholds.act_from if self.is_binding else thresholds.check_below
        return Answer.YES if 1 - self._doubt >= needed else Answer.DOUBTFUL

    def forget_yeses(self) -> None:
        """Notes that something else was said, so that earlier doubtful yeses no longer add up."""
        self._doubt = 1.0

    def _binding_answer(self, meaning: Meaning) -> Answer | None:
        # A turn can be understood under one question and answered after another has replaced it.
        is_current = meaning.proposal is self.proposal
        if meaning.intent == "yes" and meaning.assent is Assent.PLAIN and is_current:
            return Answer.YES
        is_about_it = meaning.intent in ("yes", "no", self.proposal.task)
        # "Antes, una pregunta" announces a question, and asks none yet.
        is_idle = meaning.intent in ("unknown", "goodbye") or (
            meaning.intent == QUESTION and not (meaning.is_question or meaning.answer)
        )
        is_leaving_task = meaning.intent == "goodbye" and self.proposal.task != OPERATOR
        match meaning.assent:
            case Assent.WAIT if is_about_it or is_idle:
                return Answer.WAIT
            case Assent.DECLINED if is_about_it or is_idle:
                return Answer.NO
            # "Sí, gracias, adiós" neither agrees plainly nor should hang up with nothing done.
            case Assent.UNCLEAR if is_about_it or is_leaving_task:
                return Answer.UNCLEAR
        if meaning.intent == "no":
            return Answer.NO
        return Answer.UNCLEAR if is_about_it else None


def _casual_answer(meaning: Meaning) -> Answer | None:
    """Judges an answer by its intent, which is enough where a yes only moves the dialogue on."""
    if meaning.intent == "yes":
        return {Assent.DECLINED: Answer.NO, Assent.WAIT: Answer.WAIT}.get(
            meaning.assent, Answer.YES
        )
    return Answer.NO if meaning.intent == "no" else None
