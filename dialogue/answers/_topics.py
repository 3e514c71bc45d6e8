"""The shipped ways of asking about each of the topics that callers commonly raise."""

import functools
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import MappingProxyType

import yaml

from recognizer.language import base_code

_FOLDER = Path(__file__).with_name("topics")


def topic_questions(language: str) -> Mapping[str, Sequence[str]]:
    """Returns the shipped questions in a language, by topic. An added language has none."""
    code = base_code(language)
    found = {topic: tuple(ways[code]) for topic, ways in _topics().items() if code in ways}
    return MappingProxyType(found)


@functools.cache
def _topics() -> dict[str, dict[str, list[str]]]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    files = (yaml.load(path.read_bytes(), loader) for path in sorted(_FOLDER.glob("*.yaml")))
    return {topic: ways for topics in files for topic, ways in topics.items()}
