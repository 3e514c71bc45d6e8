"""One call, between its transport's events and the dialogue engine, the records and the desks."""

import functools
import math
import secrets
import time
from collections.abc import Iterable
from dataclasses import dataclass

import soxr
from django.conf import settings
from django.utils.translation import gettext as _

from dialogue import Exchange
from dialogue.call import (
    CALL_TRANSITIONS,
    Answered,
    CallEvent,
    CallState,
    Event,
    Keypad,
    LiveCall,
    RunningLate,
    StateMachine,
    stops_ringing,
)
from dialogue.call import transport as events
from dialogue.call.transport import TransferState, Transport
from dialogue.definition import CONFIRMATION, Callee, Caller
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import Samples, from_pcm16, resample, to_pcm16
from webapp.calls import records
from webapp.calls.cards import answers_by_key, cards_by_key
from webapp.calls.handover import Handover, switchboard
from webapp.calls.lines import Line
from webapp.calls.models import Call, Turn
from webapp.calls.refusals import RefusedError
from webapp.calls.second_ear import second_ear
from webapp.registry import live

# A muted or unplugged microphone sends nothing, not even the silence that ends a turn.
_STALLED_SECONDS = 1.5
# For a transport that never says when it has played a reply.
_PLAYBACK_MARGIN_SECONDS = 1.0
# The desks announce their changes, but Redis may lose an announcement.
_CHECK_TRANSFER_SECONDS = 0.5

_WITH_A_PERSON = (CallState.RINGING, CallState.THROUGH, CallState.PARTING)
_HELD_WITH_A_PERSON = (CallState.HELD_RINGING, CallState.HELD_THROUGH)


@dataclass(frozen=True)
class CallRequest:
    """Who is ringing which line, and how they want to be answered."""

    line: Line
    #: The token under which the caller's tickets are kept.
    caller: str = ""
    #: Where the caller is, for limits. It is never stored.
    address: str = ""
    #: The language that the caller chose. Empty follows what they speak.
    language: str = ""
    #: The language to greet in if none was chosen and the line speaks it.
    first_language: str = ""
    #: The language of refusals and other notices, which are not part of the dialogue.
    notice_language: str = settings.LANGUAGE_CODE
    #: The number that the caller's telephone showed, if any.
    caller_number: str = ""


