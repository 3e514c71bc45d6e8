"""Turns English spelling into phones.

A word is looked up in CMUdict. One that is not there is read by English rules and by Spanish ones.
"""

import functools
import itertools
import re

from recognizer.files import without_accents
from recognizer.language import _cmudict
from recognizer.language._language import Syllable
from recognizer.language._phones import Pronunciation, syllable_spans
from recognizer.language._spanish import spelling as spanish

_ARPABET_AND_PHONES = """\
AA a,AE æ,AH ə,AO ɔ,AW a w,AY a j,EH ɛ,ER ə ɹ,EY e j,IH ɪ,IY i,OW o w,OY ɔ j,UH ʊ,UW u,\
CH tʃ,DH ð,HH h,JH dʒ,NG ŋ,R ɹ,SH ʃ,TH θ,Y j,ZH ʒ"""
_FROM_ARPABET = {
    name: tuple(phones) for name, *phones in map(str.split, _ARPABET_AND_PHONES.split(","))
}
_FROM_SPANISH = {"ɾ": "ɹ", "r": "ɹ", "x": "h", "ɲ": "n j", "ʎ": "j", "ʝ": "j"}
_ONSET = re.compile(r"(?!NG$)\w+|(S )?[PTKBDGF] [RLWY]|S [PTKMNLW]|(TH|SH) R|(HH|M|V) Y")
_ENDINGS = {
    "'s": "Z",
    "s": "Z",
    "ed": "D",
    "ing": "IH0 NG",
    "ly": "L IY0",
    "er": "ER0",
    "ers": "ER0 Z",
}
# Tried in order at each letter. A silent e lengthens the vowel before it.
_LONG = "(?=[^aeiou]e[sd]?$)"
_RULES = [
    tuple(rule.split(":"))
    for rule in f"""tion:SH AH N,ture:CH ER,igh:AY,tch|ch:CH,sh:SH,th:TH,ph:F,wh:W,^kn:N,\
ng$:NG,ck:K,qu:K W,x:K S,c(?=[eiy]):S,c|q:K,j|g(?=e$):JH,h:HH,ee|ea|ie|(?<=.)y$|i$:IY,\
oo|ew|ue|u{_LONG}:UW,ou:AW,\
oa|ow|o$|o{_LONG}:OW,oi|oy:OY,ai|ay|ey|a{_LONG}:EY,au|aw:AO,i{_LONG}:AY,ar:AA R,or:AO R,[eiu]r:ER,\
(?<=..)e(?=[sd]?$):,a$|u:AH,a:AE,e:EH,y(?=[aeiou]):Y,i|y:IH,o:AA""".split(",")
]
_ANY_RULE = re.compile("|".join([*(f"({letters})" for letters, _ in _RULES), "."]))
_LOOKS_SPANISH = re.compile(r"[áéíóúñ]|(ez|[aoi]|[ao]s)$")


@functools.lru_cache(maxsize=50_000)
def syllables(word: str) -> tuple[Syllable, ...]:
    """Returns the word's syllables as the voice says them."""
    if not in_dictionary(word) and _LOOKS_SPANISH.search(word.lower()):
        return tuple(
            Syllable(from_spanish(each.phones), each.stressed) for each in spanish.syllables(word)
        )
    listed = in_dictionary(word)
    return syllables_of(listed[0] if listed else _guessed(word))


def syllables_of(names: Pronunciation) -> tuple[Syllable, ...]:
    """Divide a reading in ARPAbet into syllables of our phones."""
    spans = syllable_spans(
        [name[-1].isdigit() for name in names],
        lambda start, end: bool(_ONSET.fullmatch(" ".join(names[start:end]))),
    )
    return tuple(
        Syllable(from_arpabet(names[span]), any("1" in name for name in names[span]))
        for span in spans
    )


@functools.lru_cache(maxsize=50_000)
def pronunciations(word: str) -> tuple[Pronunciation, ...]:
    """Returns every accepted way of saying the word. There is none without Latin letters."""
    if listed := in_dictionary(word):
        readings = list(map(from_arpabet, listed))
        return tuple(dict.fromkeys([*readings, *map(clipped, readings[:1])]))
    own = tuple(phone for syllable in syllables(word) for phone in syllable.phones)
    others = from_arpabet(_guessed(word)), *map(from_spanish, spanish.pronunciations(word))
    return tuple(dict.fromkeys(filter(None, (own, *others))))


def clipped(phones: Pronunciation) -> Pronunciation:
    """Gives "day" and "go" pure vowels, and drops the r after a weak one, as many accents do."""
    return tuple(re.sub(r"(?<=e) j|(?<=o) w|(?<=ə) ɹ", "", " ".join(phones)).split())


def from_spanish(phones: Pronunciation) -> Pronunciation:
    """Replaces the Spanish phones that English lacks with their nearest."""
    return tuple(each for phone in phones for each in _FROM_SPANISH.get(phone, phone).split())


def in_dictionary(word: str) -> tuple[Pronunciation, ...]:
    """Looks the word up in CMUdict, as it is or as a stem with a common ending."""
    word = word.lower().replace("’", "'")
    stems = (
        (word.removesuffix(ending), sounds)
        for ending, sounds in _ENDINGS.items()
        if word.endswith(ending)
    )
    derived = (
        (*found[0], *sounds.split())
        for stem, sounds in stems
        if len(stem) > 3 and (found := _cmudict.cmudict_pronunciations(stem, joins=False))
    )
    return _cmudict.cmudict_pronunciations(word, joins=False) or tuple(itertools.islice(derived, 1))


def _guessed(word: str) -> Pronunciation:
    """Reads an unlisted word by rule, into ARPAbet, with the stress on the first vowel."""
    letters = re.sub("[^a-z]", "", without_accents(word))
    if joined := _cmudict.cmudict_pronunciations(letters):
        return joined[0]
    if not re.search("[aeiouy]", letters):
        return tuple(
            name for letter in letters for name in _cmudict.cmudict_pronunciations(letter)[-1]
        )
    matches = _ANY_RULE.finditer(re.sub(r"([^aeiou])\1", r"\1", letters))
    names = [
        name
        for m in matches
        for name in (_RULES[m.lastindex - 1][1] if m.lastindex else m[0].upper()).split()
    ]
    first = next((index for index, name in enumerate(names) if name[0] in "AEIOU"), 0)
    return tuple(
        name + str(int(index == first)) * (name[0] in "AEIOU") for index, name in enumerate(names)
    )


def from_arpabet(names: Pronunciation) -> Pronunciation:
    """Converts ARPAbet's names to our phones, dropping the stress."""
    plain = (name.rstrip("012") for name in names)
    return tuple(phone for name in plain for phone in _FROM_ARPABET.get(name, (name.lower(),)))
