"""Taking turns in a spoken dialogue: the caller's audio goes in, and events come out."""

import math
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from dialogue.call._conversation import Conversation
from dialogue.call._interpreter import Interpretation
from dialogue.call._second_ear import Rehearing
from dialogue.call._states import FLOOR_TRANSITIONS, Floor, FloorEvent, StateMachine
from dialogue.call._waiting import (
    MESSAGE_PAUSE_SECONDS,
    MESSAGE_SECONDS,
    PAUSE_SECONDS,
    wait_seconds,
)
from dialogue.call.transport import Hearing, Pause, Resume, Thinking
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
class Answered:
    """A turn has been answered."""

    exchange: Exchange
    #: The question that the turn answered.
    expected: str | None
    #: The caller's audio at 16 kHz, and the model that recognised it, if the turn was spoken.
    samples: Samples | None = None
    model_version: str = ""
    #: How long the caller waited for each stage of a spoken turn.
    stage_seconds: Mapping[str, float] = field(default_factory=dict)
    #: The words are the second ear's, and so is `model_version`.
    is_reheard: bool = False


@dataclass(frozen=True)
class RunningLate:
    """The second ear is keeping the caller waiting. Say `filler`, and call `note_filler`."""

    filler: str


Event = Hearing | Pause | Resume | Thinking | RunningLate | Answered


class _End(NamedTuple):
    """How and when a spoken turn ended."""

    silence_seconds: float
    #: A reading of the monotonic clock.
    at: float
    is_too_long: bool


@dataclass
class _SpokenTurn:
    """What is known of the turn that the caller is speaking."""

    utterance: Utterance
    model_version: str
    #: The reply that it began over, if any.
    spoken_over: Samples | None
    #: How many pieces of its audio `utterance` has had.
    fed_pieces: int = 0
    partial_text: str = ""
    #: What it means if it ends in the present pause.
    guess: Interpretation | None = None
    #: The second ear's work on the audio that `guess` is from.
    rehearing: Rehearing | None = None
    #: Once it has ended, it waits only for the second ear. Until a filler, more speech reopens it.
    end: _End | None = None
    #: When the filler will have been played, by the monotonic clock, if one was asked for.
    filler_ends_at: float | None = None

    def reopen(self) -> None:
        """Forgets what was made of it, because the caller has gone on."""
        if self.rehearing:
            self.rehearing.drop()
        self.guess = self.rehearing = self.end = None


