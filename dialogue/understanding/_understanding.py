"""From the words of a typed turn, or of one hypothesis of the recogniser, to their meaning."""

import datetime as dt
import functools
import re
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogue.definition import (
    CONFIRMATION,
    MESSAGE,
    Assent,
    Domain,
    Meaning,
    Proposal,
    Record,
    class_token,
)
from dialogue.understanding._assent import AssentReader, is_proposed
from dialogue.understanding._corrections import Heard
from dialogue.understanding._intents import INTENT, intent_features
from dialogue.understanding._mentions import note_mentions
from dialogue.understanding._models import Learnt, models_for
from dialogue.understanding._names import NameIndex, NameMatch, word_sounds
from dialogue.understanding._slots import Mention, SlotFinder, is_time_word

_MIN_INTENT_PROBABILITY = 0.45
# Doubt between two of the domain's intents is no reason to drop a date or a time.
_MAX_UNRELATED_PROBABILITY = 0.2
_ANSWER_ODDS = 5.0
_UNRELATED_ODDS = 2.0
_DENIED_ODDS = 1e-6
_MIN_TYPO_LETTERS = 4
_MIN_FAMILIAR_SHARE = 0.45
# The tagger must give this much to a bare number, or to part of a name, for it to count.
_MIN_MENTION_PROBABILITY = 0.25
# It must give this much to a word that no record has, for it to be a name at all.
_MIN_UNKNOWN_NAME_PROBABILITY = 0.6
# "No me pase con un operador" names the intent without asking for it, and has to be checked.
_HEDGED_OPERATOR_CONFIDENCE = 0.5
_SLOTLESS_INTENTS = ("repeat", "help", "restart", "operator", "goodbye")

_Tags = Sequence[Mapping[str, float]]


@dataclass(frozen=True)
class _Words:
    """A turn's tokens, and what the rules have found among them before any model is asked."""

    #: With their typos mended.
    tokens: Sequence[str]
    confidences: Sequence[float]
    names: Sequence[NameMatch]
    mentions: Sequence[Mention]
    #: The tokens, with each mention replaced by its slot's token.
    pattern: Sequence[str]
    #: What the classifiers see.
    features: Sequence[str]
    #: The share of `pattern` that is values, or words of the domain's sentences.
    familiar_share: float

    @property
    def confidence(self) -> float:
        return statistics.fmean(self.confidences)


