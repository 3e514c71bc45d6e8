import numpy as np
import pytest

from dialogue._call import Answered, Hearing, Interrupted, LiveCall, Resumed
from recognizer.speech import Transcript, Word
from tests.caller import frames, other_voice, silence, speech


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


def over_the_reply(conversation, sound):
    """The kinds of event, each with the seconds of `sound` that had been heard by then."""
    live, events = LiveCall(conversation), {}
    live.note_playing(speech(conversation.reply.text))
    for number, frame in enumerate(frames(np.concatenate([sound, silence(1.5)]), 16_000), 1):
        for event in live.listen(frame):
            events.setdefault(type(event), number * 0.032)
    events.pop(Hearing, None)
    return events


@pytest.mark.parametrize("words", ["Sí.", "No, mejor el sábado."])
def test_an_answer_over_the_question_pauses_it_and_counts(conversation, words):
    conversation.read("dos entradas para Órbita cero mañana a las nueve")
    sound = other_voice(words)
    events = over_the_reply(conversation, sound)
    assert list(events) == [Interrupted, Answered]
    assert events[Interrupted] - np.flatnonzero(np.abs(sound) > 0.02)[0] / 16_000 < 0.25


@pytest.mark.parametrize(
    ("before", "words"),
    [
        ("qué ponen", "Ajá."),
        ("qué ponen", "Vale."),
        ("dos entradas para Órbita cero mañana a las nueve", "Ajá."),
    ],
)
def test_after_a_backchannel_the_reply_goes_on(conversation, before, words):
    reply = conversation.read(before).reply
    assert list(over_the_reply(conversation, other_voice(words))) == [Interrupted, Resumed]
    assert conversation.reply is reply


def test_the_voices_own_echo_and_a_thump_do_not_pause_it(conversation):
    chance = np.random.default_rng(0)
    decay = chance.normal(0, 1, 4000) * np.exp(-np.arange(4000) / 600)
    echo = np.convolve(speech(conversation.reply.text), np.r_[np.zeros(3000), 0.4, decay * 0.005])
    for sound in (echo, np.r_[silence(0.5), decay * 0.3]):
        assert over_the_reply(conversation, sound.astype(np.float32)) == {}


def test_the_wait_follows_the_question_and_the_words_so_far(conversation):
    conversation.read("entradas para Órbita cero mañana a las nueve")
    waits = [
        conversation.wait_seconds(words)
        for words in ("tres entradas", "pues quiero", "somos tres y")
    ]
    assert waits == sorted(set(waits))


def test_an_echo_that_slips_past_the_first_test_still_books_nothing(conversation):
    conversation.read("dos entradas para Órbita cero mañana a las nueve")
    sound = np.concatenate([other_voice("Sí")[:-1600], speech("¿Confirmo la reserva?")])
    assert list(over_the_reply(conversation, sound)) == [Interrupted, Resumed]