class CallSession:
    """Acts on each event of one call, as its state in `CALL_TRANSITIONS` requires.

    One thread uses it at a time, but any may use `state` and `send`.
    """

    def __init__(self, request: CallRequest) -> None:
        self.request = request
        #: Whoever has it can take the call up again on another transport.
        self.resume_key = secrets.token_urlsafe(24)
        line = request.line
        language = self._spoken(request.language) if request.language else request.first_language
        self._row = Call.objects.create(
            domain=line.domain,
            language=language if language in line.languages else line.languages[0],
            caller=request.caller,
            caller_number=request.caller_number,
        )
        self._row.address = request.address
        self.call_id = self._row.pk
        self._live = LiveCall(line.start_call(self._row))
        if request.language:
            self._live.conversation.keep_language()
        self._machine = StateMachine(CALL_TRANSITIONS)
        self._transport: Transport | None = None
        self._resampler = functools.cache(_resampler_from)
        self._voice = functools.cache(live.voice)
        self._keypad = Keypad()
        self._turn_number = 0
        self._last_exchange: Exchange | None = None
        self._reply_seconds = 0.0
        #: The latest transfer. It is kept once it is over, for notes that come late.
        self._handover: Handover | None = None

        # Readings of the monotonic clock.
        self._started_at = self._state_changed_at = time.monotonic()
        self._last_turn_at = self._last_audio_at = self._first_sound_at = self._started_at
        self._transfer_checked_at = self._started_at
        self._played_by = math.inf

    @property
    def state(self) -> CallState:
        return self._machine.state

    @property
    def is_over(self) -> bool:
        return self.state is CallState.OVER

    @property
    def awaits_second_ear(self) -> bool:
        """Whether a reply is due as soon as another thread is done, which no event announces."""
        return self._transport is not None and self._live.awaits_second_ear

    def send(self, event: events.ToCaller) -> None:
        """Sends an event to the caller. While the call is on hold, it is dropped."""
        if transport := self._transport:
            transport.send(event)

    def connect(self, transport: Transport) -> None:
        """Greets the caller or, if they are back after a broken connection, replies again."""
        if self._transport:
            self._transport.close()
        self._transport, self._keypad = transport, Keypad()
        self._live.conversation.use_screen(transport.has_screen)
        self._resampler.cache_clear()
        self._fire(CallEvent.CONNECT)
        if not self._break_off():
            self._reply()
        if self.state is CallState.RINGING:
            self.send(events.Transfer(TransferState.RINGING))
        elif self.state is CallState.THROUGH:
            self.send(events.Transfer(TransferState.CONNECTED))
        if self._handover:
            # What the caller typed while away gets in before the person's hang-up is noticed.
            self._transfer_checked_at = time.monotonic()
            self._handover.note_caller_back()
            self._send_notes(self._handover)

    def receive(self, transport: Transport, event: events.FromCaller) -> None:
        """Acts on an event, unless another transport has taken the place of the one it came on."""
        if transport is not self._transport:
            return
        match event:
            case events.End(is_deliberate=True):
                self.end(Call.Ending.HUNG_UP)
            case events.End():
                self._hold()
            case events.Key(key):
                self._press(key)
            case events.Talk(is_held):
                self._live.is_held = is_held
                self._relay(() if is_held else self._live.end_turn())
            case events.Played(turn):
                if turn == self._turn_number:
                    self._live.note_played()
            case events.Note(text, note_id):
                self._write_note(text, note_id)
            case events.Received(note_id):
                self._last_handover().notes.confirm(note_id)
            case events.Audio():
                self._listen(event)
            case events.Text(text):
                self._read(text)
            case events.Choice(card):
                self._choose(card)
            case events.LanguageRequest(code) if self.state is CallState.DIALOGUE:
                self._answer(self._live.choose_language(self._spoken(code)))

    def check_clocks(self) -> None:
        """Does whatever has come due. It is called after events, and twice a second."""
        now = time.monotonic()
        if now > self._played_by:
            self._live.note_played()
        if self.state in (*_WITH_A_PERSON, *_HELD_WITH_A_PERSON):
            self._last_turn_at = now
            if now - self._transfer_checked_at >= _CHECK_TRANSFER_SECONDS:
                self.check_transfer()
        if self.is_over:
            return
        if not self._transport:
            if now - self._state_changed_at > settings.CALL_HOLD_SECONDS:
                self.end(Call.Ending.DROPPED)
        elif number := self._keypad.take_number(now):
            self._enter(number)
        elif self._live.awaits_second_ear:
            self._relay(self._live.catch_up())
        elif self._live.is_mid_turn and now - self._last_audio_at > _STALLED_SECONDS:
            self._relay(self._live.end_turn())
        elif now - self._last_turn_at > records.MAX_IDLE_SECONDS and not self._live.is_mid_turn:
            self.end(
                Call.Ending.TIMED_OUT, _("The call ended because nothing was said for a while.")
            )
        elif now - self._started_at > records.MAX_CALL_SECONDS:
            self.end(Call.Ending.TIMED_OUT, _("The call reached its time limit."))

    def check_transfer(self) -> None:
        """Catches up with what the desks have done and typed."""
        if not (handover := self._handover):
            return
        self._transfer_checked_at, found = time.monotonic(), handover.state()
        if self.state is CallState.RINGING and found in (
            TransferState.CONNECTED,
            TransferState.ENDED,
        ):
            records.note_answered(self._row, self._turn_number, is_answered=True)
            self._fire(CallEvent.ANSWER)
            self.send(events.Transfer(TransferState.CONNECTED))
        self._send_notes(handover)
        match self.state, found:
            case CallState.RINGING | CallState.THROUGH, TransferState.MISSED | TransferState.LOST:
                records.note_answered(self._row, self._turn_number, is_answered=False)
                self._fire(CallEvent.MISS)
                self.send(events.Transfer(found))
                self._answer(self._live.note_unanswered())
            case CallState.THROUGH, TransferState.ENDED:
                self._fire(CallEvent.PERSON_HANGS_UP)
                self.send(events.Transfer(found))
        if self.state is CallState.PARTING and self._has_parted(handover):
            self.end(Call.Ending.TRANSFERRED, _("The other person has hung up."))

    def end(self, ending: Call.Ending, explanation: str = "") -> None:
        """Ends the call, unless it is over already, and tells the caller and any desk."""
        if self.is_over:
            return
        self._fire(CallEvent.END)
        try:
            self._break_off()
            # This comes first, because a desk reads there why its caller has gone.
            records.end_call(self._row, ending)
        finally:
            if self._handover:
                self._handover.end()
        self.send(events.Ended(ending.value, explanation))

    def _fire(self, event: CallEvent) -> None:
        self._machine.fire(event)
        self._state_changed_at = time.monotonic()

    def _hold(self) -> None:
        self._transport = None
        self._fire(CallEvent.CUT)
        if self.state in _HELD_WITH_A_PERSON:
            self._last_handover().note_caller_away()

    # What the caller says, types and presses

    def _listen(self, audio: events.Audio) -> None:
        samples: Samples = self._resampler(audio.rate_hz).resample_chunk(from_pcm16(audio.pcm))
        if self.state is CallState.THROUGH:
            self._last_handover().pass_audio(to_pcm16(samples))
        # A key's own tone is no speech.
        elif self.state is CallState.DIALOGUE and not self._keypad.digits:
            self._relay(self._live.listen(samples))
            self._last_audio_at = time.monotonic()

    def _read(self, text: str) -> None:
        if self.state is CallState.DIALOGUE:
            self._answer(self._live.read(text))
        else:
            self._write_note(text)

    def _choose(self, key: str) -> None:
        conversation = self._live.conversation
        reply = conversation.reply
        buttons = self.request.line.content(conversation.language.code).buttons
        answers = answers_by_key(buttons, self._turn_number)
        if card := cards_by_key(reply.cards).get(key):
            self._answer(self._live.choose(reply.cards.index(card)))
        elif reply.expects == CONFIRMATION and key in answers:
            self._read(answers[key])
        else:
            raise RefusedError("no_such_card", _("That option is no longer on offer."))

    def _press(self, key: str) -> None:
        """Gathers a number. The reply pauses meanwhile, and any key ends a spoken message."""
        if self._live.is_mid_turn and self._live.conversation.reply.takes_message:
            self._relay(self._live.end_turn())
            return
        had_digits, is_one_enough = bool(self._keypad.digits), self._live.conversation.takes_one_key
        self._keypad.press(key, now := time.monotonic(), is_one_enough=is_one_enough)
        if number := self._keypad.take_number(now):
            self._enter(number)
        elif self.state is CallState.DIALOGUE and self._keypad.digits:
            if not had_digits:
                self._live.take_floor()
                self._relay([events.Pause()])
            self.send(events.Hearing(self._keypad.digits))
        elif self.state is CallState.DIALOGUE and key == "*":
            # Whether or not it cleared a number, the reply is said again.
            self._live.take_floor()
            self._reply()

    def _enter(self, number: str) -> None:
        if self.state is CallState.DIALOGUE:
            self._answer(self._live.press(number))
        else:
            self._write_note(number)

    def _spoken(self, language: str) -> str:
        if language not in (languages := self.request.line.languages):
            problem = _("This line speaks: %(languages)s.")
            raise RefusedError("no_such_language", problem % {"languages": ", ".join(languages)})
        return language

    # Transfers

    def _ring(self, turn: Turn, callee: Callee, caller: Caller) -> None:
        self._handover = switchboard().ring(turn, callee, caller)
        self._fire(CallEvent.RING)
        self.send(events.Transfer(TransferState.RINGING))

    def _last_handover(self) -> Handover:
        if not self._handover:
            raise RefusedError("out_of_order", _("The call has not been transferred."))
        return self._handover

    def _write_note(self, text: str, note_id: str = "") -> None:
        handover, line = self._last_handover(), self.request.line
        if said := handover.notes.write(text, note_id):
            self.send(said)
        if self.state is CallState.RINGING and stops_ringing(
            text, map(line.content, line.languages)
        ):
            handover.stop_ringing()
            self.check_transfer()

    def _send_notes(self, handover: Handover) -> None:
        if self._transport and self._transport.has_screen:
            for event in handover.notes.news():
                self.send(event)

    def _has_parted(self, handover: Handover) -> bool:
        """Says whether the last notes of someone who hung up have arrived, or never will."""
        return (
            not (self._transport and self._transport.has_screen)
            or handover.notes.are_all_received()
            or time.monotonic() - self._state_changed_at > settings.CALL_HOLD_SECONDS
        )

    # Answers

    def _break_off(self) -> bool:
        """Abandons any turn being spoken, and says whether it was a message that got saved."""
        answers = [event for event in self._live.break_off() if isinstance(event, Answered)]
        self._relay(answers)
        return bool(answers)

    def _relay(self, happenings: Iterable[Event]) -> None:
        for event in happenings:
            if isinstance(event, Answered):
                self._answer(event)
                continue
            if isinstance(event, RunningLate):
                self._say_filler(event.filler)
                continue
            if isinstance(event, events.Pause):
                self._played_by = math.inf
            elif isinstance(event, events.Resume):
                self._expect_playback()
            self.send(event)

    def _answer(self, answered: Answered) -> None:
        self._turn_number += 1
        self._last_exchange, self._keypad = answered.exchange, Keypad()
        started_at = self._first_sound_at = time.monotonic()
        if message := (reply := answered.exchange.reply).message:
            switchboard().leave_message(self._row, message, answered.samples, reply.caller)
        turn = records.store_turn(self._row, self._turn_number, answered)
        try:
            if not self.is_over:
                self._reply()
        finally:
            records.store_sound(turn, answered, self._first_sound_at - started_at)
        if reply.transfer and not self.is_over:
            self._ring(turn, reply.transfer, reply.caller)
        if reply.ends_call:
            self.end(Call.Ending.GOODBYE if answered.exchange.intent else Call.Ending.TIMED_OUT)

    def _reply(self) -> None:
        conversation = self._live.conversation
        reply, voice = conversation.reply, self._voice(conversation.language.code)
        self.send(
            events.ReplyStart(
                self._turn_number,
                reply.text,
                conversation.language.code,
                voice.rate_hz,
                reply.expects,
                cards_by_key(reply.cards),
                reply.takes_message,
                self._last_exchange,
            )
        )
        self._last_turn_at, self._reply_seconds = time.monotonic(), 0.0
        # A caller who comes back to a person is not told again that they will be put through.
        if self.state is not CallState.THROUGH:
            for phrase in voice.phrases(conversation.speakable(reply.text)):
                self._play(phrase, voice.rate_hz)
        self.send(events.ReplyEnd(self._turn_number))
        self._expect_playback()
        # Built while the reply plays, if this question is new to the current records.
        conversation.prepare_turn()
        # It may have been loaded, or turned off, since the last turn.
        conversation.second_ear = second_ear()

    def _say_filler(self, text: str) -> None:
        if text:
            voice = self._voice(self._live.conversation.language.code)
            speech = voice.say(self._live.conversation.speakable(text))
            self.send(events.Filler(events.Audio(to_pcm16(speech), voice.rate_hz)))
            self._live.note_filler(len(speech) / voice.rate_hz)

    def _play(self, phrase: Samples, rate_hz: int) -> None:
        self.send(events.Audio(to_pcm16(phrase), rate_hz))
        if not self._reply_seconds:
            self._first_sound_at = time.monotonic()
        self._live.note_playing(resample(phrase, rate_hz, SAMPLE_RATE_HZ))
        self._reply_seconds += len(phrase) / rate_hz

    def _expect_playback(self) -> None:
        self._played_by = time.monotonic() + self._reply_seconds + _PLAYBACK_MARGIN_SECONDS


def _resampler_from(rate_hz: int) -> soxr.ResampleStream:
    return soxr.ResampleStream(rate_hz, SAMPLE_RATE_HZ, 1)
