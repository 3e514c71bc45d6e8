"""A word against its competing vocabulary: words like it, and itself read by foreign rules."""

import functools
import heapq
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from recognizer.language import Language, Pronunciation, get_language
from recognizer.search import Beam, Decoder, Topology, WordNetwork, build_graph
from recognizer.speech.audio import Frames
from recognizer.speech.models import general_ngram, softmax

_COMMON_WORDS, _RIVALS = 5000, 10
_FOREIGN = "<foreign>"
_LOSING_MARGIN = 25.0
_BEAM = Beam(width=80.0, word_end_width=80.0, graph_width=_LOSING_MARGIN)
_TEMPERATURE = 2.0


@dataclass(frozen=True)
class Contest:
    #: The word's share of all the hypotheses' weight.
    density: float
    #: From 1.
    rank: int
    #: The score of its path.
    score: float
    #: The best hypothesis of all was its foreign reading.
    sounds_foreign: bool


def contest(scores: Frames, word: str, language: Language) -> Contest:
    readings = _entrants(word, language)
    network = WordNetwork.of_phrases([name] for name in readings)
    paths = searched(scores, network, readings, language, _BEAM).word_graph().best_paths()
    totals = {path.edges[0].word: path.score for path in paths}
    totals.setdefault(word, max(totals.values(), default=0.0) - _LOSING_MARGIN)
    names, weights = list(totals), softmax(np.array([*totals.values()]) / _TEMPERATURE)
    rank = 1 + sum(total > totals[word] + 1e-3 for total in totals.values())
    rank = _RIVALS + 2 if totals[word] <= totals[names[0]] - _LOSING_MARGIN else rank
    is_foreign = names[0] == _FOREIGN and rank > 1
    return Contest(float(weights[names.index(word)]), rank, totals[word], is_foreign)


def searched(
    scores: Frames,
    network: WordNetwork,
    readings: Mapping[str, Sequence[Pronunciation]],
    language: Language,
    beam: Beam,
) -> Decoder:
    units = {phone: unit for unit, phone in enumerate(language.allophones, 1)}
    graph = build_graph(
        network,
        lambda name: [[units[phone] for phone in reading] for reading in readings[name]],
        Topology.ctc(len(units) + 1),
    )
    decoder = Decoder(graph, beam)
    decoder.feed(scores)
    return decoder


@functools.lru_cache(maxsize=4096)
def _entrants(word: str, language: Language) -> dict[str, Sequence[Pronunciation]]:
    own, common = language.pronunciations(word), _common_words(language)
    near = process.extract(own[0], list(common), scorer=Levenshtein.distance, limit=2 * _RIVALS)
    rivals = [phones for phones, *_ in near if phones not in own and common[phones] != word]
    entrants: dict[str, Sequence[Pronunciation]] = {common[p]: [p] for p in rivals[:_RIVALS]}
    if (foreign := _foreign_reading(word, language)) and foreign not in own:
        entrants[_FOREIGN] = [foreign]
    return entrants | {word: own}


@functools.cache
def _common_words(language: Language) -> dict[Pronunciation, str]:
    chances = general_ngram(language).log_probabilities
    words = (ngram for ngram in chances if len(ngram) == 1 and ngram[0].isalpha())
    commonest = heapq.nlargest(_COMMON_WORDS, words, key=chances.__getitem__)
    return {phones: w for (w,) in commonest for phones in language.pronunciations(w)[:1]}


def _foreign_reading(word: str, language: Language) -> Pronunciation:
    """By Spanish rules; a Spanish word, by English ones. In the language's nearest phones."""
    reader = get_language("en" if language.code == "es" else "es")
    nearest = {
        heard: own for own, group in reversed(list(language.allophones.items())) for heard in group
    }
    nearest |= {own: own for own in language.allophones}
    phones = next(iter(reader.pronunciations(word)), ())
    return tuple(nearest[phone] for phone in phones if phone in nearest)
