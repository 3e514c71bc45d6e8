"""A dialogue, a whole turn at a time: typed, tapped or already recognised."""

import datetime as dt
from collections.abc import Sequence
from pathlib import Path

from dialogue._acts import caller_act, reply_act
from dialogue._domain import GREETING
from dialogue._domain_files import load_domain
from dialogue._edits import NO_EDITS, Edits, Respelling
from dialogue._language_model import prepare, recognizer_for
from dialogue._murmurs import may_be_murmur
from dialogue._turn import CONFIRMATION, Exchange, Meaning, Record, Reply, json_value
from dialogue.management._form import Actions, FormPolicy
from dialogue.management._policy import Clock, Policy
from dialogue.understanding._corrections import Heard
from dialogue.understanding._n_best import combined
from dialogue.understanding._understanding import understanding_for
from recognizer import InputError
from recognizer._text_files import plain_line
from recognizer.speech import Recognizer, Transcript, Word
from recognizer.speech._audio import Samples

MAX_TURN_CHARACTERS = 500
# Speech is outside the domain when its known words are few, fit badly, or make no sentence.
_MIN_KNOWN_SHARE, _MIN_MEAN_CONFIDENCE, _MAX_COST_PER_PHONE = 0.72, 0.3, 1.55
# On a poor line few phones are heard, and anything fits them: unless a question leads the caller,
# a costly path also needs a confident meaning.
_MAX_COST_OVER_CONFIDENCE = 0.5
# The usual wait also follows a yes, which may go on with "pero tres".
_ANSWERED_SECONDS, _USUAL_WAIT_SECONDS, _HESITATION_SECONDS = 0.38, 0.48, 1.1
_MESSAGE_WAIT_SECONDS = 2.5
_MAX_DECLINING_WORDS = 3


