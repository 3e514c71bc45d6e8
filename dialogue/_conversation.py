"""A dialogue, a whole turn at a time: typed, tapped or already recognised."""

from collections.abc import Sequence

from dialogue._intents import GREETING
from dialogue._language_model import prepare, recognizer_for
from dialogue._policy import Policy
from dialogue._turn import CONFIRMATION, Exchange, Meaning, Reply, json_value
from dialogue._understanding import understanding_for
from recognizer import InputError
from recognizer._text_files import plain_line
from recognizer.speech import Recognizer, Transcript

MAX_TURN_CHARACTERS = 500
# Speech is outside the domain when its known words are few, fit badly, or make no sentence.
_MIN_KNOWN_SHARE, _MIN_MEAN_CONFIDENCE, _MAX_COST_PER_PHONE = 0.55, 0.3, 1.6
# The usual wait also follows a yes, which may go on with "pero tres".
_ANSWERED_SECONDS, _USUAL_WAIT_SECONDS, _HESITATION_SECONDS = 0.38, 0.48, 1.1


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
        if not (meaning := self._meaning_of(transcript)):
            return self._answer("", Meaning("unknown", 0.0))
        return self._answer(transcript.text, meaning)

    def is_aside(self, transcript: Transcript) -> bool:
        """Whether this, said over a reply, is no reason to abandon it: a cough, an "ajá"."""
        tokens = " ".join(self.language.expressions.tokens(transcript.text))
        meaning = self._meaning_of(transcript)
        if not meaning or self._policy.domain.cues["backchannel"].fullmatch(tokens):
            return True
        is_idle_yes = meaning.intent == "yes" and self.reply.expects != CONFIRMATION
        return not meaning.informs and (
            is_idle_yes or meaning.intent in ("unknown", GREETING, "inform")
        )

    def choose(self, card_index: int) -> Exchange:
        """The caller tapped one of `reply`'s cards."""
        if not 0 <= card_index < len(self.reply.cards):
            raise InputError("That card is not on offer.")
        card = self.reply.cards[card_index]
        return self._answer(card.title, Meaning("inform", slots=dict(card.slots)))

    def refuse(self, reason: str) -> Exchange:
        """Answer a turn that was `empty` or `too_long`, and ask the same again."""
        return Exchange("", "unknown", {}, 0.0, self._policy.remark(reason))

    def wait_seconds(self, partial_text: str) -> float:
        """The silence after these words that shows the turn to be over."""
        words, expects = partial_text.split(), self.reply.expects
        if words and words[-1] in self.language.unstressed_words:
            return _HESITATION_SECONDS
        if not (words and expects and (slot := self._policy.domain.slots.get(expects))):
            return _USUAL_WAIT_SECONDS
        if slot.kind == "digits":
            read = self.language.expressions
            tokens = read.tokens(partial_text)
            runs = filter(None, (read.digits(tokens, start) for start in range(len(tokens))))
            is_half_said = 0 < max((len(run.value) for run in runs), default=0) < slot.length
            return _HESITATION_SECONDS if is_half_said else _USUAL_WAIT_SECONDS
        # "A las ocho" may go on with "y media", but a whole name or a number of seats is whole.
        is_answered = (
            slot.kind in ("record", "count")
            and expects in self._interpret([(partial_text, 1.0)]).slots
        )
        return _ANSWERED_SECONDS if is_answered else _USUAL_WAIT_SECONDS

    def speakable(self, text: str) -> str:
        """`text` with names spelled as they are said."""
        for record in sorted(self._policy.records(), key=lambda record: -len(record.value)):
            if record.spoken:
                text = text.replace(record.value, record.spoken)
        return text

    def _meaning_of(self, transcript: Transcript) -> Meaning | None:
        """None for speech outside the domain."""
        words = [(word.text, word.confidence) for word in transcript.words]
        letters = sum(len(text) for text, _ in words)
        confidence = sum(len(text) * confidence for text, confidence in words) / (letters or 1)
        is_known = transcript.known_share >= _MIN_KNOWN_SHARE and confidence >= _MIN_MEAN_CONFIDENCE
        is_sentence = transcript.cost_per_phone <= _MAX_COST_PER_PHONE
        return self._interpret(words) if is_known and is_sentence else None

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
