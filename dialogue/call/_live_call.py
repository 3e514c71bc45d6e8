"""A live call: audio in, events out. It knows nothing of what carries them."""

import math
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from dialogue.call._conversation import Conversation
from dialogue.call._interpreter import Interpretation
from dialogue.call._waiting import MESSAGE_SECONDS, PAUSE_SECONDS, wait_seconds
from dialogue.definition import Exchange
from recognizer.speech import SAMPLE_RATE_HZ, Utterance
from recognizer.speech.audio import Samples
from recognizer.speech.turns import MAX_TURN_SECONDS, BargeInDetector, Ending, TurnDetector, is_echo

# The network is several times cheaper on a few frames at once than on each alone.
_BATCH_SAMPLES = SAMPLE_RATE_HZ // 4
# Enough to tell a voice from an echo, and soon enough that the caller feels heard.
_INTERRUPTING_SAMPLES = SAMPLE_RATE_HZ // 8
# Once the caller's device has been heard to echo, it takes more to be sure.
_INTERRUPTING_SAMPLES_WITH_ECHO = SAMPLE_RATE_HZ // 2
# After this many, the room is the likelier cause, and the reply is played out undisturbed.
_MAX_FALSE_INTERRUPTIONS = 3
_PATIENCE_SAMPLES = 12 * SAMPLE_RATE_HZ
MAX_MESSAGE_SECONDS = 120
# With the silence that ends it. Anything shorter, said over the prompt, may be an "ajá".
_SHORTEST_MESSAGE_SAMPLES = 4 * SAMPLE_RATE_HZ


@dataclass(frozen=True)
class Hearing:
    """The caller is speaking, and has said this much."""

    text: str


@dataclass(frozen=True)
class Interrupted:
    """The caller is speaking over the reply, which should pause."""


@dataclass(frozen=True)
class Resumed:
    """It was nothing, and the reply should go on."""


@dataclass(frozen=True)
class TurnEnded:
    """The caller has stopped, and the answer is being worked out."""


@dataclass(frozen=True)
class Answered:
    exchange: Exchange
    #: The question that the turn answered.
    expected: str | None
    #: The caller's audio at 16 kHz, and the model that recognised it, if the turn was spoken.
    samples: Samples | None = None
    model_version: str = ""
    #: How long the caller waited for each stage of a spoken turn.
    stage_seconds: Mapping[str, float] = field(default_factory=dict)


Event = Hearing | Interrupted | Resumed | TurnEnded | Answered


