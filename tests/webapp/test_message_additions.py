"""What a caller adds to a message is stored with it."""

import numpy as np
import pytest

from dialogue.definition import Addition, Callee
from dialogue.definition import Message as LeftMessage
from recognizer.speech import read_audio
from webapp.calls.models import Call
from webapp.switchboard.forwarding import forward
from webapp.switchboard.messages import Transcribe, leave_message
from webapp.switchboard.models import Message

OPERATOR = Callee("operator", "un operador", {})
SECOND = np.full(16_000, 0.1, np.float32)


@pytest.fixture
def call(db):
    return Call.objects.create(language="es")


def test_typed_parts_make_one_message_which_is_new_again(call):
    leave_message(call, LeftMessage(OPERATOR, "Soy Marta."), None)
    Message.objects.update(is_read=True)
    leave_message(call, Addition(OPERATOR, "Es urgente."), None)
    message = Message.objects.get()
    assert (message.text, message.is_read) == ("Soy Marta. Es urgente.", False)


def test_spoken_parts_make_one_recording_and_the_older_job_changes_nothing(call):
    leave_message(call, LeftMessage(OPERATOR, ""), SECOND)
    older = Message.objects.get().job
    leave_message(call, Addition(OPERATOR, ""), SECOND)
    Transcribe(older).store(("the first part alone", "1"))
    message = Message.objects.get()
    with message.audio.open("rb") as file:
        assert (len(read_audio(file.read())), message.text) == (2 * len(SECOND), "")


@pytest.mark.parametrize("samples", [None, SECOND])
def test_an_addition_follows_a_message_whose_department_was_renamed(call, samples):
    sales = Callee("department:ventas", "Ventas", {})
    leave_message(call, LeftMessage(sales, "Soy Marta."), None)
    forward({sales.address: "department:comercial"})
    leave_message(call, Addition(sales._replace(address="operator"), "Es urgente."), samples)
    assert {each.address for each in Message.objects.all()} == {"department:comercial"}


def test_a_part_that_cannot_join_the_message_is_kept_beside_it(call):
    leave_message(call, Addition(OPERATOR, "The first was deleted."), None)
    leave_message(call, Addition(OPERATOR, ""), SECOND)
    kept = [(each.text, bool(each.audio)) for each in Message.objects.order_by("pk")]
    assert kept == [("The first was deleted.", False), ("", True)]
