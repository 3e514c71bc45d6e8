"""How learners are getting on: by person, and by sound."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.contrib.auth.models import User

from webapp.practice.models import Attempt

_WEAKEST_SHOWN = 4


@dataclass(frozen=True)
class SoundProgress:
    """How often one phone was marked weak."""

    phone: str
    #: The word in which it was most often weak, or else said.
    example: str
    count: int
    #: How often it was weak, in first attempts and in latest ones.
    first_percent: int
    latest_percent: int


@dataclass(frozen=True)
class TextProgress:
    """All of one learner's attempts at one text, in order of time."""

    text: str
    attempts: Sequence[Attempt]
    #: False if the teacher has since taken the text off the list.
    is_listed: bool


@dataclass(frozen=True)
class LearnerProgress:
    """How one learner is doing. The figures are of the texts that are on the list now."""

    learner: User
    practised_count: int
    attempt_count: int
    #: The mean grades of the first and of the latest attempt at each text, if there are any.
    first_grade: float | None
    latest_grade: float | None
    weakest: Sequence[SoundProgress]


def by_learner(attempts: Iterable[Attempt], lines: Sequence[str]) -> list[LearnerProgress]:
    """Sum up each learner's attempts at a list's present lines, in order of user name."""
    groups = defaultdict(list)
    for attempt in attempts:
        groups[attempt.learner].append(attempt)
    rows = []
    for learner in sorted(groups, key=lambda learner: learner.username):
        listed = [attempt for attempt in groups[learner] if attempt.text in lines]
        first, latest = _first_and_latest(listed)
        weakest = [sound for sound in by_sound(listed)[:_WEAKEST_SHOWN] if sound.latest_percent]
        rows.append(
            LearnerProgress(
                learner,
                practised_count=len(latest),
                attempt_count=len(listed),
                first_grade=_mean_grade(first),
                latest_grade=_mean_grade(latest),
                weakest=weakest,
            )
        )
    return rows


def by_text(attempts: Iterable[Attempt], lines: Sequence[str]) -> list[TextProgress]:
    """Group one learner's attempts in the list's order, with texts that have left it last."""
    groups: dict[str, list[Attempt]] = {line: [] for line in lines}
    for attempt in attempts:
        groups.setdefault(attempt.text, []).append(attempt)
    return [TextProgress(text, made, text in lines) for text, made in groups.items() if made]


def by_sound(attempts: Sequence[Attempt]) -> list[SoundProgress]:
    """Sum up each phone over some attempts, with the weakest first."""
    first, latest = map(_marks, _first_and_latest(attempts))
    rows = []
    for phone, marks in latest.items():
        weak_in = Counter(word for word, is_weak in marks if is_weak)
        example = weak_in.most_common(1)[0][0] if weak_in else marks[0][0]
        before = _weak_percent(first.get(phone, marks))
        rows.append(SoundProgress(phone, example, len(marks), before, _weak_percent(marks)))
    return sorted(rows, key=lambda row: (-row.latest_percent, -row.count))


def _mean_grade(attempts: Sequence[Attempt]) -> float | None:
    return statistics.fmean(attempt.grade for attempt in attempts) if attempts else None


def _weak_percent(marks: Sequence[tuple[str, bool]]) -> int:
    return round(100 * statistics.fmean(is_weak for _, is_weak in marks))


def _first_and_latest(attempts: Sequence[Attempt]) -> tuple[list[Attempt], list[Attempt]]:
    """Pick each learner's first and latest attempts at each text, from some in order of time."""
    first = {(each.learner_id, each.text): each for each in reversed(attempts)}
    latest = {(each.learner_id, each.text): each for each in attempts}
    return list(first.values()), list(latest.values())


def _marks(attempts: Iterable[Attempt]) -> dict[str, list[tuple[str, bool]]]:
    """List for each phone the words that had it, and whether it was weak in each."""
    marks = defaultdict(list)
    for word in (word for attempt in attempts for word in attempt.words):
        for sound in word["sounds"]:
            marks[sound["phone"]].append((word["word"], sound["weak"]))
    return marks
