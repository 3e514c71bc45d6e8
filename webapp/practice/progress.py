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
    phone: str
    #: The word in which it was most often weak, or else said.
    example: str
    count: int
    #: How often it was weak, in first attempts and in latest ones.
    first_percent: int
    latest_percent: int


@dataclass(frozen=True)
class LearnerProgress:
    learner: User
    attempt_count: int
    #: The latest attempt at each text.
    latest: Sequence[Attempt]
    first_grade: float
    latest_grade: float
    weakest: Sequence[SoundProgress]


def by_learner(attempts: Iterable[Attempt]) -> list[LearnerProgress]:
    groups = defaultdict(list)
    for attempt in attempts:
        groups[attempt.learner].append(attempt)
    rows = []
    for learner, own in sorted(groups.items(), key=lambda group: group[0].username):
        first, latest = _first_and_latest(own)
        grades = (statistics.fmean(a.grade for a in each) for each in (first, latest))
        weakest = [sound for sound in by_sound(own)[:_WEAKEST_SHOWN] if sound.latest_percent]
        rows.append(LearnerProgress(learner, len(own), latest, next(grades), next(grades), weakest))
    return rows


def by_sound(attempts: Sequence[Attempt]) -> list[SoundProgress]:
    """The weakest first."""
    first, latest = map(_marks, _first_and_latest(attempts))
    rows = []
    for phone, marks in latest.items():
        words = Counter(word for word, is_weak in marks if is_weak) or Counter([marks[0][0]])
        before, now = (
            round(100 * statistics.fmean(is_weak for _, is_weak in each))
            for each in (first.get(phone, marks), marks)
        )
        rows.append(SoundProgress(phone, words.most_common(1)[0][0], len(marks), before, now))
    return sorted(rows, key=lambda row: (-row.latest_percent, -row.count))


def _first_and_latest(attempts: Sequence[Attempt]) -> tuple[list[Attempt], list[Attempt]]:
    """Of each learner at each text. `attempts` are in order of time."""
    first, latest = (
        list({(each.learner_id, each.text): each for each in ordered}.values())
        for ordered in (attempts[::-1], attempts)
    )
    return first, latest


def _marks(attempts: Iterable[Attempt]) -> dict[str, list[tuple[str, bool]]]:
    marks = defaultdict(list)
    for word in (word for attempt in attempts for word in attempt.words):
        for sound in word["sounds"]:
            marks[sound["phone"]].append((word["word"], sound["weak"]))
    return marks
