"""The topics that callers commonly raise, with the shipped ways of asking about each."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import MappingProxyType

import yaml

from recognizer.language import base_code

_FOLDER = Path(__file__).with_name("topics")


@dataclass(frozen=True)
class Topic:
    """Something that callers ask many businesses about, such as parking."""

    #: By the code of their language.
    questions: Mapping[str, Sequence[str]]
    #: Words and short phrases that point to it, in any language.
    words: Sequence[str]
    #: The topic of which it is a special case, as a student's discount is of discounts.
    within: str | None


def topic_questions(language: str) -> Mapping[str, Sequence[str]]:
    """Returns the shipped questions in a language, by topic. An added language has none."""
    code = base_code(language)
    topics = shipped_topics().items()
    return {name: topic.questions[code] for name, topic in topics if code in topic.questions}


@functools.cache
def shipped_topics() -> Mapping[str, Topic]:
    """Returns every topic, by its name."""
    topics = {}
    for path in sorted(_FOLDER.glob("*.yaml")):
        content = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        for name, fields in content.items():
            words, within = fields.pop("words", ""), fields.pop("within", None)
            questions = {code: tuple(texts) for code, texts in fields.items()}
            topics[name] = Topic(questions, tuple(filter(None, words.split(", "))), within)
    return MappingProxyType(topics)
