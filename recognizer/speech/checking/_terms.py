"""Finding a corpus's names and terms by their sound, however many there are."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz import fuzz, process
from rapidfuzz.distance import Levenshtein

from recognizer.language import Language
from recognizer.speech._transcriber import Hints
from recognizer.speech.checking._evidence import Evidence
from recognizer.speech.checking._placing import Placed
from recognizer.speech.checking._rivals import bare, is_known, phone_fits, rewritten, room_of
from recognizer.speech.decoding import spellings
from recognizer.speech.models import likeliest_units

# A list of this many fits any engine's prompt.
_SHORT_LIST_TERMS = 15
_MIN_PHONES = 5
_MIN_LIKENESS = 0.7
_LONGEST_TERM_WORDS = 4
# An engine that is this sure of known words is believed, even if a term sounds nearly the same.
_SURE_CONFIDENCE = 0.7
# How far a term may fit our phones worse than the engine's words, and still take their place.
_FIT_MARGIN = 4.0


class Terms:
    """The listed and the learned terms of some hints, with their sounds."""

    def __init__(self, hints: Hints, language: Language) -> None:
        self._hints = hints
        self._language = language
        listed = [word for term in hints.vocabulary for word in (term, *term.split())]
        rare = [term for term in (*listed, *hints.learned_words) if not is_known(term, language)]
        self._by_sound = {
            sound: term.strip(".,;:")
            for term in reversed([*hints.vocabulary, *rare])
            if len(sound := _sound(term, language)) >= _MIN_PHONES
        }
        self._written = {bare(term) for term in (*listed, *hints.learned_words)}

    def __contains__(self, text: object) -> bool:
        return isinstance(text, str) and bare(text) in self._written

    def hints_for(self, evidence: Sequence[Evidence]) -> Hints:
        """Return the hints, with a long vocabulary ordered by how much it seems to be said."""
        if len(self._hints.vocabulary) <= _SHORT_LIST_TERMS:
            return self._hints
        units = (unit for each in evidence for unit in likeliest_units(each.posteriors))
        heard = "".join(map(chr, units))

        def presence(term: str) -> float:
            # A short term turns up by chance, so its likeness counts for less.
            sound = _sound(term, self._language)
            return fuzz.partial_ratio(sound, heard) * len(sound) / (len(sound) + _MIN_PHONES)

        ordered = sorted(self._hints.vocabulary, key=presence, reverse=True)
        return replace(self._hints, vocabulary=ordered)

    def put_into(self, words: Sequence[Placed], evidence: Evidence) -> list[Placed]:
        """Write a term wherever a clip's words sound like one, and are unknown or doubtful."""
        result, taken = list(words), set[int]()
        chosen = []
        for _, first, last, term in sorted(self._matches(words), key=lambda match: -match[0]):
            if taken.isdisjoint(range(first, last)):
                taken.update(range(first, last))
                chosen.append((first, last, term))
        for first, last, term in sorted(chosen, reverse=True):
            result[first:last] = self._judged(
                words[first:last], term, room_of(words, first, last, evidence)
            )
        return result

    def _matches(self, words: Sequence[Placed]) -> Iterator[tuple[float, int, int, str]]:
        """Yield the merit, the first word, the word after, and the term of each likeness."""
        sounds = [_sound(each.word.text, self._language) for each in words if self._by_sound]
        terms = list(self._by_sound)
        for first in range(len(sounds)):
            for last in range(first + 1, min(first + _LONGEST_TERM_WORDS, len(sounds)) + 1):
                sound = "".join(sounds[first:last])
                match = process.extractOne(
                    sound,
                    terms,
                    scorer=Levenshtein.normalized_similarity,
                    score_cutoff=_MIN_LIKENESS,
                )
                if match and all(sounds[first:last]):
                    term, likeness, _ = match
                    yield len(term) * likeness**3, first, last, self._by_sound[term]

    def _judged(self, words: Sequence[Placed], term: str, room: Evidence) -> Sequence[Placed]:
        """Return the term in place of the words, or else the words, with it as an alternative."""
        text, language = " ".join(each.word.text for each in words), self._language
        if bare(text) == bare(term):
            return words
        fits = phone_fits([text, term], room, language)
        strange = [each for each in words if each.word.text not in self]
        is_open = any(
            each.word.confidence < _SURE_CONFIDENCE or not is_known(each.word.text, language)
            for each in strange
        )
        if is_open and fits[term] > fits[text] - _FIT_MARGIN:
            return _in_place_of(words, rewritten(text, term), language)
        if len(words) > 1:
            return words
        offered = (rewritten(text, term), *words[0].word.alternatives)
        return [replace(words[0], word=replace(words[0].word, alternatives=offered))]


def _in_place_of(old: Sequence[Placed], text: str, language: Language) -> list[Placed]:
    """Share out the frames of some words among those of a text. A lone word keeps the old one."""
    tokens, start = text.split(), old[0].first_frame
    frames_each = (old[-1].last_frame - start) / len(tokens)
    was = (" ".join(each.word.text for each in old),) if len(tokens) == 1 else ()
    confidence = max(_SURE_CONFIDENCE, min(each.word.confidence for each in old))
    return [
        Placed(
            replace(old[0].word, text=token, confidence=confidence, alternatives=was),
            round(start + number * frames_each),
            round(start + (number + 1) * frames_each),
            len(_sound(token, language)),
            old[0].misfit,
        )
        for number, token in enumerate(tokens)
    ]


@functools.lru_cache(maxsize=20_000)
def _sound(text: str, language: Language) -> str:
    """Return a text's usual pronunciation, with a character for each phone."""
    return "".join(chr(unit) for each in spellings(language, text)[:1] for unit in each)
