"""From one reading of a turn to its meaning."""

import datetime as dt
import functools
import re
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import replace

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogue.definition import CONFIRMATION, Domain, Meaning, Record, class_token
from dialogue.understanding._corrections import Heard
from dialogue.understanding._intents import INTENT, intent_features
from dialogue.understanding._mentions import note_mentions
from dialogue.understanding._models import Learnt, models_for
from dialogue.understanding._names import NameIndex, word_sounds
from dialogue.understanding._slots import Mention, SlotFinder

_MIN_INTENT_PROBABILITY = 0.45
# Doubt between two of the domain's intents is no reason to drop a date or a time.
_MAX_UNRELATED_PROBABILITY = 0.2
_ANSWER_ODDS, _UNRELATED_ODDS = 5.0, 2.0
_MIN_TYPO_LETTERS = 4
_MIN_FAMILIAR_SHARE = 0.45
# Of the tagger: for a bare number or part of a name to count, and for a word to be a name at all.
_MIN_MENTION_PROBABILITY, _MIN_UNKNOWN_NAME_PROBABILITY = 0.25, 0.6
_SLOTLESS_INTENTS = ("repeat", "help", "restart", "operator", "goodbye")


class Understanding:
    def __init__(
        self, domain: Domain, records: Sequence[Record], learnt: Learnt | None = None
    ) -> None:
        self._domain, self._models = domain, models_for(domain)
        if learnt:
            self._models = replace(
                self._models,
                classifiers=learnt.classifiers,
                known_words=self._models.known_words | learnt.words,
            )
        self._spellings = sorted(self._models.known_words)
        self._by_sound = {
            word_sounds(domain.language, w)[0]: w for w in self._spellings if w.isalpha()
        }
        self.names = NameIndex(domain, records, self._models.ordinary_words)

    def interpret(self, words: Heard, today: dt.date, expects: str | None) -> Meaning:
        tokenise = self._domain.language.expressions.tokens
        heard = [(token, confidence) for text, confidence in words for token in tokenise(text)]
        if not heard:
            return Meaning("unknown", 0.0)
        names = self.names.matches([token for token, _ in heard], self._models.known_words)
        in_names = {index for name in names for index in range(name.start, name.end)}
        tokens = [t if i in in_names else self._respelled(t) for i, (t, _) in enumerate(heard)]
        confidences = [confidence for _, confidence in heard]
        proposed, pattern = SlotFinder(self._domain, tokens, today, expects).find(names)
        tags = self._models.tagger.tag(tokens, proposed, expects)
        features = intent_features(self._domain, pattern)
        intent, probability = self._likeliest(INTENT, features, self._odds(expects))
        mentions = [each for each in proposed if self._is_upheld(each, tags, intent)]
        meaning = Meaning(intent, probability * statistics.fmean(confidences))
        note_mentions(meaning, self._domain, mentions, tokens, confidences)
        given = {*meaning.slots, *meaning.candidates}
        named = self._named_for_change(pattern, intent)
        meaning.rejected = (meaning.rejected | named) - given
        meaning.impossible |= self._unheard_of(tokens, mentions, tags) - given

        known = self._models.known_words
        is_familiar = statistics.fmean(t[0] == "$" or t in known for t in pattern)
        is_answer = any(m.slot == expects for m in mentions) or (named and is_familiar == 1)
        if (
            intent == "unknown"
            or probability < _MIN_INTENT_PROBABILITY
            or is_familiar < _MIN_FAMILIAR_SHARE
        ):
            is_related = any(name.is_whole for name in names) or (
                is_familiar >= _MIN_FAMILIAR_SHARE
                and any(mention.is_whole and mention.slot in given for mention in mentions)
                and self._models.classifiers[INTENT].probabilities(features)["unknown"]
                < _MAX_UNRELATED_PROBABILITY
            )
            if is_answer and is_familiar >= _MIN_FAMILIAR_SHARE:
                meaning.intent = "inform"
            elif not (is_related or self._lacks_only_a_name(meaning)):
                return Meaning("unknown", meaning.confidence)
            elif intent not in self._domain.tasks:
                meaning.intent = "inform"
        if meaning.intent in _SLOTLESS_INTENTS:
            return Meaning(meaning.intent, meaning.confidence)
        self._fit_to_question(meaning, tokens, expects)
        self._note_choices(meaning, features, statistics.fmean(confidences))
        # "No tenemos pan" answers nothing, and an `inform` with no value says nothing.
        is_stray = meaning.intent in ("yes", "no") and expects != CONFIRMATION and is_familiar < 1
        if is_stray or (meaning.intent == "inform" and not meaning.informs):
            return Meaning("unknown", meaning.confidence)
        return meaning

    def strange_words(self, text: str) -> list[str]:
        """Those that none of the domain's sentences has."""
        tokens = self._domain.language.expressions.tokens(text)
        return [t for t in tokens if t.isalpha() and t not in self._models.known_words]

    def pattern(self, text: str, expects: str | None) -> list[str]:
        """Its tokens, with each value replaced by its slot's."""
        tokens = self._domain.language.expressions.tokens(text)
        names = self.names.matches(tokens, self._models.known_words)
        return SlotFinder(self._domain, tokens, dt.date.today(), expects).find(names)[1]

    def _likeliest(
        self, name: str, features: Sequence[str], odds: Mapping[str, float]
    ) -> tuple[str, float]:
        probabilities = self._models.classifiers[name].probabilities(features)
        weighed = {label: p * odds.get(label, 1.0) for label, p in probabilities.items()}
        best = max(weighed, key=weighed.__getitem__)
        return best, weighed[best] / sum(weighed.values())

    @staticmethod
    def _odds(expects: str | None) -> Mapping[str, float]:
        """People mostly answer the question that they were asked."""
        if expects == CONFIRMATION:
            return dict.fromkeys(("yes", "no", "inform"), _ANSWER_ODDS)
        return {"inform": _ANSWER_ODDS if expects else 1 / _ANSWER_ODDS, "unknown": _UNRELATED_ODDS}

    def _is_upheld(
        self, mention: Mention, tags: Sequence[Mapping[str, float]], intent: str
    ) -> bool:
        if mention.is_whole:
            return True
        task = self._domain.tasks.get(intent)
        if task and mention.slot not in (*task.needs, *task.takes):
            return False
        if task and mention.slot in task.needs and mention.values != (1,):
            return True
        odds = (each.get(mention.slot, 1.0) for each in tags[mention.start : mention.end])
        return max(odds) >= _MIN_MENTION_PROBABILITY

    def _unheard_of(
        self,
        tokens: Sequence[str],
        mentions: Sequence[Mention],
        tags: Sequence[Mapping[str, float]],
    ) -> set[str]:
        """The slot in "quiero ver Titanic", when no record has that name."""
        taken = {index for mention in mentions for index in range(mention.start, mention.end)}
        return {
            slot
            for index, token in enumerate(tokens)
            if index not in taken and token not in self._models.known_words
            for slot in self._domain.slots_of("record")
            if tags[index].get(slot, 0.0) >= _MIN_UNKNOWN_NAME_PROBABILITY
        }

    def _lacks_only_a_name(self, meaning: Meaning) -> bool:
        is_sure = meaning.confidence >= self._domain.thresholds.sure_from
        return bool(meaning.impossible) and meaning.intent in self._domain.tasks and is_sure

    def _fit_to_question(
        self, meaning: Meaning, tokens: Sequence[str], expects: str | None
    ) -> None:
        task, text = self._domain.tasks.get(meaning.intent), " ".join(tokens)
        is_action = bool(task and task.confirm)
        if expects != CONFIRMATION:
            if meaning.intent in ("yes", "no") and meaning.informs:
                meaning.intent = "inform"
        # Nothing is done on a turn that has a no in it.
        elif (
            self._domain.cues["negates"].search(text) and (is_action or meaning.intent == "yes")
        ) or (meaning.intent == "inform" and self._domain.cues["refuses_all"].match(text)):
            meaning.intent = "no"

    def _note_choices(self, meaning: Meaning, features: Sequence[str], confidence: float) -> None:
        task = self._domain.tasks.get(meaning.intent)
        for slot in self._models.classifiers.keys() - {INTENT}:
            if not task or slot in (*task.needs, *task.takes):
                value, probability = self._likeliest(slot, features, {})
                if value and (task or probability >= self._domain.thresholds.sure_from):
                    meaning.slots[slot] = value
                    meaning.slot_confidences[slot] = probability * confidence

    def _respelled(self, token: str) -> str:
        """The ordinary word that a typo sounds like, or is one slip from."""
        known = self._models.known_words
        if token in known or not token.isalpha():
            return token
        # "Síííí", "noooo".
        if (shortened := re.sub(r"(.)\1+", r"\1", token)) in known:
            return shortened
        if len(token) <= _MIN_TYPO_LETTERS:
            return token
        if alike := self._by_sound.get(word_sounds(self._domain.language, token)[0]):
            return alike
        nearest = process.extractOne(token, self._spellings, scorer=OSA.distance, score_cutoff=1)
        return nearest[0] if nearest else token

    def _named_for_change(self, pattern: Sequence[str], intent: str) -> set[str]:
        """The slots in "otro día", "cambiar la hora" or just "la hora"."""
        task = self._domain.tasks.get(intent)
        if intent not in ("inform", "no", "unknown") and not (task and task.confirm):
            return set()
        values = set(map(class_token, self._domain.slots))
        return {
            name
            for name, slot in self._domain.slots.items()
            for index, token in enumerate(pattern)
            if token in slot.names
            and self._domain.cues["changes_next"].search(" ".join(pattern[:index]))
            and values.isdisjoint(pattern[index:])
        }


@functools.lru_cache(maxsize=16)
def understanding_for(
    domain: Domain, records: tuple[Record, ...], learnt: Learnt | None = None
) -> Understanding:
    return Understanding(domain, records, learnt)
