"""A dialogue, a whole turn at a time: typed, tapped or already recognised."""

import datetime as dt
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from dialogue.call._interpreter import Interpretation, Interpreter
from dialogue.call._keypad import (
    OPERATOR_KEY,
    YES_AND_NO_KEYS,
    keyed_cards,
    keys_help,
    wants_figure,
)
from dialogue.call._language_choice import LanguageChoice
from dialogue.call._language_model import prepare
from dialogue.call._message_turns import MessageTurn, message_turn
from dialogue.call._second_ear import Reheard, SecondEar, TurnToHear
from dialogue.call._second_opinion import (
    as_question,
    better_of,
    is_badly_explained,
    is_believed,
    is_guessing,
)
from dialogue.definition import (
    CONFIRMATION,
    GREETING,
    MESSAGE,
    OPERATOR,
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
    MessageStage,
    Policy,
    Respelling,
)
from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import Language
from recognizer.speech import SAMPLE_RATE_HZ, Recognizer, Transcript, Utterance
from recognizer.speech.audio import Samples
from recognizer.speech.models import FusedScorer
from recognizer.speech.turns import MAX_TURN_SECONDS

MAX_TURN_CHARACTERS = 500
_REPAIRS_BEFORE_KEYS = 2
# A large recogniser cannot tell the language of less than this, with the silence around it.
_MIN_TELLING_SECONDS = 1.6