class Understanding:
    """Finds the intent and the slots of turns, for one domain and one set of records."""

    def __init__(
        self, domain: Domain, records: Sequence[Record], learnt: Learnt | None = None
    ) -> None:
        self._domain = domain
        self._shipped = self._models = models_for(domain)
        if learnt:
            self._models = replace(
                self._shipped,
                classifiers=learnt.classifiers,
                known_words=self._shipped.known_words | learnt.words,
            )
        self._spellings = sorted(self._models.known_words)
        self._by_sound = {
            word_sounds(domain.language, word)[0]: word
            for word in self._spellings
            if word.isalpha()
        }
        self._assent = AssentReader(domain, self._models.known_words)
        self.names = NameIndex(domain, records, self._models.ordinary_words)

    def interpret(
        self, heard: Heard, today: dt.date, expects: str | None, proposal: Proposal | None = None
    ) -> Meaning:
        """Returns what some words mean. `proposal` is the yes-or-no question asked, if any.

        `today` may be a `datetime`, and must be one for "in two hours" to be read.
        """
        if not (words := self._words(heard, today, expects)):
            return Meaning("unknown", 0.0)
        text = " ".join(piece for piece, _ in heard)
        assent = self._assent.read(text, words.mentions, proposal) if proposal else Assent.NONE
        if proposal and assent is Assent.PLAIN:
            meaning = _plain_yes(words, proposal)
        else:
            meaning = self._classified(words, expects, self._denied_tasks(text))
            meaning = self._addressed(text, words, meaning, today) or meaning
        if meaning.intent == "operator" and self._domain.find_cue("doubts_operator", text):
            meaning.confidence = min(meaning.confidence, _HEDGED_OPERATOR_CONFIDENCE)
        return replace(meaning, assent=assent, proposal=proposal)

    def strange_words(self, text: str) -> list[str]:
        """Returns the words of `text` that none of the domain's sentences has."""
        tokens = self._domain.language.expressions.tokens(text)
        return [t for t in tokens if t.isalpha() and t not in self._models.known_words]

    def pattern(self, text: str, expects: str | None) -> list[str]:
        """Returns the tokens of `text`, with each value replaced by its slot's token."""
        tokens = self._domain.language.expressions.tokens(text)
        names = self.names.matches(tokens, self._models.known_words)
        _mentions, pattern = SlotFinder(self._domain, tokens, dt.date.today(), expects).find(names)
        return pattern

    def _words(self, heard: Heard, today: dt.date, expects: str | None) -> _Words | None:
        tokenise, known = self._domain.language.expressions.tokens, self._models.known_words
        as_said = [token for text, _ in heard for token in tokenise(text)]
        confidences = [confidence for text, confidence in heard for _ in tokenise(text)]
        if not as_said:
            return None
        names = self.names.matches(as_said, known)
        in_names = {index for name in names for index in range(name.start, name.end)}
        tokens = [
            token if index in in_names else self._respelled(token)
            for index, token in enumerate(as_said)
        ]
        mentions, pattern = SlotFinder(self._domain, tokens, today, expects).find(names)
        features = intent_features(self._domain, pattern)
        familiar_share = statistics.fmean(token[0] == "$" or token in known for token in pattern)
        return _Words(tokens, confidences, names, mentions, pattern, features, familiar_share)

    def _denied_tasks(self, text: str) -> list[str]:
        """Lists the tasks that a turn names only to rule them out: "no quiero cancelar, solo…"."""
        return [task for task in self._domain.tasks if self._domain.find_cue(f"not_{task}", text)]

    def _addressed(
        self, text: str, words: _Words, whole: Meaning, today: dt.date
    ) -> Meaning | None:
        """Reads "dígale a Pablo que llame a Ana" by its opening alone, as the rest is a message."""
        tasks, address = self._domain.tasks, self._domain.find_address(text)
        is_sure = whole.confidence >= self._domain.thresholds.sure_from
        is_another_task = is_sure and whole.intent in tasks and whole.intent != MESSAGE
        if MESSAGE not in tasks or is_another_task or not address:
            return None
        opening = self._words([(address, words.confidence)], today, None)
        if not (opening and opening.names):
            return None
        meaning = Meaning(MESSAGE, words.confidence)
        note_mentions(meaning, self._domain, opening.mentions, opening.tokens, opening.confidences)
        return meaning

    def _classified(self, words: _Words, expects: str | None, denied: Sequence[str]) -> Meaning:
        """Asks the models for an intent that is not `denied`, and for the mentions that count."""
        odds = {**_intent_odds(expects), **dict.fromkeys(denied, _DENIED_ODDS)}
        intent, probability = self._likeliest_intent(words.features, odds)
        tags = self._models.tagger.tag(words.tokens, words.mentions, expects)
        mentions = [each for each in words.mentions if self._is_upheld(each, tags, intent)]
        meaning = Meaning(intent, probability * words.confidence)
        note_mentions(meaning, self._domain, mentions, words.tokens, words.confidences)
        named = self._named_for_change(words.pattern, intent)
        meaning.rejected = (meaning.rejected | named) - meaning.given
        meaning.impossible |= self._unheard_of(words.tokens, mentions, tags) - meaning.given

        is_familiar = words.familiar_share >= _MIN_FAMILIAR_SHARE
        if intent == "unknown" or probability < _MIN_INTENT_PROBABILITY or not is_familiar:
            # With no intent to go by, a turn may still give a value.
            gives_what_was_asked = any(mention.slot == expects for mention in mentions)
            if is_familiar and (gives_what_was_asked or (named and words.familiar_share == 1)):
                meaning.intent = "inform"
            elif not (
                self._is_related(words, mentions, meaning) or self._lacks_only_a_name(meaning)
            ):
                return Meaning("unknown", meaning.confidence)
            elif intent not in self._domain.tasks:
                meaning.intent = "inform"
        if meaning.intent in _SLOTLESS_INTENTS:
            return Meaning(meaning.intent, meaning.confidence)
        self._fit_to_question(meaning, words.tokens, expects)
        self._note_choices(meaning, words)
        # "No tenemos pan" answers nothing, and an `inform` with no value says nothing.
        is_unasked_answer = meaning.intent in ("yes", "no") and expects != CONFIRMATION
        is_stray = is_unasked_answer and words.familiar_share < 1
        if is_stray or (meaning.intent == "inform" and not meaning.informs):
            return Meaning("unknown", meaning.confidence)
        return meaning

    def _likeliest_intent(
        self, features: Sequence[str], odds: Mapping[str, float]
    ) -> tuple[str, float]:
        """Returns the intent by the site's own model, unless that model predates the intent."""
        own, shipped = self._models.classifiers[INTENT], self._shipped.classifiers[INTENT]
        intent, probability = _likeliest(shipped.probabilities(features), odds)
        if own is shipped or intent not in own.labels:
            return intent, probability
        return _likeliest(own.probabilities(features), odds)

    def _is_related(self, words: _Words, mentions: Sequence[Mention], meaning: Meaning) -> bool:
        """Says whether a turn of no clear intent is still about the domain."""
        if any(name.is_whole for name in words.names):
            return True
        has_value = any(mention.is_whole and mention.slot in meaning.given for mention in mentions)
        if not has_value or words.familiar_share < _MIN_FAMILIAR_SHARE:
            return False
        probabilities = self._models.classifiers[INTENT].probabilities(words.features)
        return probabilities["unknown"] < _MAX_UNRELATED_PROBABILITY

    def _is_upheld(self, mention: Mention, tags: _Tags, intent: str) -> bool:
        """Says whether a mention counts. A bare number or part of a name needs some support."""
        if mention.is_whole:
            return True
        task = self._domain.tasks.get(intent)
        if task and mention.slot not in task.slots:
            return False
        if task and mention.slot in task.needs and mention.values != (1,):
            return True
        odds = (each.get(mention.slot, 1.0) for each in tags[mention.start : mention.end])
        return max(odds) >= _MIN_MENTION_PROBABILITY

    def _unheard_of(
        self, tokens: Sequence[str], mentions: Sequence[Mention], tags: _Tags
    ) -> set[str]:
        """Finds the slots given a name that no record has, as in "quiero ver Titanic"."""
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
        """Mends the intent by whether a yes or a no was asked for."""
        if expects != CONFIRMATION:
            if meaning.intent in ("yes", "no") and meaning.informs:
                meaning.intent = "inform"
            return
        cues, text = self._domain.cues, " ".join(tokens)
        task = self._domain.tasks.get(meaning.intent)
        seems_to_agree = meaning.intent == "yes" or (task and task.confirm)
        if (seems_to_agree and cues["negates"].search(text)) or (
            meaning.intent == "inform" and cues["refuses_all"].match(text)
        ):
            meaning.intent = "no"

    def _note_choices(self, meaning: Meaning, words: _Words) -> None:
        """Fills the slots that are choices, each from its own classifier."""
        task = self._domain.tasks.get(meaning.intent)
        for slot, classifier in self._models.classifiers.items():
            if slot != INTENT and (not task or slot in task.slots):
                value, probability = _likeliest(classifier.probabilities(words.features), {})
                if value and (task or probability >= self._domain.thresholds.sure_from):
                    meaning.slots[slot] = value
                    meaning.slot_confidences[slot] = probability * words.confidence

    def _respelled(self, token: str) -> str:
        """Returns the known word that a typo sounds like, or is one slip from."""
        known = self._models.known_words
        if token in known or not token.isalpha() or is_time_word(self._domain, token):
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
        """Finds the slots named without a value: "otro día", "cambiar la hora", "otra reserva"."""
        task = self._domain.tasks.get(intent)
        may_amend = intent in ("inform", "yes", "no", "unknown") or (task and task.confirm)
        values = set(map(class_token, self._domain.slots))
        named = set()
        for name, slot in self._domain.slots.items():
            words = [*slot.names] if may_amend else []
            if task and name in task.needs:
                words += slot.identifies
            for index, token in enumerate(pattern):
                is_bare = token in words and values.isdisjoint(pattern[index:])
                cue = "another" if token in slot.identifies else "changes_next"
                if is_bare and self._domain.cue(cue).search(" ".join(pattern[:index])):
                    named.add(name)
        return named


