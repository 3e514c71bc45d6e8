"""English, with American pronunciations."""

from recognizer.language._english import sounds, words
from recognizer.language._language import Language
from recognizer.language._tabled_expressions import TabledExpressions

_UNSTRESSED_WORDS = (
    "a an the of to at in on for from with by and or but as my your his her our their its than"
)
_QUESTION_WORDS = "what what's which who whom whose how when where why"
_PLAIN = "a æ ə ɛ ɔ u p b k g f v θ s z ʃ tʃ dʒ m l w"
_ALLOPHONES = {phone: phone for phone in _PLAIN.split()} | {
    "e": "e",
    "i": "i j",
    "ɪ": "ɪ i",
    "o": "o ɔ",
    "ʊ": "ʊ u",
    "t": "t ɾ",
    "d": "d ɾ ð",
    "ð": "ð d",
    "ʒ": "ʒ dʒ",
    "h": "h x",
    "n": "n ɲ",
    "ŋ": "ŋ n",
    "ɹ": "ɹ r ɾ",
    "j": "j ʝ ʎ",
}

ENGLISH = Language(
    code="en",
    name="English",
    spell_out=words.READING,
    syllables=sounds.syllables,
    pronunciations=sounds.pronunciations,
    unstressed_words=frozenset(_UNSTRESSED_WORDS.split()),
    question_words=frozenset(_QUESTION_WORDS.split()),
    allophones={phone: tuple(heard.split()) for phone, heard in _ALLOPHONES.items()},
    expressions=TabledExpressions(words.tables),
    name_day=words.name_day,
    name_time=words.name_time,
)
