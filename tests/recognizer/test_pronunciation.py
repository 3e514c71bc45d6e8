import numpy as np
import pytest

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech.pronunciation import Verdict, shipped_grader
from tests.caller import silence, speech

TEXT = "Please enter your password followed by the pound key."


def assess(samples, text=TEXT, language="en"):
    return shipped_grader().assess(samples, text, get_language(language))


@pytest.mark.parametrize(("text", "language"), [(TEXT, "en"), ("Tengo dos hermanos.", "es")])
def test_a_good_reading_gets_a_good_grade(text, language):
    found = assess(speech(text, language=language), text, language)
    assert found.grade >= 4
    assert [word.word for word in found.words] == get_language(language).words(text)
    assert all(a.end <= b.start for a, b in zip(found.words, found.words[1:], strict=False))


def test_the_wrong_word_is_the_weak_one():
    found = assess(speech(TEXT.replace("password", "number"), language="en"))
    weakest = min(found.words, key=lambda word: word.score)
    assert (weakest.word, weakest.weak) == ("password", True)
    assert any(sound.weak for sound in weakest.sounds)


@pytest.mark.parametrize(
    ("text", "mistake", "word", "model"),
    [
        ("That is very nice.", "That is very niece.", "nice", "najs"),
        ("I have read the book.", "I have reed the book.", "read", "ɹɛd"),
        ("I want to read the book.", "I want to red the book.", "read", "ɹid"),
    ],
)
def test_a_reading_for_another_use_is_a_mistake(text, mistake, word, model):
    right, wrong = (
        next(each for each in assess(speech(said, language="en"), text).words if each.word == word)
        for said in (text, mistake)
    )
    assert (right.weak, wrong.weak) == (False, True)
    for found in (right, wrong):
        assert "".join(sound.phone for sound in found.sounds) == model


def test_a_vowel_that_only_a_surname_has_is_marked():
    fried = assess(speech("I like freed fish.", language="en"), "I like fried fish.").words[2]
    assert [sound.phone for sound in fried.sounds if sound.weak] == ["a"]


def test_nice_said_as_niece_gets_no_good_grade():
    assert (assess(speech("niece", language="en"), "nice").grade or 0) <= 3
    assert assess(speech("nice", language="en"), "nice").grade >= 4


def test_the_model_is_the_standard_reading_however_it_was_said():
    found = assess(speech("Please go the next day.", language="en"), "Please go the next day.")
    shown = ["".join(sound.phone for sound in word.sounds) for word in found.words]
    assert shown == ["pliz", "gow", "ðə", "nɛkst", "dej"]


def test_english_read_by_spanish_rules_is_poor_and_no_other_text():
    found = assess(speech("Eigte gouses ande fibe tables."), "Eight houses and five tables.")
    assert found.verdict == Verdict.GRADED
    assert found.grade <= 3


@pytest.mark.parametrize(
    ("sound", "verdict"),
    [
        (lambda: silence(0), Verdict.SILENCE),
        (lambda: silence(2), Verdict.SILENCE),
        (lambda: np.random.default_rng(0).normal(0, 0.1, 32_000).astype("f4"), Verdict.NOISE),
        (lambda: speech("All of our lines are busy right now.", language="en"), Verdict.OTHER_TEXT),
    ],
)
def test_what_is_no_reading_gets_no_grade(sound, verdict):
    found = assess(sound())
    assert (found.verdict, found.score, found.grade) == (verdict, 0, None)


@pytest.mark.parametrize(
    ("seconds", "text", "cause"),
    [(40, TEXT, "30 seconds"), (1, "你好", "cannot be pronounced"), (1, "a " * 101, "200")],
)
def test_limits(seconds, text, cause):
    with pytest.raises(InputError, match=cause):
        assess(silence(seconds), text)
