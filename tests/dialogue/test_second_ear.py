"""The second ear in a call, played by an engine that hears what it is told to, when it is let."""

import threading

import numpy as np
import pytest

from dialogue.answers import Answer
from dialogue.call import Answered, LiveCall, RunningLate, SecondEar, _second_ear
from dialogue.domains import cinema, reception
from dialogue.management import Customisation
from recognizer.speech import Ability, Transcript, Word
from tests.caller import frames, silence, speech
from tests.dialogue.conftest import MONDAY_MORNING
from tests.site import eventually

BOOKING = "dos entradas para Órbita cero mañana a las nueve"
FREE_QUESTION = "¿Hay algún garaje donde aparcar la furgoneta?"
PARKING = Answer("¿Hay aparcamiento?", "Tenemos un aparcamiento gratuito.", "es")
PETS = Answer("¿Se admiten mascotas?", "Solo admitimos perros guía.", "es")


class Engine:
    version = "large"
    abilities = frozenset({Ability.OWN_CHECKS})

    def __init__(self, *texts, is_held=False, confidence=1.0):
        self.confidence = confidence
        self.texts, self.clips, self.may_answer = texts, [], threading.Event()
        if not is_held:
            self.may_answer.set()

    def transcribe(self, clips, hints):
        self.clips += clips
        text = self.texts[len(self.clips) - 1]
        assert self.may_answer.wait(60)
        return [Transcript(tuple(Word(word, 0, 1, self.confidence) for word in text.split()))]


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    monkeypatch.setattr(_second_ear, "_LATE_SECONDS", 600)
    monkeypatch.setattr(_second_ear, "_PATIENCE_SECONDS", 600)


@pytest.fixture
def call(box_office):
    customisation = Customisation(answers=(PARKING, PETS))

    def start(ear=None):
        conversation = cinema.start_conversation(
            box_office, lambda: MONDAY_MORNING, _customisation=customisation
        )
        conversation.second_ear = SecondEar(lambda _: ear) if isinstance(ear, Engine) else ear
        return conversation

    return start


def say(live, text, pause_seconds=1.5):
    sound = np.concatenate([speech(text), silence(pause_seconds)])
    events = (event for frame in frames(sound, 16_000) for event in live.listen(frame))
    return [event for event in events if isinstance(event, Answered | RunningLate)]


def answer_of(live):
    return eventually(lambda: [each for each in live.catch_up() if isinstance(each, Answered)])[0]


def test_only_what_the_grammar_explains_badly_is_heard_again(call):
    engine = Engine(FREE_QUESTION)
    assert call(engine).listen(speech("Quiero tres entradas para el sábado.")).intent == "book"
    assert call(engine).listen(silence(1)).intent == "unknown"
    assert engine.clips == []
    exchange = call(engine).listen(speech(FREE_QUESTION))
    assert (exchange.heard, PARKING.text in exchange.reply.text) == (FREE_QUESTION, True)


def test_without_it_a_spoken_question_still_finds_its_answer(call):
    assert PETS.text in call().listen(speech("¿Se admiten mascotas?")).reply.text
    other_talk = speech("El gobierno aprobó ayer los presupuestos generales.")
    assert call().listen(other_talk).intent == "unknown"


def test_an_engine_that_fails_costs_the_call_nothing(call, caplog):
    assert PETS.text in call(Engine()).listen(speech("¿Se admiten mascotas?")).reply.text
    assert "could not hear" in caplog.text


def test_its_yes_books_nothing_however_often(call):
    conversation = call(engine := Engine(*["Sí, por favor."] * 3))
    conversation.read(BOOKING)
    for _ in range(3):
        assert (
            conversation.listen(speech("Sí, salvo que el gobierno lo prohíba.")).reply.outcome
            is None
        )
    assert len(engine.clips) == 3
    assert conversation.listen(speech("Sí, por favor.")).reply.outcome["seats"] == 2


