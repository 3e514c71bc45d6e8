"""What every domain's policy does alike: the generic intents, doubts and misunderstandings."""

import abc
import datetime as dt
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import ClassVar

from dialogue.definition import (
    CONFIRMATION,
    GREETING,
    MESSAGE,
    OPERATOR,
    Assent,
    Callee,
    Card,
    Domain,
    JsonObject,
    Meaning,
    Proposal,
    Record,
    Reply,
    SlotValue,
    Wording,
    capitalised,
    reply_act,
)
from dialogue.management._consent import Answer, Question, Step
from dialogue.management._customisation import Customisation
from dialogue.management._managers import ENDING, Act, Situation, load_manager
from dialogue.management._message_draft import MessageDraft, MessageStage
from dialogue.management._register import Register

#: Gives the local wall-clock time, without a zone.
Clock = Callable[[], dt.datetime]

_FAILURES_BEFORE_OPERATOR = 3
_SILENCES_BEFORE_HANGING_UP = 3
_LEAVING_INTENTS = ("operator", "restart", "goodbye")


class Policy(abc.ABC):
    """Decides what to say and do after each turn of one call.

    A domain's subclass supplies the tasks. It does nothing that matters except in the `on_yes` of
    a binding `_confirm`, which only a plain yes sets off.
    """

    wording: ClassVar[type[Wording]] = Wording

    def __init__(self, domain: Domain, now: Clock, customisation: Customisation) -> None:
        self.domain = domain
        self.now = now
        self.customisation = customisation
        self.manager = load_manager(domain, domain.manager)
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
        #: The slots whose values the last reply repeated without asking about them.
        self._echoed: list[str] = []
        #: The message for whoever was last rung or named, which may never be begun.
        self._draft = MessageDraft(self._operator())
        self._failures_in_a_row = 0
        self._silences_in_a_row = 0
        self.last_reply = self._prefixed("welcome", self._prompt)

    # What a domain supplies.

    @abc.abstractmethod
    def records(self) -> tuple[Record, ...]:
        """Returns what can be named right now."""

    @abc.abstractmethod
    def settle(self, meaning: Meaning) -> None:
        """Turns a meaning's candidates and positions into slots, where the records allow."""

    @abc.abstractmethod
    def _act(self, meaning: Meaning) -> Reply:
        """Answers a request or new information."""

    @abc.abstractmethod
    def _pursue_goal(self) -> Reply:
        """Takes the next step of the current task, from the register alone."""

    def offered(self) -> set[SlotValue]:
        """Returns the values that the caller has been asked to choose among."""
        return set()

    def doubted(self) -> set[SlotValue]:
        """Returns the names that a caller is unlikely to be saying, unless with a yes."""
        return self.register.refused

    def respellings(self) -> Mapping[str, str]:
        """Returns parts of the last reply, each with how the voice should say it."""
        return {}

    # What a conversation calls.

    @property
    def proposal(self) -> Proposal | None:
        """What the caller has just been asked to say yes or no to, if anything."""
        is_asked = self.last_reply.expects == CONFIRMATION
        return self._question.proposal if self._question and is_asked else None

    @property
    def recipient(self) -> Callee:
        """Whom the message on the table is for, while there is a `message_stage`."""
        return self._draft.callee

    @property
    def is_taking_message(self) -> bool:
        """Whether the caller has been asked for a message, or may add to one."""
        return self.message_stage in (MessageStage.DICTATING, MessageStage.READ_BACK)

    def respond(self, meaning: Meaning) -> Reply:
        """Answers a turn."""
        self._failures_in_a_row = self._failures_in_a_row + 1 if meaning.intent == "unknown" else 0
        self._silences_in_a_row = 0
        echoed_before, self._echoed = self._echoed, []
        if meaning.intent == "no" and echoed_before and not (self._question or meaning.informs):
            for slot in filter(self._slots.__contains__, echoed_before):
                self.register.refuse(slot)
            return self._say(self._pursue_goal())
        reply = self._with_echo(self._answer_to_question(meaning) or self._response(meaning))
        if reply.expects in meaning.slots and reply.expects in self.register.dropped:
            reply = replace(self._prefixed("unsure", reply), is_repair=True)
        return self._say(reply)

    def change_language(
        self, domain: Domain, customisation: Customisation, meaning: Meaning | None
    ) -> Reply:
        """Goes on in the language of `domain`, and answers `meaning` if there is one."""
        opening = "more" if self._is_between_tasks else "open"
        self.domain, self.customisation = domain, customisation
        self._words = self.wording(domain, customisation.prompts, self.now)
        if not (self._goal or self._question or self._prompt.takes_message):
            self._say(self._ask(opening, cards=list(self._prompt.cards)))
            return self.respond(meaning) if meaning else self.last_reply
        # A yes must answer the question that the caller heard, so it is put again only afterwards.
        heard_question = self._prompt
        if meaning:
            reply = self.respond(meaning)
            if self._prompt is not heard_question:
                return reply
        if self.message_stage is MessageStage.DICTATING:
            return self._say(self._ask_message())
        if self.message_stage is MessageStage.READ_BACK:
            return self._say(self._ask_anything_to_add())
        is_pending = self._goal and opening == "open"
        return self._say(self._pursue_goal() if is_pending else self._ask(opening))

    def remark(self, prompt: str, **fields: object) -> Reply:
        """Says something about the turn itself, and asks the same again."""
        reply = self._prefixed(prompt, self._prompt, **fields)
        return self._say(replace(reply, is_repair=prompt not in ("help", "waiting")))

    def wait(self) -> Reply:
        """Gives the caller the moment that they asked for. The question stands."""
        self._failures_in_a_row = 0
        return self.remark("waiting")

    def note_silence(self) -> Reply:
        """Asks again after a long silence, or hangs up after several."""
        self._silences_in_a_row += 1
        if self._silences_in_a_row >= _SILENCES_BEFORE_HANGING_UP:
            return self._say(self._prefixed("still_silent", self._leave("goodbye")))
        # A yes to "¿Sigue ahí?" could not be told from a yes to the question after it.
        return self.remark("empty" if self._question and self._question.is_binding else "silence")

    def note_unanswered(self) -> Reply:
        """Offers to take a message, because nobody took the transfer."""
        callee = self._draft.callee
        text = self._words.say("no_answer", name=callee.name)
        return self._say(self._offer_message(text, callee, lambda: self._close("agreed")))

    def take_message(self, text: str) -> Reply:
        """Takes a message or more of it, and reads it back. A spoken one has no text yet."""
        self._forget()
        self._failures_in_a_row = self._silences_in_a_row = 0
        return self._say(self._draft.add(text, self._words, self._ask_anything_to_add()))

    def invite_correction(self) -> Reply:
        """Answers a caller who says that the message read back is wrong."""
        return self._say(self._prefixed("message_not_erased", self._ask_message()))

    # Answering.

    def _say(self, reply: Reply) -> Reply:
        self.last_reply = reply
        return reply

    def _answer_to_question(self, meaning: Meaning) -> Reply | None:
        """Replies to a turn that answers the yes-or-no question on the table, and to no other."""
        if not (question := self._question):
            return None
        may_agree = meaning.assent in (Assent.UNCLEAR, Assent.WAIT)
        if (self._is_sure_to_leave(meaning) and not may_agree) or self._changes_something(meaning):
            question.forget_yeses()
            return None
        match question.judge(meaning, self.domain.thresholds):
            case Answer.YES:
                return question.on_yes()
            case Answer.NO:
                return question.on_no()
            case Answer.DOUBTFUL:
                return self.remark("unsure")
            case Answer.WAIT:
                return self.wait()
            case Answer.UNCLEAR:
                return self.remark("yes_or_no")
        return None

    def _response(self, meaning: Meaning) -> Reply:
        match meaning.intent:
            case "unknown" if self._failures_in_a_row % _FAILURES_BEFORE_OPERATOR == 0:
                return replace(self._ask_to_leave("offer_operator", "operator"), is_repair=True)
            case "unknown":
                is_first = self._failures_in_a_row == 1
                return self.remark("not_understood" if is_first else "still_not_understood")
            case "repeat":
                return replace(self.last_reply, outcome=None, transfer=None, message=None)
            case "help":
                return self.remark("help")
            case intent if intent in _LEAVING_INTENTS:
                return self._leave_if_sure(meaning)
            case intent if intent == GREETING and not meaning.informs:
                return self._prompt
            case "no" if self.message_stage is MessageStage.DICTATING:
                return self._prefixed("agreed", self._close(self._draft.closing_prompt))
            case "no" if self._is_between_tasks and not self._changes_something(meaning):
                return self._leave_if_sure(replace(meaning, intent="goodbye"))
            case "yes" | "no" if not self._changes_something(meaning):
                return self._prompt
        return self._act(meaning)

    def _changes_something(self, meaning: Meaning) -> bool:
        """Says whether a turn amends a value. "Sí, dos" does not, when two was proposed."""
        known = dict(self._slots)
        if meaning.intent != "no":
            known |= self._question.proposal.values if self._question else self._prompt.states
        differs = any(known.get(slot) != value for slot, value in meaning.slots.items())
        return differs or bool(meaning.candidates or meaning.rejected or meaning.impossible)

    def _ask_what_to_change(self) -> Reply:
        """Follows a no to a task's confirmation. A second no drops the task."""
        text = self._words.say("ask_change")
        reply = self._confirm(text, lambda: self._prompt, lambda: self._close("not_done"))
        self._prompt = replace(reply, expects=None)
        return self._prompt

    # Leaving a task: for the operator, for a new start, or for good.

    @property
    def _is_between_tasks(self) -> bool:
        return self._prompt.text == self._words.say("more")

    def _is_sure_to_leave(self, meaning: Meaning) -> bool:
        is_harmless = meaning.intent != "operator" and self._is_between_tasks
        thresholds = self.domain.thresholds
        needed = thresholds.check_below if is_harmless else thresholds.act_from
        return meaning.intent in _LEAVING_INTENTS and meaning.confidence >= needed

    def _leave_if_sure(self, meaning: Meaning) -> Reply:
        if self._is_sure_to_leave(meaning):
            return self._leave(meaning.intent)
        situation = self._situation(ENDING, meaning.confidence)
        if self.manager.choose(situation, [Act.ASK_AGAIN, Act.CHECK]) is Act.ASK_AGAIN:
            return self.remark("not_understood")
        return self._ask_to_leave(f"check_{meaning.intent}", meaning.intent)

    def _leave(self, intent: str) -> Reply:
        """Does what a leaving intent asks. A caller in mid-message hears what was saved."""
        # A request such as "dígale a Pablo que no voy" seems to its maker to have left one.
        was_asked_for = self._goal == MESSAGE and intent == "goodbye"
        is_in_doubt = was_asked_for or self.message_stage is MessageStage.DICTATING
        closing_prompt = self._draft.closing_prompt if self.message_stage else "no_message"
        if intent == "operator":
            reply = self._transfer(self._operator())
        elif intent == "goodbye":
            reply = self._hang_up()
        else:
            self._forget()
            reply = self._prefixed("restart", self._ask("open"))
        return self._prefixed(closing_prompt, reply) if is_in_doubt else reply

    def _ask_to_leave(self, prompt: str, intent: str) -> Reply:
        """Asks whether to leave the task. On a no, it carries on."""

        def carry_on() -> Reply:
            return self._pursue_goal() if self._goal else self._ask("open")

        text = self._words.say(prompt)
        return self._confirm(
            text, lambda: self._leave(intent), carry_on, is_binding=True, task=intent
        )

    def _hang_up(self) -> Reply:
        self._forget()
        self._ask("open")
        return Reply(self._words.say("goodbye"), ends_call=True)

    def _close(self, prompt: str, **fields: object) -> Reply:
        """Ends the task with a prompt, and asks whether there is anything else."""
        self._forget()
        return self._prefixed(prompt, self._ask("more"), **fields)

    def _forget(self) -> None:
        self.register.clear()
        self._goal = None

    # Transfers and messages.

    def _operator(self) -> Callee:
        return Callee(OPERATOR, self._words.phrase("operator"), {"to": OPERATOR})

    def _transfer(self, callee: Callee) -> Reply:
        self._forget()
        self._ask("more")
        self._draft = MessageDraft(callee)
        outcome: JsonObject = {"action": "transfer", **callee.facts}
        text = self._words.say("transfer", name=callee.name)
        return Reply(text, outcome=outcome, transfer=callee)

    def _offer_message(
        self,
        text: str,
        callee: Callee,
        on_no: Step,
        states: Mapping[str, SlotValue] | None = None,
        *,
        is_binding: bool = False,
    ) -> Reply:
        reply = self._confirm(
            text,
            self._ask_message,
            on_no,
            states,
            is_binding=is_binding,
            task=MESSAGE,
            implied={slot: str(fact) for slot, fact in callee.facts.items()},
        )
        self._draft = MessageDraft(callee)
        self.message_stage = MessageStage.OFFERED
        return reply

    def _ask_message(self) -> Reply:
        text = self._words.say("ask_addition" if self._draft.parts else "ask_message")
        reply = self._put(Reply(text, takes_message=True))
        self.message_stage = MessageStage.DICTATING
        return reply

    def _ask_anything_to_add(self) -> Reply:
        text = self._words.say("ask_anything_to_add")
        reply = self._confirm(text, self._ask_message, lambda: self._close("message_stands"))
        self.message_stage = MessageStage.READ_BACK
        return reply

    # Values that may have been misheard.

    def _ground(self) -> Reply | None:
        """Has the manager decide on each value in doubt. The reply, if any, checks one."""
        for slot, confidence in self.register.doubts().items():
            is_sure = confidence >= self.domain.thresholds.sure_from
            allowed = [Act.ECHO, Act.ACCEPT] if is_sure else list(Act)
            match self.manager.choose(self._situation(slot, confidence), allowed):
                case Act.ASK_AGAIN:
                    self.register.drop(slot)
                case Act.CHECK:
                    return self._check(slot)
                case Act.ECHO:
                    self._echoed.append(slot)
            self.register.settle(slot)
        return None

    def _check(self, slot: str) -> Reply:
        def answer(update: Callable[[str], None]) -> Reply:
            update(slot)
            return self._pursue_goal()

        return self._confirm(
            self._words.say("check", value=self._words.value(slot, self._slots[slot])),
            lambda: answer(self.register.settle),
            lambda: answer(self.register.refuse),
            {slot: self._slots[slot]},
        )

    def _with_echo(self, reply: Reply) -> Reply:
        """Repeats doubtful values before a question, unless it takes a yes or a no.

        Such a question must be about one thing only.
        """
        is_asking = reply.expects not in (None, CONFIRMATION)
        self._echoed = [slot for slot in self.domain.slots if is_asking and slot in self._echoed]
        echoed = {slot: self._slots[slot] for slot in self._echoed if slot in self._slots}
        words = [self._words.value(slot, value) for slot, value in echoed.items()]
        if unsaid := [each for each in words if each.lower() not in reply.text.lower()]:
            reply = after(capitalised(", ".join(unsaid)) + ".", reply)
        return replace(reply, states={**reply.states, **echoed})

    def _situation(self, concept: str, confidence: float) -> Situation:
        task = self.domain.tasks.get(self._goal or "")
        return Situation(
            concept,
            confidence,
            {slot: self.register.code(slot) for slot in self.domain.slots},
            reply_act(self.last_reply),
            is_answer=self.last_reply.expects == concept,
            is_ready=bool(task and task.confirm and set(task.needs) <= set(self._slots)),
        )

    # Asking.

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
