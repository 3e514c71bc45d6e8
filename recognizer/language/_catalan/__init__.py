"""Catalan. Central and Valencian forms are both understood; the voice has Valencian vowels."""

from recognizer.language._catalan import phrases, sounds, words
from recognizer.language._language import Language
from recognizer.language._readers.expressions import TabledExpressions

_UNSTRESSED_WORDS = """el la els les lo li em et es ens us hi ho en un a al als amb de del dels des
    per pel pels cap sense sobre i o ni que però si com quan"""
_QUESTION_WORDS = "què quin quina quins quines qui com quan on quant quanta quants quantes"
# These are heard only as themselves. Each of the others is listed with all that it stands for.
_PLAIN = "p t k g f θ m ɲ l"
_ALLOPHONES = {phone: phone for phone in _PLAIN.split()} | {
    "a": "a æ ə",
    "e": "e ɛ ɪ",
    "ə": "ə a e",
    "i": "i ɪ j",
    "o": "o ɔ",
    "u": "u ʊ w",
    "j": "j i ʝ",
    "w": "w u",
    "b": "b v",
    "d": "d ð",
    "s": "s z",
    "z": "z s",
    "ʃ": "ʃ tʃ",
    "ʒ": "ʒ dʒ ʝ ʃ",
    "tʃ": "tʃ ʃ",
    "x": "x h",
    "n": "n ŋ",
    "ʎ": "ʎ ʝ j",
    "ɾ": "ɾ r ɹ",
    "r": "r",
}

CATALAN = Language(
    code="ca",
    name="Català",
    spell_out=words.SPELL_OUT,
    syllables=sounds.syllables,
    pronunciations=sounds.pronunciations,
    unstressed_words=frozenset(_UNSTRESSED_WORDS.split()),
    question_words=frozenset(_QUESTION_WORDS.split()),
    allophones={phone: tuple(heard.split()) for phone, heard in _ALLOPHONES.items()},
    expressions=TabledExpressions(phrases.tokens, phrases.tables),
    name_day=words.name_day,
    name_time=words.name_time,
)
