"""Simulated callers, who speak in intents and slots through a channel that corrupts them."""

import enum
import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from dialogue.definition import CONFIRMATION, Assent, Domain, Meaning, Reply, SlotValue, json_value
from dialogue.management._policy import Policy

MAX_TURNS = 20
# Beta distributions of the confidence in a concept. They overlap, as a recogniser's do.
_RIGHT_CONFIDENCE = (8, 1.5)
_WRONG_CONFIDENCE = (2, 3.5)
# The shares of the errors. The rest are insertions.
_SUBSTITUTIONS = 0.5
_DELETIONS = 0.3
# How often a caller who is asked about the wrong task says no, and does not just ask again.
_BARE_NO_SHARE = 0.5
# How often a no comes with the right values.
_CORRECTING_SHARE = 0.7
# The chance of each slot of the goal in a request, and in an answer about another slot.
_IN_REQUEST_SHARE = 0.6
_IN_ANSWER_SHARE = 0.1


@dataclass(frozen=True)
class Scenario:
    """A caller's goal, and a new call in which to pursue it."""

    policy: Policy
    intent: str
    #: The `action` of the outcome that meets the goal, and the slots that it must have.
    action: str
    slots: Mapping[str, SlotValue]
    #: What a slot may be misheard as.
    values: Mapping[str, Sequence[SlotValue]]
    #: Values that are true of the goal as well, and are said only if asked for.
    facts: Mapping[str, SlotValue] = field(default_factory=dict)
    #: The values that fit the caller's first, partial, mention of a slot.
    namesakes: Mapping[str, tuple[SlotValue, ...]] = field(default_factory=dict)


Scenarios = Callable[[random.Random], Scenario]


class CallVerdict(enum.Enum):
    """How a simulated call ended."""

    SUCCESS = enum.auto()
    GAVE_UP = enum.auto()
    #: Something was done that the caller had not said yes to.
    UNCONFIRMED = enum.auto()


@dataclass(frozen=True)
class SimulatedCall:
    """The result of one simulated call."""

    verdict: CallVerdict
    turns: int


class Caller:
    """A simulated caller, who knows only its goal and what the replies say aloud."""

    def __init__(self, scenario: Scenario, chance: random.Random) -> None:
        self._goal, self._chance = scenario, chance
        self._truth = {**scenario.facts, **scenario.slots}
        self._vague = dict(scenario.namesakes)
        self._misheard: list[str] = []

    def answer(self, reply: Reply) -> Meaning:
        """Returns what the caller means to say to a reply."""
        wrong = [slot for slot, value in reply.states.items() if self._truth.get(slot) != value]
        if reply.task != self._goal.intent or any(slot not in self._truth for slot in wrong):
            is_asked = reply.expects == CONFIRMATION
            says_no = is_asked and self._chance.random() < _BARE_NO_SHARE
            return Meaning("no") if says_no else self._request()
        if reply.expects == CONFIRMATION:
            self._misheard = wrong
            if not wrong:
                return Meaning("yes")
            return self._saying("no", wrong if self._chance.random() < _CORRECTING_SHARE else [])
        if reply.expects in self._truth:
            extra = [slot for slot in self._goal.slots if self._chance.random() < _IN_ANSWER_SHARE]
            return self._saying("inform", [str(reply.expects), *wrong, *extra])
        misheard, self._misheard = wrong or self._misheard, []
        return self._saying("inform", misheard) if misheard else self._request()

    def _request(self) -> Meaning:
        some = [slot for slot in self._goal.slots if self._chance.random() < _IN_REQUEST_SHARE]
        return self._saying(self._goal.intent, some)

    def _saying(self, intent: str, slots: Sequence[str]) -> Meaning:
        vague = {slot: self._vague.pop(slot) for slot in slots if slot in self._vague}
        exact = {slot: self._truth[slot] for slot in slots if slot not in vague}
        return Meaning(intent, slots=exact, candidates=vague)


