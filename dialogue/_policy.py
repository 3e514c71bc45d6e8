"""What every domain's manager does alike: the generic intents, doubts and misunderstandings."""

import abc
import dataclasses
import datetime as dt
from collections.abc import Callable

from dialogue._domain import Domain
from dialogue._intents import GREETING
from dialogue._turn import CONFIRMATION, Meaning, Record, Reply, SlotValue
from dialogue._wording import Wording

Clock = Callable[[], dt.datetime]

# Below these, a slot is checked with the caller, and a yes is asked for again.
DOUBTFUL_SLOT, DOUBTFUL_YES = 0.45, 0.4


@dataclasses.dataclass(frozen=True)
class Question:
    """What to do on each answer to a yes-or-no question."""

    on_yes: Callable[[], Reply]
    on_no: Callable[[], Reply]


class Policy(abc.ABC):
    """The manager of one call. `now` gives the local wall-clock time, without a zone."""

    def __init__(self, domain: Domain, now: Clock) -> None:
        self.domain, self.now = domain, now
        self._words = Wording(domain)
        self._slots: dict[str, SlotValue] = {}
        self._doubtful: set[str] = set()
        self._question: Question | None = None
        #: The question on the table, without whatever was said before it.
        self._prompt = Reply(self._words.say("open"))
        self._failures = 0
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
    def _name_value(self, slot: str) -> str: ...

    def respond(self, meaning: Meaning) -> Reply:
        self._failures = self._failures + 1 if meaning.intent == "unknown" else 0
        self.last_reply = self._response(meaning)
        return self.last_reply

    def remark(self, prompt: str) -> Reply:
        """Say something about the turn itself, and ask the same again."""
        self.last_reply = self._prefixed(prompt, self._prompt)
        return self.last_reply

    def _response(self, meaning: Meaning) -> Reply:
        match meaning.intent:
            case "unknown":
                is_first = self._failures == 1
                return self.remark("not_understood" if is_first else "still_not_understood")
            case "repeat":
                return dataclasses.replace(self.last_reply, outcome=None)
            case "help":
                return self.remark("help")
            case "operator":
                return self.remark("no_operator")
            case "restart":
                self._forget()
                return self._prefixed("restart", self._ask("open"))
            case "goodbye":
                return self._hang_up()
            case intent if intent == GREETING and not meaning.informs:
                return self._prompt
            case "yes" | "no" if not self._changes_something(meaning):
                return self._yes_or_no(meaning)
        return self._act(meaning)

    def _changes_something(self, meaning: Meaning) -> bool:
        """ "Sí, dos entradas" is a plain yes when two is what was asked about."""
        known = self._slots if meaning.intent == "no" else self._agreed()
        differs = any(known.get(slot) != value for slot, value in meaning.slots.items())
        return differs or bool(meaning.candidates or meaning.rejected or meaning.impossible)

    def _agreed(self) -> dict[str, SlotValue]:
        return self._slots

    def _yes_or_no(self, meaning: Meaning) -> Reply:
        if not self._question:
            wants_nothing = meaning.intent == "no" and self._prompt.text == self._words.say("more")
            return self._hang_up() if wants_nothing else self._prompt
        if meaning.intent == "no":
            return self._question.on_no()
        if meaning.confidence < DOUBTFUL_YES:
            return self.remark("not_understood")
        return self._question.on_yes()

    def _hang_up(self) -> Reply:
        self._forget()
        self._ask("open")
        return Reply(self._words.say("goodbye"), ends_call=True)

    def _forget(self) -> None:
        self._slots.clear()
        self._doubtful.clear()

    def _remember(self, meaning: Meaning) -> None:
        for slot in {*meaning.rejected, *meaning.impossible, *meaning.candidates}:
            self._slots.pop(slot, None)
        for slot, value in meaning.slots.items():
            # Hearing the same value twice settles it.
            is_new = self._slots.get(slot) != value
            is_doubtful = is_new and meaning.slot_confidences.get(slot, 1.0) < DOUBTFUL_SLOT
            (self._doubtful.add if is_doubtful else self._doubtful.discard)(slot)
            self._slots[slot] = value
        self._doubtful &= set(self._slots)

    def _check_doubt(self, carry_on: Callable[[], Reply]) -> Reply | None:
        if not self._doubtful:
            return None
        slot = min(self._doubtful, key=list(self.domain.slots).index)

        def settle(*, is_right: bool) -> Reply:
            self._doubtful.discard(slot)
            if not is_right:
                del self._slots[slot]
            return carry_on()

        text = self._words.say("check", value=self._name_value(slot))
        return self._confirm(text, lambda: settle(is_right=True), lambda: settle(is_right=False))

    def _ask(self, prompt: str, expects: str | None = None, **fields: object) -> Reply:
        return self._put(Reply(self._words.say(prompt, **fields), expects))

    def _put(self, reply: Reply) -> Reply:
        self._prompt, self._question = reply, None
        return reply

    def _confirm(self, text: str, on_yes: Callable[[], Reply], on_no: Callable[[], Reply]) -> Reply:
        reply = self._put(Reply(text, CONFIRMATION))
        self._question = Question(on_yes, on_no)
        return reply

    def _prefixed(self, prompt: str, reply: Reply, **fields: object) -> Reply:
        return after(self._words.say(prompt, **fields), reply)


def after(text: str, reply: Reply) -> Reply:
    return dataclasses.replace(reply, text=f"{text} {reply.text}")
