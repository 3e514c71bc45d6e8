"""What one request means: its intent by the models, and the values that count under it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from dialogue.answers import CHECK_FROM, SURE_FROM, AnswerBook, Match
from dialogue.definition import (
    COMPLAINT,
    CONFIRMATION,
    IDENTITY,
    QUESTION,
    Domain,
    FoundAnswer,
    Meaning,
    Named,
    class_token,
)
from dialogue.understanding._intents import INTENT
from dialogue.understanding._mentions import note_mentions
from dialogue.understanding._models import Models, everyday_words, sense_model_for
from dialogue.understanding._slots import POSITION, Mention
from dialogue.understanding._words import Words
from recognizer.meaning import TextEncoder

_MIN_INTENT_PROBABILITY = 0.45
# Doubt between two of the domain's intents is no reason to drop a date or a time.
_MIN_TASK_PROBABILITY = 0.6
_ANSWER_ODDS = 5.0
_UNRELATED_ODDS = 2.0
_SUGGESTED_ODDS = 30.0
# A question is seldom a yes or a no, whatever was asked.
_QUESTIONING_ODDS = 0.05
_MIN_FAMILIAR_SHARE = 0.45
# The tagger must give this much to a bare number, or to part of a name, for it to count.
_MIN_MENTION_PROBABILITY = 0.25
# It must give this much to a word that no record has, for it to be a name at all.
_MIN_UNKNOWN_NAME_PROBABILITY = 0.6
# The models of letters and of sense learnt from the same sentences, so each counts only in part.
_LETTERS_POWER = 0.65
_SENSE_POWER = 0.7
# The odds that one of the admin's answers fits a turn are evidence that it is a question.
_MATCH_POWER = 1.5
_MAX_MATCH_ODDS = 300.0
# A turn made of the domain's own words, and this surely one of these, is looked at no further.
_ROUTINE_INTENTS = ("yes", "no", "inform")
_ROUTINE_PROBABILITY = 0.97
_SLOTLESS_INTENTS = ("repeat", "help", "restart", "operator", "goodbye", IDENTITY)

_Tags = Sequence[Mapping[str, float]]


class Aids(NamedTuple):
    """What a site may have besides the shipped models, for turns that those explain badly."""

    encoder: TextEncoder | None = None
    book: AnswerBook | None = None


class _Guess(NamedTuple):
    """The likeliest intent of a turn."""

    intent: str
    probability: float
    #: The probability that the turn asks for any task, or goes on with one.
    on_task: float
    #: The text encoder had a say in it.
    has_sense: bool


class MeaningFinder:
    """Asks a domain's models what some words mean."""

    def __init__(self, domain: Domain, models: Models, shipped: Models) -> None:
        """`models` are the site's own, if it has trained any, and otherwise `shipped`."""
        self._domain, self._models, self._shipped = domain, models, shipped

    def find(
        self, words: Words, expects: str | None, aids: Aids, odds: Mapping[str, float]
    ) -> Meaning:
        """Returns the meaning of one request. `odds` make some intents more or less likely."""
        guess, match = self._guess(words, expects, aids, odds)
        meaning = self._with_values(words, guess, expects)
        self._note_answer(meaning, match, words)
        pattern, details = _with_positions_spelt(words), self._domain.details
        meaning.details = {name for name, cue in details.items() if cue.search(pattern)}
        meaning.text, meaning.is_question = words.turn.text, words.is_question
        meaning.names = self._wanted_names(words)
        return meaning

    def _guess(
        self, words: Words, expects: str | None, aids: Aids, odds: Mapping[str, float]
    ) -> tuple[_Guess, Match | None]:
        """Weighs the intents by a turn's letters, by its sense and by the admin's answers."""
        domain, pattern = self._domain, " ".join(words.pattern)
        suggested = [
            task for task in domain.tasks if domain.cue(f"suggests_{task}").search(pattern)
        ]
        odds = _product(odds, dict.fromkeys(suggested, _SUGGESTED_ODDS))
        odds = _product(odds, _prior_odds(words, expects))
        guess = self._weighed(words, odds, has_sense=False)
        is_routine = guess.intent in _ROUTINE_INTENTS and guess.probability >= _ROUTINE_PROBABILITY
        # "La hora" says what is to change, however like a question about hours it looks.
        if guess.intent == "inform" and not words.is_question:
            is_routine = is_routine or bool(self._named_for_change(words.pattern, guess.intent))
        if is_routine and words.familiar_share == 1:
            return guess, None
        match = aids.book.match(words.turn.text) if aids.book else None
        odds = _product(odds, _match_odds(match))
        if aids.encoder:
            model = sense_model_for(domain, aids.encoder)
            by_sense = model.probabilities(aids.encoder, words.plain_text)
            odds = _product(odds, {label: p**_SENSE_POWER for label, p in by_sense.items()})
        guess = self._weighed(words, odds, has_sense=bool(aids.encoder))
        # "Una docena, que vamos los de la oficina" answers what was asked, whatever else it says.
        asked = [each for each in words.mentions if each.slot == expects and each.values]
        is_answered = match and match.probability >= SURE_FROM
        gives_it = any(each.is_whole or not is_answered for each in asked)
        if guess.intent == QUESTION and gives_it and not words.is_question:
            return guess._replace(intent="inform"), None
        return guess, match

    def _weighed(self, words: Words, odds: Mapping[str, float], *, has_sense: bool) -> _Guess:
        """Guesses the intent by the site's own model, unless that model predates the intent."""
        own, shipped = self._models.classifiers[INTENT], self._shipped.classifiers[INTENT]
        power = _LETTERS_POWER if has_sense else 1.0
        shares = _shares(shipped.probabilities(words.features), odds, power)
        if own is not shipped and _likeliest(shares) in own.labels:
            shares = _shares(own.probabilities(words.features), odds, power)
        intent = _likeliest(shares)
        on_task = sum(shares.get(each, 0.0) for each in (*self._domain.tasks, *_ROUTINE_INTENTS))
        return _Guess(intent, shares[intent], on_task, has_sense)

    def _with_values(self, words: Words, guess: _Guess, expects: str | None) -> Meaning:
        """Adds the mentions that count to an intent, and gives up an intent that is too weak."""
        intent, probability = guess.intent, guess.probability
        tags = self._models.tagger.tag(words.tokens, words.mentions, expects)
        mentions = [each for each in words.mentions if self._is_upheld(each, words, tags, intent)]
        meaning = Meaning(intent, probability * words.confidence)
        note_mentions(meaning, self._domain, mentions, words.turn)
        named = self._named_for_change(words.pattern, intent)
        meaning.rejected = (meaning.rejected | named) - meaning.given
        meaning.impossible |= self._unheard_of(words, mentions, tags, intent) - meaning.given

        # The encoder knows words that the domain's sentences lack.
        is_sure = guess.has_sense and probability >= self._domain.thresholds.sure_from
        is_familiar = words.familiar_share >= _MIN_FAMILIAR_SHARE or is_sure
        if intent == "unknown" or probability < _MIN_INTENT_PROBABILITY or not is_familiar:
            # With no intent to go by, a turn may still give a value.
            gives_what_was_asked = any(mention.slot == expects for mention in mentions)
            if is_familiar and (gives_what_was_asked or (named and words.familiar_share == 1)):
                meaning.intent = "inform"
            elif not (self._is_related(words, guess, meaning) or self._lacks_only_a_name(meaning)):
                return Meaning("unknown", meaning.confidence, age=meaning.age)
            elif intent not in self._domain.tasks:
                meaning.intent = "inform"
        if is_mere_talk(self._domain, meaning.intent) or meaning.intent in _SLOTLESS_INTENTS:
            return Meaning(meaning.intent, meaning.confidence, age=meaning.age)
        self._fit_to_question(meaning, words.tokens, expects)
        self._note_choices(meaning, words)
        # "No tenemos pan" answers nothing, and an `inform` with no value says nothing.
        is_unasked_answer = meaning.intent in ("yes", "no") and expects != CONFIRMATION
        is_stray = is_unasked_answer and words.familiar_share < 1
        if is_stray or (meaning.intent == "inform" and not meaning.informs):
            return Meaning("unknown", meaning.confidence)
        return meaning

    def _wanted_names(self, words: Words) -> list[Named]:
        """Lists a turn's names, without the values that it rules out."""
        noted = Meaning("inform")
        if words.named:
            note_mentions(noted, self._domain, words.mentions, words.turn)
        wanted = []
        for name in words.named:
            values = tuple(v for v in name.values if v not in noted.excluded.get(name.slot, ()))
            if values or not name.values:
                wanted.append(name._replace(values=values))
        return wanted

    def _note_answer(self, meaning: Meaning, match: Match | None, words: Words) -> None:
        """Gives the admin's answer to a turn that is no task, if it fits well enough."""
        if not match or meaning.intent not in (QUESTION, COMPLAINT, "unknown"):
            return
        is_sure = match.probability >= SURE_FROM
        if is_sure or (match.probability >= CHECK_FROM and meaning.intent != COMPLAINT):
            meaning.answer = FoundAnswer(match.answer.question, match.answer.text, is_sure)
            if meaning.intent != COMPLAINT:
                meaning.intent, meaning.confidence = QUESTION, match.probability * words.confidence

    def _is_related(self, words: Words, guess: _Guess, meaning: Meaning) -> bool:
        """Says whether a turn of no clear intent is still about the domain's tasks."""
        if any(name.is_whole for name in words.names) or (meaning.shift and not words.is_question):
            return True
        is_familiar = words.familiar_share >= _MIN_FAMILIAR_SHARE
        return is_familiar and meaning.informs and guess.on_task >= _MIN_TASK_PROBABILITY

    def _is_upheld(self, mention: Mention, words: Words, tags: _Tags, intent: str) -> bool:
        """Says whether a mention counts. A bare number or part of a name needs some support."""
        if mention.is_whole:
            return True
        task, before = self._domain.tasks.get(intent), " ".join(words.tokens[: mention.start])
        is_name = mention.slot in self._domain.slots_of("record")
        if is_name and self._domain.cue("points_at").search(before):
            return True
        if task and mention.slot not in task.slots:
            return False
        if task and mention.slot in task.needs and mention.values != (1,):
            return True
        odds = (each.get(mention.slot, 1.0) for each in tags[mention.start : mention.end])
        return max(odds) >= _MIN_MENTION_PROBABILITY

    def _unheard_of(
        self, words: Words, mentions: Sequence[Mention], tags: _Tags, intent: str
    ) -> set[str]:
        """Finds the slots given a name that no record has, as in "quiero ver Titanic".

        Beside a yes or a no, an everyday word is no name, even if the domain's sentences lack it.
        """
        taken = {index for mention in mentions for index in range(mention.start, mention.end)}
        everyday = everyday_words(self._domain.language) if intent in ("yes", "no") else ()
        return {
            slot
            for index, token in enumerate(words.tokens)
            if index not in taken and token not in self._models.known_words
            if token not in everyday or words.turn.is_capitalised(index)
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

    def _note_choices(self, meaning: Meaning, words: Words) -> None:
        """Fills the slots that are choices, each from its own classifier."""
        task = self._domain.tasks.get(meaning.intent)
        for slot, classifier in self._models.classifiers.items():
            if slot != INTENT and (not task or slot in task.slots):
                probabilities = classifier.probabilities(words.features)
                probability = probabilities[value := _likeliest(probabilities)]
                if value and (task or probability >= self._domain.thresholds.sure_from):
                    meaning.slots[slot] = value
                    meaning.slot_confidences[slot] = probability * words.confidence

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


def is_mere_talk(domain: Domain, intent: str) -> bool:
    """Says whether an intent is a question or a complaint, and no task of the same name."""
    return intent in (QUESTION, COMPLAINT) and intent not in domain.tasks


def _with_positions_spelt(words: Words) -> str:
    """Returns a turn's pattern with the words of each position, as "más temprano" says more."""
    pattern = " ".join(words.pattern)
    for mention in words.mentions:
        if mention.slot == POSITION:
            said = " ".join(words.tokens[mention.start : mention.end])
            pattern = pattern.replace(class_token(POSITION), said, 1)
    return pattern


def _shares(
    probabilities: Mapping[str, float], odds: Mapping[str, float], power: float
) -> dict[str, float]:
    """Returns each label's probability, once it is raised to a power and weighed by its odds."""
    weighed = {label: p**power * odds.get(label, 1.0) for label, p in probabilities.items()}
    total = sum(weighed.values())
    return {label: weight / total for label, weight in weighed.items()}


def _likeliest(probabilities: Mapping[str, float]) -> str:
    return max(probabilities, key=probabilities.__getitem__)


def _prior_odds(words: Words, expects: str | None) -> Mapping[str, float]:
    """Returns the intents' prior odds. People mostly answer the question that they were asked."""
    if expects != CONFIRMATION:
        return {"inform": _ANSWER_ODDS if expects else 1 / _ANSWER_ODDS, "unknown": _UNRELATED_ODDS}
    if words.is_question and len(words.tokens) > 1:
        return dict.fromkeys(("yes", "no"), _QUESTIONING_ODDS)
    return dict.fromkeys(("yes", "no", "inform"), _ANSWER_ODDS)


def _match_odds(match: Match | None) -> Mapping[str, float]:
    odds = match.probability / max(1 - match.probability, 1e-6) if match else 1.0
    return {QUESTION: min(max(odds, 1.0) ** _MATCH_POWER, _MAX_MATCH_ODDS)}


def _product(first: Mapping[str, float], second: Mapping[str, float]) -> dict[str, float]:
    return {label: first.get(label, 1.0) * second.get(label, 1.0) for label in {*first, *second}}
