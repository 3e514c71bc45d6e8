"""Forced alignment: times for words that are already known."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

from recognizer.language import Language
from recognizer.search import UNKNOWN, Beam, Decoder, WordNetwork
from recognizer.speech._transcript import Word
from recognizer.speech.audio import Frames, Samples
from recognizer.speech.decoding import frame_scores, phone_graph, spellings, timed_words
from recognizer.speech.dictation._corrections import spread
from recognizer.speech.models import SCORE_SECONDS, PhoneScorer

# Wide enough to push through a sentence that was written and never said.
_BEAM = Beam(width=500.0, word_end_width=500.0, max_tokens=600)
_UNWRITTEN_SPEECH_SCORE = -6.0
_MIN_MEAN_FIT = 0.42
_MAX_RUN_SECONDS = 12


def align_speech(
    tokens: Sequence[str], samples: Samples, scorer: PhoneScorer, language: Language
) -> list[Word] | None:
    """Score some speech with any phone scorer, and `align` the tokens with it."""
    sounds = scorer.score(samples)
    return align(tokens, frame_scores(sounds.in_language(language)), language, sounds.frame_seconds)


def align(
    tokens: Sequence[str], scores: Frames, language: Language, frame_seconds: float = SCORE_SECONDS
) -> list[Word] | None:
    """Return a timed word for each token, or None if the text does not fit the phone scores.

    Speech that the text lacks may come between any two words.
    """
    spoken = [token for token in tokens if token != UNKNOWN and spellings(language, token)]
    network = WordNetwork()
    for state in range(len(spoken) + 1):
        network.add_arc(state, state, UNKNOWN, _UNWRITTEN_SPEECH_SCORE)
    for state, token in enumerate(spoken):
        network.add_arc(state, network.add_state(), token)
    network.finals[len(spoken)] = 0.0
    decoder = Decoder(phone_graph(network, language), _BEAM)
    decoder.feed(scores)
    edges = [edge for edge in decoder.best_words() or () if edge.word != UNKNOWN]
    timed = timed_words(edges, language, len(scores) * frame_seconds, frame_seconds)
    if not timed or sum(word.confidence for word in timed) < _MIN_MEAN_FIT * len(timed):
        return None
    # Dashes and the like take no time.
    words, remaining = [], timed[::-1]
    for token in tokens:
        if remaining and remaining[-1].text == token:
            words.append(remaining.pop())
        else:
            moment = words[-1].end_seconds if words else timed[0].start_seconds
            words.append(Word(token, moment, moment, 1.0))
    return [replace(word, is_typed=True) for word in words]


def words_between(
    tokens: Sequence[str], start: float, end: float, scores: Frames, language: Language
) -> list[Word]:
    """Align tokens within those seconds of `scores`, or else spread them evenly, as doubtful."""
    first, last = round(start / SCORE_SECONDS), round(end / SCORE_SECONDS)
    if words := align(tokens, scores[first:last], language):
        return [word.shifted(first * SCORE_SECONDS) for word in words]
    return [replace(word, confidence=_MIN_MEAN_FIT) for word in spread(tokens, start, end)]


def aligned_lines(lines: Sequence[str], scores: Frames, language: Language) -> list[Sequence[Word]]:
    """Align a whole text, and return the words of each segment: a line, or part of a long one.

    The list is empty if the text does not fit.
    """
    if not (words := align(" ".join(lines).split(), scores, language)):
        return []
    ends = itertools.accumulate((len(line.split()) for line in lines), initial=0)
    return [
        run for first, last in itertools.pairwise(ends) for run in _readable_runs(words[first:last])
    ]


def _readable_runs(words: Sequence[Word]) -> list[Sequence[Word]]:
    """Cut aligned words into segments, at the ends of sentences and the longest pauses."""
    runs, pending = [], [words]
    while pending:
        run = pending.pop()
        if len(run) < 2 or run[-1].end_seconds - run[0].start_seconds <= _MAX_RUN_SECONDS:
            runs.append(run)
            continue
        merits = [
            run[cut].start_seconds
            - run[cut - 1].end_seconds
            + 0.5 * run[cut - 1].text.endswith((".", "?", "!"))
            + 0.5 * min(cut, len(run) - cut) / len(run)
            for cut in range(1, len(run))
        ]
        cut = 1 + merits.index(max(merits))
        pending += [run[cut:], run[:cut]]
    return runs
