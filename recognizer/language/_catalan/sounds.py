"""Turns Catalan spelling into phones.

Open and close e and o are one phone each, since the spelling seldom tells them apart.
"""

import functools
import itertools
import re

from recognizer.files import without_accents
from recognizer.language._catalan.words import LETTER_NAMES
from recognizer.language._language import Syllable
from recognizer.language._phones import Pronunciation, syllable_spans
from recognizer.language._spanish import spelling as spanish

_VOWEL = "[aeiouàèéíòóúïü]"
_FRONT = "(?=[eiéèí])"
# Tried in order at each letter. Vowels keep their written accent until the stress is placed.
_RULES = [
    (letters, sounds.split())
    for letters, sounds in (
        ("(?<=[aeouàèéòóú])ig(?=s?$)|tx", "tʃ"),
        ("(?<=i)g$", "tʃ"),
        ("(?<=[aeouàèéòóú])ix|^x|(?<=[inlr])x", "ʃ"),
        ("(?<=^e)x(?=[aeiouàèé])", "g z"),
        ("x", "k s"),
        (f"[td]?j|[td]?g{_FRONT}", "ʒ"),
        (f"qu{_FRONT}|ch$|ck", "k"),
        ("ch", "tʃ"),
        (f"gu{_FRONT}", "g"),
        (f"q[uü](?={_VOWEL})", "k w"),
        (f"g[uü](?={_VOWEL})", "g w"),
        (f"ss|s?c{_FRONT}|ç", "s"),
        (f"(?<={_VOWEL})s(?={_VOWEL})", "z"),
        ("tz", "d z"),
        ("[cq]|g(?=s?$)", "k"),
        ("d(?=s?$)", "t"),
        ("b(?=s?$)", "p"),
        ("ny|ñ", "ɲ"),
        ("l·l", "l"),
        ("t?ll", "ʎ"),
        ("rr|^r|(?<=[lns])r", "r"),
        ("r", "ɾ"),
        ("y|^h?i(?=[aeoó])|(?<=[aeouàèéòóú])i", "j"),
        ("w|(?<=[aeioàèéíòó])u", "w"),
        ("v", "b"),
        ("h|·", ""),
    )
]
_ANY_RULE = re.compile("|".join([*(f"({letters})" for letters, _ in _RULES), "."]))
_PLAIN_VOWELS = dict(zip("aeiouàèéíòóúïü", "aeiouaeeioouiu", strict=True))
_REDUCED = {"a": "ə", "e": "ə", "o": "u"}
_ONSET = re.compile("[^jw]|tʃ|[jw]|[pbfkg] [lɾ]|[td] ɾ|[kg] w")
_RESPELLED = {
    "amb": "am",
    "aquest": "aquet",
    "aquests": "aquets",
    "diners": "dinés",
    "email": "imeil",
    "mail": "meil",
    "ok": "oquei",
    "hello": "helou",
}
_WEAK_WORDS = frozenset(
    "el els la les de del dels a al als amb en em et es ens ho per pel que se me te".split()
)
_FROM_SPANISH = {"ʝ": "j"}
_LOOKS_SPANISH = re.compile("[áñ]|ez$|ch[aeiou]")
_MAY_BE_SPANISH = re.compile("[jz]|g[eiéí]|c[eiéí]|(?<!n)y")


@functools.lru_cache(maxsize=50_000)
def syllables(word: str) -> tuple[Syllable, ...]:
    """Returns the word's syllables as the voice says them, with Valencian vowels.

    A word with no vowel is spelled out, and one that looks Spanish is read as Spanish.
    """
    if _LOOKS_SPANISH.search(word.lower()):
        return tuple(
            Syllable(_from_spanish(each.phones), each.stressed) for each in spanish.syllables(word)
        )
    letters = re.sub(
        "[^a-zàèéíòóúïüçñ·]",
        lambda other: re.sub("[^a-z]", "", without_accents(other[0])),
        word.lower(),
    )
    if not re.search(_VOWEL, letters):
        return tuple(
            each
            for letter in letters
            if letter in LETTER_NAMES
            for part in LETTER_NAMES[letter].split()
            for each in _read(part)
        )
    return _read(_RESPELLED.get(letters, letters))


@functools.lru_cache(maxsize=50_000)
def pronunciations(word: str) -> tuple[Pronunciation, ...]:
    """Returns the word in Valencian, in Central Catalan, and perhaps as a Spanish name."""
    word, parts = word.lower(), syllables(word)
    valencian = tuple(phone for part in parts for phone in part.phones)
    central = [
        phone if part.stressed and word not in _WEAK_WORDS else _REDUCED.get(phone, phone)
        for part in parts
        for phone in part.phones
    ]
    # Central Catalan drops the last consonant of "cantar", "vint" and "camp".
    has_silent_r = len(parts) > 1 and parts[-1].stressed and word.endswith("r")
    if has_silent_r or re.search("[nl]t$|mp$", word):
        central.pop()
    foreign = (
        map(_from_spanish, spanish.pronunciations(word)) if _MAY_BE_SPANISH.search(word) else ()
    )
    return tuple(dict.fromkeys(filter(None, (valencian, tuple(central), *foreign))))


def _from_spanish(phones: Pronunciation) -> Pronunciation:
    return tuple(_FROM_SPANISH.get(phone, phone) for phone in phones)


def _read(letters: str) -> tuple[Syllable, ...]:
    matches = _ANY_RULE.finditer(letters)
    read = (
        sound for m in matches for sound in (_RULES[m.lastindex - 1][1] if m.lastindex else m[0])
    )
    sounds = [
        each
        for sound, run in itertools.groupby(read)
        for each in (run if sound in _PLAIN_VOWELS else [sound])
    ]
    spans = syllable_spans(
        [sound in _PLAIN_VOWELS for sound in sounds],
        lambda start, end: bool(_ONSET.fullmatch(" ".join(sounds[start:end]))),
    )
    marked = [n for n, span in enumerate(spans) if set(sounds[span]) & set("àèéíòóú")]
    # Without an accent, such an ending puts the stress on the last syllable but one.
    ends_in_glide = {"j", "w"} & set(sounds[-1 - letters.endswith("s") :][:1])
    ends_softly = re.search(f"({_VOWEL}s?|[ei]n)$", letters) and not ends_in_glide
    stress = marked[0] if marked else max(len(spans) - 1 - bool(ends_softly), 0)
    return tuple(
        Syllable(tuple(_PLAIN_VOWELS.get(s, s) for s in sounds[span]), n == stress)
        for n, span in enumerate(spans)
    )
