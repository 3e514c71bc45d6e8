"""A message that a caller is leaving, in one part or in several."""

import enum
from dataclasses import dataclass, field, replace

from dialogue.definition import Addition, Callee, Caller, Message, Reply, Wording


class MessageStage(enum.Enum):
    """How far the taking of a message has got."""

    #: The caller was asked whether to leave one.
    OFFERED = enum.auto()
    #: The caller was asked to say it, or to say what to add.
    DICTATING = enum.auto()
    #: The caller was told what was saved, and asked whether to add to it.
    READ_BACK = enum.auto()


@dataclass
class MessageDraft:
    """The parts said so far. Each is handed over at once, so that hanging up loses nothing."""

    callee: Callee
    #: The text of each part. A spoken one has none unless the second ear heard all of it.
    parts: list[str] = field(default_factory=list)

    def add(self, text: str, caller: Caller, words: Wording, question: Reply) -> Reply:
        """Takes a part. The reply carries it, reads it back and asks `question`."""
        is_addition = bool(self.parts)
        self.parts.append(text)
        whole_text = " ".join(filter(None, self.parts))
        outcome = {"action": "message", **self.callee.facts, "text": whole_text, **caller.facts}
        sentences = [
            words.say("addition_taken" if is_addition else "message_taken", name=self.callee.name),
            words.say("message_text", text=whole_text.removesuffix(".")) if all(self.parts) else "",
            question.text,
        ]
        return replace(
            question,
            text=" ".join(filter(None, sentences)),
            outcome=outcome | ({"is_addition": True} if is_addition else {}),
            message=(Addition if is_addition else Message)(self.callee, text),
            caller=caller,
        )

    @property
    def closing_prompt(self) -> str:
        """The prompt that tells a caller who stops here whether anything was saved."""
        return "message_stands" if self.parts else "no_message"
