import numpy as np

from dialogue._call import Answered, LiveCall
from recognizer.speech import Transcript, Word
from tests.caller import frames, silence, speech


def answers(live, *pieces):
    events = (
        event for frame in frames(np.concatenate(pieces), 16_000) for event in live.listen(frame)
    )
    return [event.exchange for event in events if isinstance(event, Answered)]


def transcript(text, confidence):
    return Transcript(tuple(Word(word, 0, 1, confidence) for word in text.split()), (), 1.0)


def test_a_spoken_request_is_understood(conversation):
    (exchange,) = answers(
        LiveCall(conversation), speech("Quiero tres entradas para el sábado."), silence(1.5)
    )
    assert (exchange.intent, exchange.slots) == ("book", {"seats": 3, "date": "2026-12-26"})


def test_talk_about_something_else_is_not(conversation):
    samples = speech("El gobierno aprobó ayer los presupuestos generales.")
    assert conversation.hear(conversation.recognizer().recognize(samples)).intent == "unknown"


def test_a_pause_inside_a_code_does_not_end_the_turn(conversation):
    conversation.read("quiero cancelar mi reserva")
    pieces = speech("cuatro ocho tres"), silence(0.5), speech("nueve dos cinco"), silence(1.5)
    assert [exchange.slots for exchange in answers(LiveCall(conversation), *pieces)] == [
        {"code": "483925"}
    ]


def test_a_doubtful_slot_is_checked(conversation):
    conversation.read("dos entradas para Órbita cero")
    assert conversation.hear(transcript("el sábado", 0.35)).reply.text.startswith(
        "¿Ha dicho el sábado"
    )
    assert conversation.read("no").reply.expects == "date"


def test_a_doubtful_yes_books_nothing(conversation):
    conversation.read("dos entradas para Órbita cero mañana a las nueve")
    assert conversation.hear(transcript("sí", 0.35)).reply.outcome is None
    assert conversation.hear(transcript("sí", 0.9)).reply.outcome["seats"] == 2
