"""A domain in one language, as its files describe it."""

import hashlib
import json
import random
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

from recognizer import InputError
from recognizer.language import Language
from recognizer.search import (
    NOTHING,
    Choice,
    Expansion,
    Reference,
    Repetition,
    Series,
    parse_expansion,
)

Sentence = tuple[str, ...]
#: Each word with the slot that it gives a value to, or "".
Tagged = tuple[tuple[str, str], ...]

GREETING = "greeting"
GENERIC_INTENTS = tuple("inform yes no repeat help restart operator goodbye unknown".split())
_NOT_TAUGHT = (
    "policy",
    "prompts",
    "readings",
    "samples",
    "synonyms",
    "backchannels",
    "buttons",
    "suggestions",
)
# The cues that count towards a domain's digest. Training uses no other, so a new cue leaves every
# trained model valid.
_TAUGHT_CUES = (
    "asks_for_language",
    "backchannel",
    "changes_next",
    "corrects",
    "courtesy",
    "negates",
    "refuses_all",
    "refuses_last",
    "refuses_next",
)


@dataclass(frozen=True)
class Slot:
    kind: Literal["record", "choice", "date", "time", "count", "digits"]
    #: What callers call it, without accents.
    names: Sequence[str] = ()
    #: The rules that say its value, besides the one that has its name or its kind's.
    rules: Sequence[str] = ()
    #: Those of a choice.
    values: Sequence[str] = ()
    #: The usual count of digits, and the fewest.
    length: int = 0
    shortest: int = 3


@dataclass(frozen=True)
class Task:
    needs: Sequence[str] = ()
    takes: Sequence[str] = ()
    #: It changes something, and so waits for a yes. Otherwise it only answers a question.
    confirm: bool = False


@dataclass(frozen=True)
class Thresholds:
    ask_again_below: float
    check_below: float
    sure_from: float
    act_from: float


class Label(NamedTuple):
    """What a group of sentences means: "lookup field=email" is an intent and a choice."""

    name: str
    choices: tuple[tuple[str, str], ...] = ()


def class_token(name: str) -> str:
    return f"${name}"


def _digest(content: Mapping[str, Any]) -> str:
    taught = {part: content[part] for part in sorted(content) if part not in _NOT_TAUGHT}
    taught["cues"] = {cue: text for cue, text in content["cues"].items() if cue in _TAUGHT_CUES}
    return hashlib.sha256(json.dumps(taught).encode()).hexdigest()[:16]


