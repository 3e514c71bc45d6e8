"""The policy that a domain's files are enough for: fill a task's slots, confirm, and do it."""

import datetime as dt
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from dialogue.definition import Card, Domain, Meaning, Record, Reply, SlotValue, json_value
from dialogue.management._asking import Clock, after
from dialogue.management._customisation import Customisation
from dialogue.management._policy import Policy
from recognizer import InputError

MAX_CARDS = 12
MAX_SPOKEN_OPTIONS = 3
# Of an hour's two readings, the one nearer to this is meant: 14:00 for two, and 8:00 for eight.
_MIDDLE_OF_DAY_HOUR = 13.9


class Actions:
    """What a domain can do: a method for each task, which takes the task's slots by name.

    It returns the outcome as a mapping of JSON values, which the prompt `done_<task>` can use,
    or raises `RefusalError`.
    """

    def records(self) -> Iterable[Record]:
        """Returns what callers can name right now."""
        return ()


class RefusalError(Exception):
    """Raised by an action that cannot be done.

    The caller hears `prompt`, filled with `fields`, and is asked again for `slot`, if any.
    """

    def __init__(self, prompt: str, slot: str | None = None, **fields: object) -> None:
        super().__init__(prompt)
        self.prompt, self.slot, self.fields = prompt, slot, fields


