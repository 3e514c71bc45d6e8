import numpy as np
import pytest

from dialogue.call import Answered, LiveCall
from dialogue.call._waiting import wait_seconds
from dialogue.call.transport import Hearing, Pause, Resume
from dialogue.domains import cinema
from dialogue.management._customisation import Customisation
from recognizer import InputError
from recognizer.speech.models import load_whisper_scorer
from tests.caller import frames, other_voice, silence, speech
from tests.dialogue.conftest import MONDAY_MORNING, transcript
from tests.media import whisper_base


def answers(live, *pieces):
    events = (
        event for frame in frames(np.concatenate(pieces), 16_000) for event in live.listen(frame)
    )
    return [event.exchange for event in events if isinstance(event, Answered)]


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


@pytest.mark.parametrize(("word", "intent"), [("Sí.", "yes"), ("No.", "no")])
def test_a_lone_yes_or_no_is_never_lost(conversation, word, intent):
    conversation.read("dos entradas para Órbita cero mañana a las nueve")
    (exchange,) = answers(LiveCall(conversation), other_voice(word) * 0.1, silence(1))
    assert exchange.intent == intent


def test_silence_is_asked_about_twice_and_then_ends_the_call(conversation):
    conversation.read("entradas para Órbita cero")
    replies = [exchange.reply for exchange in answers(LiveCall(conversation), silence(37))]
    assert [(reply.expects, reply.ends_call) for reply in replies] == [("date", False)] * 2 + [
        (None, True)
    ]
    assert replies[0].text.startswith("¿Sigue ahí?")


def test_a_message_outlasts_pauses_and_survives_hanging_up(conversation):
    conversation.read("quiero hablar con un operador")
    conversation.note_unanswered()
    conversation.read("sí")
    live, sentence = LiveCall(conversation), speech("Soy Marta, llámame cuando puedas.")
    assert answers(live, *[sentence, silence(1.5)] * 7) == []
    answered = next(event for event in live.break_off() if isinstance(event, Answered))
    assert answered.exchange.reply.message.callee.address == "operator"
    assert len(answered.samples) > 7 * len(sentence)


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


@pytest.mark.parametrize("words", ["Sí.", "No.", "No, mejor el sábado."])
def test_an_answer_over_the_question_pauses_it_and_counts(conversation, words):
    conversation.read("dos entradas para Órbita cero mañana a las nueve")
    sound = other_voice(words)
    events = over_the_reply(conversation, sound)
    assert list(events) == [Pause, Answered]
    assert events[Pause] - np.flatnonzero(np.abs(sound) > 0.02)[0] / 16_000 < 0.25


@pytest.mark.parametrize(
    ("before", "words", "events"),
    [
        ("qué ponen", "Ajá.", []),
        ("qué ponen", "Vale.", [Pause, Resume]),
        ("dos entradas para Órbita cero mañana a las nueve", "Ajá.", []),
    ],
)
def test_a_backchannel_is_no_answer_and_the_reply_goes_on(conversation, before, words, events):
    reply = conversation.read(before).reply
    assert list(over_the_reply(conversation, other_voice(words))) == events
    assert conversation.reply is reply


def test_the_voices_own_echo_and_a_thump_do_not_pause_it(conversation):
    chance = np.random.default_rng(0)
    decay = chance.normal(0, 1, 4000) * np.exp(-np.arange(4000) / 600)
    echo = np.convolve(speech(conversation.reply.text), np.r_[np.zeros(3000), 0.4, decay * 0.005])
    for sound in (echo, np.r_[silence(0.5), decay * 0.3]):
        assert over_the_reply(conversation, sound.astype(np.float32)) == {}


def test_the_wait_follows_the_question_and_the_words_so_far(conversation):
    conversation.read("entradas para Órbita cero mañana a las nueve")
    readings = map(conversation._choice.read, ("tres entradas", "sí", "hola", "somos tres y"))
    waits = [wait_seconds(reading, conversation.reply) for reading in readings]
    assert waits == sorted(set(waits))


def test_an_echo_that_slips_past_the_first_test_still_books_nothing(conversation):
    conversation.read("dos entradas para Órbita cero mañana a las nueve")
    sound = np.concatenate([other_voice("Sí")[:-1600], speech("¿Confirmo la reserva?")])
    assert list(over_the_reply(conversation, sound)) == [Pause, Resume]


def test_a_turn_that_goes_on_after_a_pause_is_heard_whole(conversation):
    pieces = (
        speech("Quiero tres entradas para")[:-1600],
        silence(0.6),
        speech("el sábado."),
        silence(1.5),
    )
    (exchange,) = answers(LiveCall(conversation), *pieces)
    assert exchange.slots == {"seats": 3, "date": "2026-12-26"}


def test_whisper_can_hear_each_turn_again(box_office):
    rescorer = load_whisper_scorer(whisper_base())
    conversation = cinema.start_conversation(
        box_office, lambda: MONDAY_MORNING, _customisation=Customisation(rescorer=rescorer)
    )
    live, samples = LiveCall(conversation), np.concatenate([speech("Tres entradas."), silence(1.5)])
    (answered,) = [event for event in live.listen(samples) if isinstance(event, Answered)]
    assert (answered.exchange.slots, answered.model_version) == ({"seats": 3}, rescorer.version)


def test_a_folder_that_is_not_whisper_base_is_refused(tmp_path):
    with pytest.raises(InputError, match="Whisper of size base"):
        load_whisper_scorer(tmp_path)
