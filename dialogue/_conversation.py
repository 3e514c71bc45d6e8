"""A dialogue, a whole turn at a time: typed, tapped or already recognised."""

from collections.abc import Sequence

from dialogue._intents import GREETING
from dialogue._language_model import prepare, recognizer_for
from dialogue._policy import Policy
from dialogue._turn import Exchange, Meaning, Reply, json_value
from dialogue._understanding import understanding_for
from recognizer import InputError
from recognizer._text_files import plain_line
from recognizer.speech import Recognizer, Transcript

MAX_TURN_CHARACTERS = 500
# Speech is outside the domain when its known words are few, fit badly, or make no sentence.
_MIN_KNOWN_SHARE, _MIN_MEAN_CONFIDENCE, _MAX_COST_PER_PHONE = 0.55, 0.3, 1.36


class Conversation:
    """One call's dialogue. Each domain's package has a function that starts one."""

    def __init__(self, policy: Policy) -> None:
        self._policy = policy
        self.language = policy.domain.language

    @property
    def reply(self) -> Reply:
        """The last thing said to the caller; at first, the greeting."""
        return self._policy.last_reply

    def recognizer(self) -> Recognizer:
        """For the next turn: it knows the current records, and favours an answer to `reply`."""
        return recognizer_for(self._policy.domain, self._policy.records(), self.reply.expects)

    def wide_recognizer(self, expects: str | None) -> Recognizer:
        """For a stored turn that answered `expects`. It searches harder, as nobody is waiting."""
        return recognizer_for(self._policy.domain, self._policy.records(), expects, wide=True)

    def prepare(self) -> None:
        """Do now, once for the whole process, what would otherwise slow down the first call."""
        prepare(self._policy.domain)

    def read(self, text: str) -> Exchange:
        text = plain_line(text)
        if len(text) > MAX_TURN_CHARACTERS:
            return self.refuse("too_long")
        return self._answer(text, self._interpret([(text, 1.0)])) if text else self.refuse("empty")

    def hear(self, transcript: Transcript) -> Exchange:
        words = [(word.text, word.confidence) for word in transcript.words]
        letters = sum(len(text) for text, _ in words)
        confidence = sum(len(text) * confidence for text, confidence in words) / (letters or 1)
        is_known = transcript.known_share >= _MIN_KNOWN_SHARE and confidence >= _MIN_MEAN_CONFIDENCE
        if not is_known or transcript.cost_per_phone > _MAX_COST_PER_PHONE:
            return self._answer("", Meaning("unknown", 0.0))
        return self._answer(transcript.text, self._interpret(words))

    def choose(self, card_index: int) -> Exchange:
        """The caller tapped one of `reply`'s cards."""
        if not 0 <= card_index < len(self.reply.cards):
            raise InputError("That card is not on offer.")
        card = self.reply.cards[card_index]
        return self._answer(card.title, Meaning("inform", slots=dict(card.slots)))

    def refuse(self, reason: str) -> Exchange:
        """Answer a turn that was `empty` or `too_long`, and ask the same again."""
        return Exchange("", "unknown", {}, 0.0, self._policy.remark(reason))

    def seems_unfinished(self, partial_text: str) -> bool:
        """Whether a pause after these words is more likely a hesitation than the end."""
        words = partial_text.split()
        slot = self._policy.domain.slots.get(self.reply.expects or "")
        if slot and slot.kind == "digits":
            read = self.language.expressions
            tokens = read.tokens(partial_text)
            runs = filter(None, (read.digits(tokens, start) for start in range(len(tokens))))
            return 0 < max((len(run.value) for run in runs), default=0) < slot.length
        return bool(words) and words[-1] in self.language.unstressed_words

    def speakable(self, text: str) -> str:
        """`text` with names spelled as they are said."""
        for record in sorted(self._policy.records(), key=lambda record: -len(record.value)):
            if record.spoken:
                text = text.replace(record.value, record.spoken)
        return text

    def _interpret(self, words: Sequence[tuple[str, float]]) -> Meaning:
        understanding = understanding_for(self._policy.domain, self._policy.records())
        return understanding.interpret(words, self._policy.now().date(), self.reply.expects)

    def _answer(self, heard: str, meaning: Meaning) -> Exchange:
        self._policy.settle(meaning)
        reply = self._policy.respond(meaning)
        slots = {slot: json_value(value) for slot, value in meaning.slots.items()}
        intent = meaning.intent
        if intent == GREETING:
            intent = "inform" if meaning.informs else "unknown"
        return Exchange(heard, intent, slots, round(meaning.confidence, 3), reply)