class LiveCall:
    """Use it from one thread at a time."""

    def __init__(self, conversation: Conversation) -> None:
        self.conversation = conversation
        #: While the caller holds a button to talk, no silence ends the turn.
        self.is_held = False
        self._turns = TurnDetector(math.inf)
        self._utterance: Utterance | None = None
        #: What the turn means if it ends in the present pause.
        self._guess: Interpretation | None = None
        self._audio: list[Samples] = []
        self._fed_pieces = 0
        self._partial = self._model_version = ""
        self._reply_audio: list[Samples] = []
        #: The reply that the turn in progress began over, if any.
        self._spoken_over: Samples | None = None
        #: Listens to a turn that began over the reply, until the reply should pause for it.
        self._barge_in: BargeInDetector | None = None
        self._false_interruptions = 0
        self._has_echoed = False
        self._quiet_samples = 0

    @property
    def is_mid_turn(self) -> bool:
        return self._utterance is not None

    def note_playing(self, samples: Samples) -> None:
        """A phrase of the reply, at 16 kHz, is being played to the caller."""
        self._reply_audio.append(samples)

    def note_played(self) -> None:
        self._reply_audio, self._false_interruptions = [], 0

    def listen(self, samples: Samples) -> Iterator[Event]:
        """Take the next piece of the microphone's audio, at 16 kHz."""
        if self._false_interruptions >= _MAX_FALSE_INTERRUPTIONS:
            return
        is_waiting = not (self._reply_audio or self._audio or self.is_held)
        self._quiet_samples = self._quiet_samples + len(samples) if is_waiting else 0
        if self._quiet_samples > _PATIENCE_SAMPLES:
            expected = self._take_floor()
            yield Answered(self.conversation.note_silence(), expected)
            return
        for piece in self._turns.feed(samples):
            self._audio.append(piece.samples)
            if self._utterance:
                yield from self._interrupt_if_wanted(piece.samples)
            else:
                yield from self._begin_turn()
            if piece.ending:
                yield from self.end_turn(too_long=piece.ending is Ending.TOO_LONG)
                return
            if self._utterance:
                yield from self._keep_up(self._utterance)

    def end_turn(self, *, too_long: bool = False) -> Iterator[Event]:
        """Answer the turn in progress now, as when the audio stops coming."""
        if (utterance := self._utterance) is None:
            self._drop_turn()
            return
        silence_seconds, ended_at = self._turns.last_silence_seconds, time.monotonic()
        reading = self._guess or self._understood(utterance)
        samples, expected = np.concatenate(self._audio), self.conversation.reply.expects
        spoken_over, is_message = self._spoken_over, self.conversation.reply.takes_message
        has_paused = not self._barge_in
        self._drop_turn()
        if spoken_over is None:
            yield TurnEnded()
        recognised_at = time.monotonic()
        # An echo of "¿Confirmo la reserva?" must never pass for a yes.
        if spoken_over is not None and (
            is_echo(samples, spoken_over)
            if is_message and len(samples) > _SHORTEST_MESSAGE_SAMPLES
            else self.conversation.is_aside(reading) or is_echo(samples, spoken_over)
        ):
            if has_paused:
                self._false_interruptions += bool(self._reply_audio)
                yield Resumed()
            return
        self.note_played()
        is_refused = too_long and not is_message
        exchange = (
            self.conversation.refuse("too_long")
            if is_refused
            else self.conversation.answer(reading)
        )
        stages = {
            "silence": silence_seconds,
            "recognition": recognised_at - ended_at,
            "dialogue": time.monotonic() - recognised_at,
        }
        yield Answered(exchange, expected, samples, self._model_version, stages)

    def read(self, text: str) -> Answered:
        expected = self._take_floor()
        return Answered(self.conversation.read(text), expected)

    def choose(self, card_index: int) -> Answered:
        expected = self._take_floor()
        return Answered(self.conversation.choose(card_index), expected)

    def choose_language(self, code: str) -> Answered:
        expected = self._take_floor()
        return Answered(self.conversation.choose_language(code), expected)

    def note_unanswered(self) -> Answered:
        expected = self._take_floor()
        return Answered(self.conversation.note_unanswered(), expected)

    def break_off(self) -> Iterator[Event]:
        """The caller has gone. Half a message is kept, but half a sentence must book nothing."""
        if self.conversation.reply.takes_message:
            yield from self.end_turn()
        self._take_floor()
        self.is_held = False

    def _take_floor(self) -> str | None:
        self._drop_turn()
        self.note_played()
        self._quiet_samples = 0
        return self.conversation.reply.expects

    def _begin_turn(self) -> Iterator[Event]:
        if self._reply_audio:
            needed = _INTERRUPTING_SAMPLES_WITH_ECHO if self._has_echoed else _INTERRUPTING_SAMPLES
            if self._turns.speech_samples < needed:
                return
            reply = np.concatenate(self._reply_audio)
            if is_echo(np.concatenate(self._audio)[-needed - _INTERRUPTING_SAMPLES :], reply):
                # The next test has only newer sound to go by, in case the caller joins in.
                self._has_echoed = True
                self._drop_turn()
                return
            self._spoken_over, self._barge_in = reply, BargeInDetector()
            yield from self._interrupt_if_wanted(np.concatenate(self._audio))
        else:
            yield Hearing("")
        self._utterance = self.conversation.recognizer().listen()
        self._model_version = self.conversation.model_version
        is_message = self.conversation.reply.takes_message
        self._turns.max_seconds = MAX_MESSAGE_SECONDS if is_message else MAX_TURN_SECONDS
        self._turns.wait_seconds = MESSAGE_SECONDS if is_message and not self.is_held else math.inf

    def _interrupt_if_wanted(self, samples: Samples) -> Iterator[Event]:
        if self._barge_in and self._barge_in.wants_floor(samples):
            self._barge_in = None
            yield Interrupted()
            yield Hearing(self._partial)

    def _keep_up(self, utterance: Utterance) -> Iterator[Hearing]:
        """Recognise as the caller speaks, and use each pause to work out what they mean."""
        asked, silence_seconds = self.conversation.reply, self._turns.last_silence_seconds
        if self._guess and silence_seconds:
            return
        if self._guess:
            # It was finished too soon. Hearing it again in one piece costs little.
            utterance = self._utterance = self.conversation.recognizer().listen()
            self._guess, self._fed_pieces, self._turns.wait_seconds = None, 0, math.inf
        partial = self._partial
        if silence_seconds >= PAUSE_SECONDS and not (asked.takes_message or self.is_held):
            self._guess = self._understood(utterance)
            self._turns.wait_seconds = wait_seconds(self._guess, asked)
        elif sum(map(len, self._audio[self._fed_pieces :])) >= _BATCH_SAMPLES:
            self._feed(utterance)
            # The domain's words would only garble a message.
            partial = "" if asked.takes_message else utterance.partial_text()
        if partial != self._partial:
            self._partial = partial
            if not self._barge_in:
                yield Hearing(partial)

    def _understood(self, utterance: Utterance) -> Interpretation:
        self._feed(utterance)
        return self.conversation.understand(utterance, np.concatenate(self._audio))

    def _feed(self, utterance: Utterance) -> None:
        if pieces := self._audio[self._fed_pieces :]:
            utterance.feed(np.concatenate(pieces))
            self._fed_pieces = len(self._audio)

    def _drop_turn(self) -> None:
        self._turns.reset()
        self._utterance, self._audio, self._fed_pieces, self._partial = None, [], 0, ""
        self._spoken_over = self._barge_in = self._guess = None
