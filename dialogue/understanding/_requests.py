"""Telling apart the requests of a turn that has several.

"¿A qué hora es, y cuánto cuesta?" has two. "Tengo una reserva y quiero cambiarla" has one, since
its first clause asks for nothing.
"""

import itertools
from collections.abc import Sequence
from dataclasses import replace

from dialogue.definition import COMPLAINT, IDENTITY, QUESTION, Domain, Meaning, Span
from dialogue.understanding._words import Words

_MIN_CONFIDENCE = 0.65
_MAX_CLAUSES = 8
_MAX_REQUESTS = 3


def clauses(domain: Domain, words: Words) -> list[Span]:
    """Cuts a turn at its punctuation and its conjunctions, though never inside a value."""
    inside = {i for mention in words.mentions for i in range(mention.start + 1, mention.end)}
    joins = {start for start, _ in domain.phrases("clause_joins").spans(words.tokens)}
    length = len(words.tokens)
    cuts = [i for i in range(1, length) if i in joins or words.turn.pauses_before(i)]
    # A conjunction stays with the clause that it opens.
    starts = [0, *(i for i in cuts if i not in inside and i - 1 not in joins)][:_MAX_CLAUSES]
    return list(zip(starts, [*starts[1:], length], strict=True))


def order_spans(domain: Domain, words: Words, whole: Meaning, spans: Sequence[Span]) -> list[Span]:
    """Cuts a turn at each "and" that has a whole order on either side: how many, and of what."""
    task, counts = domain.tasks.get(whole.intent), set(domain.slots_of("count"))
    if not (task and task.confirm and counts.intersection(task.needs)) or whole.rejected:
        return []
    subjects = {*domain.slots_of("record"), *domain.slots_of("date")}

    def is_order(start: int, end: int) -> bool:
        slots = {mention.slot for mention in words.mentions if start <= mention.start < end}
        return not (slots.isdisjoint(counts) or slots.isdisjoint(subjects))

    joins = {start for start, _ in domain.phrases("order_joins").spans(words.tokens)}
    starts, length = [0], len(words.tokens)
    for start, _ in spans:
        if start in joins and is_order(starts[-1], start) and is_order(start, length):
            starts.append(start)
    return list(itertools.pairwise([*starts[:_MAX_REQUESTS], length]))


def asked_of_each(domain: Domain, parts: Sequence[Meaning]) -> list[Meaning]:
    """Repeats a question for the other names that follow it: "¿de qué va esta, y la del faro?"."""
    first, *others = parts
    names = _names(domain, first)
    if not (names and first.is_question and first.intent in domain.tasks):
        return []
    if _is_binding(domain, first) or len(parts) > _MAX_REQUESTS:
        return []
    if any(each.slots.keys() != names.keys() or is_request(domain, each) for each in others):
        return []
    return [first, *(replace(first, slots=first.slots | each.slots) for each in others)]


def request_spans(domain: Domain, parts: Sequence[tuple[Span, Meaning]]) -> list[Span]:
    """Gathers clauses into requests. One that asks for nothing goes with the request before it."""
    starts: list[int] = []
    requests: list[Meaning] = []
    for (start, _), meaning in parts:
        if is_request(domain, meaning) and not any(_is_same(domain, meaning, r) for r in requests):
            starts.append(start if starts else 0)
            requests.append(meaning)
    starts = starts[:_MAX_REQUESTS]
    return list(zip(starts, [*starts[1:], parts[-1][0][1]], strict=False))


def is_request(domain: Domain, meaning: Meaning) -> bool:
    """Says whether a clause asks for something by itself."""
    if meaning.confidence < _MIN_CONFIDENCE:
        return False
    is_wanted = meaning.is_question or bool(domain.find_cue("wants", meaning.text))
    if meaning.intent in domain.tasks:
        return is_wanted or (_is_binding(domain, meaning) and _is_order(domain, meaning))
    return meaning.intent in (QUESTION, IDENTITY, COMPLAINT) and is_wanted


def in_order(domain: Domain, requests: Sequence[Meaning]) -> Meaning:
    """Returns the request to begin with, which has the others in `also`.

    A task that changes something goes first, so that questions are answered in its light. A second
    such task leaves unsaid what it has in common with the first, such as the day.
    """
    first, *others = sorted(requests, key=lambda each: not _is_binding(domain, each))
    for other in others:
        if _is_binding(domain, other):
            shared = [
                *domain.slots_of("date"),
                *([] if _names(domain, other) else _names(domain, first)),
            ]
            other.slots = {s: first.slots[s] for s in shared if s in first.slots} | other.slots
    first.also = others
    return first


def _is_binding(domain: Domain, meaning: Meaning) -> bool:
    task = domain.tasks.get(meaning.intent)
    return bool(task and task.confirm)


def _is_order(domain: Domain, meaning: Meaning) -> bool:
    """Says whether a clause has both how many and of what: "dos para el dragón"."""
    has_count = not meaning.given.isdisjoint(domain.slots_of("count"))
    return has_count and bool(_names(domain, meaning))


def _is_same(domain: Domain, later: Meaning, earlier: Meaning) -> bool:
    """Says whether a clause only goes on with an earlier request."""
    if later.intent == earlier.intent == QUESTION:
        return later.answer == earlier.answer
    if later.intent != earlier.intent:
        return False
    names, earlier_names = _names(domain, later), _names(domain, earlier)
    return all(earlier_names.get(slot, name) == name for slot, name in names.items())


def _names(domain: Domain, meaning: Meaning) -> dict[str, object]:
    slots = [*domain.slots_of("record"), *domain.slots_of("choice")]
    return {slot: meaning.slots[slot] for slot in slots if slot in meaning.slots}
