"""What every search over phones shares: spellings, frame scores, and words from the result."""

import functools
import itertools
import math
from collections.abc import Sequence

import numpy as np

from recognizer.language import Language
from recognizer.search import UNKNOWN, Edge, SearchGraph, Topology, WordNetwork, build_graph
from recognizer.speech._transcript import Word
from recognizer.speech.audio import Frames
from recognizer.speech.models import SCORE_SECONDS

# No single frame may veto a word: the model is sometimes sure and wrong.
_SCORE_FLOOR = -11.0
# On a voice that it finds hard, the model prefers a blank to a guess, and words go missing.
_BLANK_PENALTY = 1.7
# What the unknown word pays for a frame with a phone in it, and for one without.
_UNKNOWN_PHONE_SCORE = -2.2
_UNKNOWN_BLANK_SCORE = -0.03
# A word whose phones fall this far below the best ones, on average, is as likely wrong as right.
_EVEN_ODDS_MISFIT = 1.7
_MISFIT_SPREAD = 0.45
# CTC marks each phone with a spike near its middle, so a word reaches past its first and last.
_LEAD_SECONDS = 0.04
_TRAIL_SECONDS = 0.06
_MAX_VARIANTS = 16


def phone_graph(
    network: WordNetwork, language: Language, language_weight: float = 1.0, word_score: float = 0.0
) -> SearchGraph:
    """Spell out a word network in a language's phones, ready for the decoder."""
    topology = Topology.ctc(len(language.allophones) + 2)
    # The unknown word is the last unit. Its one state absorbs blanks as well as phones.
    topology.columns[-1] = len(topology.columns) - 1
    lexicon = functools.partial(spellings, language)
    return build_graph(network, lexicon, topology, language_weight, word_score)


def frame_scores(posteriors: Frames) -> Frames:
    """Turn probabilities into what the decoder adds up: log ratios to each frame's best.

    A path's score then says how well it fits the sound.
    """
    scores = _log_scores(posteriors)
    return with_unknown(np.maximum(scores - scores.max(axis=1, keepdims=True), _SCORE_FLOOR))


def best_possible(posteriors: Frames) -> float:
    """Return what `frame_scores` takes off every path, which differs between languages."""
    return float(_log_scores(posteriors).max(axis=1).sum())


def _log_scores(posteriors: Frames) -> Frames:
    scores = np.log(posteriors + 1e-12)
    scores[:, 0] -= _BLANK_PENALTY
    return np.asarray(scores)


def with_unknown(scores: Frames) -> Frames:
    """Add a last column for the unknown word, which fits any sound at a price."""
    unknown = np.maximum(
        scores[:, 0] + _UNKNOWN_BLANK_SCORE, scores[:, 1:].max(axis=1) + _UNKNOWN_PHONE_SCORE
    )
    return np.column_stack([scores, unknown]).astype(np.float32)


def timed_words(
    edges: Sequence[Edge],
    language: Language,
    total_seconds: float,
    frame_seconds: float = SCORE_SECONDS,
) -> list[Word]:
    """Turn a path's edges into words. Their confidence is only how well they fit the sound."""
    spans = [(edge.start_frame, edge.end_frame) for edge in edges]
    return [
        Word(edge.word, *times, round(_fit(edge, language), 3))
        for edge, times in zip(edges, word_times(spans, total_seconds, frame_seconds), strict=True)
    ]


def word_times(
    spans: Sequence[tuple[int, int]], total_seconds: float, frame_seconds: float = SCORE_SECONDS
) -> list[tuple[float, float]]:
    """Return the start and end, in seconds, of successive words that take those frames."""
    starts = [first * frame_seconds for first, _ in spans]
    ends = [last * frame_seconds for _, last in spans]
    gaps = ((end + start) / 2 for end, start in zip(ends, starts[1:], strict=False))
    limits = [0.0, *gaps, total_seconds]
    return [
        (
            round(max(starts[index] - _LEAD_SECONDS, limits[index]), 3),
            round(min(ends[index] + _TRAIL_SECONDS, limits[index + 1]), 3),
        )
        for index in range(len(spans))
    ]


def _fit(edge: Edge, language: Language) -> float:
    misfit = -edge.model_score / (len(spellings(language, edge.word)[0]) + 1)
    return 1 / (1 + math.exp(min((misfit - _EVEN_ODDS_MISFIT) / _MISFIT_SPREAD, 50)))


@functools.lru_cache(maxsize=60_000)
def spellings(language: Language, token: str) -> tuple[tuple[int, ...], ...]:
    """Return each way of saying a token, as the decoder's units.

    A token such as "21" or "Spider-Man" is several words to say, and stays one to write.
    """
    units = {phone: unit for unit, phone in enumerate(language.allophones, 1)}
    if token == UNKNOWN:
        return ((len(units) + 1,),)
    # Most tokens are plain words, and spelling out is the slow part.
    is_plain = token.isalpha() and token.islower()
    readings = itertools.product(
        *map(language.pronunciations, [token] if is_plain else language.words(token))
    )
    found = (
        tuple(units[phone] for word in reading for phone in word)
        for reading in itertools.islice(readings, _MAX_VARIANTS)
    )
    return tuple(filter(None, found))
