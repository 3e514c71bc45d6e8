"""From a turn's words to its meaning."""

import datetime as dt
import functools
import re
import statistics
from collections.abc import Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogue._domain import Domain
from dialogue._intents import classifier_for
from dialogue._names import NameIndex
from dialogue._slots import DAY_PART, POSITION, Mention, SlotFinder
from dialogue._turn import CONFIRMATION, Meaning, Record
from recognizer.language._expressions import DayPart

_MIN_INTENT_PROBABILITY = 0.35
_MIN_TYPO_LETTERS = 5
_MIN_FAMILIAR_SHARE = 0.45
_SLOTLESS_INTENTS = ("repeat", "help", "restart", "operator", "goodbye")


class Understanding:
    def __init__(self, domain: Domain, records: Sequence[Record]) -> None:
        self._domain = domain
        self._classifier = classifier_for(domain)
        self.names = NameIndex(domain, records, self._classifier.ordinary_words)

    def interpret(
        self, words: Sequence[tuple[str, float]], today: dt.date, expects: str | None
    ) -> Meaning:
        """`words` are pieces of text, each with the confidence in it."""
        tokenise = self._domain.language.expressions.tokens
        heard = [(token, confidence) for text, confidence in words for token in tokenise(text)]
        if not heard:
            return Meaning("unknown", 0.0)
        names = self.names.matches([token for token, _ in heard])
        in_names = {index for name in names for index in range(name.start, name.end)}
        tokens = [t if i in in_names else self._respelled(t) for i, (t, _) in enumerate(heard)]
        mentions, pattern = SlotFinder(self._domain, tokens, today, expects).find(names)

        intent, probability = self._classifier.classify(pattern)
        meaning = Meaning(intent, probability * statistics.fmean(c for _, c in heard))
        for mention in mentions:
            confidence = statistics.fmean(c for _, c in heard[mention.start : mention.end])
            self._note(meaning, mention, confidence, self._is_refused(mention, mentions, tokens))
        meaning.rejected |= self._named_for_change(pattern, intent)
        meaning.rejected -= {*meaning.slots, *meaning.candidates}

        familiar = [t.startswith("$") or t in self._classifier.known_words for t in pattern]
        meaning.impossible |= self._unheard_of(pattern, familiar) - {
            *meaning.slots,
            *meaning.candidates,
        }
        is_familiar = statistics.fmean(familiar) >= _MIN_FAMILIAR_SHARE
        is_answer = any(m.slot == expects for m in mentions)
        if intent == "unknown" or probability < _MIN_INTENT_PROBABILITY or not is_familiar:
            names_a_record = any(name.is_whole for name in names)
            if not (names_a_record or (is_answer and is_familiar)):
                return Meaning("unknown", meaning.confidence)
            meaning.intent = "inform"
        if meaning.intent in _SLOTLESS_INTENTS:
            return Meaning(meaning.intent, meaning.confidence)
        # Nothing is booked or cancelled on a turn that has a no in it.
        is_negated = self._domain.cues["negates"].search(" ".join(tokens))
        if expects == CONFIRMATION and is_negated and intent in ("yes", "book", "cancel"):
            meaning.intent = "no"
        if intent in ("yes", "no") and expects != CONFIRMATION and meaning.informs:
            meaning.intent = "inform"
        return meaning

    def _unheard_of(self, pattern: Sequence[str], familiar: Sequence[bool]) -> set[str]:
        """The slot in "quiero ver Titanic", when no record has that name."""
        leads = [
            " ".join(pattern[:index]) for index, is_known in enumerate(familiar) if not is_known
        ]
        slots = self._domain.slots.items()
        return {
            name
            for name, slot in slots
            if slot.follows and any(re.search(slot.follows, lead) for lead in leads)
        }

    def _respelled(self, token: str) -> str:
        """The ordinary word that a typo is one slip from."""
        known = self._classifier.known_words
        # "Síííí", "noooo".
        if token not in known and (shortened := re.sub(r"(.)\1+", r"\1", token)) in known:
            return shortened
        if len(token) < _MIN_TYPO_LETTERS or token in known or not token.isalpha():
            return token
        nearest = process.extractOne(token, sorted(known), scorer=OSA.distance, score_cutoff=1)
        return nearest[0] if nearest else token

    def _is_refused(
        self, mention: Mention, mentions: Sequence[Mention], tokens: Sequence[str]
    ) -> bool:
        """As the Saturday is in "el sábado no" and in "el domingo en vez del sábado"."""
        cues = self._domain.cues
        start = max((m.end for m in mentions if m.end <= mention.start), default=0)
        before = " ".join(tokens[start : mention.start])
        after = " ".join(tokens[mention.end :])
        return bool(cues["refuses_next"].search(before) or cues["refuses_last"].match(after))

    @staticmethod
    def _note(meaning: Meaning, mention: Mention, confidence: float, is_refused: bool) -> None:
        """A later mention replaces an earlier one, since people correct themselves."""
        slot, first = mention.slot, next(iter(mention.values), None)
        if is_refused:
            meaning.rejected |= {slot} - {DAY_PART, POSITION}
        elif isinstance(first, DayPart):
            meaning.day_part = first
        elif slot == POSITION and isinstance(first, int):
            meaning.position = first
        elif first is None:
            meaning.impossible.add(slot)
        else:
            meaning.slots.pop(slot, None)
            meaning.candidates.pop(slot, None)
            meaning.slot_confidences[slot] = confidence * mention.confidence
            if len(mention.values) == 1:
                meaning.slots[slot] = first
            else:
                values = (value for value in mention.values if not isinstance(value, DayPart))
                meaning.candidates[slot] = tuple(values)

    def _named_for_change(self, pattern: Sequence[str], intent: str) -> set[str]:
        """The slots in "otro día", "cambiar la hora" or just "la hora"."""
        if intent not in ("inform", "no", "book"):
            return set()
        return {
            name
            for name, slot in self._domain.slots.items()
            for index, token in enumerate(pattern)
            if token in slot.names
            and self._domain.cues["changes_next"].search(" ".join(pattern[:index]))
            and not any(later.startswith("$") for later in pattern[index:])
        }


@functools.lru_cache(maxsize=8)
def understanding_for(domain: Domain, records: tuple[Record, ...]) -> Understanding:
    return Understanding(domain, records)
