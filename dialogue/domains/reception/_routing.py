"""Finding who deals with a caller's reason, by its words and, with the encoder, by its sense."""

import functools
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import yaml
from numpy.typing import NDArray

from dialogue.domains.reception._directory import Entry, department_entry
from recognizer.language import base_code, without_accents
from recognizer.meaning import TextEncoder

# What a phrase that the caller says is worth. The admin knows the company better than we do.
_TOPIC_WEIGHT = 1.5
_USUAL_WEIGHT = 1.0
_HINT_WEIGHT = 0.4
# Each further word of a phrase, and each further phrase, makes it a little surer.
_LONGER_WEIGHT = 0.15
_FURTHER_SHARE = 0.3
# The encoder's cosine counts from where unrelated sentences end.
_UNRELATED_COSINE = 0.35
_SENSE_WEIGHT = 2.5
_LIKELY_FROM = 0.4
_SURE_FROM = 1.0
_STEM_LETTERS = 6
_MIN_KEYWORD_LETTERS = 5
# The encoder takes a hundredth of a second for each. The rest are matched by their words alone.
_MAX_ENCODED_TOPICS = 400

_Phrase = tuple[str, ...]
_Scores = NDArray[np.float64]


class Route(NamedTuple):
    """The person or department that deals with something."""

    entry: Entry
    #: The caller used one of its words, or words that mean much the same.
    is_sure: bool


class _Kind(NamedTuple):
    """One of the usual departments, as `departments.yaml` describes it."""

    names: Mapping[_Phrase, float]
    fallbacks: Sequence[str]
    #: By language, each with its weight.
    phrases: Mapping[str, Mapping[_Phrase, float]]
    reasons: Sequence[str]


class _Subject(NamedTuple):
    """Something that callers ring about, and who deals with it here, if anyone does."""

    entry: Entry | None
    phrases: Mapping[_Phrase, float]
    reasons: Sequence[str]
    #: It is an entry's own topics and post.
    is_own: bool = False


class Router:
    """Routes reasons in one language, for one directory. Threads may share it."""

    def __init__(self, entries: Sequence[Entry], language: str, encoder: TextEncoder | None):
        self._encoder = encoder
        self._of_kind = _departments_by_kind(entries)
        usual = (
            _Subject(self.of_kind(name), _phrases_in(kind, base_code(language)), kind.reasons)
            for name, kind in _kinds().items()
        )
        self._subjects = [*_own_subjects(entries), *usual]
        self._by_opening: dict[str, list[tuple[_Phrase, int]]] = defaultdict(list)
        for index, subject in enumerate(self._subjects):
            for phrase in subject.phrases:
                self._by_opening[phrase[0][:2]].append((phrase, index))
        self._owners = [i for i, subject in enumerate(self._subjects) for _ in subject.reasons]
        reasons = [reason for subject in self._subjects for reason in subject.reasons]
        self._vectors = np.array([_vector(encoder, each) for each in reasons]) if encoder else None

    def of_kind(self, kind: str) -> Entry | None:
        """Returns the department of a usual kind, or the one that does its work here."""
        kinds = (kind, *_kinds()[kind].fallbacks)
        return next((self._of_kind[each] for each in kinds if each in self._of_kind), None)

    def knows_subject(self, text: str) -> bool:
        """Says whether a text is about some department's work, even if none here does it."""
        return bool(self._by_words(_words(text)).max() >= _SURE_FROM)

    def route(self, text: str, *, by_sense: bool = True) -> Route | None:
        """Returns who deals with what `text` is about, or None if nobody clearly does."""
        by_words = self._by_words(_words(text))
        scores = by_words + (self._by_sense(text) if by_sense else 0)
        ranked = [(self._subjects[i].entry, scores[i]) for i in np.argsort(-scores, kind="stable")]
        entry, best = ranked[0]
        if not entry:
            # "Una queja por una factura" is for Accounts, where nobody takes complaints as such.
            entry, best = next(((e, s) for e, s in ranked if e and s >= _SURE_FROM), (None, 0))
        if not entry or best < _LIKELY_FROM:
            return None
        return Route(self._specialist(entry, by_words), bool(best >= _SURE_FROM))

    def _specialist(self, entry: Entry, by_words: _Scores) -> Entry:
        """Returns the one in an entry's department whose own topic or post was said, if one is."""
        own = [
            (subject.entry, score)
            for subject, score in zip(self._subjects, by_words, strict=True)
            if subject.is_own and score >= _SURE_FROM
        ]
        colleagues = [(e, s) for e, s in own if e and e.department == entry.department]
        if not (entry.department and colleagues):
            return entry
        best = max(score for _, score in colleagues)
        first, *others = (colleague for colleague, score in colleagues if score == best)
        return Entry(0, "", "", entry.department) if others else first

    def _by_words(self, words: _Phrase) -> _Scores:
        found: dict[int, dict[int, float]] = defaultdict(dict)
        for start, word in enumerate(words):
            for phrase, index in self._by_opening.get(word[:2], ()):
                if _is_at(phrase, words, start):
                    weight = self._subjects[index].phrases[phrase]
                    weight *= 1 + _LONGER_WEIGHT * (len(phrase) - 1)
                    end = start + len(phrase)
                    found[index][end] = max(weight, found[index].get(end, 0))
        scores = np.zeros(len(self._subjects))
        for index, weights in found.items():
            best, *further = sorted(weights.values(), reverse=True)
            scores[index] = best + _FURTHER_SHARE * sum(further)
        return scores

    def _by_sense(self, text: str) -> _Scores:
        nearest = np.full(len(self._subjects), _UNRELATED_COSINE)
        if self._encoder and self._vectors is not None:
            np.maximum.at(nearest, self._owners, self._vectors @ self._encoder.encode([text])[0])
        return np.asarray(_SENSE_WEIGHT * (nearest - _UNRELATED_COSINE))


