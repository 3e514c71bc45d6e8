"""A domain in one language, as its files describe it."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

from dialogue.definition._grammar import DomainGrammar, Sentence, class_token
from dialogue.definition._phrases import Phrases, parse_phrases
from dialogue.definition._turn import COMPLAINT, IDENTITY, QUESTION
from recognizer import InputError
from recognizer.language import Language, without_accents
from recognizer.search import NOTHING, Choice, Expansion, parse_expansion

GREETING = "greeting"
GENERIC_INTENTS = (
    *"inform yes no repeat help restart operator goodbye unknown".split(),
    QUESTION,
    COMPLAINT,
    IDENTITY,
)
_NO_PHRASES = Phrases()
_NO_CUE = re.compile("(?!)")
# The sections that understanding is not trained on.
_NOT_TAUGHT = (
    "policy",
    "prompts",
    "readings",
    "samples",
    "synonyms",
    "backchannels",
    "buttons",
    "details",
    "phrases",
    "reactions",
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
    """Something that a caller gives a value to, such as the film or the date."""

    kind: Literal["record", "choice", "date", "time", "count", "digits"]
    #: What callers call it, without accents.
    names: Sequence[str] = ()
    #: The rules that say its value, besides the one that has its name or its kind's.
    rules: Sequence[str] = ()
    #: The values that a choice can have.
    values: Sequence[str] = ()
    #: The usual count of digits.
    length: int = 0
    #: The fewest digits that make a value.
    shortest: int = 3
    #: What its value is the key of, so that "otra reserva" asks for another code.
    identifies: Sequence[str] = ()
    #: What the text encoder reads in place of a record's name, whose own meaning would mislead it.
    stand_in: str = ""


@dataclass(frozen=True)
class Task:
    """Something that a caller can ask for, with the slots that it needs and may take."""

    needs: Sequence[str] = ()
    takes: Sequence[str] = ()
    #: It changes something, and so waits for a yes. Otherwise it only answers a question.
    confirm: bool = False

    @property
    def slots(self) -> tuple[str, ...]:
        """All the slots that it has a use for."""
        return *self.needs, *self.takes


@dataclass(frozen=True)
class Thresholds:
    """The confidences at which the dialogue changes what it does."""

    #: A value less sure than this is asked for again.
    ask_again_below: float
    #: A value less sure than this is checked with the caller.
    check_below: float
    #: A value as sure as this is never queried.
    sure_from: float
    #: A yes must be as sure as this for anything to be done.
    act_from: float


class Label(NamedTuple):
    """What a group of sentences means: "lookup field=email" is an intent and a choice."""

    name: str
    choices: tuple[tuple[str, str], ...] = ()


def as_written(text: str) -> str:
    """Returns a turn in lower case with its punctuation, and with no accent but that of "sí"."""
    pieces = re.split(r"\b(sí)\b", text.casefold())
    return "".join(piece if piece == "sí" else without_accents(piece) for piece in pieces)


def _digest(content: Mapping[str, Any]) -> str:
    taught = {part: content[part] for part in sorted(content) if part not in _NOT_TAUGHT}
    taught["cues"] = {cue: text for cue, text in content["cues"].items() if cue in _TAUGHT_CUES}
    return hashlib.sha256(json.dumps(taught).encode()).hexdigest()[:16]


class Domain:
    """A domain's slots, tasks, sentences and prompts in one language."""

    def __init__(self, folder: Path, language: Language, content: Mapping[str, Any]) -> None:
        self.folder = folder
        self.name = folder.name
        self.language = language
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
        #: Patterns for what qualifies a request, such as "the last one" or "in a wheelchair".
        self.details = {
            detail: self._pattern(text) for detail, text in content.get("details", {}).items()
        }
        #: What the voice says in place of each pattern.
        self.readings = {self._pattern(old): new for old, new in content["readings"].items()}
        self._phrases = {
            group: self._parsed_phrases(texts)
            for group, texts in content.get("phrases", {}).items()
        }

        self.intents = self._labelled(content.get("intents", {}))
        self.paraphrases = self._labelled(content.get("paraphrases", {}))
        self.answers = self._labelled(content.get("answers", {}))
        #: Sentences as someone wrote them, with a `$slot` for each record's name.
        self.examples = {self._label(key): texts for key, texts in content["examples"].items()}
        self.unrelated = self._parsed(content["unrelated"])
        self.backchannels = self._parsed(content["backchannels"])
        self.greetings = self._parsed(content["greetings"])
        #: What callers say to a yes-or-no question besides a bare answer.
        self.reactions = self._parsed(content.get("reactions", ()))
        self.grammar = self._grammar(content)
        self._check_names()
        used = self.words_in(self.intents, self.paraphrases, self.answers)
        self.classes = {
            class_token(name): self._members(members)
            for name, members in content["classes"].items()
            if class_token(name) in used
        }

    @property
    def intent_names(self) -> list[str]:
        return list(dict.fromkeys([*self.tasks, *GENERIC_INTENTS]))

    def slots_of(self, kind: str) -> list[str]:
        """Returns the names of the slots of one kind."""
        return [name for name, slot in self.slots.items() if slot.kind == kind]

    def phrases(self, group: str) -> Phrases:
        """Returns a group of the `phrases` section, which is empty if the files lack it."""
        return self._phrases.get(group, _NO_PHRASES)

    def cue(self, name: str) -> re.Pattern[str]:
        """Returns a cue's pattern, which matches nothing if the files lack it."""
        return self.cues.get(name, _NO_CUE)

    def find_cue(self, name: str, text: str) -> re.Match[str] | None:
        """Looks for a cue in a turn as it was written, with its punctuation."""
        return self.cue(name).search(as_written(text))

    def find_address(self, text: str) -> str:
        """Returns the opening of a turn if it says whom a message is for: "digale a pablo que"."""
        cue = self.find_cue("dictates", text)
        return cue[0] if cue and cue.groupdict().get("to") else ""

    def words_in(self, *sections: Mapping[Label, Sequence[Expansion]]) -> set[str]:
        """Returns every word and class token in some sections, such as `intents`."""
        groups = (group for section in sections for group in section.values())
        return self.grammar.words_in(template for group in groups for template in group)

    def _grammar(self, content: Mapping[str, Any]) -> DomainGrammar:
        rules = {rule: self._parsed([text])[0] for rule, text in content["rules"].items()}
        any_answer = tuple((each, 1.0) for group in self.answers.values() for each in group)
        rules.setdefault("any_slot", Choice(any_answer) if any_answer else NOTHING)
        slot_of_rule = {
            rule: name
            for name, slot in self.slots.items()
            for rule in (name, slot.kind, *slot.rules)
        }
        class_names = {*content["classes"], *self.slots_of("record")}
        return DomainGrammar(str(self.folder), rules, class_names, slot_of_rule)

    def _labelled(self, section: Mapping[str, Sequence[str]]) -> dict[Label, list[Expansion]]:
        return {self._label(key): self._parsed(texts) for key, texts in section.items()}

    def _parsed_phrases(self, texts: Sequence[str]) -> Phrases:
        try:
            return parse_phrases(tuple(texts), self.language)
        except InputError as error:
            raise InputError(f"{self.folder}: {error}") from None

    def _label(self, key: str) -> Label:
        name, *choices = key.split()
        pairs = tuple((slot, value) for slot, _, value in (c.partition("=") for c in choices))
        for slot, value in pairs:
            if slot not in self.slots or value not in self.slots[slot].values:
                raise InputError(f"{self.folder}: in “{key}”, {value} is no value of {slot}")
        return Label(name, pairs)

    def _check_names(self) -> None:
        """Raises `InputError` if the sections do not fit one another."""
        said = {label.name for label in (*self.intents, *self.paraphrases, *self.examples)}
        named = {slot for task in self.tasks.values() for slot in task.slots}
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
