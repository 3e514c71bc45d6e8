"""What a recording shows of each sound and word of its text. Nothing adapts to the speaker."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from rapidfuzz.distance import Levenshtein

from recognizer.language import Language, Pronunciation, SpokenWord
from recognizer.search import Beam, Edge, WordNetwork
from recognizer.speech.audio import Frames
from recognizer.speech.decoding import frame_scores
from recognizer.speech.models import Sounds, likeliest_units
from recognizer.speech.pronunciation._rivals import Contest, contest, searched

_BEAM = Beam(width=500.0, word_end_width=500.0, max_tokens=600)
_FLOOR = 1e-3


@dataclass(frozen=True)
class WordEvidence:
    """What a recording shows of one word."""

    spoken: SpokenWord
    #: The accepted reading that fits the sound best.
    phones: Pronunciation
    start_frame: int
    end_frame: int
    #: For each phone, log posteriors: at its best frame, against the other phones there, and
    #: with no allophone allowed for it.
    goodness: Frames
    contest: Contest


@dataclass(frozen=True)
class Evidence:
    """What a recording shows of a whole text."""

    words: Sequence[WordEvidence]
    #: The error rate of the phones heard with no text in mind, against the text's.
    phone_error: float
    #: The logarithm of how many were heard for each one written.
    length_ratio: float
    #: What the alignment pays for each phone.
    misfit: float
    #: How sure the model was of the phones that it heard, whichever they were.
    clarity: float


def evidence_of(sounds: Sounds, words: Sequence[SpokenWord], language: Language) -> Evidence | None:
    """Align words with a recording and measure each. Returns None if it is too short for them."""
    posteriors = sounds.in_language(language)
    units = ["", *language.allophones]
    scores = frame_scores(posteriors)
    if not (aligned := _aligned(scores, words, language)):
        return None
    gaps = ((a[-1].end_frame + b[0].start_frame) // 2 for a, b in itertools.pairwise(aligned))
    spans = itertools.pairwise([0, *gaps, len(scores)])
    found = []
    for word, edges, (start, end) in zip(words, aligned, spans, strict=True):
        phones = tuple(edge.word.split()[1] for edge in edges)
        goodness = [
            _goodness(posteriors, sounds, units.index(phone), phone, edge)
            for phone, edge in zip(phones, edges, strict=True)
        ]
        frames = edges[0].start_frame, edges[-1].end_frame
        rivalry = contest(scores[start:end], word, language)
        found.append(WordEvidence(word, phones, *frames, np.array(goodness), rivalry))
    written = [units.index(phone) for word in found for phone in word.phones]
    heard = likeliest_units(posteriors, blank_weight=0.3).tolist()
    phones_heard = sounds.posteriors[:, 1:]
    return Evidence(
        found,
        Levenshtein.normalized_distance(written, heard),
        float(np.log((len(heard) + 1) / (len(written) + 1))),
        -sum(word.contest.score for word in found) / len(written),
        float(phones_heard.max(axis=1).sum() / (phones_heard.sum() + 1e-6)),
    )


def _aligned(scores: Frames, words: Sequence[SpokenWord], language: Language) -> list[list[Edge]]:
    """Return the timed phones of each word, in the accepted reading that fits best.

    Each phone is a word to the decoder, named by its word's place and by itself.
    """
    network = WordNetwork()
    start = 0
    for place, word in enumerate(words):
        readings = ([f"{place} {phone}" for phone in each] for each in word.accepted)
        end = network.add_state()
        network.add_phrases(start, end, readings, 0.0)
        start = end
    network.finals[start] = 0.0
    sounds = {token: [(token.split()[1],)] for token in network.words}
    edges = searched(scores, network, sounds, language, _BEAM).best_words() or []
    return [list(group) for _, group in itertools.groupby(edges, lambda e: e.word.split()[0])]


def _goodness(posteriors: Frames, sounds: Sounds, unit: int, phone: str, edge: Edge) -> Frames:
    near = slice(max(edge.start_frame - 1, 0), edge.end_frame + 1)
    best = near.start + posteriors[near, unit].argmax()
    own = posteriors[best, unit]
    strict = sounds.posteriors[best, sounds.symbols.index(phone)]
    share = own / (sounds.posteriors[best, 1:].sum() + 1e-9)
    return np.asarray(np.log(np.array([own, share, strict]) + _FLOOR), np.float32)
