"""A live call: audio in, events out. It knows nothing of what carries them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from dialogue._conversation import Conversation
from dialogue._turn import Exchange
from recognizer.speech import SAMPLE_RATE_HZ, Utterance
from recognizer.speech._audio import Samples
from recognizer.speech._turns import Ending, TurnDetector

_WAIT_SECONDS = 0.48
# After "para el…", and between the groups of a dictated code, people stop to think.
_PATIENT_WAIT_SECONDS = 1.1
# The network is several times cheaper on a few frames at once than on each alone.
_BATCH_SAMPLES = SAMPLE_RATE_HZ // 8


@dataclass(frozen=True)
class Hearing:
    """The caller is speaking, and has said this much."""

    text: str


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


Event = Hearing | TurnEnded | Answered


class LiveCall:
    """Use it from one thread at a time."""

    def __init__(self, conversation: Conversation) -> None:
        self.conversation = conversation
        self._turns = TurnDetector(_WAIT_SECONDS)
        self._utterance: Utterance | None = None
        self._audio: list[Samples] = []
        self._fed_pieces = 0
        self._partial = self._model_version = ""

    @property
    def is_mid_turn(self) -> bool:
        return self._utterance is not None

    def listen(self, samples: Samples) -> Iterator[Event]:
        """Take the next piece of the microphone's audio, at 16 kHz."""
        for piece in self._turns.feed(samples):
            if self._utterance is None:
                yield Hearing("")
                recognizer = self.conversation.recognizer()
                self._utterance, self._model_version = recognizer.listen(), recognizer.model.version
                self._turns.wait_seconds = _WAIT_SECONDS
            self._audio.append(piece.samples)
            if piece.ending:
                yield from self.end_turn(too_long=piece.ending is Ending.TOO_LONG)
                return
            if sum(map(len, self._audio[self._fed_pieces :])) >= _BATCH_SAMPLES:
                yield from self._recognise_more(self._utterance)

    def end_turn(self, *, too_long: bool = False) -> Iterator[Event]:
        """Answer the turn in progress now, as when the audio stops coming."""
        if (utterance := self._utterance) is None:
            return
        yield TurnEnded()
        self._feed(utterance)
        samples, expected = np.concatenate(self._audio), self.conversation.reply.expects
        self._drop_turn()
        if too_long:
            exchange = self.conversation.refuse("too_long")
        else:
            exchange = self.conversation.hear(utterance.finish())
        yield Answered(exchange, expected, samples, self._model_version)

    def read(self, text: str) -> Answered:
        self._drop_turn()
        expected = self.conversation.reply.expects
        return Answered(self.conversation.read(text), expected)

    def choose(self, card_index: int) -> Answered:
        self._drop_turn()
        expected = self.conversation.reply.expects
        return Answered(self.conversation.choose(card_index), expected)

    def _recognise_more(self, utterance: Utterance) -> Iterator[Hearing]:
        self._feed(utterance)
        partial = utterance.partial_text()
        if partial != self._partial:
            self._partial = partial
            is_patient = self.conversation.seems_unfinished(partial)
            self._turns.wait_seconds = _PATIENT_WAIT_SECONDS if is_patient else _WAIT_SECONDS
            yield Hearing(partial)

    def _feed(self, utterance: Utterance) -> None:
        if pieces := self._audio[self._fed_pieces :]:
            utterance.feed(np.concatenate(pieces))
            self._fed_pieces = len(self._audio)

    def _drop_turn(self) -> None:
        self._turns.reset()
        self._utterance, self._audio, self._fed_pieces, self._partial = None, [], 0, ""
