"""One phone set for Spanish, Catalan and English. Diphthongs are a vowel and a glide."""

import itertools
import re
import unicodedata
from collections.abc import Callable, Sequence

Pronunciation = tuple[str, ...]

VOWELS = tuple("a e i o u ɛ ɔ ə ɪ ʊ æ".split())
CONSONANTS = tuple("p b t d k g f v θ ð s z ʃ ʒ x h tʃ dʒ m n ɲ ŋ l ʎ ʝ ɾ r ɹ j w".split())
PHONES = VOWELS + CONSONANTS

# For some of our phones or pairs of them, the other IPA symbols that are taken for them.
_NEAREST = {
    "a": "ɑ ɐ ä",
    "i": "y",
    "ɪ": "ɨ ᵻ ʏ",
    "u": "ʉ ɯ",
    "ɔ": "ɒ",
    "ə": "ʌ ø œ ɵ ɤ ɘ",
    "ə ɹ": "ɚ ɜ",
    "a j": "aɪ",
    "e j": "eɪ",
    "ɔ j": "ɔɪ",
    "o j": "oɪ",
    "a w": "aʊ",
    "o w": "oʊ",
    "b": "β",
    "g": "ɡ ɣ",
    "k": "c q",
    "t": "ʈ",
    "d": "ɖ",
    "f": "ɸ",
    "v": "ʋ",
    "ʃ": "ɕ ʂ",
    "ʒ": "ʑ ʐ",
    "x": "χ ç ʁ ʀ",
    "h": "ɦ ħ",
    "tʃ": "tɕ",
    "dʒ": "dʑ",
    "n": "ɳ",
    "l": "ɫ ɭ ɬ",
    "ʝ": "ɟ",
}
_FROM_IPA = {phone: [phone] for phone in PHONES} | {
    symbol: phones.split() for phones, symbols in _NEAREST.items() for symbol in symbols.split()
}
_IPA_SYMBOL = re.compile("|".join(sorted(_FROM_IPA, key=len, reverse=True)))


def syllable_spans(
    is_nucleus: Sequence[bool], can_start: Callable[[int, int], bool]
) -> list[slice]:
    """Cuts a word's phones into syllables, each with the longest onset that it may have.

    `can_start` says whether the phones from one index up to another may begin a syllable.
    """
    nuclei = [index for index, is_one in enumerate(is_nucleus) if is_one]
    starts = [
        next(n for n in range(last + 1, this + 1) if n == this or can_start(n, this))
        for last, this in itertools.pairwise(nuclei)
    ]
    return [
        slice(*pair) for pair in itertools.pairwise([0, *starts, len(is_nucleus)]) if is_nucleus
    ]


def phones_from_ipa(ipa: str) -> Pronunciation:
    """Returns the nearest of our phones to any IPA text, without stress, length or marks."""
    symbols = _IPA_SYMBOL.findall(unicodedata.normalize("NFC", ipa))
    return tuple(phone for symbol in symbols for phone in _FROM_IPA[symbol])
