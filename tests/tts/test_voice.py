import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from recognizer import InputError
from recognizer.language import get_language
from recognizer.search import WordNetwork
from recognizer.speech import Recognizer
from recognizer.speech.audio import resample, to_wav
from recognizer.speech.training import CorpusWriter
from tests.caller import speech
from tts import Voice, shipped_voice
from tts.building import build_voice
from tts.text import Tune, phrases
from tts.units import log_pitch
from tts.units._pitch import VOICED_ABOVE

SPANISH = get_language("es")


def test_punctuation_gives_phrases_their_tunes():
    tunes = [phrase.tune for phrase in phrases("Hola, dígame. ¿Qué quiere? ¿Le va bien?", SPANISH)]
    assert tunes == [Tune.CONTINUATION, Tune.STATEMENT, Tune.OPEN_QUESTION, Tune.QUESTION]


def test_a_long_sentence_is_broken_for_breath_and_loses_no_word():
    text = "la casa de la montaña tiene una ventana grande " * 6
    broken = list(phrases(text, SPANISH))
    assert len(broken) > 2
    assert [word.text for phrase in broken for word in phrase.words] == text.split()


def test_speech_streams_by_phrase_at_a_natural_pace():
    voice = shipped_voice("es")
    first, second = voice.phrases("Reserva hecha. Gracias por llamar a la taquilla.")
    assert 0.5 < len(first) / voice.rate_hz < 1.6 < len(second) / voice.rate_hz < 3.5
    assert 0.1 < np.abs(second).max() < 1.1


@settings(max_examples=25)
@given(st.text("abcdefghijklmnñopqrstuvwxyzáü 0123456789,.?", max_size=20))
def test_any_run_of_letters_can_be_said(text):
    samples = shipped_voice("es").say(f"a {text}")
    assert np.isfinite(samples).all()
    assert samples.any()


@pytest.mark.parametrize(
    ("text", "cause"), [("", "nothing"), ("¿…? 🎬", "nothing"), ("a " * 3000, "limit is 5000")]
)
def test_unsayable_text_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        shipped_voice("es").say(text)


def test_a_voice_built_from_recordings_says_words_that_they_lack(tmp_path):
    corpus = CorpusWriter(tmp_path / "corpus")
    things = [
        "la casa",
        "el camino",
        "una paloma",
        "la semana",
        "mi maleta",
        "el tomate",
        "la salida",
        "una pelota",
    ]
    for line in (
        f"{verb} {thing}." for thing in things for verb in ("Mira", "Tengo", "Pasa", "Necesito")
    ):
        corpus.add(to_wav(speech(line), 16_000), ".wav", "ana", "es", line)
    build_voice([tmp_path / "corpus"], tmp_path / "voice")
    voice, words = Voice(tmp_path / "voice"), ["camisa", "patata", "molino"]
    recognizer = Recognizer(WordNetwork.of_phrases([word] for word in words), SPANISH)
    assert [
        recognizer.recognize(resample(voice.say(word), voice.rate_hz, 16_000)).text
        for word in words
    ] == words


@pytest.mark.parametrize(
    ("code", "text"), [("es", "Confirmo la reserva"), ("en", "Shall I book it")]
)
def test_a_question_rises_and_a_statement_does_not(code, text):
    def final_semitones(mark):
        pitch, voicing = log_pitch(speech(text + mark, language=code))
        voiced = pitch[voicing > VOICED_ABOVE]
        return 12 * (np.median(voiced[-8:]) - np.median(voiced)) / np.log(2)

    assert final_semitones(".") < 1 < final_semitones("?")
