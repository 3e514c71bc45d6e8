"""The contract of a call transport, as checks that any implementation can run.

Give each check a function that opens a fresh connection. With pytest::

    @contextlib.asynccontextmanager
    async def connect():
        transport = MemoryTransport()
        yield transport, transport  # The transport, and the caller's end of it.

    @pytest.mark.parametrize("check", TRANSPORT_CHECKS)
    def test_contract(check):
        run_check(check, connect)

Sound is judged by its pitch, so a transport may resample it, compress it and cut it into frames.
"""

import asyncio
from collections.abc import Callable, Coroutine, Iterable, Sequence
from contextlib import AbstractAsyncContextManager
from typing import Protocol

import numpy as np

from dialogue.call.transport import (
    KEYS,
    Audio,
    Choice,
    Delivered,
    End,
    Ended,
    FromCaller,
    Hearing,
    Key,
    LanguageRequest,
    Note,
    Party,
    Pause,
    Received,
    Refusal,
    ReplyEnd,
    ReplyStart,
    Resume,
    Said,
    Text,
    Thinking,
    ToCaller,
    Transfer,
    TransferState,
    Transport,
)
from dialogue.definition import Card
from recognizer.speech.audio import from_pcm16, to_pcm16

__all__ = ["TRANSPORT_CHECKS", "FarEnd", "run_check"]

_CALLER_RATE_HZ = 16_000
_VOICE_RATE_HZ = 24_000
_TONE_SECONDS = 0.4
_PITCHES_HZ = (400, 700, 1000)
# The limit catches a transport that hangs, not one that is slow.
_CHECK_SECONDS = 60


class FarEnd(Protocol):
    """The caller's end of the connection under test, such as a socket's client or a softphone."""

    async def do(self, event: FromCaller) -> None:
        """Does what should make the transport give `event`.

        `Audio` is at 16 kHz. For an `End` that is not deliberate, it breaks the connection.
        """

    async def notice(self) -> ToCaller | None:
        """Waits for what the caller next hears or is shown. None means that it is closed."""


Check = Callable[[Transport, FarEnd], Coroutine[None, None, None]]
Connect = Callable[[], AbstractAsyncContextManager[tuple[Transport, FarEnd]]]


def run_check(check: Check, connect: Connect) -> None:
    """Runs one of `TRANSPORT_CHECKS` on a new connection, and raises AssertionError if it fails."""

    async def run() -> None:
        async with asyncio.timeout(_CHECK_SECONDS), connect() as (transport, caller):
            await check(transport, caller)

    asyncio.run(run())


async def the_callers_sound_arrives_in_order(transport: Transport, caller: FarEnd) -> None:
    for pitch_hz in _PITCHES_HZ:
        await caller.do(_tone(pitch_hz, _CALLER_RATE_HZ))
    await caller.do(End(is_deliberate=True))
    _expect("the pitches received", _pitches_hz(await _all_received(transport)), _PITCHES_HZ)


async def keys_arrive_in_order(transport: Transport, caller: FarEnd) -> None:
    pressed = [Key(key) for key in (*sorted(KEYS), "1", "1")]
    for key in pressed:
        await caller.do(key)
    await caller.do(End(is_deliberate=True))
    keys = [event for event in await _all_received(transport) if isinstance(event, Key)]
    _expect("the keys received", keys, pressed)


async def a_screen_carries_text_and_choices(transport: Transport, caller: FarEnd) -> None:
    if not transport.has_screen:
        return
    done: list[FromCaller] = [
        Text('¿Qué <b>"ponen"</b>? 🎬'),
        Choice("a1"),
        LanguageRequest("en"),
        Note("Soy Eva", "n1"),
        Received("n2"),
    ]
    for event in (*done, End(is_deliberate=True)):
        await caller.do(event)
    _expect("the events received", await _all_received(transport), done)


async def a_reply_from_another_thread_is_heard_before_closing(
    transport: Transport, caller: FarEnd
) -> None:
    def say_goodbye() -> None:
        transport.send(ReplyStart(1, "Adiós.", "es", _VOICE_RATE_HZ))
        for pitch_hz in _PITCHES_HZ:
            transport.send(_tone(pitch_hz, _VOICE_RATE_HZ))
        transport.send(ReplyEnd(1))
        transport.send(Ended("goodbye"))
        transport.close()

    await asyncio.to_thread(say_goodbye)
    _expect("the pitches heard", _pitches_hz(await _all_noticed(caller)), _PITCHES_HZ)