class FormPolicy(Policy):
    """Asks for a task's slots, confirms it if it changes something, and calls its action."""

    def __init__(
        self, domain: Domain, now: Clock, customisation: Customisation, actions: Actions
    ) -> None:
        super().__init__(domain, now, customisation)
        self._actions = actions
        self._candidates: dict[str, Sequence[SlotValue]] = {}
        #: The task that a question interrupted, with its slots.
        self._suspended: tuple[str, dict[str, SlotValue]] | None = None

    def check_complete(self) -> None:
        """Raises `InputError` for a missing prompt or action, before any call can meet it."""
        for name, task in self.domain.tasks.items():
            prompts = [f"done_{name}", *(f"ask_{slot}" for slot in task.needs)]
            prompts += [f"confirm_{name}"] * task.confirm
            if missing := [prompt for prompt in prompts if prompt not in self.domain.prompts]:
                raise InputError(f"{self.domain.folder}: has no prompt {missing[0]}")
            if not callable(getattr(self._actions, name, None)):
                raise InputError(
                    f"{type(self._actions).__name__} has no method for the task {name}"
                )

    def records(self) -> tuple[Record, ...]:
        return tuple(self._actions.records())

    def offered(self) -> set[SlotValue]:
        return {value for values in self._candidates.values() for value in values}

    def settle(self, meaning: Meaning) -> None:
        cards = self.last_reply.cards
        if meaning.position is not None and cards and meaning.position < len(cards):
            meaning.slots = {**cards[meaning.position].slots, **meaning.slots}
        for slot, values in list(meaning.candidates.items()):
            fitting = [value for value in values if value in self._candidates.get(slot, ())]
            if times := [value for value in values if isinstance(value, dt.time)]:
                fitting = [_in_daytime(times, meaning)]
            meaning.narrow(slot, fitting or values)
        for slot in self.domain.slots_of("count"):
            self.register.apply_shift(meaning, slot)

    def _act(self, meaning: Meaning) -> Reply:
        task, current = self.domain.tasks.get(meaning.intent), self._goal
        if not (task or meaning.informs):
            return self.remark("not_understood")
        if task and task.confirm:
            self._suspended = None
        elif task and current and self.domain.tasks[current].confirm and self._slots:
            self._suspended = current, dict(self._slots)
        self._goal = meaning.intent if task else current or self._task_for(meaning)
        self._remember(meaning)
        reply = self._pursue_goal()
        if meaning.impossible:
            prompt = f"no_such_{min(meaning.impossible)}"
            return self._prefixed(prompt if prompt in self.domain.prompts else "no_such", reply)
        return reply

    def _task_for(self, meaning: Meaning) -> str:
        """Returns the first task that has a use for all that was said."""
        tasks = self.domain.tasks
        fitting = [name for name, task in tasks.items() if meaning.given <= set(task.slots)]
        return str((fitting or list(tasks))[0])

    def _remember(self, meaning: Meaning) -> None:
        for slot in {*meaning.slots, *meaning.rejected, *meaning.impossible}:
            self._candidates.pop(slot, None)
        self._candidates |= meaning.candidates
        self.register.update(meaning)

    def _forget(self) -> None:
        super()._forget()
        self._candidates, self._suspended = {}, None

    def _pursue_goal(self) -> Reply:
        return self._ground() or self._next_step(str(self._goal))

    def _next_step(self, goal: str) -> Reply:
        """Asks for what the task still lacks, or else confirms it or does it."""
        task = self.domain.tasks[goal]
        for slot in task.slots:
            if candidates := self._candidates.get(slot):
                cards = self._cards(slot, candidates)
                options = self._words.listed([c.title for c in cards[:MAX_SPOKEN_OPTIONS]], "or")
                return self._ask("ask_among", slot, cards, options=options)
            if slot in task.needs and slot not in self._slots:
                values = [record.value for record in self.records() if record.slot == slot]
                return self._ask(f"ask_{slot}", slot, self._cards(slot, values))
        slots = {slot: self._slots[slot] for slot in task.slots if slot in self._slots}
        if not task.confirm:
            return self._do(goal, slots)
        text = self._words.say(f"confirm_{goal}", **self._worded(goal, slots))
        return self._confirm(
            text, lambda: self._do(goal, slots), self._ask_what_to_change, slots, is_binding=True
        )

    def _do(self, goal: str, slots: Mapping[str, SlotValue]) -> Reply:
        """Calls the task's action, and says how it went."""
        try:
            result = getattr(self._actions, goal)(**slots) or {}
        except RefusalError as refusal:
            if not refusal.slot:
                return self._close(refusal.prompt, **refusal.fields)
            self.register.forget([refusal.slot])
            return self._prefixed(refusal.prompt, self._pursue_goal(), **refusal.fields)
        text = self._words.say(f"done_{goal}", **(self._worded(goal, slots) | result))
        values = {slot: json_value(value) for slot, value in slots.items()}
        return self._done(text, {"action": goal, **values, **result})

    def _done(self, text: str, outcome: Mapping[str, object]) -> Reply:
        """Reports a finished task, and goes back to the one that it interrupted, if any.

        After a mere question its slots stay, for the next one.
        """
        if self.domain.tasks[str(self._goal)].confirm:
            self._forget()
        if not self._suspended:
            return replace(after(text, self._ask("more")), outcome=outcome)
        self._goal, slots = self._suspended
        self._suspended = None
        self._slots.clear()
        self._slots |= slots
        return replace(after(text, self._pursue_goal()), outcome=outcome)

    def _worded(self, goal: str, slots: Mapping[str, SlotValue]) -> dict[str, object]:
        """Returns the fields for a task's prompts. A slot that was not given is empty."""
        unsaid: dict[str, object] = dict.fromkeys(self.domain.tasks[goal].takes, "")
        return unsaid | {slot: self._words.value(slot, value) for slot, value in slots.items()}

    def _cards(self, slot: str, values: Sequence[SlotValue]) -> list[Card]:
        return [Card(str(value), "", {slot: value}) for value in values[:MAX_CARDS]]


def _in_daytime(times: Sequence[dt.time], meaning: Meaning) -> dt.time:
    """Picks one reading of an hour: "a las cinco" is in the afternoon and "a las nueve" is not."""
    part = meaning.day_part
    fitting = [time for time in times if part and part.includes(time)] or times
    return min(fitting, key=lambda time: abs(time.hour - _MIDDLE_OF_DAY_HOUR))