class Domain:
    def __init__(self, folder: Path, language: Language, content: Mapping[str, Any]) -> None:
        self.folder, self.name, self.language = folder, folder.name, language
        #: Changes whenever something that understanding is trained on changes.
        self.digest = _digest(content)
        self.slots = {slot: Slot(**fields) for slot, fields in content.get("slots", {}).items()}
        self.tasks = {task: Task(**fields) for task, fields in content.get("tasks", {}).items()}
        policy = dict(content["policy"])
        self.manager: str = policy.pop("manager")
        self.thresholds = Thresholds(**policy)
        self.synonyms: Mapping[str, Sequence[str]] = content.get("synonyms", {})
        self.prompts: Mapping[str, str] = content["prompts"]
        self.samples: Mapping[str, str] = content["samples"]
        #: Sentences that show a new caller what can be said.
        self.suggestions: Sequence[str] = content.get("suggestions", ())
        #: A yes and a no, for a caller who taps.
        self.buttons: Sequence[str] = content["buttons"][-2:]
        self.cues = {cue: self._pattern(text) for cue, text in content["cues"].items()}
        self.readings = {self._pattern(old): new for old, new in content["readings"].items()}
        self.intents, self.paraphrases, self.answers = (
            {self._label(key): self._parsed(texts) for key, texts in content.get(part, {}).items()}
            for part in ("intents", "paraphrases", "answers")
        )
        #: Sentences as someone wrote them, with a `$slot` for each record's name.
        self.examples = {self._label(key): texts for key, texts in content["examples"].items()}
        self.unrelated, self.backchannels, self.greetings = (
            self._parsed(content[part]) for part in ("unrelated", "backchannels", "greetings")
        )
        self._rules = {rule: self._parsed([text])[0] for rule, text in content["rules"].items()}
        any_answer = tuple((each, 1.0) for group in self.answers.values() for each in group)
        self._rules.setdefault("any_slot", Choice(any_answer) if any_answer else NOTHING)
        self._slot_of_rule = {
            rule: name
            for name, slot in self.slots.items()
            for rule in (name, slot.kind, *slot.rules)
        }
        self._class_names = set(content["classes"])
        self._check_names()
        used = self.words_in(self.intents, self.paraphrases, self.answers)
        self.classes = {
            class_token(name): self._members(members)
            for name, members in content["classes"].items()
            if class_token(name) in used
        }

    @property
    def intent_names(self) -> list[str]:
        return [*self.tasks, *GENERIC_INTENTS]

    def slots_of(self, kind: str) -> list[str]:
        return [name for name, slot in self.slots.items() if slot.kind == kind]

    def sentences(self, template: Expansion, count: int, *, evenly: bool = False) -> list[Tagged]:
        """The same sample every time. Word classes and records stay as their tokens.

        `evenly` leans towards the options not yet taken, so that the rare ones are seen too.
        """
        chance, taken = random.Random(0), Counter[int]()

        def choose(choice: Choice) -> Expansion:
            weights = [w if taken[id(o)] or not evenly else 1e3 * w for o, w in choice.options]
            ((option, _),) = chance.choices(choice.options, weights)
            taken[id(option)] += 1
            return option

        return [tuple(self._sample(template, choose, "")) for _ in range(count)]

    def words_in(self, *sections: Mapping[Label, Sequence[Expansion]]) -> set[str]:
        templates = (each for part in sections for group in part.values() for each in group)
        return set().union(*map(self._words_in, templates))

    def _words_in(self, expansion: Expansion) -> set[str]:
        match expansion:
            case Series(parts):
                return set().union(*map(self._words_in, parts))
            case Choice(options):
                return set().union(*(self._words_in(option) for option, _ in options))
            case Repetition(part):
                return self._words_in(part)
            case Reference(rule) if rule in self._rules:
                return self._words_in(self._rules[rule])
            case Reference(rule):
                return set(self._token(rule))
        return {expansion}

    def _sample(
        self, expansion: Expansion, choose: Callable[[Choice], Expansion], slot: str
    ) -> Iterator[tuple[str, str]]:
        match expansion:
            case str():
                yield expansion, slot
            case Series(parts):
                for part in parts:
                    yield from self._sample(part, choose, slot)
            case Choice():
                yield from self._sample(choose(expansion), choose, slot)
            case Repetition(part):
                more = Choice(((expansion, 1.0), (NOTHING, 1.0)))
                yield from self._sample(Series((part, more)), choose, slot)
            case Reference(rule):
                slot = slot or self._slot_of_rule.get(rule, "")
                if rule in self._rules:
                    yield from self._sample(self._rules[rule], choose, slot)
                else:
                    yield from ((token, slot) for token in self._token(rule))

    def _token(self, rule: str) -> list[str]:
        if rule in self._class_names or rule in self.slots_of("record"):
            return [class_token(rule)]
        if rule != "NULL":
            raise InputError(f"{self.folder}: <{rule}> is no rule, class or slot of records")
        return []

    def _label(self, key: str) -> Label:
        name, *choices = key.split()
        pairs = tuple((slot, value) for slot, _, value in (c.partition("=") for c in choices))
        for slot, value in pairs:
            if slot not in self.slots or value not in self.slots[slot].values:
                raise InputError(f"{self.folder}: in “{key}”, {value} is no value of {slot}")
        return Label(name, pairs)

    def _check_names(self) -> None:
        said = {label.name for label in (*self.intents, *self.paraphrases, *self.examples)}
        named = {slot for task in self.tasks.values() for slot in (*task.needs, *task.takes)}
        named |= {label.name for label in self.answers}
        faults = {
            "has no tasks": [""] * (not self.tasks),
            "has no sentences for the task": set(self.tasks) - said,
            "has no task for the intent": said - set(self.intent_names),
            "has no slot": named - set(self.slots),
            "has more than one slot of the kind": {
                kind for kind in ("date", "time", "count", "digits") if self.slots_of(kind)[1:]
            },
        }
        for fault, names in faults.items():
            if names:
                raise InputError(f"{self.folder}: {fault} {min(names)}".strip())

    def _pattern(self, text: str) -> re.Pattern[str]:
        try:
            return re.compile(text)
        except re.error as error:
            raise InputError(f"{self.folder}: the pattern {text[:40]} is wrong: {error}") from None

    def _parsed(self, texts: Sequence[str]) -> list[Expansion]:
        return [parse_expansion(text, f"{self.folder}: {text[:40]}") for text in texts]

    def _members(self, members: Sequence[str] | Mapping[str, list[int]]) -> list[Sentence]:
        if isinstance(members, Mapping):
            first, last = members["numbers"]
            members = [str(number) for number in range(first, last + 1)]
        return [tuple(self.language.words(member)) for member in members]
