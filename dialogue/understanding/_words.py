"""What the rules find among a turn's words, before any model is asked."""

import datetime as dt
import re
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogue.definition import Domain, Named, Record
from dialogue.understanding._corrections import Heard
from dialogue.understanding._intents import intent_features
from dialogue.understanding._models import Models, everyday_words
from dialogue.understanding._names import NameIndex, NameMatch, word_sounds
from dialogue.understanding._sense import stand_in
from dialogue.understanding._slots import Mention, is_time_word
from dialogue.understanding._turn_text import TurnText
from dialogue.understanding._values import find_values

_MIN_TYPO_LETTERS = 4
_MAX_NAME_TOKENS = 6
_PERHAPS_A_NAME = 0.5
# After a comma, a larger number is likelier the day of the month or the minutes.
_MAX_STRAY_COUNT = 8
# A name that no record has must have a telling word among its first few.
_NAME_OPENING_TOKENS = 3


@dataclass(frozen=True)
class Words:
    """A turn's tokens, with the values among them."""

    turn: TurnText
    #: With their typos mended.
    tokens: Sequence[str]
    names: Sequence[NameMatch]
    mentions: Sequence[Mention]
    #: The tokens, with each mention replaced by its slot's token.
    pattern: Sequence[str]
    #: What the classifiers see.
    features: Sequence[str]
    #: What the text encoder reads.
    plain_text: str
    #: The share of `pattern` that is values, or words of the domain's sentences.
    familiar_share: float
    is_question: bool
    named: Sequence[Named]

    @property
    def confidence(self) -> float:
        return statistics.fmean(self.turn.confidences)


