"""The lowest layer of a policy: what it remembers of a call, and how it puts a question."""

import abc
import datetime as dt
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import ClassVar

from dialogue.definition import CONFIRMATION, Card, Domain, Proposal, Reply, SlotValue, Wording
from dialogue.management._consent import Question, Step
from dialogue.management._customisation import Customisation
from dialogue.management._message_draft import MessageStage
from dialogue.management._register import Register

#: Gives the local wall-clock time, without a zone.
Clock = Callable[[], dt.datetime]


class Asking(abc.ABC):
    """Keeps the task in hand, its values and the question on the table."""

    wording: ClassVar[type[Wording]] = Wording

    def __init__(self, domain: Domain, now: Clock, customisation: Customisation) -> None:
        self.domain = domain
        self.now = now
        self.customisation = customisation
        self.register = Register()
        #: Set while the question on the table is about a message.
        self.message_stage: MessageStage | None = None
        self._words = self.wording(domain, customisation.prompts, now)
        self._slots = self.register.slots
        #: The task that the caller is in the middle of.
        self._goal: str | None = None
        #: The question on the table, without whatever was said before it.
        self._prompt = Reply(self._words.say("open"))
        #: What a yes and a no do, if the question on the table takes them.
        self._question: Question | None = None
        self.last_reply = self._prefixed("welcome", self._prompt)

    @abc.abstractmethod
    def _pursue_goal(self) -> Reply:
        """Takes the next step of the current task, from the register alone."""

    @property
    def words(self) -> Wording:
        """What puts the replies into words, in the call's present language."""
        return self._words

    @property
    def proposal(self) -> Proposal | None:
        """What the caller has just been asked to say yes or no to, if anything."""
        is_asked = self.last_reply.expects == CONFIRMATION
        return self._question.proposal if self._question and is_asked else None

    def remark(self, prompt: str, **fields: object) -> Reply:
        """Says something about the turn itself, and asks the same again."""
        reply = self._prefixed(prompt, self._prompt, **fields)
        return self._say(replace(reply, is_repair=prompt not in ("help", "waiting")))

    def _say(self, reply: Reply) -> Reply:
        self.last_reply = reply
        return reply

    @property
    def _is_between_tasks(self) -> bool:
        return self._prompt.text == self._words.say("more")

    @property
    def _is_mid_task(self) -> bool:
        """Whether the caller has begun something that changes things, and would lose it."""
        task = self.domain.tasks.get(self._goal or "")
        return bool(task and task.confirm)

    def _close(self, prompt: str, **fields: object) -> Reply:
        """Ends the task with a prompt, and asks whether there is anything else."""
        self._forget()
        return self._prefixed(prompt, self._ask("more"), **fields)

    def _forget(self) -> None:
        self.register.clear()
        self._goal = None

    def _ask(
        self,
        prompt: str,
        expects: str | None = None,
        cards: list[Card] | None = None,
        **fields: object,
    ) -> Reply:
        return self._put(Reply(self._words.say(prompt, **fields), expects, cards or ()))

    def _put(self, reply: Reply) -> Reply:
        """Makes `reply` the question on the table. No yes reaches the one before it any more."""
        self._prompt = replace(reply, task=self._goal)
        self._question = None
        self.message_stage = None
        return self._prompt

    def _confirm(
        self,
        text: str,
        on_yes: Step,
        on_no: Step,
        states: Mapping[str, SlotValue] | None = None,
        *,
        is_binding: bool = False,
        task: str | None = None,
        implied: Mapping[str, SlotValue] | None = None,
    ) -> Reply:
        """Asks a yes-or-no question about `task`, which is the goal unless it is given.

        `states` are the values that the caller is asked to check. A yes may repeat those, and
        also the `implied` ones, which follow from them.
        """
        reply = self._put(Reply(text, CONFIRMATION, states=states or {}))
        self._prompt = replace(reply, task=task or self._goal)
        proposal = Proposal(self._prompt.task, {**(implied or {}), **reply.states})
        self._question = Question(proposal, on_yes, on_no, is_binding)
        return self._prompt

    def _prefixed(self, prompt: str, reply: Reply, **fields: object) -> Reply:
        return after(self._words.say(prompt, **fields), reply)


def after(text: str, reply: Reply) -> Reply:
    """Returns `reply` with `text` said before it."""
    return replace(reply, text=f"{text} {reply.text}")
