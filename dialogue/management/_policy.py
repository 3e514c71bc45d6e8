"""What every domain's policy does alike: the generic intents, doubts and misunderstandings."""

import abc
from collections.abc import Callable, Mapping
from dataclasses import replace

from dialogue.definition import (
    COMPLAINT,
    CONFIRMATION,
    GREETING,
    IDENTITY,
    MESSAGE,
    QUESTION,
    Assent,
    Domain,
    Meaning,
    Record,
    Reply,
    SlotValue,
    capitalised,
    reply_act,
)
from dialogue.management._answering import Answering
from dialogue.management._asking import Clock, after
from dialogue.management._consent import Answer
from dialogue.management._customisation import Customisation
from dialogue.management._managers import ENDING, Act, Situation, load_manager
from dialogue.management._message_draft import MessageStage

_FAILURES_BEFORE_OPERATOR = 3
_SILENCES_BEFORE_HANGING_UP = 3
# A turn this long was not misheard or mistyped: it is about something that the line lacks.
_MIN_QUESTION_WORDS = 3
_MIN_STATEMENT_WORDS = 7
_LEAVING_INTENTS = ("operator", "restart", "goodbye")


class Policy(Answering):
    """Decides what to say and do after each turn of one call.

    A domain's subclass supplies the tasks. It does nothing that matters except in the `on_yes` of
    a binding `_confirm`, which only a plain yes sets off.
    """

    def __init__(self, domain: Domain, now: Clock, customisation: Customisation) -> None:
        super().__init__(domain, now, customisation)
        self.manager = load_manager(domain, domain.manager)
        #: The slots whose values the last reply repeated without asking about them.
        self._echoed: list[str] = []
        #: Tasks that the caller asked for together with the one in hand, to be taken in turn.
        self._waiting_tasks: list[Meaning] = []
        self._failures_in_a_row = 0
        self._silences_in_a_row = 0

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

    def respond(self, meaning: Meaning) -> Reply:
        """Answers a turn."""
        self._failures_in_a_row = self._failures_in_a_row + 1 if meaning.intent == "unknown" else 0
        self._silences_in_a_row = 0
        self._caller = self._caller.updated(meaning.caller)
        echoed_before, self._echoed = self._echoed, []
        if meaning.intent == "no" and echoed_before and not (self._question or meaning.informs):
            for slot in filter(self._slots.__contains__, echoed_before):
                self.register.refuse(slot)
            return self._say(self._pursue_goal())
        reply = self._answer_to_question(meaning) or self._response(meaning)
        reply = self._with_echo(self._with_other_requests(meaning, reply))
        if reply.expects in meaning.slots and reply.expects in self.register.dropped:
            reply = replace(self._prefixed("unsure", reply), is_repair=True)
        return self._say(reply)

    def change_language(
        self, domain: Domain, customisation: Customisation, meaning: Meaning | None
    ) -> Reply:
        """Goes on in the language of `domain`, and answers `meaning` if there is one."""
        opening = "more" if self._is_between_tasks else "open"
        self.domain, self.customisation = domain, customisation
        has_screen = self._words.has_screen
        self._words = self.wording(domain, customisation.prompts, self.now)
        self._words.has_screen = has_screen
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

    def take_message(self, text: str) -> Reply:
        """Takes a message or more of it, and reads it back. A spoken one has no text yet."""
        self._forget()
        self._failures_in_a_row = self._silences_in_a_row = 0
        question = self._ask_anything_to_add()
        return self._say(self._draft.add(text, self._caller, self._words, question))

    # Answering.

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
            case intent if intent in self.domain.tasks:
                pass
            case intent if intent == QUESTION or self._is_beyond_the_line(meaning):
                return self._answer_question(meaning)
            case intent if intent == COMPLAINT:
                return self._answer_complaint(meaning)
            case intent if intent == IDENTITY:
                return self._tell(self._words.say("identity"))
            case intent if intent == MESSAGE:
                return self._take_message_for_operator()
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
            case "yes" if self._is_between_tasks and not self._changes_something(meaning):
                return self._ask("open")
            case "yes" | "no" if not self._changes_something(meaning):
                return self._prompt
        reply = self._with_unmet_wishes(meaning, self._act(meaning))
        return self._prefixed("half_understood", reply) if meaning.unread else reply

    def _is_beyond_the_line(self, meaning: Meaning) -> bool:
        fewest_words = _MIN_QUESTION_WORDS if meaning.is_question else _MIN_STATEMENT_WORDS
        is_clear = len(meaning.text.split()) >= fewest_words or self._unmet_wishes(meaning)
        return meaning.intent == "unknown" and bool(is_clear)

    def _with_other_requests(self, meaning: Meaning, reply: Reply) -> Reply:
        """Answers the other questions of a turn too, and keeps its other tasks for later."""
        for other in meaning.also:
            task = self.domain.tasks.get(other.intent)
            if task and task.confirm and self._is_mid_task:
                reply = reply if self._waiting_tasks else self._prefixed("one_at_a_time", reply)
                self._waiting_tasks.append(other)
            elif not (reply.ends_call or reply.transfer or self.message_stage):
                reply = self._followed_by(reply, other)
        is_done = self._is_between_tasks and not (reply.transfer or self._goal)
        if is_done and self._waiting_tasks:
            reply = self._followed_by(reply, self._waiting_tasks.pop(0), "next_task")
        return reply

    def _followed_by(self, reply: Reply, meaning: Meaning, link: str = "") -> Reply:
        """Answers one more request after `reply`, whose question gives way to the new one."""
        told = reply.text.removesuffix(self._prompt.text).strip()
        self.settle(meaning)
        following = self._response(meaning)
        following = self._prefixed(link, following) if link else following
        return replace(
            after(told, following) if told else following,
            outcome=reply.outcome or following.outcome,
            unanswered=following.unanswered or reply.unanswered,
        )

    def _changes_something(self, meaning: Meaning) -> bool:
        """Says whether a turn amends a value. "Sí, dos" does not, when two was proposed."""
        known = dict(self._slots)
        if meaning.intent != "no":
            known |= self._question.proposal.values if self._question else self._prompt.states
        differs = any(known.get(slot) != value for slot, value in meaning.slots.items())
        return differs or meaning.amends

    def _ask_what_to_change(self, prompt: str = "ask_change", on_no: str = "not_done") -> Reply:
        """Follows a no to a task's confirmation. A second no drops the task, and says `on_no`."""
        text = self._words.say(prompt)
        reply = self._confirm(text, lambda: self._prompt, lambda: self._close(on_no))
        self._prompt = replace(reply, expects=None)
        return self._prompt

    # Leaving a task: for the operator, for a new start, or for good.

    def _is_sure_to_leave(self, meaning: Meaning) -> bool:
        is_harmless = meaning.intent != "operator" and self._is_between_tasks
        thresholds = self.domain.thresholds
        needed = thresholds.check_below if is_harmless else thresholds.act_from
        return meaning.intent in _LEAVING_INTENTS and meaning.confidence >= needed

    def _leave_if_sure(self, meaning: Meaning) -> Reply:
        if self._is_sure_to_leave(meaning):
            return self._leave(meaning.intent)
        situation = self._situation(ENDING, meaning.confidence)
        is_likely = meaning.confidence >= self.domain.thresholds.check_below
        allowed = [Act.CHECK] if is_likely else [Act.ASK_AGAIN, Act.CHECK]
        if self.manager.choose(situation, allowed) is Act.ASK_AGAIN:
            return self.remark("not_understood")
        return self._ask_to_leave(f"check_{meaning.intent}", meaning.intent)

    def _leave(self, intent: str) -> Reply:
        """Does what a leaving intent asks. A caller in mid-message hears what was saved."""
        # A request such as "dígale a Pablo que no voy" seems to its maker to have left one.
        was_asked_for = self._goal == MESSAGE and intent == "goodbye"
        is_in_doubt = was_asked_for or self.message_stage is MessageStage.DICTATING
        self._waiting_tasks.clear()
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
