"""A simulated annotator, who validates what is right and mends the first wrong word, in turn."""

import time
from dataclasses import dataclass, field

from rapidfuzz.distance import Levenshtein


@dataclass
class Effort:
    words: int = 0
    #: Word errors in the first reading, which is what post-editing costs.
    errors: int = 0
    #: Words typed, a line's surplus deleted counting as one.
    strokes: int = 0
    clicks: int = 0
    seconds_per_suffix: list = field(default_factory=list)


def correct(reading, truth, effort, clicks_before_typing):
    def suffix(done, rejected=()):
        started = time.perf_counter()
        found = reading.suffix("".join(f"{word} " for word in done), rejected)
        effort.seconds_per_suffix.append(time.perf_counter() - started)
        return found and [word.text for word in found]

    wanted, shown = truth.split(), suffix([])
    effort.words += len(wanted)
    effort.errors += Levenshtein.distance(wanted, shown)
    for place, word in enumerate(wanted):
        rejected = []
        while shown[:1] not in ([word], []) and len(rejected) < clicks_before_typing:
            rejected.append(shown[0])
            effort.clicks += 1
            shown = suffix(wanted[:place], rejected) or shown
        if shown[:1] == [word]:
            shown = shown[1:]
        else:
            effort.strokes += 1
            shown = suffix(wanted[: place + 1])
    effort.strokes += bool(shown)
