"""One call, between a socket's messages and the dialogue engine. One thread uses it at a time."""

import functools
import math
import secrets
import time
from collections.abc import Callable, Iterable

import soxr
from django.utils.translation import gettext as _

from dialogue import Exchange
from dialogue.call import (
    MAX_TURN_CHARACTERS,
    Answered,
    Event,
    LiveCall,
)
from dialogue.call.transport import Hearing, Pause, Resume, Thinking
from recognizer.files import plain_line
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import from_pcm16, resample, to_pcm16
from webapp.calls import messages, records
from webapp.calls.lines import Line
from webapp.calls.messages import RefusedError
from webapp.calls.models import Call
from webapp.calls.replies import card_key, reply_message
from webapp.registry import live
from webapp.switchboard import wires
from webapp.switchboard.messages import leave_message
from webapp.switchboard.transfers import Handover, State

Outgoing = dict[str, object] | bytes

# A muted or unplugged microphone sends nothing, not even the silence that ends a turn.
_STALLED_SECONDS = 1.5
# For a client that never says when it has played a reply.
_PLAYBACK_MARGIN_SECONDS = 1.0


class CallSession:
    def __init__(self, line: Line, caller: str, language: str, address: str) -> None:
        self._line = line
        first = self._spoken(language) if language else line.languages[0]
        self._row = Call.objects.create(domain=line.domain, language=first, caller=caller)
        self._row.address = address
        self._live = LiveCall(line.start_call(self._row))
        if language:
            self._live.conversation.keep_language()
        self._voices = functools.cache(live.voice)
        self._turn_number = 0
        self._last_exchange: Exchange | None = None
        self._started_at = self._last_turn_at = self._last_audio_at = time.monotonic()
        self._first_sound_at = 0.0
        self._reply_seconds, self._played_by = 0.0, math.inf
        #: Whoever has it can take the call up again on another socket.
        self.resume_key = secrets.token_urlsafe(24)
        self.group = wires.caller_group(self._row.pk)
        self.is_over = False
        self._handover: Handover | None = None

    def connect(self, sample_rate_hz: int, send: Callable[[Outgoing], None]) -> None:
        """Greet, or, after a broken connection, give the last reply again."""
        self._send = send
        self._resampler = soxr.ResampleStream(sample_rate_hz, SAMPLE_RATE_HZ, 1)
        if not self._break_off():
            self._reply()
        if self._handover:
            self._announce_transfer(self._handover.state)

    def receive(self, message: object) -> None:
        if self._handover and self._is_for_the_desk(message, self._handover):
            return
        match message:
            case messages.Audio(pcm):
                self._relay(self._live.listen(self._resampler.resample_chunk(from_pcm16(pcm))))
                self._last_audio_at = time.monotonic()
            case messages.Text(text):
                self._relay([self._live.read(text)])
            case messages.Choose(key):
                keys = [card_key(card) for card in self._live.conversation.reply.cards]
                if key not in keys:
                    raise RefusedError("no_such_card", _("That option is no longer on offer."))
                self._relay([self._live.choose(keys.index(key))])
            case messages.ChooseLanguage(code):
                self._relay([self._live.choose_language(self._spoken(code))])
            case messages.Talk(is_held):
                self._live.is_held = is_held
                self._relay(() if is_held else self._live.end_turn())
            case messages.Played(turn) if turn == self._turn_number:
                self._live.note_played()
            case messages.HangUp():
                self.end(Call.Ending.HUNG_UP)
            case messages.Start():
                raise RefusedError("out_of_order", _("The call has already started."))

    def check_clocks(self) -> None:
        now = time.monotonic()
        if now > self._played_by:
            self._live.note_played()
        if self._handover:
            self._last_turn_at = now
            self.check_transfer()
        if self._live.is_mid_turn and now - self._last_audio_at > _STALLED_SECONDS:
            self._relay(self._live.end_turn())
        elif now - self._last_turn_at > records.MAX_IDLE_SECONDS and not self._live.is_mid_turn:
            self.end(
                Call.Ending.TIMED_OUT, _("The call ended because nothing was said for a while.")
            )
        elif now - self._started_at > records.MAX_CALL_SECONDS:
            self.end(Call.Ending.TIMED_OUT, _("The call reached its time limit."))

    def check_transfer(self) -> None:
        if not ((handover := self._handover) and handover.has_changed()):
            return
        self._announce_transfer(handover.state)
        if handover.state == State.ENDED:
            self.end(Call.Ending.TRANSFERRED)
        elif handover.state != State.CONNECTED:
            self._handover = None
            records.note_unanswered(self._row, self._turn_number)
            self._answer(self._live.note_unanswered())

    def end(self, ending: Call.Ending, explanation: str = "") -> None:
        if not self.is_over:
            self.is_over = True
            self._break_off()
            if self._handover:
                self._handover.end()
            records.end_call(self._row, ending)
            self._send({"type": "ended", "reason": ending.value, "message": explanation})

    def _spoken(self, language: str) -> str:
        if language not in self._line.languages:
            problem = _("This line speaks: %(languages)s.")
            raise RefusedError(
                "no_such_language", problem % {"languages": ", ".join(self._line.languages)}
            )
        return language

    def _is_for_the_desk(self, message: object, handover: Handover) -> bool:
        """Typing while it still rings is for the dialogue, and stops the ringing."""
        match message:
            case messages.Audio(pcm):
                handover.pass_on(to_pcm16(self._resampler.resample_chunk(from_pcm16(pcm))))
            case messages.Text(text) if handover.state == State.CONNECTED:
                handover.pass_on(text := plain_line(text)[:MAX_TURN_CHARACTERS])
                self._send({"type": "said", "by": "caller", "text": text})
            case messages.ChooseLanguage():
                pass
            case messages.Text():
                handover.end()
                self._handover = None
                records.note_unanswered(self._row, self._turn_number)
                self._announce_transfer(State.MISSED)
                return False
            case _:
                return False
        return True

    def _announce_transfer(self, state: State) -> None:
        self._send({"type": "transfer", "state": state.value})

    def _break_off(self) -> bool:
        """Whether there was a message to save."""
        answers = [event for event in self._live.break_off() if isinstance(event, Answered)]
        self._relay(answers)
        return bool(answers)

    def _relay(self, events: Iterable[Event]) -> None:
        for event in events:
            match event:
                case Hearing(text):
                    self._send({"type": "hearing", "text": text})
                case Pause():
                    self._played_by = math.inf
                    self._send({"type": "pause"})
                case Resume():
                    self._expect_playback()
                    self._send({"type": "resume"})
                case Thinking():
                    self._send({"type": "thinking"})
                case Answered():
                    self._answer(event)

    def _answer(self, answered: Answered) -> None:
        self._turn_number += 1
        self._last_exchange = answered.exchange
        started_at = self._first_sound_at = time.monotonic()
        if message := (reply := answered.exchange.reply).message:
            leave_message(self._row, message, answered.samples)
        turn = records.store_turn(self._row, self._turn_number, answered)
        try:
            if not self.is_over:
                self._reply()
        finally:
            records.store_sound(turn, answered, self._first_sound_at - started_at)
        if reply.transfer:
            self._handover = Handover(self._row, reply.transfer)
            self._announce_transfer(State.RINGING)
        if reply.ends_call:
            self.end(Call.Ending.GOODBYE if answered.exchange.intent else Call.Ending.TIMED_OUT)

    def _reply(self) -> None:
        conversation = self._live.conversation
        voice = self._voices(conversation.language.code)
        message = reply_message(self._line, self._row.caller, conversation, self._last_exchange)
        rate_hz = voice.rate_hz
        self._send(
            message | {"turn": self._turn_number, "sample_rate": rate_hz, "resume": self.resume_key}
        )
        self._last_turn_at, self._reply_seconds = time.monotonic(), 0.0
        for phrase in voice.phrases(conversation.speakable(conversation.reply.text)):
            self._send(to_pcm16(phrase))
            if not self._reply_seconds:
                self._first_sound_at = time.monotonic()
            self._live.note_playing(resample(phrase, rate_hz, SAMPLE_RATE_HZ))
            self._reply_seconds += len(phrase) / rate_hz
        self._send({"type": "reply_end", "turn": self._turn_number})
        self._expect_playback()
        # Built while the reply plays, if this question is new to the current records.
        conversation.recognizer()

    def _expect_playback(self) -> None:
        self._played_by = time.monotonic() + self._reply_seconds + _PLAYBACK_MARGIN_SECONDS
