"""Turning free talk into the receptionist's tasks, with what only the directory can tell.

"No me funciona el correo" asks for no email address: it is a call for whoever mends computers.
The details that are used here are those of `es-details.yaml` and its translations.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from dialogue.answers import SURE_FROM, AnswerBook
from dialogue.definition import (
    COMPLAINT,
    CONFIRMATION,
    GREETING,
    IDENTITY,
    MESSAGE,
    OPERATOR,
    QUESTION,
    Domain,
    FoundAnswer,
    Meaning,
    SlotValue,
    as_written,
)
from dialogue.domains.reception._directory import Entry
from dialogue.domains.reception._routing import Route, Router, kind_named
from dialogue.domains.reception._tasks import SUBJECT, asked_fields

#: Details that rereading adds: the turn was a complaint, or a question that had no answer.
WAS_COMPLAINT = "was_complaint"
WAS_UNANSWERED = "was_unanswered"
TALK = (QUESTION, COMPLAINT, "unknown")

_NAMED = ("person", "department")
_OF_ANY_CLAUSE = ("wrong_number", "missed_call", "trouble")
_MAX_BARE_REQUEST_WORDS = 6
# A reason overrules these intents only if it is sure.
_MISTAKABLE = ("help", "dial", "no", "yes", GREETING, IDENTITY, OPERATOR)


@dataclass(frozen=True)
class Rereader:
    """Mends one turn's meaning, by the directory and by where the call has got to."""

    domain: Domain
    entries: Sequence[Entry]
    router: Router
    book: AnswerBook | None
    #: Whom the call is about so far.
    subject: Mapping[str, SlotValue]
    #: The people that the caller has been asked to choose among.
    offered: Collection[SlotValue]
    expects: str | None
    #: A transfer or a message has been proposed, and awaits its yes.
    is_proposing: bool

    def reread(self, meaning: Meaning) -> None:
        """Changes `meaning` in place. Whatever it becomes, a transfer still needs its yes."""
        tokens = " ".join(self.domain.language.expressions.tokens(meaning.turn_text))
        meaning.details |= {
            name for name in _OF_ANY_CLAUSE if self.domain.details[name].search(tokens)
        }
        is_under_way = meaning.given or self.subject or self.expects == "number"
        if "wrong_number" in meaning.details and not (
            is_under_way or self.domain.cue("wants").search(tokens)
        ):
            meaning.intent, meaning.confidence, meaning.also = "goodbye", 1.0, []
            return
        if self._is_idle_talk(meaning, tokens):
            return
        is_answer = meaning.intent in ("lookup", "inform") or self.expects == "field"
        if not (is_answer or asked_fields(meaning)):
            # The "tardes" of "no, buenas tardes" asks for nobody's hours.
            meaning.slots.pop("field", None)
        self._drop_refused(meaning)
        self._explain_strange_name(meaning)
        self._find_usual_department(meaning)
        self._mend_doubtful_task(meaning)
        if "blames_someone" in meaning.details and meaning.intent != MESSAGE:
            meaning.intent, meaning.slots, meaning.candidates = COMPLAINT, {}, {}
        if meaning.intent in TALK:
            self._find_request(meaning)
        if _is_about_someone(meaning):
            self._mend_request(meaning)
        elif "street" in meaning.details and meaning.intent in (QUESTION, "unknown", "lookup"):
            self._find_street_address(meaning)
        elif meaning.intent == "lookup":
            self._find_company_question(meaning)
        self._follow_reason(meaning)
        self._sort_other_requests(meaning)

    def _is_idle_talk(self, meaning: Meaning, tokens: str) -> bool:
        """Says whether a turn is a statement about the world, whose words name nobody here.

        "Eran casitas bajas" has a word of the personnel department's, and is no reason for a call.
        """
        is_statement = meaning.intent == "unknown" and not (meaning.is_question or self.expects)
        is_long = len(tokens.split()) > _MAX_BARE_REQUEST_WORDS
        is_personal = meaning.details.intersection(_OF_ANY_CLAUSE) or (
            self.domain.cue("speaks_for_self").search(tokens)
        )
        return is_statement and is_long and not is_personal

    # Names.

    def _drop_refused(self, meaning: Meaning) -> None:
        """Rules out the one in "Ana, pero no la directora" or in "no quiero hablar con Ana"."""
        if named := meaning.candidates.get("person"):
            ruled_out = meaning.excluded.get("person", ())
            meaning.narrow("person", [name for name in named if name not in ruled_out] or named)
        if not (cue := self.domain.find_cue("refuses_callee", meaning.text)):
            return
        following = as_written(meaning.text)[cue.end() :]
        for slot in _NAMED:
            is_next = following.startswith(meaning.slot_words.get(slot) or "\0")
            # Speech has no commas: "no quiero hablar con Ana" may answer an offer of Pablo.
            if is_next and not self.is_proposing:
                meaning.slots.pop(slot, None)
                meaning.candidates.pop(slot, None)
                meaning.rejected.add(slot)

    def _explain_strange_name(self, meaning: Meaning) -> None:
        """Sees whether a name that nobody has is a department's, a post, or no name at all."""
        if meaning.impossible.isdisjoint(_NAMED):
            return
        words = next((name.words for name in meaning.names if not name.values), "")
        route, kind = self.router.route(words or meaning.text, by_sense=False), kind_named(words)
        entry = route.entry if route and route.is_sure else None
        if not words:
            # It is only the tagger's guess that someone was named.
            is_described = entry or meaning.details & {"refers_back", "asks_who", "anyone"}
            if is_described and not meaning.names:
                meaning.impossible -= set(_NAMED)
        elif kind:
            meaning.impossible -= set(_NAMED)
            self._ask_for_kind(meaning, kind)
        elif entry:
            meaning.impossible -= set(_NAMED)
            _address(meaning, entry)

    def _find_usual_department(self, meaning: Meaning) -> None:
        """Finds a department that is asked for by a name which it does not have here."""
        is_short = (
            self.expects != CONFIRMATION
            and meaning.intent in (*TALK, "yes", "inform")
            and len(meaning.text.split()) <= _MAX_BARE_REQUEST_WORDS
        )
        is_request = meaning.intent in ("transfer", OPERATOR) or (
            is_short and not meaning.is_question
        )
        if _is_about_someone(meaning) or meaning.rejected or not is_request:
            return
        text = as_written(meaning.text)
        leads = self.domain.cue("asks_for_department").finditer(text)
        names = (text[lead.end() :] for lead in leads)
        if kind := next(filter(None, map(kind_named, names)), None):
            _make(meaning, "inform" if self.expects in _NAMED else "transfer")
            self._ask_for_kind(meaning, kind)

    def _ask_for_kind(self, meaning: Meaning, kind: str) -> None:
        if entry := self.router.of_kind(kind):
            _address(meaning, entry)
        else:
            meaning.impossible.add("department")

    def _mend_doubtful_task(self, meaning: Meaning) -> None:
        """Tells a transfer from a look-up by whether a detail is asked for, if the models waver."""
        if meaning.confidence >= self.domain.thresholds.sure_from or self.expects:
            return
        if (
            meaning.intent == "transfer"
            and _asks_for_detail(meaning)
            and not meaning.slots.get("number")
        ):
            meaning.intent, meaning.slots["field"] = "lookup", asked_fields(meaning)[0]
        is_asking = asked_fields(meaning) or meaning.is_question or self.subject
        if meaning.intent == "lookup" and "field" in meaning.slots and not is_asking:
            meaning.intent = "transfer"
            del meaning.slots["field"]

    def _find_request(self, meaning: Meaning) -> None:
        """Makes a task of talk that is about someone in the directory."""
        # A complaint about Pablo is not for Pablo.
        slots = ["department"] if meaning.intent == COMPLAINT else _NAMED
        named = [n for n in meaning.names if n.values and n.slot in slots]
        named = [name for name in named if name.is_clear or "courier" in meaning.details]
        fields = asked_fields(meaning) if _asks_for_detail(meaning) else []
        is_lookup = fields and (named or self.subject) and "company" not in meaning.details
        if is_lookup and (named or not _is_answered(meaning) or "of_someone" in meaning.details):
            _make(meaning, "lookup")
            meaning.slots["field"] = fields[0]
        elif named and not (_is_answered(meaning) and _is_asked(meaning, named[-1].slot)):
            _make(meaning, "transfer")
        else:
            return
        for name in named:
            meaning.narrow(name.slot, name.values)

    def _mend_request(self, meaning: Meaning) -> None:
        """Looks again at a request that names someone."""
        is_at_the_door = "courier" in meaning.details and "dictates" not in meaning.details
        is_mistaken = meaning.intent == MESSAGE or not _asks_for_detail(meaning)
        is_fault = (
            meaning.intent == "lookup" and "trouble" in meaning.details and not meaning.is_question
        )
        if (is_at_the_door and meaning.intent in (MESSAGE, "lookup") and is_mistaken) or is_fault:
            meaning.intent = "transfer"
            meaning.slots.pop("field", None)
        people = [name for name in meaning.names if name.slot == "person" and name.values]
        if meaning.intent == "lookup" and "two_people" in meaning.details and len(people) > 1:
            first, *others = people
            for name in others:
                other = replace(
                    meaning, slots=dict(meaning.slots), candidates={}, also=[], names=()
                )
                other.slots.pop("person", None)
                other.narrow("person", name.values)
                meaning.also.append(other)
            meaning.slots.pop("person", None)
            meaning.narrow("person", first.values)

    def _find_company_question(self, meaning: Meaning) -> None:
        """Takes "¿qué horario tienen?" for a question to the admin, and not about someone."""
        is_about_company = "company" in meaning.details
        is_about_someone = self.subject or meaning.details & {"refers_back", "of_someone"}
        if meaning.given & set(SUBJECT) or (is_about_someone and not is_about_company):
            return
        meaning.answer = self._sure_answer(meaning.text)
        if meaning.answer or is_about_company:
            meaning.intent, meaning.slots = QUESTION, {}

    def _find_street_address(self, meaning: Meaning) -> None:
        """Asks the admin's answers in plainer words, as "address" is as like an email's."""
        (question,) = self.domain.phrases("street_question")
        meaning.answer = self._sure_answer(" ".join(question)) or meaning.answer
        meaning.intent, meaning.slots = QUESTION, {}

    def _sure_answer(self, text: str) -> FoundAnswer | None:
        match = self.book.match(text) if self.book else None
        if not match or match.probability < SURE_FROM:
            return None
        return FoundAnswer(match.answer.question, match.answer.text, is_sure=True)

    # Reasons.

    def _follow_reason(self, meaning: Meaning) -> None:
        """Notes why the caller rings and, if they have named nobody, finds whom it is for."""
        text = meaning.turn_text or meaning.text
        people = meaning.candidates.get("person") or (self.offered if not meaning.given else ())
        if _is_about_someone(meaning) and not people and "person" not in meaning.impossible:
            route = self.router.route(text, by_sense=False)
            if WAS_COMPLAINT in meaning.details or (
                route and route.is_sure and _says_more(meaning)
            ):
                _note_reason(meaning)
            return
        route = self.router.route(text)
        if people and not _is_answered(meaning):
            self._choose_by_reason(meaning, people, route)
        elif meaning.given & set(_NAMED) or "refers_back" in meaning.details:
            return
        elif route and self._is_worth_following(meaning, route):
            _note_reason(meaning)
            self._send(meaning, route.entry)
        elif meaning.intent == COMPLAINT:
            _note_reason(meaning)
            if entry := self.router.of_kind("customer_service"):
                self._send(meaning, entry)
        elif meaning.intent in TALK and not _is_answered(meaning) and len(text.split()) > 2:
            if meaning.intent == "unknown" and self.router.knows_subject(text):
                meaning.intent = QUESTION
            is_about_the_call = meaning.details & {"anyone", "absence"}
            if not is_about_the_call and (route or not self.is_proposing):
                _note_reason(meaning)

    def _choose_by_reason(
        self, meaning: Meaning, people: Collection[SlotValue], route: Route | None
    ) -> None:
        """Tells namesakes apart by what they do: "la que lleva las cuentas"."""
        department = route.entry.department if route else None
        fitting = [e for e in self.entries if e.name in people and e.department == department]
        if len(fitting) == 1 and "department" not in meaning.slots:
            meaning.intent = meaning.intent if meaning.intent in self.domain.tasks else "inform"
            meaning.impossible.discard("person")
            meaning.narrow("person", [fitting[0].name])

    def _is_worth_following(self, meaning: Meaning, route: Route) -> bool:
        intent, details = meaning.intent, meaning.details
        if ("missed_call" in details and not route.is_sure) or (
            "absence" in details and self.subject
        ):
            return False
        is_refused = route.entry.department in meaning.excluded.get("department", ())
        if is_refused or (meaning.rejected & set(_NAMED) and not route.is_sure):
            return False
        if "number" in meaning.given and ("number" in details or not route.is_sure):
            return False
        if self.is_proposing:
            # A reason given for the call to Ana is no wish to speak to someone else.
            is_redirected = intent == "no" or "asks_who" in details or "person" not in self.subject
            is_aside = intent in ("yes", MESSAGE, "lookup") or _is_answered(meaning)
            is_another = route.entry.department != self.subject.get("department")
            return route.is_sure and is_redirected and is_another and not is_aside
        if intent in ("goodbye", "repeat", "restart"):
            return route.is_sure and meaning.confidence < self.domain.thresholds.sure_from
        if intent in _MISTAKABLE:
            is_meant = {OPERATOR: "human", IDENTITY: "human", "dial": "number"}.get(intent)
            return (route.is_sure or "asks_who" in details) and is_meant not in details
        if intent in (MESSAGE, "lookup"):
            return route.is_sure and (not self.subject or "asks_who" in details)
        if meaning.answer and intent != COMPLAINT and "asks_who" not in details:
            return self._outweighs_answer(meaning, meaning.answer, route)
        return intent in (*TALK, "transfer", "inform") and (route.is_sure or not self.subject)

    def _outweighs_answer(self, meaning: Meaning, answer: FoundAnswer, route: Route) -> bool:
        """The admin's sure answer to a real question comes first, and so may a likely one."""
        if answer.is_sure:
            return route.is_sure and not meaning.is_question
        if meaning.is_question:
            return route.is_sure and not self._is_about(answer, route.entry)
        return route.is_sure or not self._is_about(answer, route.entry)

    def _is_about(self, answer: FoundAnswer, entry: Entry) -> bool:
        route = self.router.route(f"{answer.question} {answer.text}")
        return bool(route and route.entry.department == entry.department)

    def _send(self, meaning: Meaning, entry: Entry) -> None:
        """Makes a turn a request for `entry`. An answer stays only if it is on the same subject."""
        answer, intent = meaning.answer, meaning.intent
        is_plain_question = intent in (QUESTION, "unknown") and "company" not in meaning.details
        if (intent == "lookup" or is_plain_question) and _asks_for_detail(meaning):
            field = meaning.slots.get("field") or asked_fields(meaning)[0]
            _make(meaning, "lookup")
            meaning.slots["field"] = field
        elif not (intent == MESSAGE or (intent == "no" and self.is_proposing)):
            _make(meaning, "inform" if self.expects in _NAMED else "transfer")
            if intent == QUESTION and meaning.is_question and "asks_who" not in meaning.details:
                meaning.details.add(WAS_UNANSWERED)
        if answer and answer.is_sure and self._is_about(answer, entry):
            meaning.answer = answer
            meaning.details.discard(WAS_UNANSWERED)
        meaning.slots.pop("number", None)
        meaning.rejected.clear()
        _address(meaning, entry)

    def _sort_other_requests(self, meaning: Meaning) -> None:
        """Drops the turn's other clauses where they only explain its request, or repeat it."""
        fields = set(asked_fields(meaning)) if "several" in meaning.details else set()

        def is_request(other: Meaning) -> bool:
            if meaning.intent == "lookup":
                is_repeated = fields and fields >= set(asked_fields(other) or [""])
                return not is_repeated or _is_about_someone(other) or "company" in other.details
            is_explanation = other.intent in TALK and not (other.is_question and other.answer)
            is_repeated = other.intent == meaning.intent and not _is_about_someone(other)
            is_absence = "absence" in other.details
            return is_absence or not (is_explanation or is_repeated or "asks_who" in other.details)

        if meaning.intent in self.domain.tasks:
            meaning.also = list(filter(is_request, meaning.also))


