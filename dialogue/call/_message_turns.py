"""Telling the words of a message from what the caller says about it.

Once a message has been asked for, anything is part of it unless the whole turn is one of a few
phrases. So "no" leaves no message, and "no puedo ir" is one.
"""

import enum
from collections.abc import Mapping

from dialogue.call._interpreter import Interpretation
from dialogue.definition import Assent, Meaning, explanations
from dialogue.management import MessageStage

# The intent of a longer turn may come from a few of its words, and the rest would be lost.
_MAX_GENERIC_WORDS = 6
_MAX_SPOKEN_ANSWER_WORDS = 3


class MessageTurn(enum.StrEnum):
    """What a turn does while a message is being taken. The last five are generic intents."""

    #: It is the message, or more of it.
    WORDS = enum.auto()
    WAIT = enum.auto()
    #: It says that what was read back is wrong.
    WRONG = enum.auto()
    #: It names someone else to leave a message for.
    FOR_ANOTHER = enum.auto()
    YES = enum.auto()
    NO = enum.auto()
    REPEAT = enum.auto()
    GOODBYE = enum.auto()
    OPERATOR = enum.auto()


# The groups of phrases that each stage listens for, in the order in which they are tried.
_WHILE_DICTATING = {
    "message_goodbye": MessageTurn.GOODBYE,
    "message_operator": MessageTurn.OPERATOR,
    "message_wait": MessageTurn.WAIT,
    "message_repeat": MessageTurn.REPEAT,
    "message_none": MessageTurn.NO,
    "message_padding": MessageTurn.REPEAT,
}
_AT_READ_BACK = {
    "message_goodbye": MessageTurn.GOODBYE,
    "message_operator": MessageTurn.OPERATOR,
    "message_wait": MessageTurn.WAIT,
    "message_wrong": MessageTurn.WRONG,
    "message_repeat": MessageTurn.REPEAT,
    "message_none": MessageTurn.NO,
    "message_complete": MessageTurn.NO,
    "message_more": MessageTurn.YES,
}


def message_turn(turn: Interpretation, stage: MessageStage) -> MessageTurn | None:
    """Says what a turn does for the message, or returns None if it is an ordinary turn."""
    meaning = turn.meaning or Meaning("unknown", 0.0)
    if _is_for_another(turn, meaning, stage):
        return MessageTurn.FOR_ANOTHER
    if stage is MessageStage.DICTATING:
        return _whole_phrase(turn, _WHILE_DICTATING) or MessageTurn.WORDS
    if stage is MessageStage.OFFERED:
        return MessageTurn.WORDS if _dictates_at_once(turn, meaning) else None
    if phrase := _whole_phrase(turn, _AT_READ_BACK):
        return phrase
    is_dictated = turn.interpreter.domain.find_cue("dictates", turn.text)
    return MessageTurn.WORDS if is_dictated or not _moves_on(turn, meaning) else None


def _whole_phrase(turn: Interpretation, groups: Mapping[str, MessageTurn]) -> MessageTurn | None:
    """Finds the first group whose phrases, with some padding, are all that the turn has."""
    if not turn.is_word_for_word:
        return None
    domain, tokens = turn.interpreter.domain, turn.tokens
    padding = [(span, "") for span in domain.phrases("message_padding").spans(tokens)]
    for group, kind in groups.items():
        pieces = [(span, group) for span in domain.phrases(group).spans(tokens)]
        if any(group in roles for roles in explanations(len(tokens), padding + pieces)):
            return kind
    return None


def _is_for_another(turn: Interpretation, meaning: Meaning, stage: MessageStage) -> bool:
    """Says whether a turn addresses someone other than the message's recipient.

    "Dígale a Nuria que…" and "no, para Nuria" do, but "dígale que Nuria…" only speaks of her.
    """
    domain, recipient = turn.interpreter.domain, turn.interpreter.policy.recipient
    is_addressed = stage is not MessageStage.DICTATING and domain.find_address(turn.text)
    is_redirected = turn.is_word_for_word and domain.find_cue("redirects", turn.text)
    if not (is_addressed or is_redirected):
        return False
    # Once a message is begun, a name that no record has is just some of its words.
    if stage is MessageStage.OFFERED and meaning.impossible & set(domain.slots_of("record")):
        return True
    return any(
        recipient.facts.get(slot) not in meaning.candidates.get(slot, [meaning.slots.get(slot)])
        for slot in meaning.given & set(domain.slots_of("record"))
    )


def _dictates_at_once(turn: Interpretation, meaning: Meaning) -> bool:
    """Says whether the caller took the offer by giving the message: "sí, dígale que me llame"."""
    domain = turn.interpreter.domain
    if meaning.assent is Assent.PLAIN:
        return False
    if domain.find_cue("dictates", turn.text):
        return True
    gives_number = any(slot in meaning.slots for slot in domain.slots_of("digits"))
    return meaning.assent is Assent.UNCLEAR and gives_number and "?" not in turn.text


def _moves_on(turn: Interpretation, meaning: Meaning) -> bool:
    """Says whether a turn at the read-back answers it or surely asks for something else."""
    domain, length = turn.interpreter.domain, len(turn.tokens)
    if meaning.assent is Assent.PLAIN or turn.is_noise:
        return True
    if meaning.intent in ("yes", "no"):
        # The domain's words garble speech, so a short spoken answer may match no phrase.
        return turn.is_spoken and length <= _MAX_SPOKEN_ANSWER_WORDS
    is_sure = turn.is_word_for_word and meaning.confidence >= domain.thresholds.sure_from
    is_generic = meaning.intent in ("goodbye", "help", "operator", "repeat", "restart")
    is_request = meaning.intent in domain.tasks or (is_generic and length <= _MAX_GENERIC_WORDS)
    return is_sure and is_request
