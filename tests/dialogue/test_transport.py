"""The parts of a call that need no site: the transports' contract, the states and the keypad."""

import contextlib

import pytest

from dialogue.call import (
    CALL_TRANSITIONS,
    CallEvent,
    CallState,
    Keypad,
    StateMachine,
    stops_ringing,
)
from dialogue.call._states import FLOOR_TRANSITIONS, Floor
from dialogue.call.testing import TRANSPORT_CHECKS, run_check
from dialogue.call.transport import Audio, End, Key, MemoryTransport, Pause
from dialogue.definition import SHIPPED_DOMAINS, load_domain


def in_memory(kind=MemoryTransport, **options):
    @contextlib.asynccontextmanager
    async def connect():
        transport = kind(**options)
        yield transport, transport

    return connect


@pytest.mark.parametrize("has_screen", [True, False])
@pytest.mark.parametrize("check", TRANSPORT_CHECKS)
def test_the_transport_in_memory_keeps_the_contract(check, has_screen):
    run_check(check, in_memory(has_screen=has_screen))


class MislabelsItsRate(MemoryTransport):
    async def receive(self):
        event = await super().receive()
        return Audio(event.pcm, 8000) if isinstance(event, Audio) else event


class TakesACutForAHangUp(MemoryTransport):
    async def receive(self):
        event = await super().receive()
        return End(is_deliberate=True) if isinstance(event, End) else event


class LosesAKey(MemoryTransport):
    async def do(self, event):
        if event != Key("#"):
            await super().do(event)


class NeverPauses(MemoryTransport):
    def send(self, event):
        if event != Pause():
            super().send(event)


@pytest.mark.parametrize("faulty", [MislabelsItsRate, TakesACutForAHangUp, LosesAKey, NeverPauses])
def test_the_contract_catches_a_faulty_transport(faulty):
    with pytest.raises(AssertionError, match="Expected"):  # noqa: PT012
        for check in TRANSPORT_CHECKS:
            run_check(check, in_memory(faulty))


@pytest.mark.parametrize(
    ("transitions", "states"), [(CALL_TRANSITIONS, CallState), (FLOOR_TRANSITIONS, Floor)]
)
def test_every_state_can_be_reached(transitions, states):
    reached = {StateMachine(transitions).state}
    for _ in states:
        reached |= {after for state in reached for after in transitions[state].values()}
    assert reached == set(states) == set(transitions)


@pytest.mark.parametrize("state", [state for state in CallState if state is not CallState.OVER])
def test_a_call_can_always_be_taken_up_again_or_ended(state):
    assert {CallEvent.CONNECT, CallEvent.END} <= set(CALL_TRANSITIONS[state])


def test_an_event_out_of_place_changes_nothing():
    call = StateMachine(CALL_TRANSITIONS)
    with pytest.raises(RuntimeError, match=r"ANSWER cannot happen in CallState\.HELD"):
        call.fire(CallEvent.ANSWER)
    assert call.state is CallState.HELD


@pytest.mark.parametrize(
    ("keys", "at_once", "after_a_pause"),
    [("123#", "123", ""), ("123", "", "123"), ("12*45#", "45", ""), ("#", "", ""), ("1*", "", "")],
)
def test_keys_make_a_number(keys, at_once, after_a_pause):
    keypad = Keypad()
    for key in keys:
        keypad.press(key, now=10)
    assert (keypad.take_number(now=10), keypad.take_number(now=13)) == (at_once, after_a_pause)


STOPPING = [
    *("Cancelar", "no, déjelo", "mejor dejo un mensaje, gracias", "ya no puedo esperar más"),
    *("Never mind!", "don't put me through", "I'd rather leave a message"),
    *("Cancel·la", "deixi-ho estar"),
]
FOR_THE_PERSON = [
    *("vale, gracias", "gracias", "adiós", "sí", "no", "", "quiero cancelar mi pedido"),
    *("ok thanks", "I need to cancel my order", "gràcies"),
]


def test_only_a_plain_request_stops_the_ringing():
    domains = [load_domain(SHIPPED_DOMAINS / "reception", code) for code in ("es", "en", "ca")]
    assert [text for text in STOPPING + FOR_THE_PERSON if stops_ringing(text, domains)] == STOPPING
