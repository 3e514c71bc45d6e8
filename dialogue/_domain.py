"""A domain in one language, as its YAML file describes it."""

import functools
import random
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from importlib import resources
from typing import Any, Literal

import yaml

from recognizer import InputError
from recognizer.language import Language, get_language
from recognizer.search._jsgf_syntax import (
    Choice,
    Expansion,
    Reference,
    Repetition,
    Series,
    parse_expansion,
)

Sentence = tuple[str, ...]


@dataclass(frozen=True)
class Slot:
    kind: Literal["record", "date", "time", "count", "digits"]
    #: What callers call it, without accents.
    names: Sequence[str] = ()
    length: int = 0
    #: A pattern for the words before its value. An unknown word there is a value that we lack.
    follows: str = ""


def class_token(name: str) -> str:
    return f"${name}"


class Domain:
    def __init__(self, name: str, language: Language, content: Mapping[str, Any]) -> None:
        self.name, self.language = name, language
        self.slots = {slot: Slot(**fields) for slot, fields in content["slots"].items()}
        self.synonyms: Mapping[str, Sequence[str]] = content["synonyms"]
        self.prompts: Mapping[str, str] = content["prompts"]
        self.cues = {cue: re.compile(pattern) for cue, pattern in content["cues"].items()}
        self.classes = {
            class_token(token): self._members(members)
            for token, members in content["classes"].items()
        }
        self._rules = {rule: self._parsed([text])[0] for rule, text in content["rules"].items()}
        self.intents = {intent: self._parsed(texts) for intent, texts in content["intents"].items()}
        self.paraphrases = {i: self._parsed(texts) for i, texts in content["paraphrases"].items()}
        self.answers = {slot: self._parsed(texts) for slot, texts in content["answers"].items()}
        self.unrelated = self._parsed(content["unrelated"])
        self.backchannels = self._parsed(content["backchannels"])
        self.greetings = self._parsed(content["greetings"])

    def sentences(self, template: Expansion, count: int) -> list[Sentence]:
        """The same sample every time. Word classes and records stay as their tokens."""
        chance = random.Random(0)
        return [tuple(self._sample(template, chance)) for _ in range(count)]

    def words_in(self, expansion: Expansion) -> set[str]:
        """Without those of word classes and records."""
        match expansion:
            case Series(parts):
                return set().union(*map(self.words_in, parts))
            case Choice(options):
                return set().union(*(self.words_in(option) for option, _ in options))
            case Repetition(part):
                return self.words_in(part)
            case Reference(rule):
                return self.words_in(self._rules[rule]) if rule in self._rules else set()
        return {expansion}

    def _sample(self, expansion: Expansion, chance: random.Random) -> Iterator[str]:
        match expansion:
            case str():
                yield expansion
            case Series(parts):
                for part in parts:
                    yield from self._sample(part, chance)
            case Choice(options):
                (option, _), *_ = chance.choices(options, [weight for _, weight in options])
                yield from self._sample(option, chance)
            case Repetition(part):
                for _ in range(chance.randint(1, 3)):
                    yield from self._sample(part, chance)
            case Reference(rule) if rule in self._rules:
                yield from self._sample(self._rules[rule], chance)
            case Reference(rule) if rule in self.slots or class_token(rule) in self.classes:
                yield class_token(rule)
            case Reference(rule) if rule != "NULL":
                raise InputError(f"{self.name}: <{rule}> is no rule, class or slot")

    def _parsed(self, texts: Sequence[str]) -> list[Expansion]:
        return [parse_expansion(text, f"{self.name}: {text[:40]}") for text in texts]

    def _members(self, members: Sequence[str] | Mapping[str, list[int]]) -> list[Sentence]:
        if isinstance(members, Mapping):
            first, last = members["numbers"]
            members = [str(number) for number in range(first, last + 1)]
        return [tuple(self.language.words(member)) for member in members]


@functools.cache
def load_domain(name: str, language_code: str) -> Domain:
    language = get_language(language_code)
    file = resources.files(f"dialogue.domains.{name}") / f"{language.code}.yaml"
    return Domain(name, language, yaml.safe_load(file.read_text("utf-8")))
