"""English titles and names, spelled as a speaker of Spanish or Catalan would say them."""

import functools
import re

from recognizer.language import _cmudict
from recognizer.language._phones import Pronunciation
from recognizer.language._spanish.spelling import is_listed_as_foreign

_ONLY_ENGLISH = re.compile(
    r"\b(the|of|and|is|my|in|on)\b|th|sh|ght|wh|ck|oo|[aeo]w|ing\b|[^aeiou]y\b"
)
_ARPABET_AND_LETTERS = """\
AA a,AE a,AH a,AO o,AW au,AY ai,EH e,ER er,EY ei,IH i,IY i,OW ou,OY oi,UH u,UW u,DH d,\
HH j,JH y,NG n,SH sh,TH z,W u,Z s,ZH y"""
_LETTERS = dict(map(str.split, _ARPABET_AND_LETTERS.split(",")))
_ACCENTED = str.maketrans("aeiou", "áéíóú")


@functools.lru_cache(maxsize=20_000)
def respelled_if_english(name: str) -> str:
    """Respells an English name so that Spanish rules read it as it is said.

    Returns "" unless its spelling is plainly English and the dictionary has all of its words.
    """
    if not (name.isascii() and _ONLY_ENGLISH.search(name.lower())):
        return ""
    words = re.findall(r"[a-z]+(?:'[a-z]+)?", name.lower())
    readings = {w: _cmudict.cmudict_pronunciations(w) for w in words if not is_listed_as_foreign(w)}
    if not (readings and all(readings.values())):
        return ""
    return re.sub(
        r"[a-z]+(?:'[a-z]+)?",
        lambda word: _spelled(readings[word[0]][0]) if word[0] in readings else word[0],
        name.lower(),
    )


def _spelled(phones: Pronunciation) -> str:
    letters = [_LETTERS.get(bare := phone.rstrip("012"), bare.lower()) for phone in phones]
    vowels = [place for place, phone in enumerate(phones) if phone[-1].isdigit()]
    if stressed := [place for place in vowels if "1" in phones[place] and vowels[1:]]:
        first = letters[stressed[0]]
        letters[stressed[0]] = first[0].translate(_ACCENTED) + first[1:]
    return re.sub("g(?=[eiéí])", "gu", "".join(letters))