class LiveCall:
    """Finds a caller's turns in their audio, and has a `Conversation` answer them.

    `FLOOR_TRANSITIONS` says how the floor passes between the caller and the reply. Use it from one
    thread at a time.
    """

    def __init__(self, conversation: Conversation) -> None:
        self.conversation = conversation
        #: While the caller holds a button to talk, no silence ends the turn.
        self.is_held = False
        self._floor = StateMachine(FLOOR_TRANSITIONS)
        self._detector = TurnDetector(math.inf)
        #: The caller's sound since it began. Over a reply, it takes a little to make it a turn.
        self._audio: list[Samples] = []
        self._turn: _SpokenTurn | None = None
        self._reply_audio: list[Samples] = []
        #: Listens while both speak, until the reply should pause.
        self._barge_in: BargeInDetector | None = None
        self._false_interruptions = 0
        self._has_echoed = False
        self._quiet_samples = 0

    @property
    def is_mid_turn(self) -> bool:
        return self._turn is not None

    @property
    def awaits_second_ear(self) -> bool:
        """Whether a turn has ended and is not yet answered. If so, call `catch_up` often."""
        return bool(self._turn and self._turn.end)

    def note_filler(self, seconds: float) -> None:
        """Notes that the filler is being played, so that the reply does not cut it short."""
        if self._turn:
            self._turn.filler_ends_at = time.monotonic() + seconds

    def note_playing(self, samples: Samples) -> None:
        """Notes that a phrase of the reply, at 16 kHz, is being played to the caller."""
        self._floor.fire(FloorEvent.REPLY_SOUNDS)
        self._reply_audio.append(samples)

    def note_played(self) -> None:
        """Notes that the reply has stopped sounding."""
        self._floor.fire(FloorEvent.REPLY_ENDS)
        self._reply_audio, self._false_interruptions = [], 0

    def listen(self, samples: Samples) -> Iterator[Event]:
        """Takes the next piece of the microphone's audio, at 16 kHz."""
        if self._floor.state is Floor.REPLY_ALONE:
            return
        if self._turn and self._turn.filler_ends_at:
            # Its echo must not pass for the caller going on.
            yield from self.catch_up()
            return
        is_waiting = self._floor.state is Floor.FREE and not (self._audio or self.is_held)
        self._quiet_samples = self._quiet_samples + len(samples) if is_waiting else 0
        if self._quiet_samples > _PATIENCE_SAMPLES:
            expected = self.take_floor()
            yield Answered(self.conversation.note_silence(), expected)
            return
        for piece in self._detector.feed(samples):
            self._audio.append(piece.samples)
            if self._turn:
                yield from self._interrupt_if_wanted(self._turn, piece.samples)
            else:
                yield from self._begin_turn()
            if piece.ending:
                yield from self.end_turn(too_long=piece.ending is Ending.TOO_LONG)
                return
            if self._turn:
                yield from self._keep_up(self._turn)
        yield from self.catch_up()

    def end_turn(self, *, too_long: bool = False) -> Iterator[Event]:
        """Ends the turn in progress now, as when the audio stops coming.

        It is answered at once, unless the second ear is at work on it.
        """
        if (turn := self._turn) is None:
            self._forget_sound()
            return
        end = _End(self._detector.last_silence_seconds, time.monotonic(), too_long)
        self._detector.reset()
        if not turn.guess:
            self._work_out(turn)
        turn.end = turn.end or end
        yield from self.catch_up()

    def catch_up(self) -> Iterator[Event]:
        """Answers a turn that has ended, if the second ear is done with it. It never waits."""
        if not ((turn := self._turn) and turn.end):
            return
        if turn.rehearing and turn.rehearing.is_awaited:
            # Over a reply, the turn may yet prove to be nothing, and the reply go on.
            if turn.rehearing.is_late and not turn.filler_ends_at and turn.spoken_over is None:
                turn.filler_ends_at = time.monotonic()
                yield Thinking()
                yield RunningLate(self.conversation.filler())
        elif time.monotonic() >= (turn.filler_ends_at or 0):
            yield from self._answer(turn)

    def read(self, text: str) -> Answered:
        """Answers a typed turn."""
        expected = self.take_floor()
        return Answered(self.conversation.read(text), expected)

    def press(self, digits: str) -> Answered:
        """Answers a number from a keypad."""
        expected = self.take_floor()
        return Answered(self.conversation.press(digits), expected)

    def choose(self, card_index: int) -> Answered:
        """Answers a tap on one of the reply's cards."""
        expected = self.take_floor()
        return Answered(self.conversation.choose(card_index), expected)

    def choose_language(self, code: str) -> Answered:
        """Puts the question again in the language that the caller picked."""
        expected = self.take_floor()
        return Answered(self.conversation.choose_language(code), expected)

    def note_unanswered(self) -> Answered:
        """Offers to take a message, since nobody took the transfer."""
        expected = self.take_floor()
        return Answered(self.conversation.note_unanswered(), expected)

    def break_off(self) -> Iterator[Event]:
        """Ends the turn of a caller who has gone.

        Half a message is kept, but half a sentence must book nothing.
        """
        if (turn := self._turn) and self.conversation.reply.takes_message:
            turn.guess = turn.guess or self._understood(turn)
            yield from self._answer(turn)
        elif turn and turn.end and turn.guess and self.conversation.is_message(turn.guess):
            # It was whole, and only waited for the second ear, which must not now make it an order.
            turn.rehearing = None
            yield from self._answer(turn)
        self.take_floor()
        self.is_held = False

    def take_floor(self) -> str | None:
        """Abandons the reply and any turn being spoken. Returns what the reply asked for."""
        self._floor.fire(FloorEvent.TURN_OVER)
        self._forget_sound()
        self.note_played()
        self._quiet_samples = 0
        return self.conversation.reply.expects

    def _begin_turn(self) -> Iterator[Event]:
        spoken_over = None
        if self._floor.state is Floor.REPLY:
            needed = _INTERRUPTING_SAMPLES_WITH_ECHO if self._has_echoed else _INTERRUPTING_SAMPLES
            if self._detector.speech_samples < needed:
                return
            spoken_over = np.concatenate(self._reply_audio)
            if is_echo(np.concatenate(self._audio)[-needed - _INTERRUPTING_SAMPLES :], spoken_over):
                # The next test has only newer sound to go by, in case the caller joins in.
                self._has_echoed = True
                self._forget_sound()
                return
        utterance = self.conversation.recognizer().listen()
        self._turn = _SpokenTurn(utterance, self.conversation.model_version, spoken_over)
        self._floor.fire(FloorEvent.SPEECH_BEGINS)
        is_message = self.conversation.reply.takes_message
        self._detector.max_seconds = MAX_MESSAGE_SECONDS if is_message else MAX_TURN_SECONDS
        self._wait_for_more()
        if self._floor.state is Floor.BOTH:
            self._barge_in = BargeInDetector()
            yield from self._interrupt_if_wanted(self._turn, np.concatenate(self._audio))
        else:
            yield Hearing("")

    def _interrupt_if_wanted(self, turn: _SpokenTurn, samples: Samples) -> Iterator[Event]:
        if self._barge_in and self._barge_in.wants_floor(samples):
            self._barge_in = None
            self._floor.fire(FloorEvent.BARGE_IN)
            yield Pause()
            yield Hearing(turn.partial_text)

    def _answer(self, turn: _SpokenTurn) -> Iterator[Event]:
        """Answers a turn that has a guess, with whatever the second ear has by now."""
        assert turn.guess
        end = turn.end or _End(self._detector.last_silence_seconds, time.monotonic(), False)
        reading, rehearing, samples = turn.guess, turn.rehearing, np.concatenate(self._audio)
        # One that overran is not dropped, so that the second ear takes on less until it ends.
        turn.rehearing = turn.end = None
        if rehearing:
            reading = self.conversation.reconsider(reading, rehearing.take())
        recognised_at = time.monotonic()
        if self._is_aside(turn, reading, samples):
            yield from self._play_on()
            return
        expected = self.take_floor()
        if turn.spoken_over is None and not turn.filler_ends_at:
            yield Thinking()
        if end.is_too_long and not self.conversation.reply.takes_message:
            exchange = self.conversation.refuse("too_long")
        else:
            exchange = self.conversation.answer(reading)
        stages = {
            "silence": end.silence_seconds,
            "recognition": recognised_at - end.at,
            "dialogue": time.monotonic() - recognised_at,
        }
        version = reading.second_ear or turn.model_version
        yield Answered(exchange, expected, samples, version, stages, bool(reading.second_ear))

    def _is_aside(self, turn: _SpokenTurn, reading: Interpretation, samples: Samples) -> bool:
        """Says whether what was said over the reply is no turn, but a cough, "ajá" or an echo."""
        if turn.spoken_over is None:
            return False
        is_message = (
            self.conversation.reply.takes_message and len(samples) > _SHORTEST_MESSAGE_SAMPLES
        )
        if not is_message and self.conversation.is_aside(reading):
            return True
        # An echo of "¿Confirmo la reserva?" must never pass for a yes.
        return is_echo(samples, turn.spoken_over)

    def _play_on(self) -> Iterator[Resume]:
        """Gives the floor back to the reply after an aside."""
        was_paused = self._floor.state is Floor.INTERRUPTED
        self._floor.fire(FloorEvent.ASIDE)
        self._forget_sound()
        self._false_interruptions += was_paused
        if not self._reply_audio:
            self.note_played()
        elif self._false_interruptions >= _MAX_FALSE_INTERRUPTIONS:
            self._floor.fire(FloorEvent.TOO_MANY_ASIDES)
        if was_paused:
            yield Resume()

    def _keep_up(self, turn: _SpokenTurn) -> Iterator[Hearing]:
        """Recognises as the caller speaks, and uses each pause to work out what they mean."""
        asked, silence_seconds = self.conversation.reply, self._detector.last_silence_seconds
        if turn.guess and silence_seconds:
            return
        if turn.guess:
            # It was finished too soon. Hearing it again in one piece costs little.
            turn.reopen()
            turn.utterance, turn.fed_pieces = self.conversation.recognizer().listen(), 0
            self._wait_for_more()
        partial_text = turn.partial_text
        if silence_seconds >= self._pause_seconds():
            guess = self._work_out(turn)
            if not asked.takes_message:
                self._detector.wait_seconds = wait_seconds(guess, asked)
        elif sum(map(len, self._audio[turn.fed_pieces :])) >= _BATCH_SAMPLES:
            self._feed(turn)
            # The domain's words would only garble a message.
            partial_text = "" if asked.takes_message else turn.utterance.partial_text()
        if partial_text != turn.partial_text:
            turn.partial_text = partial_text
            if self._floor.state is not Floor.BOTH:
                yield Hearing(partial_text)

    def _wait_for_more(self) -> None:
        """Lets no silence end the turn until it has been worked out, unless it is a message."""
        is_timed = self.conversation.reply.takes_message and not self.is_held
        self._detector.wait_seconds = MESSAGE_SECONDS if is_timed else math.inf

    def _pause_seconds(self) -> float:
        """Returns the silence after which the turn is worked out, in case it is over."""
        if self.is_held:
            return math.inf
        if not self.conversation.reply.takes_message:
            return PAUSE_SECONDS
        is_short = self._detector.speech_samples < MAX_TURN_SECONDS * SAMPLE_RATE_HZ
        return MESSAGE_PAUSE_SECONDS if self.conversation.second_ear and is_short else math.inf

    def _work_out(self, turn: _SpokenTurn) -> Interpretation:
        """Guesses what the turn means so far, and starts the second ear on it if need be."""
        conversation, guess = self.conversation, self._understood(turn)
        # While the reply plays on, what is said over it is taken for an "ajá".
        ear = conversation.second_ear if self._floor.state is not Floor.BOTH else None
        if ear and (wanted := conversation.to_hear_again(guess, np.concatenate(self._audio))):
            turn.rehearing = ear.begin(wanted)
        turn.guess = guess if turn.rehearing else conversation.reconsider(guess, None)
        return turn.guess

    def _understood(self, turn: _SpokenTurn) -> Interpretation:
        self._feed(turn)
        return self.conversation.understand(turn.utterance, np.concatenate(self._audio))

    def _feed(self, turn: _SpokenTurn) -> None:
        if pieces := self._audio[turn.fed_pieces :]:
            turn.utterance.feed(np.concatenate(pieces))
            turn.fed_pieces = len(self._audio)

    def _forget_sound(self) -> None:
        self._detector.reset()
        self._audio = []
        if self._turn:
            self._turn.reopen()
        self._turn = self._barge_in = None
