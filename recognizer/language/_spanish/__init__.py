"""Spanish, as spoken in Spain and in the Americas."""

from recognizer.language._language import Language
from recognizer.language._readers.expressions import TabledExpressions
from recognizer.language._spanish import phrases
from recognizer.language._spanish.calendar import MONTHS, name_day, name_time
from recognizer.language._spanish.reading import spell_out
from recognizer.language._spanish.spelling import pronunciations, syllables, with_seseo

__all__ = ["MONTHS", "SPANISH", "with_seseo"]

_UNSTRESSED_WORDS = """el la los las lo le les me te se nos os mi mis tu tus su sus a al ante con
    de del desde en entre hacia hasta para por sin sobre tras y e o u ni que pero si como cuando
    donde porque aunque"""
_QUESTION_WORDS = "qué cuál cuáles quién quiénes cómo cuándo dónde cuánto cuánta cuántos cuántas"
# Each phone, with the phones that a speaker of Spanish hears as that one.
_ALLOPHONES = {
    "a": "a æ ə",
    "e": "e ɛ ɪ ə",
    "i": "i ɪ j",
    "o": "o ɔ",
    "u": "u ʊ w",
    "j": "j i ʝ",
    "w": "w u",
    "p": "p",
    "b": "b v",
    "t": "t",
    "d": "d ð",
    "k": "k",
    "g": "g",
    "f": "f",
    "θ": "θ",
    "s": "s z",
    "ʃ": "ʃ tʃ",
    "x": "x h",
    "tʃ": "tʃ",
    "m": "m",
    "n": "n ŋ",
    "ɲ": "ɲ",
    "l": "l",
    "ʎ": "ʎ",
    "ʝ": "ʝ j dʒ ʒ ʃ",
    "ɾ": "ɾ r ɹ",
    "r": "r",
}

SPANISH = Language(
    code="es",
    name="Español",
    spell_out=spell_out,
    syllables=syllables,
    pronunciations=pronunciations,
    unstressed_words=frozenset(_UNSTRESSED_WORDS.split()),
    question_words=frozenset(_QUESTION_WORDS.split()),
    allophones={phone: tuple(heard.split()) for phone, heard in _ALLOPHONES.items()},
    expressions=TabledExpressions(phrases.tokens, phrases.tables),
    name_day=name_day,
    name_time=name_time,
    can_be_practised=True,
)
