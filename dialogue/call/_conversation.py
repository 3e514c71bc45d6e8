"""A dialogue, a whole turn at a time: typed, tapped or already recognised."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from dialogue.call._interpreter import Interpretation, Interpreter
from dialogue.call._language_choice import LanguageChoice
from dialogue.call._language_model import prepare
from dialogue.definition import (
    CONFIRMATION,
    GREETING,
    Exchange,
    Meaning,
    Record,
    Reply,
    caller_act,
    json_value,
    languages_of,
    load_domain,
    reply_act,
)
from dialogue.management import (
    UNCUSTOMISED,
    Actions,
    Clock,
    Customisation,
    FormPolicy,
    Policy,
    Respelling,
)
from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import Language
from recognizer.speech import Recognizer, Transcript, Utterance
from recognizer.speech.audio import Samples
from recognizer.speech.models import FusedScorer

MAX_TURN_CHARACTERS = 500
_MAX_DECLINING_WORDS = 3


class Conversation:
    """One call's dialogue. Each domain's package has a function that starts one."""

    def __init__(self, policy: Policy) -> None:
        self._policy = policy
        self._choice = LanguageChoice(Interpreter(policy.domain, policy.customisation, policy))

    @property
    def language(self) -> Language:
        return self._policy.domain.language

    @property
    def reply(self) -> Reply:
        """The last thing said to the caller; at first, the greeting."""
        return self._policy.last_reply

    def follow_language(self, _customisation: Mapping[str, Customisation] | None = None) -> None:
        """From now on, change to any of the domain's languages that the caller surely speaks."""
        folder = self._policy.domain.folder
        for code, customisation in (
            _customisation or dict.fromkeys(languages_of(folder), UNCUSTOMISED)
        ).items():
            self._choice.offer(Interpreter(load_domain(folder, code), customisation, self._policy))

    def keep_language(self) -> None:
        """From now on, change language only when the caller asks."""
        self._choice.is_chosen = True

    def choose_language(self, code: str) -> Exchange:
        """The caller picked one of those that are followed. The question is put again in it."""
        return self.answer(
            Interpretation(self._choice.offered(code), "", Meaning("inform"), is_asked_for=True)
        )

    @property
    def model_version(self) -> str:
        """Of the acoustic model whose hearing decides."""
        return (self._policy.customisation.rescorer or self.recognizer().model).version

    def recognizer(self) -> Recognizer:
        """For the next turn: it knows the current records, and favours an answer to `reply`."""
        return self._choice.current.recognizer(self.reply.expects)

    def wide_recognizer(self, expects: str | None) -> Recognizer:
        """For a stored turn that answered `expects`. It searches harder, as nobody is waiting."""
        return self._choice.current.recognizer(expects, wide=True)

    def prepare(self) -> None:
        """Do now, once for the whole process, what would otherwise slow down the first call."""
        prepare(self._policy.domain)

    def read(self, text: str) -> Exchange:
        text = plain_line(text)
        if len(text) > MAX_TURN_CHARACTERS:
            return self.refuse("too_long")
        if not text:
            return self.refuse("empty")
        if self.reply.takes_message:
            return self.answer(self._choice.current.read(text))
        return self.answer(self._choice.read(text))

    def hear(self, transcript: Transcript) -> Exchange:
        return self.answer(self._choice.current.hear(transcript))

    def listen(self, samples: Samples) -> Exchange:
        """A whole spoken turn, at 16 kHz."""
        utterance = self.recognizer().listen()
        utterance.feed(samples)
        return self.answer(self.understand(utterance, samples))

    def understand(self, utterance: Utterance, samples: Samples) -> Interpretation:
        """Finish `utterance`, which has had `samples`. Nothing changes until it is answered."""
        transcript, sounds = utterance.finish(), utterance.sounds()
        if self.reply.takes_message:
            return self._choice.current.hear(transcript)
        if rescorer := self._policy.customisation.rescorer:
            sounds = FusedScorer(rescorer, self.recognizer().model).score(samples)
            transcript = self.recognizer().decode(sounds)
        return self._choice.hear(transcript, sounds)

    def answer(self, reading: Interpretation) -> Exchange:
        if self.reply.takes_message and not reading.is_asked_for:
            return self._take_message(reading)
        self._choice.accept(reading)
        return self._answer(reading)

    def is_aside(self, reading: Interpretation) -> bool:
        """Whether this, said over a reply, is no reason to abandon it: a cough, an "ajá"."""
        if not (meaning := reading.meaning) or reading.has_cue("backchannel"):
            return True
        is_idle_yes = meaning.intent == "yes" and self.reply.expects != CONFIRMATION
        return not (meaning.informs or reading.is_asked_for) and (
            is_idle_yes or meaning.intent in ("unknown", GREETING, "inform")
        )

    def choose(self, card_index: int) -> Exchange:
        """The caller tapped one of `reply`'s cards."""
        if not 0 <= card_index < len(self.reply.cards):
            raise InputError("That card is not on offer.")
        card = self.reply.cards[card_index]
        meaning = Meaning("inform", slots=dict(card.slots))
        return self._answer(Interpretation(self._choice.current, card.title, meaning))

    def refuse(self, reason: str) -> Exchange:
        """Answer a turn that was `empty` or `too_long`, and ask the same again."""
        return self._exchange("", "unknown", 0.0, self._policy.remark(reason), "undefined")

    def note_silence(self) -> Exchange:
        """The caller has said nothing for a while. The third time running, the call ends."""
        return self._exchange("", "", 1.0, self._policy.note_silence(), "silence")

    def note_unanswered(self) -> Exchange:
        """Nobody took the transfer that the last reply announced, so a message is offered."""
        return self._exchange("", "", 1.0, self._policy.note_unanswered(), "silence")

    def speakable(self, text: str) -> str:
        """`text` with names spelled as they are said."""
        spoken = {r.value: r.spoken for r in self.records() if r.spoken and r.value in text}
        spoken |= {**self._policy.respellings(), **self._policy.customisation.pronunciations}
        text = Respelling(spoken)(text)
        for written, reading in self._policy.domain.readings.items():
            text = written.sub(reading, text)
        return text

    def records(self) -> tuple[Record, ...]:
        """What the caller can name right now."""
        return self._choice.current.records()

    def _take_message(self, reading: Interpretation) -> Exchange:
        meaning, text = (
            reading.meaning or Meaning("unknown"),
            "" if reading.is_spoken else reading.text,
        )
        is_short = len(reading.text.split()) <= _MAX_DECLINING_WORDS and not meaning.informs
        is_sure = meaning.confidence >= self._policy.domain.thresholds.sure_from
        if is_short and is_sure and meaning.intent in ("no", "restart"):
            reply = self._policy.decline_message()
            return self._exchange(text, "no", meaning.confidence, reply, "no")
        return self._exchange(text, "inform", 1.0, self._policy.take_message(text), "answer")

    def _answer(self, reading: Interpretation) -> Exchange:
        policy, words = self._policy, reading.interpreter
        heard, meaning = (
            reading.text if reading.meaning else "",
            reading.meaning or Meaning("unknown", 0.0),
        )
        policy.settle(meaning)
        act = caller_act(meaning, self.reply, policy.domain.tasks)
        slots = {slot: json_value(value) for slot, value in meaning.slots.items()}
        if reading.is_asked_for:
            reply = policy.change_language(words.domain, words.customisation, None)
        elif words.domain is not policy.domain:
            reply = policy.change_language(words.domain, words.customisation, meaning)
        else:
            reply = policy.respond(meaning)
        intent = meaning.intent
        if intent == GREETING:
            intent = "inform" if meaning.informs or reading.is_asked_for else "unknown"
        return replace(self._exchange(heard, intent, meaning.confidence, reply, act), slots=slots)

    def _exchange(
        self, heard: str, intent: str, confidence: float, reply: Reply, act: str
    ) -> Exchange:
        acts = act, reply_act(reply)
        return Exchange(heard, intent, {}, round(confidence, 3), reply, *acts, self.language.code)


def start_conversation(
    folder: Path | str,
    actions: Actions,
    now: Clock = dt.datetime.now,
    language: str = "es",
    *,
    _customisation: Customisation = UNCUSTOMISED,
) -> Conversation:
    """A call in the domain whose files are in `folder`. `now` gives the time, without a zone."""
    policy = FormPolicy(load_domain(Path(folder), language), now, _customisation, actions)
    policy.check_complete()
    return Conversation(policy)
