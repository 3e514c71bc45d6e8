"""Which reading of an English word is right where it stands."""

import re

import pytest

from recognizer.language import PHONES, get_language
from recognizer.language._english.usage import _table

ENGLISH = get_language("en")


def marked_word(text):
    """The word in brackets."""
    before = text.partition("[")[0]
    return ENGLISH.spoken_words(re.sub(r"[][]", "", text))[len(ENGLISH.words(before))]


def joined(readings):
    return ["".join(reading) for reading in readings]


@pytest.mark.parametrize(
    ("text", "model", "wrong"),
    [
        ("[Nice]", "najs", "nis"),
        ("Have A [Nice] Day", "najs", "nis"),
        ("We met in [Nice].", "nis", "najs"),
        ("a good [job]", "dʒab", "dʒowb"),
        ("I am [fine]", "fajn", "fɪnə"),
        ("we [won]", "wən", "wan"),
        ("I [am] here", "æm", "ejɛm"),
        ("Come with [us]", "əs", "juɛs"),
        ("a [cod]", "kad", "siowdi"),
        ("I am [reading]", "ɹidɪŋ", "ɹɛdɪŋ"),
        ("[putting] it on", "pʊtɪŋ", "pətɪŋ"),
        ("She is [Polish].", "powlɪʃ", "palɪʃ"),
        ("[Polish] your shoes.", "palɪʃ", "powlɪʃ"),
        ("Wait a [minute].", "mɪnət", "majnut"),
        ("[Read] this page.", "ɹid", "ɹɛd"),
        ("Can she [read]?", "ɹid", "ɹɛd"),
        ("Did you [read] it yesterday?", "ɹid", "ɹɛd"),
        ("I [read] every day.", "ɹid", "ɹɛd"),
        ("I [read] it last week.", "ɹɛd", "ɹid"),
        ("I’ve never [read] it.", "ɹɛd", "ɹid"),
        ("How many books has she [read]?", "ɹɛd", "ɹid"),
        ("Where do you [live]?", "lɪv", "lajv"),
        ("My parents [live] in Madrid.", "lɪv", "lajv"),
        ("We listen to [live] music.", "lajv", "lɪv"),
        ("She [lives] here.", "lɪvz", "lajvz"),
        ("their [lives]", "lajvz", "lɪvz"),
        ("a new [record]", "ɹɛkəɹd", "ɹɪkɔɹd"),
        ("Please [record] it.", "ɹɪkɔɹd", "ɹɛkəɹd"),
        ("[Close] the door.", "klowz", "klows"),
        ("Are you [close]?", "klows", "klowz"),
        ("The truth is we [use] it.", "juz", "jus"),
        ("[Excuse] me.", "ɪkskjuz", "ɪkskjus"),
        ("The [wind] is cold.", "wɪnd", "wajnd"),
        ("You [lead] the way.", "lid", "lɛd"),
        ("a [lead] pipe", "lɛd", "lid"),
    ],
)
def test_its_use_chooses_a_reading(text, model, wrong):
    word = marked_word(text)
    assert "".join(phone for part in word.syllables for phone in part.phones) == model
    assert joined(word.standard)[0] == model
    assert wrong not in joined(word.accepted)
    # A recogniser still listens for both.
    assert wrong in joined(ENGLISH.pronunciations(word.text))


@pytest.mark.parametrize(
    ("text", "standard"),
    [
        ("[read]", ["ɹid", "ɹɛd"]),
        ("[live]", ["lɪv", "lajv"]),
        ("[either] one", ["iðəɹ", "ajðəɹ"]),
        ("in the [US]", ["juɛs", "əs"]),
    ],
)
def test_both_are_right_where_nothing_tells(text, standard):
    assert joined(marked_word(text).standard) == standard


@pytest.mark.parametrize(
    ("text", "variant"),
    [("[to] go", "tə"), ("[the] end", "ði"), ("[next]", "nɛks"), ("[day]", "de")],
)
def test_a_quick_or_regional_reading_is_no_mistake_and_no_model(text, variant):
    assert variant in joined(marked_word(text).tolerated)


def test_every_listed_word_can_be_said():
    table = _table()
    for word in (
        *table["usual"],
        *table["free"].split(),
        *table["by_grammar"],
        *table["by_neighbour"],
    ):
        for text in (word, f"the {word}", f"to {word}", f"he {word}s", f"has {word}"):
            spoken = ENGLISH.spoken_words(text)[-1]
            assert spoken.syllables, text
            assert {phone for reading in spoken.accepted for phone in reading} <= set(PHONES), text