@functools.lru_cache(maxsize=16)
def understanding_for(
    domain: Domain, records: tuple[Record, ...], learnt: Learnt | None = None
) -> Understanding:
    """Returns an `Understanding`, which calls with the same records share."""
    return Understanding(domain, records, learnt)


def _plain_yes(words: _Words, proposal: Proposal) -> Meaning:
    """Builds the meaning of a plain yes, with the values that it repeats."""
    repeated = (each.slot for each in words.mentions if is_proposed(each, proposal))
    slots = {slot: proposal.values[slot] for slot in repeated if slot in proposal.values}
    return Meaning("yes", words.confidence, slots)


def _likeliest(probabilities: Mapping[str, float], odds: Mapping[str, float]) -> tuple[str, float]:
    """Returns the best label and its probability, once each is weighed by its prior odds."""
    weighed = {label: share * odds.get(label, 1.0) for label, share in probabilities.items()}
    best = max(weighed, key=weighed.__getitem__)
    return best, weighed[best] / sum(weighed.values())


def _intent_odds(expects: str | None) -> Mapping[str, float]:
    """Returns the intents' prior odds. People mostly answer the question that they were asked."""
    if expects == CONFIRMATION:
        return dict.fromkeys(("yes", "no", "inform"), _ANSWER_ODDS)
    return {"inform": _ANSWER_ODDS if expects else 1 / _ANSWER_ODDS, "unknown": _UNRELATED_ODDS}