def test_a_caller_who_goes_on_is_heard_whole_and_answered_once(call):
    engine = Engine("Verá, resulta que mi cuñado", FREE_QUESTION, is_held=True)
    live = LiveCall(call(engine))
    assert say(live, "Verá, resulta que mi cuñado") == []
    eventually(lambda: engine.clips)
    assert say(live, "pregunta si hay un garaje.") == []
    engine.may_answer.set()
    answered = answer_of(live)
    assert (answered.exchange.heard, answered.model_version) == (FREE_QUESTION, "large")
    assert len(engine.clips[-1]) > 1.5 * len(engine.clips[0])
    assert not live.is_mid_turn


def test_a_late_ear_gets_one_filler_and_then_the_turn_is_answered_without_it(call, monkeypatch):
    monkeypatch.setattr(_second_ear, "_LATE_SECONDS", 0)
    live = LiveCall(call(engine := Engine(FREE_QUESTION, is_held=True)))
    assert say(live, "¿Se admiten mascotas?") == [RunningLate("Un momento.")]
    # The filler's echo is no turn.
    assert say(live, "Un momento.") == []
    monkeypatch.setattr(_second_ear, "_PATIENCE_SECONDS", -60)
    answered = answer_of(live)
    engine.may_answer.set()
    assert (PETS.text in answered.exchange.reply.text, answered.is_reheard) == (True, False)


def test_a_busy_ear_turns_work_away_and_no_turn_waits_for_it(call, monkeypatch):
    monkeypatch.setattr(_second_ear, "_MAX_THREADS", 1)
    engine = Engine(*[FREE_QUESTION] * 2, is_held=True)
    ear = SecondEar(lambda _: engine)
    lives = [LiveCall(call(ear)) for _ in range(4)]
    texts = [*["El gobierno aprobó los presupuestos."] * 3, "Quiero tres entradas para el sábado."]
    assert [len(say(live, text)) for live, text in zip(lives, texts, strict=True)] == [0, 0, 1, 1]
    engine.may_answer.set()
    assert [answer_of(live).is_reheard for live in lives[:2]] == [True, True]


def test_a_short_message_is_read_back_in_private_and_survives_hanging_up():
    words = "Soy Marta, llámame cuando puedas."

    def dictating(engine):
        conversation = reception.start_conversation(reception.demo_directory)
        conversation.second_ear = SecondEar(lambda _: engine)
        conversation.read("quiero hablar con un operador")
        conversation.note_unanswered()
        conversation.read("sí")
        return LiveCall(conversation)

    live = dictating(Engine(words))
    exchange = (say(live, words, 3) or [answer_of(live)])[0].exchange
    assert (words[:-1] in exchange.reply.text, exchange.is_private) == (True, True)

    live = dictating(engine := Engine(words, is_held=True))
    assert say(live, words, 3) == []
    (answered,) = (event for event in live.break_off() if isinstance(event, Answered))
    engine.may_answer.set()
    assert answered.exchange.reply.message.text == ""
    assert len(answered.samples) > len(speech(words))

    # Neither a doubtful "Adiós" nor hanging up on an addition loses what was said.
    live = dictating(Engine("Adiós.", confidence=0.6))
    assert (say(live, words, 3) or [answer_of(live)])[0].exchange.reply.message.text == ""
    live.conversation.second_ear = SecondEar(lambda _: engine)
    engine.clips.clear()
    engine.may_answer.clear()
    assert say(live, "El gobierno aprobó ayer los presupuestos.") == []
    (answered,) = (event for event in live.break_off() if isinstance(event, Answered))
    engine.may_answer.set()
    assert answered.exchange.reply.outcome["is_addition"]


def test_a_guess_ends_no_call_and_a_message_in_either_reading_is_private(call):
    other_talk = speech("El gobierno aprobó ayer los presupuestos generales.")
    assert call(Engine("Adiós.", confidence=0.3)).listen(other_talk).intent == "unknown"
    conversation = reception.start_conversation(reception.demo_directory)
    conversation.second_ear = SecondEar(lambda _: Engine("¿Cuándo aprueban los presupuestos?"))
    exchange = conversation.listen(speech("Dígale a Pablo que aprobaron los presupuestos."))
    assert (exchange.heard, exchange.is_private) == ("¿Cuándo aprueban los presupuestos?", True)
