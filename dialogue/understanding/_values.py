"""All the values among a turn's tokens, with the numbers that only their context explains.

"Ocho años" and "la fila siete" are no counts, "una más" changes one, and "mi mujer, mis dos hijos
y yo" is one. They are taken first, so that `SlotFinder` does not read them as something else.
"""

import datetime as dt
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from dialogue.definition import Domain, class_token
from dialogue.understanding._names import NameMatch
from dialogue.understanding._slots import Mention, SlotFinder
from recognizer.language import TimeExpressions

AGE = "age"
SHIFT = "shift"
MOST_MINUTES = "most_minutes"
#: A number that names something or measures it, and is no value of any slot.
FIGURE = "figure"
# What a cue has in place of the number or the people that it is about.
_PLACEHOLDER = "#"


class _Member(NamedTuple):
    """One or more people of a party."""

    start: int
    end: int
    #: None for a plural that has no number, such as "unos amigos".
    size: int | None
    is_caller: bool = False


def find_values(
    domain: Domain,
    tokens: Sequence[str],
    today: dt.date,
    expects: str | None,
    names: Sequence[NameMatch] = (),
    counts: Sequence[Mention] = (),
) -> tuple[list[Mention], list[str]]:
    """Returns a turn's mentions in order, and its tokens with each replaced by its slot's token.

    `counts` are numbers that are already known to be no part of any other value.
    """
    tokens, mentions = list(tokens), []
    in_names = {i for name in names if name.is_whole for i in range(name.start, name.end)}
    count_slot = next(iter(domain.slots_of("count")), None)
    candidates = [
        *_durations(domain, tokens),
        *counts,
        *_numbers(domain, tokens, count_slot),
        *_parties(domain, tokens, count_slot),
    ]
    for mention in candidates if count_slot else ():
        place = range(mention.start, mention.end)
        if in_names.isdisjoint(place) and all(tokens[i][:1].isalnum() for i in place):
            mentions.append(mention)
            blanks = [""] * (len(place) - 1)
            tokens[mention.start : mention.end] = [class_token(mention.slot), *blanks]
    others, pattern = SlotFinder(domain, tokens, today, expects).find(names)
    return sorted([*mentions, *others], key=lambda mention: mention.start), pattern


def _durations(domain: Domain, tokens: Sequence[str]) -> Iterator[Mention]:
    """Finds a length of time that a cue makes into a limit: "de menos de dos horas"."""
    read = domain.language.expressions
    for start in range(len(tokens)):
        is_limit = domain.cue("lasts_at_most").search(" ".join(tokens[:start]))
        found = is_limit and isinstance(read, TimeExpressions) and read.duration(tokens, start)
        if found and found.value:
            yield Mention(MOST_MINUTES, (found.value // dt.timedelta(minutes=1),), start, found.end)


def _numbers(domain: Domain, tokens: Sequence[str], slot: str | None) -> Iterator[Mention]:
    """Finds the numbers that a cue makes into an age, a mere figure, a count or a change of it."""
    another = domain.phrases("one_more").words
    names = domain.slots[slot].names if slot else ()
    for start, token in enumerate(tokens):
        if number := domain.language.expressions.number(tokens, start):
            value, end = number.value, number.end
        elif token in another:
            value, end = 1, start + 1
        else:
            continue
        around = _around(tokens, start, end)
        # A domain may well count years, euros or floors: "ocho años", "la planta tres".
        is_named = any(name in tokens[end : end + 1] for name in names) or any(
            name in tokens[start - 1 : start] for name in names[:1]
        )
        if not is_named and domain.cue("is_age").search(around):
            yield Mention(AGE, (value,), start, end)
        elif not is_named and domain.cue("is_figure").search(around):
            yield Mention(FIGURE, (value,), start, end)
        elif domain.cue("adds").search(around):
            yield Mention(SHIFT, (value,), start, end)
        elif domain.cue("takes_away").search(around):
            yield Mention(SHIFT, (-value,), start, end)
        elif number and domain.cue("is_count").search(around):
            yield Mention(str(slot), (value,), start, end)


def _parties(domain: Domain, tokens: Sequence[str], slot: str | None) -> Iterator[Mention]:
    """Counts the people that a turn lists: those who are coming, joining or dropping out."""
    # "Con mi hijo" makes two seats, but not two nights.
    if not slot or domain.phrases("people").words.isdisjoint(domain.slots[slot].names):
        return
    for members in _lists(domain, tokens):
        start, end = members[0].start, members[-1].end
        counts = [member.size for member in members if member.size]
        if len(counts) < len(members):
            continue
        around, has_caller = _around(tokens, start, end), any(m.is_caller for m in members)
        if has_caller:
            is_party = sum(counts) > 1 or domain.cue("comes_alone").search(around)
            yield from [Mention(slot, (sum(counts),), start, end)] * bool(is_party)
        elif domain.cue("joins_party").search(around):
            yield Mention(SHIFT, (sum(counts),), start, end)
        elif domain.cue("leaves_party").search(around):
            yield Mention(SHIFT, (-sum(counts),), start, end)
        elif domain.cue("comes_with").search(around):
            yield Mention(slot, (sum(counts) + 1,), start, end, is_whole=False)
        elif len(members) > 1:
            yield Mention(slot, (sum(counts),), start, end, is_whole=False)


def _lists(domain: Domain, tokens: Sequence[str]) -> Iterator[list[_Member]]:
    """Finds each run of people who are named one after another."""
    joins = domain.phrases("party_joins").words
    members: list[_Member] = []
    at = 0
    while at < len(tokens):
        if member := _member(domain, tokens, at):
            members.append(member)
            at = member.end
            continue
        if members and tokens[at] not in joins:
            yield members
            members = []
        at += 1
    yield from [members] * bool(members)


def _member(domain: Domain, tokens: Sequence[str], start: int) -> _Member | None:
    """Reads "yo", "mi mujer", "mis dos hijos" or "un amigo mío"."""

    def end_of(group: str, at: int) -> int:
        spans = domain.phrases(group).spans(tokens[at : at + 4])
        return at + max((end for begin, end in spans if not begin), default=0)

    at = end_of("party_determiners", start)
    number = domain.language.expressions.number(tokens, at) if at < len(tokens) else None
    at = number.end if number else at
    # "Mi" is the caller in "para mí y mi hija" only the first time, so nouns are tried before it.
    for group, count in (("party_one", 1), ("party_two", 2), ("party_several", None)):
        if (end := end_of(group, at)) > at:
            size = number.value if number else count
            return _Member(start, end_of("party_adjectives", end), size)
    for group, count in (("party_couple", 2), ("party_caller", 1)):
        if (end := end_of(group, start)) > start:
            return _Member(start, end, count, is_caller=True)
    return None


def _around(tokens: Sequence[str], start: int, end: int) -> str:
    return " ".join([*tokens[:start], _PLACEHOLDER, *tokens[end:]])
