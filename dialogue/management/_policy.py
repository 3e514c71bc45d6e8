"""What every domain's policy does alike: the generic intents, doubts and misunderstandings."""

import abc
import datetime as dt
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar

from dialogue.definition import (
    CONFIRMATION,
    GREETING,
    OPERATOR,
    Callee,
    Card,
    Domain,
    JsonObject,
    Meaning,
    Message,
    Record,
    Reply,
    SlotValue,
    Wording,
    capitalised,
    reply_act,
)
from dialogue.management._customisation import Customisation
from dialogue.management._managers import ENDING, Act, Situation, load_manager
from dialogue.management._register import Register

Clock = Callable[[], dt.datetime]
Step = Callable[[], Reply]

_FAILURES_BEFORE_OPERATOR = 3
_SILENCES_BEFORE_HANGING_UP = 3


@dataclass
class Question:
    """What to do on each answer to a yes-or-no question."""

    on_yes: Step
    on_no: Step
    #: A yes does something, and so has to be beyond doubt.
    is_binding: bool = False
    #: The chance that every yes to it so far was misheard.
    doubt: float = field(default=1.0, init=False)


class Policy(abc.ABC):
    """The manager of one call. `now` gives the local wall-clock time, without a zone."""

    wording: ClassVar[type[Wording]] = Wording

    def __init__(self, domain: Domain, now: Clock, customisation: Customisation) -> None:
        self.domain, self.now, self.customisation = domain, now, customisation
        self.manager = load_manager(domain, domain.manager)
        self.register = Register()
        self._words = self.wording(domain, customisation.prompts, now)
        self._slots = self.register.slots
        self._goal: str | None = None
        self._question: Question | None = None
        #: The question on the table, without whatever was said before it.
        self._prompt = Reply(self._words.say("open"))
        self._echoed: list[str] = []
        self._callee: Callee | None = None
        self._failures = self._silences = 0
        self.last_reply = self._prefixed("welcome", self._prompt)

    @abc.abstractmethod
    def records(self) -> tuple[Record, ...]:
        """What can be named right now."""

    @abc.abstractmethod
    def settle(self, meaning: Meaning) -> None:
        """Turn candidates and positions into slots, where the records allow."""

    @abc.abstractmethod
    def _act(self, meaning: Meaning) -> Reply:
        """Answer a request or new information."""

    @abc.abstractmethod
    def _pursue_goal(self) -> Reply:
        """The next step, from the register alone."""

    def offered(self) -> set[SlotValue]:
        """The values that the caller has been asked to choose among."""
        return set()

    def doubted(self) -> set[SlotValue]:
        """Names that a caller who does not say yes is unlikely to be saying."""
        return self.register.refused

    def respellings(self) -> Mapping[str, str]:
        """How the voice should say parts of the last reply."""
        return {}

    def respond(self, meaning: Meaning) -> Reply:
        self._failures = self._failures + 1 if meaning.intent == "unknown" else 0
        self._silences, echoed_before, self._echoed = 0, self._echoed, []
        if meaning.intent == "no" and echoed_before and not (self._question or meaning.informs):
            for slot in filter(self._slots.__contains__, echoed_before):
                self.register.refuse(slot)
            return self._say(self._pursue_goal())
        reply = self._with_echo(self._response(meaning))
        is_asked_again = reply.expects in meaning.slots and reply.expects in self.register.dropped
        return self._say(
            replace(self._prefixed("unsure", reply), is_repair=True) if is_asked_again else reply
        )

    def change_language(
        self, domain: Domain, customisation: Customisation, meaning: Meaning | None
    ) -> Reply:
        """Go on in the words of `domain`, with the answer to `meaning` if there is one."""
        opening = "more" if self._is_between_tasks else "open"
        self.domain, self.customisation = domain, customisation
        self._words = self.wording(domain, customisation.prompts, self.now)
        if not (self._goal or self._question or self._prompt.takes_message):
            self._say(self._ask(opening, cards=list(self._prompt.cards)))
            return self.respond(meaning) if meaning else self.last_reply
        # A yes must answer the question that the caller heard, so it is put again only afterwards.
        question = self._prompt
        if meaning and (reply := self.respond(meaning)) and self._prompt is not question:
            return reply
        if question.takes_message and self._callee:
            return self._say(self._ask_message(self._callee))
        is_pending = self._goal and opening == "open"
        return self._say(self._pursue_goal() if is_pending else self._ask(opening))

    def remark(self, prompt: str) -> Reply:
        """Say something about the turn itself, and ask the same again."""
        return self._say(replace(self._prefixed(prompt, self._prompt), is_repair=prompt != "help"))

    def note_silence(self) -> Reply:
        self._silences += 1
        if self._silences < _SILENCES_BEFORE_HANGING_UP:
            return self.remark("silence")
        return self._say(self._prefixed("still_silent", self._hang_up()))

    def note_unanswered(self) -> Reply:
        """Nobody took the transfer."""
        callee = self._callee or self._operator()
        text = self._words.say("no_answer", name=callee.name)
        offer = self._confirm(
            text, lambda: self._ask_message(callee), lambda: self._close("agreed")
        )
        return self._say(offer)

    def take_message(self, text: str) -> Reply:
        """The turn after a reply that `takes_message`. A spoken message has no text yet."""
        callee = self._callee or self._operator()
        outcome = {"action": "message", **callee.facts, "text": text}
        reply = self._close("message_taken", name=callee.name)
        return self._say(replace(reply, outcome=outcome, message=Message(callee, text)))

    def decline_message(self) -> Reply:
        return self._say(self._close("agreed"))

    def _say(self, reply: Reply) -> Reply:
        self.last_reply = reply
        return reply

    def _response(self, meaning: Meaning) -> Reply:
        match meaning.intent:
            case "unknown" if self._failures % _FAILURES_BEFORE_OPERATOR == 0:
                return replace(self._aside("offer_operator", "operator"), is_repair=True)
            case "unknown":
                is_first = self._failures == 1
                return self.remark("not_understood" if is_first else "still_not_understood")
            case "repeat":
                return replace(self.last_reply, outcome=None, transfer=None, message=None)
            case "help":
                return self.remark("help")
            case "operator" | "restart" | "goodbye":
                return self._leave_task(meaning)
            case intent if intent == GREETING and not meaning.informs:
                return self._prompt
            case "yes" | "no" if not self._changes_something(meaning):
                return self._yes_or_no(meaning)
        return self._act(meaning)

    def _leave_task(self, meaning: Meaning) -> Reply:
        is_harmless = meaning.intent != "operator" and self._is_between_tasks
        thresholds = self.domain.thresholds
        if meaning.confidence >= (thresholds.check_below if is_harmless else thresholds.act_from):
            return self._leave(meaning.intent)
        if self._prompt.task == meaning.intent:
            return self._yes_or_no(replace(meaning, intent="yes"))
        situation = self._situation(ENDING, meaning.confidence)
        if self.manager.choose(situation, [Act.ASK_AGAIN, Act.CHECK]) is Act.ASK_AGAIN:
            return self.remark("not_understood")
        return self._aside(f"check_{meaning.intent}", meaning.intent)

    @property
    def _is_between_tasks(self) -> bool:
        return self._prompt.text == self._words.say("more")

    def _leave(self, intent: str) -> Reply:
        if intent == "operator":
            return self._transfer(self._operator())
        if intent == "goodbye":
            return self._hang_up()
        self._forget()
        return self._prefixed("restart", self._ask("open"))

    def _aside(self, prompt: str, intent: str) -> Reply:
        """Ask whether to leave the task. On a no, it carries on."""

        def carry_on() -> Reply:
            return self._pursue_goal() if self._goal else self._ask("open")

        text = self._words.say(prompt)
        reply = self._confirm(text, lambda: self._leave(intent), carry_on, is_binding=True)
        self._prompt = replace(reply, task=intent)
        return self._prompt

    def _changes_something(self, meaning: Meaning) -> bool:
        """ "Sí, dos entradas" is a plain yes when two is what was asked about."""
        known = self._slots if meaning.intent == "no" else {**self._slots, **self._prompt.states}
        differs = any(known.get(slot) != value for slot, value in meaning.slots.items())
        return differs or bool(meaning.candidates or meaning.rejected or meaning.impossible)

    def _yes_or_no(self, meaning: Meaning) -> Reply:
        if not (question := self._question):
            wants_nothing = meaning.intent == "no" and self._is_between_tasks
            return (
                self._leave_task(replace(meaning, intent="goodbye"))
                if wants_nothing
                else self._prompt
            )
        if meaning.intent == "no":
            return question.on_no()
        thresholds = self.domain.thresholds
        needed = thresholds.act_from if question.is_binding else thresholds.check_below
        if meaning.confidence >= thresholds.check_below:
            question.doubt *= 1 - meaning.confidence
        return question.on_yes() if 1 - question.doubt >= needed else self.remark("unsure")

    def _ask_what_to_change(self) -> Reply:
        text = self._words.say("ask_change")
        reply = self._confirm(text, lambda: self._prompt, lambda: self._close("not_done"))
        self._prompt = replace(reply, expects=None)
        return self._prompt

    def _hang_up(self) -> Reply:
        self._forget()
        self._ask("open")
        return Reply(self._words.say("goodbye"), ends_call=True)

    def _close(self, prompt: str, **fields: object) -> Reply:
        self._forget()
        return self._prefixed(prompt, self._ask("more"), **fields)

    def _forget(self) -> None:
        self.register.clear()
        self._goal = None

    def _operator(self) -> Callee:
        return Callee(OPERATOR, self._words.phrase("operator"), {"to": OPERATOR})

    def _transfer(self, callee: Callee) -> Reply:
        self._forget()
        self._ask("more")
        self._callee = callee
        outcome: JsonObject = {"action": "transfer", **callee.facts}
        return Reply(
            self._words.say("transfer", name=callee.name), outcome=outcome, transfer=callee
        )

    def _ask_message(self, callee: Callee) -> Reply:
        self._callee = callee
        return self._put(Reply(self._words.say("ask_message"), takes_message=True))

    def _ground(self) -> Reply | None:
        """Have the manager decide on each value in doubt. The reply, if any, checks one."""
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
        """Implicit confirmation. A yes-or-no question must be about one thing, so it has none."""
        is_asking = reply.expects not in (None, CONFIRMATION)
        self._echoed = [s for s in self.domain.slots if is_asking and s in self._echoed]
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

    def _ask(
        self,
        prompt: str,
        expects: str | None = None,
        cards: list[Card] | None = None,
        **fields: object,
    ) -> Reply:
        return self._put(Reply(self._words.say(prompt, **fields), expects, cards or ()))

    def _put(self, reply: Reply) -> Reply:
        self._prompt, self._question = replace(reply, task=self._goal), None
        return self._prompt

    def _confirm(
        self,
        text: str,
        on_yes: Step,
        on_no: Step,
        states: Mapping[str, SlotValue] | None = None,
        *,
        is_binding: bool = False,
    ) -> Reply:
        reply = self._put(Reply(text, CONFIRMATION, states=states or {}))
        self._question = Question(on_yes, on_no, is_binding)
        return reply

    def _prefixed(self, prompt: str, reply: Reply, **fields: object) -> Reply:
        return after(self._words.say(prompt, **fields), reply)


def after(text: str, reply: Reply) -> Reply:
    return replace(reply, text=f"{text} {reply.text}")