class WordReader:
    """Mends a turn's typos, and finds its names and values."""

    def __init__(self, domain: Domain, models: Models, records: Sequence[Record]) -> None:
        self._domain, self._known_words = domain, models.known_words
        self._ordinary_words = models.ordinary_words
        self._spellings = sorted(models.known_words)
        self._by_sound = {
            word_sounds(domain.language, word)[0]: word
            for word in self._spellings
            if word.isalpha()
        }
        self.names = NameIndex(domain, records, models.ordinary_words)
        # Unlike a title, a person's name with one word changed is someone else's.
        self._slots_of_people = {record.slot for record in records if record.aliases}

    def read(
        self, heard: Heard, today: dt.date, expects: str | None, *, whole_names_only: bool = False
    ) -> Words | None:
        """Reads a turn that answers `expects`. It returns None if the turn has no word."""
        domain, known, turn = (
            self._domain,
            self._known_words,
            TurnText(self._domain.language, heard),
        )
        if not turn.tokens:
            return None
        names = self.names.matches(turn.tokens, known)
        names = [name for name in names if name.is_whole or not whole_names_only]
        plain = self._plain_words(turn)
        names = [name for name in names if not _is_plain(name, plain)]
        in_names = {index for name in names for index in range(name.start, name.end)}
        tokens = [
            token if index in in_names or turn.is_capitalised(index) else self._respelled(token)
            for index, token in enumerate(turn.tokens)
        ]
        mentions, pattern = find_values(domain, tokens, today, expects, names)
        strange = [*self._strange_names(turn, tokens, mentions), *self._namesakes(turn, mentions)]
        strange = [name for name in strange if not (whole_names_only or name.start in plain)]
        counts = list(self._counts_after_commas(turn, mentions))
        if strange or counts:
            every_name = [*names, *strange]
            mentions, pattern = find_values(domain, tokens, today, expects, every_name, counts)
        records = domain.slots_of("record")
        stand_ins = {
            (m.start, m.end): stand_in(domain, m.slot) for m in mentions if m.slot in records
        }
        opening = domain.cues["courtesy"].sub("", " ".join(tokens))
        has_mark = not {"¿", "?"}.isdisjoint(turn.text)
        return Words(
            turn,
            tokens,
            names,
            mentions,
            pattern,
            intent_features(domain, pattern),
            turn.with_replacements(stand_ins) + "?" * (has_mark and bool(stand_ins)),
            statistics.fmean(token[0] == "$" or token in known for token in pattern),
            has_mark or bool(domain.cue("asks").search(opening)),
            [_named(turn, mention) for mention in mentions if mention.slot in records],
        )

    def _plain_words(self, turn: TurnText) -> set[int]:
        """Finds the tokens that name nothing here, as in "¿cuál es su dirección?"."""
        text = " ".join(turn.tokens)
        return {
            index
            for cue in self._domain.cue("plain_words").finditer(text)
            for index in range(text.count(" ", 0, cue.start()), text.count(" ", 0, cue.end()) + 1)
        }

    def _respelled(self, token: str) -> str:
        """Returns the known word that a typo sounds like, or is one slip from."""
        known = self._known_words
        if token in known or not token.isalpha() or is_time_word(self._domain, token):
            return token
        # "Síííí", "noooo".
        if (shortened := re.sub(r"(.)\1+", r"\1", token)) in known:
            return shortened
        if len(token) <= _MIN_TYPO_LETTERS:
            return token
        if alike := self._by_sound.get(word_sounds(self._domain.language, token)[0]):
            return alike
        # "Mueves" is one slip from "jueves", and is a word too.
        if token in everyday_words(self._domain.language):
            return token
        nearest = process.extractOne(token, self._spellings, scorer=OSA.distance, score_cutoff=1)
        return nearest[0] if nearest else token

    def _counts_after_commas(
        self, turn: TurnText, mentions: Sequence[Mention]
    ) -> Iterator[Mention]:
        """Finds a count that was read as the end of a date or a time: "el viernes, dos"."""
        domain = self._domain
        moments = (*domain.slots_of("date"), *domain.slots_of("time"))
        for last in (mention.end - 1 for mention in mentions if mention.slot in moments):
            number = domain.language.expressions.number(turn.tokens, last)
            is_inside = any(mention.start < last < mention.end for mention in mentions)
            if (
                number
                and is_inside
                and turn.pauses_before(last)
                and number.value <= _MAX_STRAY_COUNT
            ):
                for slot in domain.slots_of("count"):
                    yield Mention(slot, (number.value,), last, number.end, is_whole=False)

    def _strange_names(
        self, turn: TurnText, tokens: Sequence[str], mentions: Sequence[Mention]
    ) -> Iterator[NameMatch]:
        """Finds a name that no record has by the words before it, as in "¿echan la de Avatar?"."""
        taken = {index for mention in mentions for index in range(mention.start, mention.end)}
        named = {mention.slot for mention in mentions}
        for slot in set(self._domain.slots_of("record")) - named:
            for start in set(range(len(tokens))) - taken:
                end = self._end_of_name(turn, start, taken)
                if sureness := self._sureness(turn, slot, tokens[:start], range(start, end)):
                    yield NameMatch(slot, (), start, end, sureness, is_whole=True)
                    break

    def _namesakes(self, turn: TurnText, mentions: Sequence[Mention]) -> Iterator[NameMatch]:
        """Finds someone who only shares part of a record's name: "Carmen Olivares"."""
        taken = {index for mention in mentions for index in range(mention.start, mention.end)}
        free = {i for i, token in enumerate(turn.tokens) if len(token) > 2 and token.isalpha()}
        free -= taken
        for mention in mentions:
            if mention.is_whole or mention.slot not in self._slots_of_people:
                continue
            start, end = mention.start, mention.end
            if end in free and not turn.pauses_before(end) and self._is_surname(turn, end):
                end += 1
            if start - 1 in free and not turn.pauses_before(start):
                is_unknown = turn.tokens[start - 1] not in self._known_words
                start -= is_unknown and turn.is_capitalised(start - 1)
            if (start, end) != (mention.start, mention.end):
                yield NameMatch(mention.slot, (), start, end, 1.0, is_whole=True)

    def _is_surname(self, turn: TurnText, index: int) -> bool:
        """Says whether the word after a name is more of it. With no capital, it must be rare."""
        token = turn.tokens[index]
        if turn.is_capitalised(index):
            return token not in self._ordinary_words
        is_word = self._respelled(token) in self._known_words
        is_word = is_word or token in everyday_words(self._domain.language)
        return not (is_word or turn.is_capitalised(index - 1))

    def _end_of_name(self, turn: TurnText, start: int, taken: set[int]) -> int:
        end, last = start + 1, min(start + _MAX_NAME_TOKENS, len(turn.tokens))
        while end < last and end not in taken and not turn.pauses_before(end):
            end += 1
        while end > start + 1 and turn.tokens[end - 1] in self._known_words:
            end -= 1
        return end

    def _sureness(self, turn: TurnText, slot: str, before: Sequence[str], place: range) -> float:
        """Says how surely some tokens are a name, by the words before them and by their looks."""
        lead, opening = " ".join(before), place[:_NAME_OPENING_TOKENS]
        is_announced = self._domain.cue(f"names_{slot}").search(lead)
        if not (is_announced or self._domain.cue(f"may_name_{slot}").search(lead)):
            return 0.0
        unknown = [
            token
            for token in (turn.tokens[index] for index in opening)
            if token.isalpha() and self._respelled(token) not in self._known_words
        ]
        has_capital = turn.is_capitalised(place.start)
        is_rare = not everyday_words(self._domain.language).issuperset(unknown)
        is_a_person = has_capital and bool(unknown) and slot in self._slots_of_people
        if is_announced or is_a_person:
            return 1.0 if has_capital else _PERHAPS_A_NAME * bool(unknown)
        is_all_that_follows = place.stop == len(turn.tokens) and len(unknown) == len(place)
        return _PERHAPS_A_NAME * (is_rare or is_all_that_follows or (has_capital and bool(unknown)))


def _is_plain(name: NameMatch, plain: set[int]) -> bool:
    """Says whether a match is only plain words, perhaps with a stray neighbour."""
    place = range(name.start, name.end)
    return plain.issuperset(place) or (name.similarity < 1 and not plain.isdisjoint(place))


def _named(turn: TurnText, mention: Mention) -> Named:
    tokens = turn.tokens[mention.start : mention.end]
    is_clear = mention.is_whole or len(tokens) > 1 or turn.is_capitalised(mention.start)
    return Named(mention.slot, tuple(map(str, mention.values)), " ".join(tokens), is_clear)