def _is_about_someone(meaning: Meaning) -> bool:
    return not (meaning.given | meaning.impossible).isdisjoint(_NAMED)


def _is_answered(meaning: Meaning) -> bool:
    return bool(meaning.answer and meaning.answer.is_sure)


def _is_asked(meaning: Meaning, slot: str) -> bool:
    """Says whether a sure answer outweighs a name, as it always does a department's."""
    return meaning.is_question or slot == "department"


def _asks_for_detail(meaning: Meaning) -> bool:
    is_asked = meaning.is_question or "wants" in meaning.details
    return bool(asked_fields(meaning)) and is_asked and "trouble" not in meaning.details


def _says_more(meaning: Meaning) -> bool:
    """Says whether a request for someone has words enough to hold a reason as well."""
    return meaning.intent == "transfer" and len(meaning.turn_text.split()) >= 9


def _make(meaning: Meaning, intent: str) -> None:
    """Makes a turn a request of another kind, with no values yet."""
    if meaning.intent == COMPLAINT:
        meaning.details.add(WAS_COMPLAINT)
    meaning.intent, meaning.slots, meaning.answer = intent, {}, None


def _address(meaning: Meaning, entry: Entry) -> None:
    values = zip(_NAMED, (entry.name, entry.department), strict=True)
    meaning.slots |= {slot: value for slot, value in values if value}


def _note_reason(meaning: Meaning) -> None:
    """Keeps the turn's words as the reason for the call. Those of a message are for it alone."""
    if meaning.intent != MESSAGE:
        reason = meaning.caller.reason or meaning.turn_text
        meaning.caller = meaning.caller._replace(reason=reason)
