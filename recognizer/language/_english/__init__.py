"""English, with American pronunciations."""

from recognizer.language._english import phrases, sounds, usage, words
from recognizer.language._english.sounds import from_arpabet
from recognizer.language._language import Language
from recognizer.language._readers.expressions import TabledExpressions

__all__ = ["ENGLISH", "from_arpabet"]

_UNSTRESSED_WORDS = (
    "a an the of to at in on for from with by and or but as my your his her our their its than"
)
_QUESTION_WORDS = "what what's which who whom whose how when where why"
# These are heard only as themselves. Each of the others is listed with all that it stands for.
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
# Each phone, with those that a Spanish accent puts in its place.
_NEAR = """a: ɔ o æ ə, æ: a ɛ e, ə: a e ɪ o u ɛ, ɛ: e æ a ɪ, ɔ: o a, e: ɛ ɪ, i: ɪ e, ɪ: e ə ɛ,
    o: ə a, u: ʊ, ʊ: ə o, z: s, v: b f, θ: s f t ð, ð: θ z n, t: d, d: t, k: g, g: k, p: b,
    ʃ: tʃ s, tʃ: ʃ, dʒ: ʝ ʒ tʃ, j: i ɪ, w: u ʊ"""

ENGLISH = Language(
    code="en",
    name="English",
    spell_out=words.SPELL_OUT,
    syllables=sounds.syllables,
    pronunciations=sounds.pronunciations,
    unstressed_words=frozenset(_UNSTRESSED_WORDS.split()),
    question_words=frozenset(_QUESTION_WORDS.split()),
    allophones={phone: tuple(heard.split()) for phone, heard in _ALLOPHONES.items()},
    expressions=TabledExpressions(phrases.tokens, phrases.tables),
    name_day=words.name_day,
    name_time=words.name_time,
    near_phones={own[:-1]: tuple(near) for own, *near in map(str.split, _NEAR.split(","))},
    can_be_practised=True,
    read_clause=usage.read_clause,
)