class Conversation:
    """One call's dialogue. Each domain's package has a function that starts one."""

    def __init__(self, policy: Policy) -> None:
        #: A large recogniser, for the spoken turns that the line's grammar explains badly.
        self.second_ear: SecondEar | None = None
        self._policy = policy
        self._repairs_in_a_row = 0
        #: Each reply says which keys answer it, as it does once speech has failed on the telephone.
        self._tells_keys = False
        self._choice = LanguageChoice(Interpreter(policy.domain, policy.customisation, policy))

    @property
    def language(self) -> Language:
        """The language that the call is now in."""
        return self._policy.domain.language

    @property
    def reply(self) -> Reply:
        """The last thing said to the caller; at first, the greeting."""
        return self._with_keys(self._policy.last_reply)

    @property
    def takes_one_key(self) -> bool:
        """Whether a single key may well be the whole answer to `reply`."""
        return not wants_figure(self._policy.domain, self.reply)

    def use_screen(self, has_screen: bool) -> None:
        """Says whether the caller can see and tap. If not, replies are worded for the ear alone."""
        self._policy.words.has_screen = has_screen

    def follow_language(self, _customisation: Mapping[str, Customisation] | None = None) -> None:
        """Lets the call change to any of the domain's languages that the caller surely speaks."""
        folder, shared = self._policy.domain.folder, self._policy.customisation.for_other_languages
        customisations = _customisation or dict.fromkeys(languages_of(folder), shared)
        for code, customisation in customisations.items():
            self._choice.offer(Interpreter(load_domain(folder, code), customisation, self._policy))

    def keep_language(self) -> None:
        """Keeps the call in its language from now on, unless the caller asks for another."""
        self._choice.is_chosen = True

    def choose_language(self, code: str) -> Exchange:
        """Changes to a language that the caller picked, and puts the question again in it.

        The language must be one of those that `follow_language` offered.
        """
        return self.answer(
            Interpretation(self._choice.offered(code), "", Meaning("inform"), is_asked_for=True)
        )

    @property
    def model_version(self) -> str:
        """The version of the acoustic model that decides what was heard."""
        return (self._policy.customisation.rescorer or self.recognizer().model).version

    def recognizer(self) -> Recognizer:
        """Returns the recogniser for the next turn.

        It knows the current records, and favours an answer to `reply`.
        """
        return self._choice.current.recognizer(self.reply.expects)

    def prepare_turn(self) -> None:
        """Builds the recognisers that the next turn needs, unless the process has them."""
        self.recognizer()
        self._choice.current.question_recognizer()

    def wide_recognizer(self, expects: str | None) -> Recognizer:
        """Returns a recogniser for a stored turn that answered `expects`.

        It searches harder, as nobody is waiting.
        """
        return self._choice.current.recognizer(expects, wide=True)

    def prepare(self) -> None:
        """Builds, once for the whole process, what would otherwise slow down the first call."""
        prepare(self._policy.domain)

    def read(self, text: str) -> Exchange:
        """Answers a typed turn."""
        text = plain_line(text)
        if len(text) > MAX_TURN_CHARACTERS and self._policy.is_taking_message:
            reply = self._policy.remark("message_too_long", count=MAX_TURN_CHARACTERS)
            return self._exchange("", "unknown", 0.0, reply, "undefined")
        if len(text) > MAX_TURN_CHARACTERS:
            return self.refuse("too_long")
        if not text:
            return self.refuse("empty")
        if self.reply.takes_message:
            return self.answer(self._choice.current.read(text))
        return self.answer(self._choice.read(text))

    def hear(self, transcript: Transcript) -> Exchange:
        """Answers a turn that has already been recognised."""
        return self.answer(self._choice.current.hear(transcript))

    def listen(self, samples: Samples) -> Exchange:
        """Recognises and answers a whole spoken turn, given as samples at 16 kHz."""
        utterance = self.recognizer().listen()
        utterance.feed(samples)
        reading, reheard = self.understand(utterance, samples), None
        if self.second_ear and (turn := self.to_hear_again(reading, samples)):
            reheard = self.second_ear.hear(turn)
        return self.answer(self.reconsider(reading, reheard))

    def understand(self, utterance: Utterance, samples: Samples) -> Interpretation:
        """Finishes recognising a turn and interprets it. Nothing changes until it is answered.

        `samples` are those that `utterance` has been fed.
        """
        transcript, sounds = utterance.finish(), utterance.sounds()
        if self.reply.takes_message:
            return self._choice.current.hear(transcript)
        if rescorer := self._policy.customisation.rescorer:
            sounds = FusedScorer(rescorer, self.recognizer().model).score(samples)
            transcript = self.recognizer().decode(sounds)
        return replace(self._choice.hear(transcript, sounds), sounds=sounds)

    def to_hear_again(self, first: Interpretation, samples: Samples) -> TurnToHear | None:
        """Returns the second ear's work on a turn, or None if the grammar's reading will do."""
        seconds = len(samples) / SAMPLE_RATE_HZ
        if seconds > MAX_TURN_SECONDS or not self._is_in_doubt(first):
            return None
        may_change = seconds >= _MIN_TELLING_SECONDS and not self.reply.takes_message
        return TurnToHear(
            samples,
            first.interpreter.domain.language,
            [record.value for record in first.interpreter.records()],
            self._choice.open_odds(first) if may_change else {},
            is_lost=not first.is_understood,
        )

    def reconsider(self, first: Interpretation, reheard: Reheard | None) -> Interpretation:
        """Returns the reading of a spoken turn to answer, given what the second ear heard, if any.

        Without that, a turn in doubt may still prove to be a question that has an answer.
        """
        chosen = self._likelier(first, reheard)
        # The words of a message stay private, even if only the other reading shows them to be so.
        return replace(chosen, is_private=True) if _addresses_someone(first) else chosen

    def filler(self) -> str:
        """Returns what to say while the second ear keeps the caller waiting."""
        prompts = self._policy.customisation.prompts
        return prompts.get("filler") or self._policy.domain.prompts.get("filler", "")

    def answer(self, reading: Interpretation) -> Exchange:
        """Answers a turn that `understand` has interpreted, and moves the dialogue on."""
        stage = self._policy.message_stage
        if stage and not reading.is_asked_for and (kind := message_turn(reading, stage)):
            return self._answer_about_message(reading, kind)
        self._choice.accept(reading)
        return self._answer(reading)

    def is_aside(self, reading: Interpretation) -> bool:
        """Says whether a turn spoken over a reply is no reason to drop it, like an "ajá"."""
        if not (meaning := reading.meaning) or reading.has_cue("backchannel"):
            return True
        is_idle_yes = meaning.intent == "yes" and self.reply.expects != CONFIRMATION
        is_asking = bool(reading.second_ear) and meaning.is_question
        return not (meaning.informs or reading.is_asked_for or is_asking) and (
            is_idle_yes or meaning.intent in ("unknown", GREETING, "inform")
        )

    def choose(self, card_index: int) -> Exchange:
        """Answers a tap on one of the cards of `reply`."""
        if not 0 <= card_index < len(self.reply.cards):
            raise InputError("That card is not on offer.")
        card = self.reply.cards[card_index]
        meaning = Meaning("inform", slots=dict(card.slots))
        return self._answer(Interpretation(self._choice.current, card.title, meaning))

    def press(self, digits: str) -> Exchange:
        """Answers a number from a keypad: a pick from a list, a yes or a no, or a value."""
        reply, domain = self.reply, self._policy.domain
        if digits == OPERATOR_KEY:
            return self._answer(Interpretation(self._choice.current, digits, Meaning(OPERATOR)))
        if (index := keyed_cards(domain, reply).get(digits)) is not None:
            return self.choose(index)
        takes_yes = reply.expects in (CONFIRMATION, None) and not reply.takes_message
        answers = dict(zip(YES_AND_NO_KEYS, domain.buttons, strict=True)) if takes_yes else {}
        return self.read(answers.get(digits, digits))

    def refuse(self, reason: str) -> Exchange:
        """Answers a turn that was `empty` or `too_long`, and asks the same again."""
        return self._exchange("", "unknown", 0.0, self._policy.remark(reason), "undefined")

    def note_silence(self) -> Exchange:
        """Answers a long silence. The third one in a row ends the call."""
        return self._exchange("", "", 1.0, self._policy.note_silence(), "silence")

    def note_unanswered(self) -> Exchange:
        """Offers a message, because nobody took the transfer that the last reply announced."""
        return self._exchange("", "", 1.0, self._policy.note_unanswered(), "silence")

    def speakable(self, text: str) -> str:
        """Returns `text` with names, hours and the like spelled as the voice should say them."""
        spoken = {r.value: r.spoken for r in self.records() if r.spoken and r.value in text}
        spoken |= {**self._policy.respellings(), **self._policy.customisation.pronunciations}
        text = Respelling(spoken | self._codes_in_pairs(text))(text)
        for written, reading in self._policy.domain.readings.items():
            text = written.sub(reading, text)
        return text

    def records(self) -> tuple[Record, ...]:
        """Returns what the caller can name right now."""
        return self._choice.current.records()

    def is_message(self, reading: Interpretation) -> bool:
        """Says whether a turn is the words of a message, or more of them."""
        stage = self._policy.message_stage
        return bool(stage and message_turn(reading, stage) is MessageTurn.WORDS)

    def _likelier(self, first: Interpretation, reheard: Reheard | None) -> Interpretation:
        if not (reheard and reheard.transcript.words):
            may_ask = self._is_in_doubt(first) and not self._policy.is_taking_message
            return (as_question(first) if may_ask else None) or first
        second = self._choice.hear_again(first, reheard.transcript)
        if not second or is_guessing(second):
            return first
        second = replace(second, second_ear=reheard.model_version)
        if not self.is_message(first):
            return better_of(first, second)
        # A faint message that is written down as "Adiós" must still be left.
        return second if self.is_message(second) or is_believed(second) else first

    def _is_in_doubt(self, reading: Interpretation) -> bool:
        if reading.is_noise or reading.is_asked_for or reading.has_cue("backchannel"):
            return False
        return self.is_message(reading) or is_badly_explained(reading)

    def _codes_in_pairs(self, text: str) -> dict[str, str]:
        """Spells each code in pairs for someone who cannot see it, and has to write it down."""
        domain = self._policy.domain
        slots = [] if self._policy.words.has_screen else domain.slots_of("digits")
        lengths = {domain.slots[slot].length for slot in slots}
        codes = [
            run for run in re.findall(r"\d+", text) if len(run) in lengths and len(run) % 2 == 0
        ]
        # A pair such as "07" would be read as seven.
        return {code: ", ".join(re.findall("..", code)).replace(", 0", ", 0 ") for code in codes}

    def _with_keys(self, reply: Reply) -> Reply:
        is_asking = not (reply.ends_call or reply.transfer or reply.takes_message)
        if not (self._tells_keys and is_asking):
            return reply
        keys = keys_help(self._policy.domain, self._policy.words, reply)
        return replace(reply, text=f"{reply.text} {keys}")

    def _answer_about_message(self, turn: Interpretation, kind: MessageTurn) -> Exchange:
        policy = self._policy
        match kind:
            case MessageTurn.WORDS:
                # The domain's words only garble a spoken message, and half of one would mislead.
                is_legible = not turn.is_spoken or (turn.second_ear and turn.is_word_for_word)
                text = turn.text if is_legible else ""
                return self._exchange(text, "inform", 1.0, policy.take_message(text), "answer")
            case MessageTurn.WAIT:
                return self._exchange(turn.text, "unknown", 1.0, policy.wait(), "undefined")
            case MessageTurn.WRONG:
                return self._exchange(turn.text, "no", 1.0, policy.invite_correction(), "no")
            case MessageTurn.FOR_ANOTHER if turn.meaning:
                return self._answer(replace(turn, meaning=replace(turn.meaning, intent=MESSAGE)))
        self._choice.accept(turn)
        return self._answer(replace(turn, meaning=Meaning(kind.value)))

    def _answer(self, turn: Interpretation) -> Exchange:
        policy, interpreter = self._policy, turn.interpreter
        heard = turn.text if turn.meaning else ""
        meaning = turn.meaning or Meaning("unknown", 0.0)
        policy.settle(meaning)
        act = caller_act(meaning, self.reply, policy.domain.tasks)
        slots = {slot: json_value(value) for slot, value in meaning.slots.items()}
        if turn.is_asked_for:
            reply = policy.change_language(interpreter.domain, interpreter.customisation, None)
        elif interpreter.domain is not policy.domain:
            reply = policy.change_language(interpreter.domain, interpreter.customisation, meaning)
        else:
            reply = policy.respond(meaning)
        intent = meaning.intent
        if intent == GREETING:
            intent = "inform" if meaning.informs or turn.is_asked_for else "unknown"
        exchange = self._exchange(heard, intent, meaning.confidence, reply, act)
        return replace(exchange, slots=slots, is_private=exchange.is_private or turn.is_private)

    def _exchange(
        self, heard: str, intent: str, confidence: float, reply: Reply, act: str
    ) -> Exchange:
        self._repairs_in_a_row = self._repairs_in_a_row + 1 if reply.is_repair else 0
        is_stuck = self._repairs_in_a_row >= _REPAIRS_BEFORE_KEYS
        self._tells_keys = not self._policy.words.has_screen and (self._tells_keys or is_stuck)
        return Exchange(
            heard,
            intent,
            slots={},
            confidence=round(confidence, 3),
            reply=self._with_keys(reply),
            act=act,
            reply_act=reply_act(reply),
            language=self.language.code,
            is_private=self._is_private(heard, intent, reply),
        )

    def _is_private(self, heard: str, intent: str, reply: Reply) -> bool:
        """Says whether an exchange has a message's words, as a request to leave one often does."""
        is_request = intent == MESSAGE or self._policy.domain.find_address(heard)
        is_repeated = intent == "repeat" and self._policy.message_stage is MessageStage.READ_BACK
        return bool(reply.message or is_request or is_repeated)


def _addresses_someone(turn: Interpretation) -> bool:
    """Says whether a turn asks to leave a message, and so may already hold its words."""
    is_request = turn.meaning and turn.meaning.intent == MESSAGE
    return bool(is_request or turn.interpreter.domain.find_address(turn.text))


def start_conversation(
    folder: Path | str,
    actions: Actions,
    now: Clock = dt.datetime.now,
    language: str = "es",
    *,
    _customisation: Customisation = UNCUSTOMISED,
) -> Conversation:
    """Starts a call in the domain whose files are in `folder`.

    `now` gives the local time, without a zone.
    """
    policy = FormPolicy(load_domain(Path(folder), language), now, _customisation, actions)
    policy.check_complete()
    return Conversation(policy)