async def every_event_is_taken_and_a_screen_shows_it(transport: Transport, caller: FarEnd) -> None:
    """Sends every kind of event. A reply must outlast a pause, and a desk must be heard."""
    cards = {"a1": Card("Órbita cero", "18:00", {})}
    sent: list[ToCaller] = [
        ReplyStart(1, "¿Qué película?", "es", _VOICE_RATE_HZ, "film", cards),
        Pause(),
        Hearing("ajá"),
        Resume(),
        _tone(_PITCHES_HZ[0], _VOICE_RATE_HZ),
        ReplyEnd(1),
        Thinking(),
        Refusal("no_such_card", "That option is no longer on offer."),
        Transfer(TransferState.RINGING),
        Transfer(TransferState.CONNECTED),
        _tone(_PITCHES_HZ[1], _CALLER_RATE_HZ),
        Said(Party.DESK, "Dígame", "n1"),
        Delivered("n2"),
        Ended("handed", "The other person has hung up."),
    ]
    for event in sent:
        transport.send(event)
    transport.close()
    noticed = await _all_noticed(caller)
    _expect("the pitches heard", _pitches_hz(noticed), _PITCHES_HZ[:2])
    if transport.has_screen:
        _expect("the events shown", _without_audio(noticed), _without_audio(sent))


async def hanging_up_is_a_deliberate_end(transport: Transport, caller: FarEnd) -> None:
    await _check_ending(transport, caller, End(is_deliberate=True))


async def a_broken_connection_is_no_hang_up(transport: Transport, caller: FarEnd) -> None:
    await _check_ending(transport, caller, End(is_deliberate=False))


async def closing_wakes_whoever_is_receiving(transport: Transport, caller: FarEnd) -> None:
    receiving = asyncio.create_task(_all_received(transport))
    await asyncio.sleep(0)
    await asyncio.to_thread(transport.close)
    await receiving
    transport.send(Hearing("too late"))
    _expect("the events shown after closing", _without_audio(await _all_noticed(caller)), [])


TRANSPORT_CHECKS: Sequence[Check] = (
    the_callers_sound_arrives_in_order,
    keys_arrive_in_order,
    a_screen_carries_text_and_choices,
    a_reply_from_another_thread_is_heard_before_closing,
    every_event_is_taken_and_a_screen_shows_it,
    hanging_up_is_a_deliberate_end,
    a_broken_connection_is_no_hang_up,
    closing_wakes_whoever_is_receiving,
)


async def _check_ending(transport: Transport, caller: FarEnd, end: End) -> None:
    await caller.do(end)
    await _all_received(transport)
    _expect("what is received after the end", [await transport.receive()], [end])
    # The call does not know yet, so none of these may fail.
    transport.send(_tone(_PITCHES_HZ[0], _VOICE_RATE_HZ))
    transport.close()
    transport.close()
    _expect("what is received after closing", [await transport.receive()], [end])


async def _all_received(transport: Transport) -> list[FromCaller]:
    events: list[FromCaller] = []
    while not isinstance(event := await transport.receive(), End):
        events.append(event)
    return events


async def _all_noticed(caller: FarEnd) -> list[ToCaller]:
    events = []
    while event := await caller.notice():
        events.append(event)
    return events


def _without_audio(events: Iterable[ToCaller]) -> list[ToCaller]:
    return [event for event in events if not isinstance(event, Audio)]


def _tone(pitch_hz: int, rate_hz: int) -> Audio:
    seconds = np.arange(round(_TONE_SECONDS * rate_hz)) / rate_hz
    samples = 0.3 * np.sin(2 * np.pi * pitch_hz * seconds)
    return Audio(to_pcm16(samples.astype(np.float32)), rate_hz)


def _pitches_hz(events: Iterable[object]) -> list[int]:
    """Lists the tones that sound for at least half of their length, to the nearest 100 Hz."""
    tones: list[int] = []
    seconds: list[float] = []
    for event in events:
        if not (isinstance(event, Audio) and (samples := from_pcm16(event.pcm)).any()):
            continue
        pitch_hz = round(int(np.abs(np.fft.rfft(samples, event.rate_hz)).argmax()), -2)
        if tones[-1:] != [pitch_hz]:
            tones.append(pitch_hz)
            seconds.append(0.0)
        seconds[-1] += len(samples) / event.rate_hz
    return [tone for tone, length in zip(tones, seconds, strict=True) if length > _TONE_SECONDS / 2]


def _expect(what: str, found: Sequence[object], expected: Sequence[object]) -> None:
    if list(found) != list(expected):
        raise AssertionError(f"Wrong: {what}. Expected {list(expected)}, found {list(found)}.")