class Conversation:
    """One call's dialogue. Each domain's package has a function that starts one."""

    def __init__(self, policy: Policy) -> None:
        self._policy, self._domain = policy, policy.domain
        self.language = policy.domain.language

    @property
    def reply(self) -> Reply:
        """The last thing said to the caller; at first, the greeting."""
        return self._policy.last_reply

    def recognizer(self) -> Recognizer:
        """For the next turn: it knows the current records, and favours an answer to `reply`."""
        model = self._policy.edits.acoustic_model
        return recognizer_for(self._domain, self.records(), self.reply.expects, model)

    def wide_recognizer(self, expects: str | None) -> Recognizer:
        """For a stored turn that answered `expects`. It searches harder, as nobody is waiting."""
        model = self._policy.edits.acoustic_model
        return recognizer_for(self._domain, self.records(), expects, model, wide=True)

    def prepare(self) -> None:
        """Do now, once for the whole process, what would otherwise slow down the first call."""
        prepare(self._domain)

    def read(self, text: str) -> Exchange:
        text = plain_line(text)
        if len(text) > MAX_TURN_CHARACTERS:
            return self.refuse("too_long")
        if not text:
            return self.refuse("empty")
        meaning = self._interpret([(text, 1.0)])
        if self.reply.takes_message:
            return self._take_message(text, meaning, len(text.split()))
        return self._answer(text, meaning)

    def hear(self, transcript: Transcript) -> Exchange:
        meaning = self._meaning_of(transcript)
        if self.reply.takes_message:
            return self._take_message("", meaning or Meaning("unknown"), len(transcript.words))
        return (
            self._answer(transcript.text, meaning)
            if meaning
            else self._answer("", Meaning("unknown", 0.0))
        )

    def is_aside(self, transcript: Transcript) -> bool:
        """Whether this, said over a reply, is no reason to abandon it: a cough, an "ajá"."""
        tokens = " ".join(self.language.expressions.tokens(transcript.text))
        meaning = self._meaning_of(transcript)
        if not meaning or self._domain.cues["backchannel"].fullmatch(tokens):
            return True
        is_idle_yes = meaning.intent == "yes" and self.reply.expects != CONFIRMATION
        return not meaning.informs and (
            is_idle_yes or meaning.intent in ("unknown", GREETING, "inform")
        )

    def may_be_murmur(self, samples: Samples, recognizer: Recognizer) -> bool:
        """Whether sound that has only begun may yet be no more than a cough or an "ajá"."""
        return may_be_murmur(samples, recognizer, self._domain.murmurs)

    def choose(self, card_index: int) -> Exchange:
        """The caller tapped one of `reply`'s cards."""
        if not 0 <= card_index < len(self.reply.cards):
            raise InputError("That card is not on offer.")
        card = self.reply.cards[card_index]
        return self._answer(card.title, Meaning("inform", slots=dict(card.slots)))

    def refuse(self, reason: str) -> Exchange:
        """Answer a turn that was `empty` or `too_long`, and ask the same again."""
        return Exchange("", "unknown", {}, 0.0, self._policy.remark(reason), "undefined", "repair")

    def note_silence(self) -> Exchange:
        """The caller has said nothing for a while. The third time running, the call ends."""
        reply = self._policy.note_silence()
        return Exchange("", "", {}, 1.0, reply, "silence", reply_act(reply))

    def note_unanswered(self) -> Exchange:
        """Nobody took the transfer that the last reply announced, so a message is offered."""
        reply = self._policy.note_unanswered()
        return Exchange("", "", {}, 1.0, reply, "silence", reply_act(reply))

    def wait_seconds(self, partial_text: str) -> float:
        """The silence after these words that shows the turn to be over."""
        if self.reply.takes_message:
            return _MESSAGE_WAIT_SECONDS
        words, expects = partial_text.split(), self.reply.expects
        if words and (
            words[-1] in self.language.unstressed_words or self._is_mid_number(partial_text)
        ):
            return _HESITATION_SECONDS
        slot = self._domain.slots.get(expects or "")
        # "A las ocho" may go on with "y media", but a whole name or a number of seats is whole.
        is_answered = (
            slot
            and slot.kind in ("record", "count")
            and expects in self._interpret([(partial_text, 1.0)]).slots
        )
        return _ANSWERED_SECONDS if is_answered else _USUAL_WAIT_SECONDS

    def speakable(self, text: str) -> str:
        """`text` with names spelled as they are said."""
        spoken = {r.value: r.spoken for r in self.records() if r.spoken and r.value in text}
        spoken |= {**self._policy.respellings(), **self._policy.edits.pronunciations}
        text = Respelling(spoken)(text)
        for written, reading in self._domain.readings.items():
            text = written.sub(reading, text)
        return text

    def records(self) -> tuple[Record, ...]:
        """What the caller can name right now."""
        return self._policy.edits.applied_to(self._policy.records())

    def _is_mid_number(self, partial_text: str) -> bool:
        read = self.language.expressions
        tokens = read.tokens(partial_text)
        runs = filter(None, (read.digits(tokens, start) for start in range(len(tokens))))
        said = max((len(run.value) for run in runs if run.end == len(tokens)), default=0)
        return any(
            (1 if name == self.reply.expects else slot.shortest) <= said < slot.length
            for name, slot in self._domain.slots.items()
        )

    def _meaning_of(self, transcript: Transcript) -> Meaning | None:
        """None for speech outside the domain."""
        letters = sum(len(word.text) for word in transcript.words) or 1
        confidence = sum(len(word.text) * word.confidence for word in transcript.words) / letters
        is_known = transcript.known_share >= _MIN_KNOWN_SHARE and confidence >= _MIN_MEAN_CONFIDENCE
        if not (is_known and transcript.cost_per_phone <= _MAX_COST_PER_PHONE):
            return None
        readings = [
            (self._interpret(self._corrected(words)), share)
            for words, share in transcript.readings()
        ]
        meaning = combined(readings, self._policy.offered(), self._policy.doubted())
        is_forced = transcript.cost_per_phone - meaning.confidence > _MAX_COST_OVER_CONFIDENCE
        return None if is_forced and not self.reply.expects else meaning

    def _corrected(self, words: Sequence[Word]) -> Heard:
        heard = [(word.text, word.confidence) for word in words]
        return self._policy.edits.corrections.apply(heard, self.reply.expects or "")

    def _interpret(self, words: Heard) -> Meaning:
        understanding = understanding_for(self._domain, self.records(), self._policy.edits.learnt)
        return understanding.interpret(words, self._policy.now().date(), self.reply.expects)

    def _take_message(self, text: str, meaning: Meaning, word_count: int) -> Exchange:
        is_short = word_count <= _MAX_DECLINING_WORDS and not meaning.informs
        is_sure = meaning.confidence >= self._domain.thresholds.sure_from
        if is_short and is_sure and meaning.intent in ("no", "restart"):
            reply = self._policy.decline_message()
            return Exchange(text, "no", {}, meaning.confidence, reply, "no", reply_act(reply))
        return Exchange(
            text, "inform", {}, 1.0, self._policy.take_message(text), "answer", "result"
        )

    def _answer(self, heard: str, meaning: Meaning) -> Exchange:
        self._policy.settle(meaning)
        act = caller_act(meaning, self.reply, self._domain.tasks)
        slots = {slot: json_value(value) for slot, value in meaning.slots.items()}
        reply = self._policy.respond(meaning)
        intent = meaning.intent
        if intent == GREETING:
            intent = "inform" if meaning.informs else "unknown"
        confidence = round(meaning.confidence, 3)
        return Exchange(heard, intent, slots, confidence, reply, act, reply_act(reply))


def start_conversation(
    folder: Path | str,
    actions: Actions,
    now: Clock = dt.datetime.now,
    language: str = "es",
    *,
    _edits: Edits = NO_EDITS,
) -> Conversation:
    """A call in the domain whose files are in `folder`. `now` gives the time, without a zone."""
    policy = FormPolicy(load_domain(Path(folder), language), now, _edits, actions)
    policy.check_complete()
    return Conversation(policy)
