"""A word against its competing vocabulary: words like it, and its own wrong readings."""

import functools
import heapq
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from recognizer.language import Language, Pronunciation, SpokenWord, get_language
from recognizer.search import Beam, Decoder, Topology, WordNetwork, build_graph
from recognizer.speech.audio import Frames
from recognizer.speech.models import general_ngram, softmax

_COMMON_WORDS = 5000
_RIVALS = 10
_FOREIGN = "<foreign>"
_OTHER_USE = "<other use>"
# A word that scores this far below the best is out of the search, and comes last.
_LOSING_MARGIN = 25.0
_LAST_RANK = _RIVALS + 2
_BEAM = Beam(width=80.0, word_end_width=80.0, graph_width=_LOSING_MARGIN)
_TEMPERATURE = 2.0


@dataclass(frozen=True)
class Contest:
    """How well a word explains a stretch of sound, compared with its rivals."""

    #: The word's share of all the hypotheses' weight.
    density: float
    #: Its place among them, from 1.
    rank: int
    #: The score of its path.
    score: float
    #: The best hypothesis of all was its foreign reading.
    sounds_foreign: bool


def contest(scores: Frames, spoken: SpokenWord, language: Language) -> Contest:
    """Decode one word's frames as that word and as each of its rivals."""
    word = spoken.text
    readings = _entrants(spoken, language)
    network = WordNetwork.of_phrases([name] for name in readings)
    paths = searched(scores, network, readings, language, _BEAM).word_graph().best_paths()
    totals = {path.edges[0].word: path.score for path in paths}
    totals.setdefault(word, max(totals.values(), default=0.0) - _LOSING_MARGIN)
    names = list(totals)
    weights = softmax(np.array([*totals.values()]) / _TEMPERATURE)
    if totals[word] <= totals[names[0]] - _LOSING_MARGIN:
        rank = _LAST_RANK
    else:
        rank = 1 + sum(total > totals[word] + 1e-3 for total in totals.values())
    is_foreign = names[0] == _FOREIGN and rank > 1
    return Contest(float(weights[names.index(word)]), rank, totals[word], is_foreign)


def searched(
    scores: Frames,
    network: WordNetwork,
    readings: Mapping[str, Sequence[Pronunciation]],
    language: Language,
    beam: Beam,
) -> Decoder:
    """Return a decoder that has searched the frames under a network with these readings."""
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
def _entrants(spoken: SpokenWord, language: Language) -> dict[str, Sequence[Pronunciation]]:
    """Return the readings of a word and of its rivals, by name."""
    word = spoken.text
    own = spoken.accepted
    common = _common_words(language)
    near = process.extract(own[0], list(common), scorer=Levenshtein.distance, limit=2 * _RIVALS)
    rivals = [phones for phones, *_ in near if phones not in own and common[phones] != word]
    entrants: dict[str, Sequence[Pronunciation]] = {common[p]: [p] for p in rivals[:_RIVALS]}
    if (foreign := _foreign_reading(word, language)) and foreign not in own:
        entrants[_FOREIGN] = [foreign]
    if other_uses := [phones for phones in language.pronunciations(word) if phones not in own]:
        entrants[_OTHER_USE] = other_uses
    return entrants | {word: own}


@functools.cache
def _common_words(language: Language) -> dict[Pronunciation, str]:
    chances = general_ngram(language).log_probabilities
    words = (ngram for ngram in chances if len(ngram) == 1 and ngram[0].isalpha())
    commonest = heapq.nlargest(_COMMON_WORDS, words, key=chances.__getitem__)
    return {phones: w for (w,) in commonest for phones in language.pronunciations(w)[:1]}


def _foreign_reading(word: str, language: Language) -> Pronunciation:
    """Read a word by Spanish rules, or a Spanish word by English ones, in its own phones."""
    reader = get_language("en" if language.code == "es" else "es")
    nearest = {
        heard: own for own, group in reversed(list(language.allophones.items())) for heard in group
    }
    nearest |= {own: own for own in language.allophones}
    phones = next(iter(reader.pronunciations(word)), ())
    return tuple(nearest[phone] for phone in phones if phone in nearest)
