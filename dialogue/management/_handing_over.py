"""The layer of a policy that hands a caller to people: by a transfer, or by a message."""

from collections.abc import Mapping

from dialogue.definition import (
    MESSAGE,
    OPERATOR,
    Callee,
    Caller,
    Domain,
    JsonObject,
    Reply,
    SlotValue,
)
from dialogue.management._asking import Asking, Clock, after
from dialogue.management._consent import Step
from dialogue.management._customisation import Customisation
from dialogue.management._message_draft import MessageDraft, MessageStage


class HandingOver(Asking):
    """Puts calls through, and takes messages."""

    def __init__(self, domain: Domain, now: Clock, customisation: Customisation) -> None:
        super().__init__(domain, now, customisation)
        #: The message for whoever was last rung or named, which may never be begun.
        self._draft = MessageDraft(self._operator())
        #: It goes with every transfer and message. Nobody is ever asked for it.
        self._caller = Caller()

    @property
    def recipient(self) -> Callee:
        """Whom the message on the table is for, while there is a `message_stage`."""
        return self._draft.callee

    @property
    def is_taking_message(self) -> bool:
        """Whether the caller has been asked for a message, or may add to one."""
        return self.message_stage in (MessageStage.DICTATING, MessageStage.READ_BACK)

    def note_unanswered(self) -> Reply:
        """Offers to take a message, because nobody took the transfer."""
        callee = self._draft.callee
        text = self._words.say("no_answer", name=callee.name)
        return self._say(self._offer_message(text, callee, lambda: self._close("agreed")))

    def invite_correction(self) -> Reply:
        """Answers a caller who says that the message read back is wrong."""
        return self._say(self._prefixed("message_not_erased", self._ask_message()))

    def _operator(self) -> Callee:
        return Callee(OPERATOR, self._words.phrase("operator"), {"to": OPERATOR})

    def _transfer(self, callee: Callee) -> Reply:
        self._forget()
        self._ask("more")
        self._draft = MessageDraft(callee)
        outcome: JsonObject = {"action": "transfer", **callee.facts, **self._caller.facts}
        text = self._words.say("transfer", name=callee.name)
        return Reply(text, outcome=outcome, transfer=callee, caller=self._caller)

    def _offer_operator(self, text: str, on_no: Step | None = None) -> Reply:
        """Says why the caller needs a person, and asks whether to put them through."""
        offer = self._confirm(
            self._words.say("offer_person"),
            lambda: self._transfer(self._operator()),
            on_no or (lambda: self._close("agreed")),
            is_binding=True,
            task=OPERATOR,
        )
        return after(text, offer)

    def _take_message_for_operator(self) -> Reply:
        self._forget()
        self._draft = MessageDraft(self._operator())
        return self._ask_message()

    def _offer_message(
        self,
        text: str,
        callee: Callee,
        on_no: Step,
        states: Mapping[str, SlotValue] | None = None,
        *,
        is_binding: bool = False,
    ) -> Reply:
        reply = self._confirm(
            text,
            self._ask_message,
            on_no,
            states,
            is_binding=is_binding,
            task=MESSAGE,
            implied={slot: str(fact) for slot, fact in callee.facts.items()},
        )
        self._draft = MessageDraft(callee)
        self.message_stage = MessageStage.OFFERED
        return reply

    def _ask_message(self) -> Reply:
        text = self._words.say("ask_addition" if self._draft.parts else "ask_message")
        reply = self._put(Reply(text, takes_message=True))
        self.message_stage = MessageStage.DICTATING
        return reply

    def _ask_anything_to_add(self) -> Reply:
        text = self._words.say("ask_anything_to_add")
        reply = self._confirm(text, self._ask_message, lambda: self._close("message_stands"))
        self.message_stage = MessageStage.READ_BACK
        return reply
