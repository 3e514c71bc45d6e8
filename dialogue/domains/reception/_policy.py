"""The receptionist, who also deals with callers that do not know whom they need."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from dialogue.definition import (
    COMPLAINT,
    CONFIRMATION,
    MESSAGE,
    OPERATOR,
    Assent,
    Domain,
    Meaning,
    Reply,
    load_domain,
)
from dialogue.domains.reception._directory import Entry
from dialogue.domains.reception._rereading import TALK, WAS_COMPLAINT, WAS_UNANSWERED, Rereader
from dialogue.domains.reception._routing import Router, router_for
from dialogue.domains.reception._tasks import SUBJECT, DirectoryTasks
from dialogue.management import Clock, Customisation, after


class ReceptionPolicy(DirectoryTasks):
    """Routes a call by its reason, and falls back on the operator or on a message."""

    def __init__(
        self,
        domain: Domain,
        now: Clock,
        customisation: Customisation,
        directory: Callable[[], Sequence[Entry]],
    ) -> None:
        super().__init__(domain, now, customisation, directory)
        #: The person and the department that the caller's reason was given for.
        self._reason_for: tuple[object, object] | None = None
        self._is_reason_a_complaint = False
        # Built now, so that the first reason does not wait for the encoder.
        self._router(domain.language.code)

    def settle(self, meaning: Meaning) -> None:
        language = meaning.language or self.domain.language.code
        if meaning.text and meaning.assent is not Assent.PLAIN:
            self._rereader(language).reread(meaning)
        # What follows "dígale a Pablo" is for Pablo alone.
        reason = "" if meaning.intent == MESSAGE else meaning.caller.reason
        message = load_domain(self.domain.folder, language).find_cue("begins_message", reason)
        meaning.caller = meaning.caller._replace(
            reason=reason[: message.start() if message else None]
        )
        super().settle(meaning)

    def respond(self, meaning: Meaning) -> Reply:
        if meaning.caller.reason:
            is_complaint = meaning.intent == COMPLAINT or WAS_COMPLAINT in meaning.details
            self._reason_for, self._is_reason_a_complaint = None, is_complaint
        if meaning.intent == OPERATOR:
            self._keep_reason_for(None, None)
        reply = super().respond(meaning)
        proposal = self.proposal
        if proposal and proposal.task in ("transfer", MESSAGE, OPERATOR):
            self._keep_reason_for(proposal.values.get("person"), proposal.values.get("department"))
        elif reply.takes_message and self.recipient.address == OPERATOR:
            self._keep_reason_for(None, None)
        return reply

    def _keep_reason_for(self, person: object, department: object) -> None:
        """Drops a reason that was given for someone else.

        One for the operator is for anyone, except a complaint, which may be about that very person.
        """
        given_person, given_department = self._reason_for or (None, None)
        is_passed_on = self._reason_for and person not in (None, given_person)
        is_for_another = given_person not in (None, person) or given_department not in (
            None,
            department,
        )
        if is_for_another or (is_passed_on and self._is_reason_a_complaint):
            self._caller = self._caller._replace(reason="")
        self._reason_for = person, department

    def _rereader(self, language: str) -> Rereader:
        subject = {slot: self._slots[slot] for slot in SUBJECT if slot in self._slots}
        return Rereader(
            load_domain(self.domain.folder, language),
            self._directory(),
            self._router(language),
            self.customisation.answer_book(language),
            subject,
            self._candidates.get("person", ()),
            self.last_reply.expects,
            is_proposing=bool(subject) and self._is_mid_task and bool(self._question),
        )

    def _router(self, language: str) -> Router:
        return router_for(tuple(self._directory()), language, self.customisation.encoder)

    def _answer_to_question(self, meaning: Meaning) -> Reply | None:
        if self._asks_about_absence(meaning):
            return None
        return super()._answer_to_question(meaning)

    def _response(self, meaning: Meaning) -> Reply:
        if self._asks_about_absence(meaning):
            return self._tell_of_absence(meaning)
        has_subject = not (meaning.given | meaning.impossible).isdisjoint(SUBJECT)
        if not has_subject and (reply := self._without_subject(meaning)):
            return reply
        return super()._response(meaning)

    def _without_subject(self, meaning: Meaning) -> Reply | None:
        """Answers the turns that name nobody, and that asking "with whom?" would not help."""
        details, intent = meaning.details, meaning.intent
        is_answered = meaning.answer and meaning.answer.is_sure and meaning.is_question
        is_dictating = intent == MESSAGE and self._slots
        if "missed_call" in details and not (intent == OPERATOR or is_dictating):
            self._forget()
            return self._offer_operator(self._words.say("missed_call"))
        if intent == MESSAGE and self._prompt.task == OPERATOR:
            # The caller may have meant it for somebody else.
            self._forget()
            operator = self._operator()
            text = self._words.say("confirm_message", name=operator.name)
            return self._offer_message(
                text, operator, lambda: self._close("agreed"), is_binding=True
            )
        if self._prompt.expects == "person" and not is_answered:
            if self._goal == MESSAGE and details & {"anyone", "front_desk"}:
                return self._take_message_for_operator()
            if "anyone" in details and intent not in (OPERATOR, MESSAGE, "goodbye", "repeat"):
                self._forget()
                return self._offer_operator(self._words.say("no_matter"))
        is_explaining = meaning.caller.reason and intent in TALK and not meaning.is_question
        if is_explaining and self._is_mid_task and self._prompt.expects == CONFIRMATION:
            return self._prefixed("reason_noted", self._prompt)
        return None

    def _asks_about_absence(self, meaning: Meaning) -> bool:
        # Someone has just not answered, if a message is on offer.
        is_known = "person" in {*meaning.given, *self._slots} or bool(self.message_stage)
        is_free = meaning.intent in (*TALK, "transfer", "lookup", "inform", "repeat")
        return "absence" in meaning.details and is_free and is_known and not meaning.impossible

    def _tell_of_absence(self, meaning: Meaning) -> Reply:
        """The directory has people's usual hours, and not where they are today."""
        if "person" not in {*meaning.given, *self._slots}:
            return self._prefixed("absence_unknown", self._prompt)
        request = replace(meaning, intent=MESSAGE, answer=None)
        return self._prefixed("absence_unknown", self._act(request))

    def _refer(self, meaning: Meaning) -> Reply:
        """Offers a person at once to a caller who cannot say whom they want."""
        if self._goal == "transfer" and self._prompt.expects == "person" and not self._candidates:
            self._forget()
        return super()._refer(meaning)

    def _close(self, prompt: str, **fields: object) -> Reply:
        """Ends a task, and with it its reason."""
        self._caller = self._caller._replace(reason="")
        return super()._close(prompt, **fields)

    def _act(self, meaning: Meaning) -> Reply:
        reply = super()._act(meaning)
        is_asking_again = self._prompt.expects == "person" and self._goal == "transfer"
        if meaning.impossible & {"person", "department"} and is_asking_again:
            told = reply.text.removesuffix(self._prompt.text).strip()
            reply = after(told, self._prefixed("other_ways", self._prompt))
        if meaning.answer:
            reply = after(meaning.answer.text, reply)
        if WAS_COMPLAINT in meaning.details:
            reply = self._prefixed("sympathy", reply)
        return (
            replace(reply, unanswered=meaning.text) if WAS_UNANSWERED in meaning.details else reply
        )
