"""Other words that may have been said in a word's place, judged by our phones and our n-gram."""

import functools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from recognizer.language import Language, without_accents
from recognizer.search import START, Beam, WordNetwork
from recognizer.speech.checking._evidence import Evidence
from recognizer.speech.checking._placing import Placed
from recognizer.speech.decoding import spellings
from recognizer.speech.models import general_ngram

_BEAM = Beam(width=80.0, word_end_width=80.0, graph_width=60.0)
_NEAR_SPELLINGS = 25
_MAX_RIVALS = 8
_LETTERS_FOR_AN_EDIT = 4
_UNKNOWN_WORD_LOG_PROBABILITY = -15.0
# The engine is far more accurate than we are, so our phones and our n-gram count for little.
_PHONES_WEIGHT = 0.3
_NGRAM_WEIGHT = 0.6
_SCORE_PER_EDIT = -2.0
_ENGINES_OWN_SCORE = 2.0
_MARKS = re.compile(r"(\W*)(.*?)(\W*)", re.DOTALL)


@dataclass(frozen=True)
class Rival:
    """A known word, in lower case, that is near the one that an engine wrote."""

    text: str
    #: How many phones differ.
    edits: int
    #: Its log odds against the engine's word.
    advantage: float


def bare(text: str) -> str:
    """Return a word or a phrase in lower case, without the punctuation around it."""
    return _parts(text)[1].lower()


def rewritten(old: str, new: str) -> str:
    """Return `new` with the punctuation that `old` has around it, and with its first capital."""
    opening, core, closing = _parts(old)
    return opening + (new[:1].upper() + new[1:] if core[:1].isupper() else new) + closing


def is_known(text: str, language: Language) -> bool:
    """Tell whether the language's n-gram has all the words that a text is read as."""
    known = general_ngram(language).log_probabilities
    return all((word,) in known for word in language.words(text))


def phone_edits(first: str, second: str, language: Language) -> int:
    """Count the phones in which two texts differ, as they are most alike said."""
    pairs = ((a, b) for a in spellings(language, first) for b in spellings(language, second))
    return min((Levenshtein.distance(*pair) for pair in pairs), default=len(first + second))


def rivals_of(
    words: Sequence[Placed], index: int, evidence: Evidence, language: Language
) -> list[Rival]:
    """Return the rivals of one of a clip's words, best first."""
    if not (own := bare(words[index].word.text)).isalpha():
        return []
    offered = {bare(text) for text in words[index].word.alternatives}
    known = {text for text in offered if text.isalpha() and is_known(text, language)}
    before = bare(words[index - 1].word.text) if index else START
    after = "".join(bare(each.word.text) for each in words[index + 1 : index + 2])
    texts = sorted({own, *known, *_spelled_like(own, language)})
    edits = {text: phone_edits(own, text, language) for text in texts}
    scores = {
        text: _NGRAM_WEIGHT * _in_context(before, text, after, language)
        + _SCORE_PER_EDIT * edits[text]
        + _ENGINES_OWN_SCORE * (text in known)
        for text in texts
    }
    others = sorted(scores.keys() - {own}, key=lambda text: (-scores[text], text))[:_MAX_RIVALS]
    fits = phone_fits([own, *others], room_of(words, index, index + 1, evidence), language)
    totals = {text: scores[text] + _PHONES_WEIGHT * fit for text, fit in fits.items()}
    rivals = [Rival(text, edits[text], totals[text] - totals[own]) for text in others]
    return sorted(rivals, key=lambda rival: -rival.advantage)


def room_of(words: Sequence[Placed], first: int, last: int, evidence: Evidence) -> Evidence:
    """Return the sound between the neighbours of the words from `first` up to `last`."""
    start = words[first - 1].last_frame if first else 0
    end = words[last].first_frame if last < len(words) else evidence.frame_count
    return evidence.between(start, end)


def phone_fits(texts: Sequence[str], evidence: Evidence, language: Language) -> dict[str, float]:
    """Return the log score of each text as all that is said. One that cannot be gets the worst."""
    network = WordNetwork.of_phrases((text,) for text in texts)
    paths = evidence.searched(network, language, _BEAM).word_graph().best_paths()
    fits = {path.edges[0].word: path.score for path in paths}
    worst = min(fits.values(), default=0.0) + 2 * _SCORE_PER_EDIT
    return {text: fits.get(text, worst) for text in texts}


def _parts(text: str) -> tuple[str, ...]:
    return match.groups() if (match := _MARKS.fullmatch(text)) else ("", text, "")


def _in_context(before: str, word: str, after: str, language: Language) -> float:
    ngram = general_ngram(language)
    chances = (ngram.log_probability((before,), word), ngram.log_probability((word,), after))
    return sum(_UNKNOWN_WORD_LOG_PROBABILITY if each == -math.inf else each for each in chances)


def _spelled_like(word: str, language: Language) -> list[str]:
    words, plain = _vocabulary(language)
    found = process.extract(
        without_accents(word),
        plain,
        scorer=Levenshtein.distance,
        limit=_NEAR_SPELLINGS,
        score_cutoff=1 + len(word) // _LETTERS_FOR_AN_EDIT,
    )
    return [words[index] for _, _, index in found]


@functools.cache
def _vocabulary(language: Language) -> tuple[list[str], list[str]]:
    """Return the n-gram's words, commonest first, with and without their accents."""
    chances = general_ngram(language).log_probabilities
    singles = sorted((key for key in chances if len(key) == 1), key=lambda key: -chances[key])
    words = [word for (word,) in singles if word.isalpha()]
    return words, list(map(without_accents, words))