def kind_named(text: str) -> str | None:
    """Returns the kind of department whose usual name a text opens with, if any."""
    words = _words(text)
    fitting = (
        (len(name), kind)
        for kind, described in _kinds().items()
        for name in described.names
        if words[: len(name)] == name
    )
    return max(fitting, default=(0, None))[1]


@functools.lru_cache(maxsize=12)
def router_for(entries: tuple[Entry, ...], language: str, encoder: TextEncoder | None) -> Router:
    """Returns a `Router`, which calls with the same directory share."""
    return Router(entries, language, encoder)


@functools.lru_cache(maxsize=4 * _MAX_ENCODED_TOPICS)
def _vector(encoder: TextEncoder, text: str) -> NDArray[np.float32]:
    """Encodes a text once, so that an edit to the directory costs only its new topics."""
    return np.asarray(encoder.encode([text])[0])


def _own_subjects(entries: Sequence[Entry]) -> Iterator[_Subject]:
    """Yields what the directory itself says: topics, posts and the names of departments."""
    room = _MAX_ENCODED_TOPICS
    for entry in entries:
        topics = _listed(entry.topics)
        phrases = _keywords(topics) | dict.fromkeys(map(_words, topics), _TOPIC_WEIGHT)
        # "Directora" is a post, and "Sra." only a form of address.
        if len(entry.title) >= _STEM_LETTERS:
            phrases[_words(entry.title)] = _USUAL_WEIGHT
        if phrases := {phrase: weight for phrase, weight in phrases.items() if phrase}:
            yield _Subject(entry, phrases, topics[:room], is_own=True)
            room = max(room - len(topics), 0)
    for name in dict.fromkeys(entry.department for entry in entries):
        if (words := _words(name)) and not _kinds_of(name):
            phrases = _keywords([name]) | {words: _USUAL_WEIGHT}
            yield _Subject(department_entry(name, entries), phrases, [name])


def _keywords(texts: Iterable[str]) -> dict[_Phrase, float]:
    """Returns the longer words of some phrases, each of which hints at its phrase."""
    words = (word for text in texts for word in _words(text))
    return {(word,): _HINT_WEIGHT for word in words if len(word) >= _MIN_KEYWORD_LETTERS}


def _departments_by_kind(entries: Sequence[Entry]) -> dict[str, Entry]:
    """Finds the usual departments. Of several of one kind, the plainest name is taken."""
    found: dict[str, Entry] = {}
    for name in sorted(dict.fromkeys(entry.department for entry in entries), key=len):
        for kind in _kinds_of(name):
            found.setdefault(kind, department_entry(name, entries))
    return found


def _kinds_of(department: str) -> list[str]:
    """Lists the kinds that a name has. "Compras y Almacén" has two, and "Sales Support" one."""
    kinds = []
    for words in map(_words, re.split(r"(?i) (?:y|e|i|and) |[&/,]", department)):
        places = (
            (start, -len(name), kind)
            for kind, described in _kinds().items()
            for name in described.names
            for start in range(len(words))
            if _is_at(name, words, start)
        )
        if first := min(places, default=None):
            kinds.append(first[-1])
    return kinds


def _phrases_in(kind: _Kind, language: str) -> dict[_Phrase, float]:
    """Returns a kind's phrases in a language, and foreign ones too long to be false friends."""
    foreign = {
        phrase: weight
        for phrases in kind.phrases.values()
        for phrase, weight in phrases.items()
        if len("".join(phrase)) > _STEM_LETTERS
    }
    telling = (name for name, weight in kind.names.items() if weight == _USUAL_WEIGHT)
    names = {name: _HINT_WEIGHT for name in telling if len("".join(name)) > _STEM_LETTERS}
    return names | foreign | dict(kind.phrases.get(language, {}))


@functools.cache
def _kinds() -> dict[str, _Kind]:
    def weighed(text: str) -> dict[_Phrase, float]:
        return {_words(p): _HINT_WEIGHT if p[-1] == "?" else _USUAL_WEIGHT for p in _listed(text)}

    content = Path(__file__).with_name("departments.yaml").read_bytes()
    kinds = {}
    for name, fields in yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader)).items():
        names, fallbacks = weighed(fields.pop("names", "")), fields.pop("else", ())
        reasons = fields.pop("reasons")
        phrases = {code: weighed(text) for code, text in fields.items()}
        kinds[name] = _Kind(names, fallbacks, phrases, reasons)
    return kinds


def _listed(text: str) -> list[str]:
    return [piece.strip() for piece in re.split(r"[,;|/\n]", text) if piece.strip()]


def _words(text: str) -> _Phrase:
    return tuple(re.findall(r"[^\W_]+", without_accents(text)))


def _is_at(phrase: _Phrase, words: _Phrase, start: int) -> bool:
    said = words[start : start + len(phrase)]
    return len(said) == len(phrase) and all(map(_is_akin, phrase, said))


def _is_akin(listed: str, said: str) -> bool:
    """Says whether a word is a listed one with another ending: "factura" and "facturación"."""
    if said in (listed, f"{listed}s", f"{listed}es"):
        return True
    if len(said) > 3 and listed in (f"{said}s", f"{said}es"):
        return True
    stem = max(_STEM_LETTERS, min(len(listed), len(said)) - 1, len(listed) - 4)
    return len(listed) >= stem and said.startswith(listed[:stem])
