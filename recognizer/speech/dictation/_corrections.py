"""Carrying word times through a person's edits, and recognising the rest again after one."""

import difflib
import itertools
from collections.abc import Sequence
from dataclasses import replace

from recognizer.speech._transcriber import NO_HINTS, Hints, Transcriber
from recognizer.speech._transcript import Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples

_MIN_STRETCH_SECONDS = 0.15


def edited_words(
    old: Sequence[Word], tokens: Sequence[str], start: float, end: float
) -> list[Word]:
    """Give times to an edited text, whose `tokens` lie between `start` and `end`, in seconds.

    Words that stay keep their times. Typed ones share the time of those that they replace.
    """
    words: list[Word] = []
    seams = set()
    matcher = difflib.SequenceMatcher(None, [word.text for word in old], tokens, autojunk=False)
    for change, first, last, new_first, new_last in matcher.get_opcodes():
        if change == "equal":
            words += old[first:last]
        elif change == "delete":
            seams |= {new_first - 1, new_first}
        elif change == "replace":
            words += spread(
                tokens[new_first:new_last], old[first].start_seconds, old[last - 1].end_seconds
            )
        else:
            earliest = old[first - 1].end_seconds if first else start
            latest = old[first].start_seconds if first < len(old) else end
            words += spread(tokens[new_first:new_last], earliest, max(latest, earliest))
    # Keeping a deleted word's neighbours leaves no place for a recogniser to bring it back.
    return [replace(word, is_typed=True) if i in seams else word for i, word in enumerate(words)]


def spread(tokens: Sequence[str], start: float, end: float) -> list[Word]:
    """Make typed words of the tokens, with times in proportion to their lengths."""
    letters = list(itertools.accumulate(map(len, tokens), initial=0))
    times = [round(start + (end - start) * count / (letters[-1] or 1), 3) for count in letters]
    return [
        Word(token, times[i], times[i + 1], 1.0, is_typed=True) for i, token in enumerate(tokens)
    ]


def recognised_again(
    words: Sequence[Word],
    kept_count: int,
    samples: Samples,
    transcriber: Transcriber,
    hints: Hints = NO_HINTS,
) -> list[Word]:
    """Transcribe again each stretch that nobody typed, past the first `kept_count` words.

    All times are from the start of `samples`. A stretch keeps its words if the transcriber finds
    speech in it, and can read none.
    """
    result = list(words[:kept_count])
    runs = [list(run) for _, run in itertools.groupby(words[kept_count:], lambda w: w.is_typed)]
    for run, following in itertools.zip_longest(runs, runs[1:]):
        start = result[-1].end_seconds if result else 0.0
        end = following[0].start_seconds if following else len(samples) / SAMPLE_RATE_HZ
        if not run[0].is_typed and end - start > _MIN_STRETCH_SECONDS:
            clip = samples[max(round(start * SAMPLE_RATE_HZ), 0) : round(end * SAMPLE_RATE_HZ)]
            before = " ".join(word.text for word in result)
            (heard,) = transcriber.transcribe([clip], replace(hints, before=before))
            if heard.words or not heard.unread:
                run = [word.shifted(start) for word in heard.words]
        result += run
    return result
