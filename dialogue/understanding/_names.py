"""Finding the records' names in a turn, by sound, whole or in part."""

import functools
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from rapidfuzz import fuzz, process

from dialogue.definition import Domain, Record, Sentence
from recognizer.language import Language, without_accents

_MIN_SIMILARITY = 82
_MIN_FUZZY_PHONES = 5
_MIN_KEYWORD_LETTERS = 4
# Sounds that spelling mistakes and accents confuse.
_ALIKE = str.maketrans({"θ": "s", "ʎ": "i", "ʝ": "i", "j": "i", "w": "u", "ɾ": "r", "ɲ": "n"})


@dataclass(frozen=True)
class NameMatch:
    """A stretch of a turn's tokens that sounds like the name of a record."""

    slot: str
    #: More than one when the words fit several records.
    values: tuple[str, ...]
    start: int
    end: int
    similarity: float
    #: The name was said in full, and not just one word of it.
    is_whole: bool


class NameIndex:
    """The sounds of every way of naming the records."""

    def __init__(
        self, domain: Domain, records: Sequence[Record], ordinary_words: Collection[str]
    ) -> None:
        """Indexes the records' names. None of `ordinary_words` names anything alone."""
        self._language = domain.language
        self._ordinary_words = ordinary_words
        # A directory repeats a few hundred words thousands of times.
        self._word = functools.cache(domain.language.words)
        #: For each slot, the ways of saying its values.
        self.phrases: dict[str, list[Sentence]] = defaultdict(list)
        wholes: dict[str, list[Record]] = defaultdict(list)
        parts: dict[str, list[Record]] = defaultdict(list)
        synonyms = {without_accents(name): others for name, others in domain.synonyms.items()}
        for record in records:
            names = [self._words(name) for name in (record.value, record.spoken) if name]
            given = (*record.synonyms, *synonyms.get(without_accents(record.value), ()))
            others = map(self._words, given)
            for table, phrases in ((wholes, names), (parts, [*others, *self._short_forms(record)])):
                for words in filter(None, phrases):
                    self.phrases[record.slot].append(tuple(words))
                    for sound in self._sounds(words):
                        table[sound].append(record)
        self._records = {**parts, **wholes}
        self._wholes = set(wholes)
        self._known_sounds = list(self._records)
        every_word = {word for phrases in self.phrases.values() for p in phrases for word in p}
        #: Every word of every name, without accents.
        self.words = set(map(without_accents, every_word))
        self._most_words = max((len(p) for ps in self.phrases.values() for p in ps), default=0)

    def matches(self, tokens: Sequence[str], known_words: Collection[str]) -> list[NameMatch]:
        """Finds every stretch of tokens that sounds like a name, best first. They may overlap.

        One made only of `known_words` and of names' words is not taken for a misspelt name.
        """
        found = []
        for start in range(len(tokens)):
            for end in range(start + 1, min(start + self._most_words + 1, len(tokens)) + 1):
                if match := self._match(tokens, start, end, known_words):
                    found.append(match)
        # A long name slightly misspelt beats an exact word inside it, but not the same name
        # without a stray neighbour.
        return sorted(found, key=lambda m: -(m.end - m.start) * m.similarity**12)

    def _match(
        self, tokens: Sequence[str], start: int, end: int, known_words: Collection[str]
    ) -> NameMatch | None:
        span = tokens[start:end]
        words = [w for t in span for w in ([t] if t.isalpha() else self._language.words(t))]
        sounds = self._sounds(words)
        sound, similarity = next((s for s in sounds if s in self._records), ""), 100.0
        if not sound:
            is_well_spelled = all(t in known_words or t in self.words for t in span)
            if is_well_spelled or len(sounds[0]) < _MIN_FUZZY_PHONES:
                return None
            nearest = process.extractOne(
                sounds[0], self._known_sounds, scorer=fuzz.ratio, score_cutoff=_MIN_SIMILARITY
            )
            if not nearest:
                return None
            sound, similarity, _ = nearest
        slot = self._records[sound][0].slot
        values = tuple(dict.fromkeys(r.value for r in self._records[sound] if r.slot == slot))
        return NameMatch(slot, values, start, end, similarity / 100, sound in self._wholes)

    def _words(self, name: str) -> list[str]:
        if name.replace(" ", "").isalpha():
            # A name typed all in capitals is no string of initials.
            plain = name.title() if name.isupper() and " " in name else name
            return [word for piece in plain.split() for word in self._word(piece)]
        return self._language.words(name)

    def _short_forms(self, record: Record) -> Iterator[list[str]]:
        aliases = (self._words(a.title() if a.isupper() else a) for a in record.aliases)
        for form in aliases if record.aliases else self._title_forms(record):
            if not all(without_accents(word) in self._ordinary_words for word in form):
                yield form

    def _title_forms(self, record: Record) -> Iterator[list[str]]:
        """Shortens a title: to either side of a colon, by its article or number, or to one word."""
        for part in (
            part
            for title in filter(None, (record.spoken, record.value))
            for part in re.split(r"[:(),.]| [-–—] | (?=(?:\d+|[IVX]+)$)", title)
        ):
            words = self._language.words(part)
            bare = words[1:] if words and words[0] in self._language.unstressed_words else words
            # "Lys" is short, and is all that tells "Cines Lys" from any other.
            keywords = (
                [w]
                for w in words
                if len(w) >= _MIN_KEYWORD_LETTERS or (bare[1:] == [w] and len(w) > 2)
            )
            yield from (words, bare, *keywords)

    def _sounds(self, words: Sequence[str]) -> list[str]:
        """Returns the sound of some words as a native says them, and as they are written."""
        variants = [word_sounds(self._language, word) for word in words]
        joined = ("".join(sounds[choice] for sounds in variants) for choice in (0, -1))
        return list(dict.fromkeys(re.sub(r"(.)\1", r"\1", sound) for sound in joined))


@functools.lru_cache(maxsize=20_000)
def word_sounds(language: Language, word: str) -> list[str]:
    """Returns a word's pronunciations, with the sounds that are easily confused made alike."""
    pronunciations = language.pronunciations(without_accents(word)) or [(word,)]
    return ["".join(phones).translate(_ALIKE) for phones in pronunciations]