@dataclass(frozen=True)
class ErrorChannel:
    """Corrupts what a simulated caller says, as a recogniser would.

    Each concept, the intent included, may be substituted, deleted or joined by a false one.
    """

    domain: Domain
    values: Mapping[str, Sequence[SlotValue]]
    corrupted_share: float
    chance: random.Random

    def transmit(self, said: Meaning) -> Meaning:
        """Returns what is heard of `said`, with confidences."""
        heard = Meaning(said.intent, self.chance.betavariate(*_RIGHT_CONFIDENCE))
        for slot in (*said.slots, *said.candidates):
            error = self._error()
            if error == "substitution":
                self._invent(heard, slot, said.slots.get(slot))
            elif error != "deletion":
                heard.narrow(slot, said.candidates.get(slot) or [said.slots[slot]])
                heard.slot_confidences[slot] = self.chance.betavariate(*_RIGHT_CONFIDENCE)
            if error == "insertion":
                self._insert(heard, said)
        match self._error():
            case "substitution":
                heard.intent = self._other_intent(said.intent)
                heard.confidence = self.chance.betavariate(*_WRONG_CONFIDENCE)
            case "deletion":
                heard.intent = "inform" if heard.informs else "unknown"
            case "insertion":
                self._insert(heard, said)
        return heard

    def _error(self) -> str | None:
        if self.chance.random() >= self.corrupted_share:
            return None
        shares = [_SUBSTITUTIONS, _DELETIONS, 1 - _SUBSTITUTIONS - _DELETIONS]
        return self.chance.choices(["substitution", "deletion", "insertion"], shares)[0]

    def _other_intent(self, intent: str) -> str:
        """Picks a wrong intent. Half of the time, a misheard yes or no is its very opposite."""
        if intent in ("yes", "no") and self.chance.random() < 0.5:
            return "no" if intent == "yes" else "yes"
        return self.chance.choice([each for each in self.domain.intent_names if each != intent])

    def _insert(self, heard: Meaning, said: Meaning) -> None:
        if unsaid := [s for s in self.values if s not in said.slots and s not in said.candidates]:
            self._invent(heard, self.chance.choice(unsaid), None)

    def _invent(self, heard: Meaning, slot: str, truth: SlotValue | None) -> None:
        heard.slots[slot] = self.chance.choice([v for v in self.values[slot] if v != truth])
        heard.slot_confidences[slot] = self.chance.betavariate(*_WRONG_CONFIDENCE)


def simulate(
    scenario: Scenario,
    corrupted_share: float,
    chance: random.Random,
    on_turn: Callable[[], object] = lambda: None,
) -> SimulatedCall:
    """Plays one call to its end, with `corrupted_share` of the caller's concepts corrupted."""
    policy, caller = scenario.policy, Caller(scenario, chance)
    channel = ErrorChannel(policy.domain, scenario.values, corrupted_share, chance)
    goal = {slot: json_value(value) for slot, value in scenario.slots.items()}
    goal["action"] = scenario.action
    for turn in range(1, MAX_TURNS + 1):
        on_turn()
        said = caller.answer(policy.last_reply)
        heard = channel.transmit(said)
        # The channel has no words, so whatever it makes into a yes is a plain one.
        heard.proposal = policy.proposal
        heard.assent = Assent.PLAIN if heard.intent == "yes" else Assent.NONE
        policy.settle(heard)
        reply = policy.respond(heard)
        if reply.takes_message:
            reply = policy.take_message("")
        task = policy.domain.tasks.get(str((reply.outcome or {}).get("action")))
        is_action = reply.outcome is not None and (not task or task.confirm)
        is_met = reply.outcome is not None and goal.items() <= reply.outcome.items()
        if is_action and said.intent != "yes":
            return SimulatedCall(CallVerdict.UNCONFIRMED, turn)
        if is_met or is_action or reply.ends_call:
            return SimulatedCall(CallVerdict.SUCCESS if is_met else CallVerdict.GAVE_UP, turn)
    return SimulatedCall(CallVerdict.GAVE_UP, MAX_TURNS)
