"""From the words of a typed turn, or of one hypothesis of the recogniser, to their meaning."""

import datetime as dt
import functools
from collections.abc import Mapping, Sequence
from dataclasses import replace

from dialogue.definition import (
    COMPLAINT,
    GREETING,
    MESSAGE,
    OPERATOR,
    QUESTION,
    WISH,
    Assent,
    Domain,
    Meaning,
    Proposal,
    Record,
    Span,
)
from dialogue.understanding._assent import AssentReader, is_proposed
from dialogue.understanding._corrections import Heard
from dialogue.understanding._introductions import IntroductionReader
from dialogue.understanding._meanings import Aids, MeaningFinder, is_mere_talk
from dialogue.understanding._mentions import note_mentions
from dialogue.understanding._models import Learnt, models_for
from dialogue.understanding._requests import (
    asked_of_each,
    clauses,
    in_order,
    is_request,
    order_spans,
    request_spans,
)
from dialogue.understanding._slots import Mention
from dialogue.understanding._values import find_values
from dialogue.understanding._words import WordReader, Words

_DENIED_ODDS = 1e-6
# Of a turn's intent being that of its one clause that asks for something.
_ONLY_REQUEST_ODDS = 20.0
# A shorter turn has room for only one request.
_MIN_TOKENS_TO_CUT = 5
# "No me pase con un operador" names the intent without asking for it, and has to be checked.
_HEDGED_OPERATOR_CONFIDENCE = 0.5
_NO_AIDS = Aids()


class Understanding:
    """Finds the intent and the slots of turns, for one domain and one set of records."""

    def __init__(
        self, domain: Domain, records: Sequence[Record], learnt: Learnt | None = None
    ) -> None:
        self._domain = domain
        shipped = models = models_for(domain)
        if learnt:
            known_words = shipped.known_words | learnt.words
            models = replace(shipped, classifiers=learnt.classifiers, known_words=known_words)
        self._known_words = models.known_words
        self._reader = WordReader(domain, models, records)
        self._finder = MeaningFinder(domain, models, shipped)
        self._assent = AssentReader(domain, models.known_words)
        self.names = self._reader.names
        self._introductions = IntroductionReader(domain, models, self.names.words)

    def interpret(
        self,
        heard: Heard,
        today: dt.date,
        expects: str | None,
        proposal: Proposal | None = None,
        aids: Aids = _NO_AIDS,
    ) -> Meaning:
        """Returns what some words mean. `proposal` is the yes-or-no question asked, if any.

        `today` may be a `datetime`, and must be one for "in two hours" to be read.
        """
        caller, rest, is_certain = self._introductions.read(heard, expects)
        reason, before, request = self._introductions.reason(rest)
        # The reason in "con Ana, por la factura de Pablo" is for her, and changes no request.
        opening = self._reader.read(before, today, expects) if reason else None
        request = request if opening and opening.named else rest
        meaning = self._interpret(request, today, expects, proposal, aids)
        # To an offer of a message, "sí, soy Marta" is the message.
        is_aside = is_certain and request == rest and not (proposal and proposal.task == MESSAGE)
        if request != heard and not is_aside:
            meaning.doubt_assent()
        if any(caller) and meaning.intent == "unknown" and not meaning.text.partition(" ")[2]:
            meaning = Meaning(GREETING)
        meaning.caller = caller._replace(reason=reason)
        meaning.turn_text = " ".join(piece for piece, _ in rest)
        meaning.language = self._domain.language.code
        return meaning

    def _interpret(
        self,
        heard: Heard,
        today: dt.date,
        expects: str | None,
        proposal: Proposal | None,
        aids: Aids,
    ) -> Meaning:
        if not (words := self._reader.read(heard, today, expects)):
            return Meaning("unknown", 0.0)
        text = words.turn.text
        assent = self._assent.read(text, words.mentions, proposal) if proposal else Assent.NONE
        if proposal and assent is Assent.PLAIN:
            meaning = _plain_yes(words, proposal)
        elif self._domain.cue("only_greets").search(" ".join(words.tokens)):
            # The models also know "buen día" as a farewell.
            meaning = Meaning(GREETING, words.confidence)
        else:
            denied = dict.fromkeys(self._denied_tasks(text), _DENIED_ODDS)
            instead = self._wanted_instead(words, today, aids, denied) if denied else {}
            whole = self._meaning(words, today, expects, aids, denied | instead)
            meaning = self._addressed(words, whole, today) or whole
            if meaning.intent != MESSAGE and not denied:
                meaning = self._by_clauses(words, meaning, today, expects, aids)
        if meaning.intent == "operator" and not self._surely_wants_operator(words, proposal):
            meaning.confidence = min(meaning.confidence, _HEDGED_OPERATOR_CONFIDENCE)
        return replace(meaning, assent=assent, proposal=proposal)

    def strange_words(self, text: str) -> list[str]:
        """Returns the words of `text` that none of the domain's sentences has."""
        tokens = self._domain.language.expressions.tokens(text)
        return [t for t in tokens if t.isalpha() and t not in self._known_words]

    def pattern(self, text: str, expects: str | None) -> list[str]:
        """Returns the tokens of `text`, with each value replaced by its slot's token."""
        tokens = self._domain.language.expressions.tokens(text)
        names = self.names.matches(tokens, self._known_words)
        return find_values(self._domain, tokens, dt.date.today(), expects, names)[1]

    def _meaning(
        self,
        words: Words,
        today: dt.date,
        expects: str | None,
        aids: Aids,
        odds: Mapping[str, float],
    ) -> Meaning:
        """Interprets one request. What seemed part of a name may prove to be just a word.

        "Comida de casa" has a word of "La casa de los susurros", and is about no film.
        """
        meaning = self._finder.find(words, expects, aids, odds)
        if not any(self._may_be_no_name(mention, words) for mention in words.mentions):
            return meaning
        heard = words.turn.part(0, len(words.tokens))
        plain = self._reader.read(heard, today, expects, whole_names_only=True) or words
        other = self._finder.find(plain, expects, aids, odds)
        is_answered = other.answer and other.answer.is_sure
        needed = min(meaning.confidence, self._domain.thresholds.sure_from)
        is_talk = is_mere_talk(self._domain, other.intent) and other.confidence > needed
        return other if is_answered or is_talk else meaning

    def _may_be_no_name(self, mention: Mention, words: Words) -> bool:
        if mention.slot not in self._domain.slots_of("record"):
            return False
        if not mention.values:
            return mention.confidence < 1
        is_everyday = self._known_words.issuperset(words.tokens[mention.start : mention.end])
        return is_everyday and not mention.is_whole

    def _by_clauses(
        self, words: Words, whole: Meaning, today: dt.date, expects: str | None, aids: Aids
    ) -> Meaning:
        """Looks at a turn's clauses, for several requests or for one among mere talk."""
        domain, spans = self._domain, clauses(self._domain, words)
        is_correction = domain.cues["corrects"].search(" ".join(words.tokens))
        if len(spans) < 2 or len(words.tokens) < _MIN_TOKENS_TO_CUT or is_correction:
            return whole

        @functools.cache
        def meaning_of(span: Span) -> Meaning:
            part = self._reader.read(words.turn.part(*span), today, expects)
            return self._meaning(part, today, expects, aids, {}) if part else Meaning("unknown", 0)

        if len(orders := order_spans(domain, words, whole, spans)) > 1:
            return in_order(domain, [replace(meaning_of(s), intent=whole.intent) for s in orders])
        parts = [(span, meaning_of(span)) for span in spans]
        if len(alike := asked_of_each(domain, [meaning for _, meaning in parts])) > 1:
            return in_order(domain, alike)
        requests = [(span, meaning) for span, meaning in parts if is_request(domain, meaning)]
        if len(wholes := request_spans(domain, parts)) > 1:
            return in_order(domain, [meaning_of(span) for span in wholes])
        if requests and whole.intent != COMPLAINT:
            only = requests[-1][1]
            if only.answer:
                whole = self._with_question(whole, only)
            elif only.intent not in domain.tasks and not whole.informs:
                # Talk around a question only blurs it, unless it brought an answer.
                whole = whole if whole.answer else only
            elif only.intent != whole.intent:
                whole = self._meaning(
                    words, today, expects, aids, {only.intent: _ONLY_REQUEST_ODDS}
                )
        if any(self._is_wish(meaning) for _, meaning in parts):
            whole.details.add(WISH)
        return whole

    def _with_question(self, whole: Meaning, question: Meaning) -> Meaning:
        """Joins a turn's one question, which has an answer, to the values of its other clauses."""
        is_order = whole.intent == "inform" or whole.intent in self._domain.tasks
        if is_order and not whole.given.isdisjoint(self._domain.slots_of("record")):
            return replace(whole, also=[question])
        assert question.answer
        is_better = whole.answer and whole.answer.is_sure and not question.answer.is_sure
        return whole if is_better else question

    def _is_wish(self, clause: Meaning) -> bool:
        """Says whether a clause wants something that no task gives: "y con palomitas"."""
        is_sure = clause.confidence >= self._domain.thresholds.sure_from
        is_wanted = self._domain.find_cue("wishes", clause.text)
        is_question = clause.intent == QUESTION and QUESTION not in self._domain.tasks
        return is_question and is_sure and bool(is_wanted)

    def _denied_tasks(self, text: str) -> list[str]:
        """Lists the tasks that a turn names only to rule them out: "no quiero cancelar, solo…"."""
        denied = [task for task in self._domain.tasks if self._domain.find_cue(f"not_{task}", text)]
        # Its "no" is about that task, and is no answer.
        return [*denied, "no"] if denied else []

    def _wanted_instead(
        self, words: Words, today: dt.date, aids: Aids, denied: Mapping[str, float]
    ) -> dict[str, float]:
        """Favours the task that a turn ends by wanting: "no quiero cancelar, quiero reservar"."""
        wants, length = self._domain.cue("wants"), len(words.tokens)
        starts = [i for i in range(length - 1) if wants.match(" ".join(words.tokens[i:]))]
        last = (
            self._reader.read(words.turn.part(starts[-1], length), today, None) if starts else None
        )
        intent = self._finder.find(last, None, aids, denied).intent if last else ""
        return {intent: _ONLY_REQUEST_ODDS} if intent in self._domain.tasks else {}

    def _surely_wants_operator(self, words: Words, proposal: Proposal | None) -> bool:
        """Says whether a request for an operator may put the call through with no question.

        While something else waits for a yes, the request has to name whom it wants, and to be no
        question.
        """
        domain, text = self._domain, words.turn.text
        is_plain = domain.find_cue("names_operator", text) and not words.is_question
        is_clear = not proposal or proposal.task == OPERATOR or is_plain
        return bool(is_clear and not domain.find_cue("doubts_operator", text))

    def _addressed(self, words: Words, whole: Meaning, today: dt.date) -> Meaning | None:
        """Reads "dígale a Pablo que llame a Ana" by its opening alone, as the rest is a message."""
        tasks, address = self._domain.tasks, self._domain.find_address(words.turn.text)
        is_sure = whole.confidence >= self._domain.thresholds.sure_from
        is_another_task = is_sure and whole.intent in tasks and whole.intent != MESSAGE
        if MESSAGE not in tasks:
            is_asked_for = self._domain.find_cue("asks_for_message", words.turn.text)
            return Meaning(MESSAGE, words.confidence) if is_asked_for else None
        if is_another_task or not address:
            return None
        opening = self._reader.read([(address, words.confidence)], today, None)
        if not (opening and opening.names):
            return None
        meaning = Meaning(MESSAGE, words.confidence)
        note_mentions(meaning, self._domain, opening.mentions, opening.turn)
        return meaning


@functools.lru_cache(maxsize=16)
def understanding_for(
    domain: Domain, records: tuple[Record, ...], learnt: Learnt | None = None
) -> Understanding:
    """Returns an `Understanding`, which calls with the same records share."""
    return Understanding(domain, records, learnt)


def _plain_yes(words: Words, proposal: Proposal) -> Meaning:
    """Builds the meaning of a plain yes, with the values that it repeats."""
    repeated = (each.slot for each in words.mentions if is_proposed(each, proposal))
    slots = {slot: proposal.values[slot] for slot in repeated if slot in proposal.values}
    return Meaning("yes", words.confidence, slots)
