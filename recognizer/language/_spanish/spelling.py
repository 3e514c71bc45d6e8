"""Turns Spanish spelling into phones.

Rules cover any word, and `foreign.txt` respells those that they would misread.
"""

import functools
import itertools
import re
import string
from importlib import resources

from recognizer.files import without_accents
from recognizer.language._language import Syllable
from recognizer.language._phones import Pronunciation

_NAMES_A_TO_Z = """a,be,ce,de,e,efe,ge,hache,i,jota,ka,ele,eme,ene,o,pe,cu,erre,ese,te,u,uve,\
uve doble,equis,i griega,zeta"""
LETTER_NAMES = dict(zip(string.ascii_lowercase, _NAMES_A_TO_Z.split(","), strict=True))
LETTER_NAMES["ñ"] = "eñe"

_VOWEL = "[aeiouáéíóúü]"
_FRONT = "(?=[eiéí])"
# Tried in order at each letter. Vowels keep their written accent until the stress is placed.
_RULES = [
    (letters, sounds.split())
    for letters, sounds in (
        ("t?ch(?![rln])", "tʃ"),
        ("ch|ck", "k"),
        (f"c{_FRONT}|z", "θ"),
        (f"qu{_FRONT}|[cqk]", "k"),
        (f"gu{_FRONT}", "g"),
        (f"g{_FRONT}|j", "x"),
        (f"ll(?={_VOWEL})", "ʎ"),
        ("^hi(?=[aeáé])", "ʝ"),
        ("^sh|sh$", "ʃ"),
        ("ph", "f"),
        ("h", ""),
        ("^s(?=[ptkmnlf]|c[^eiéíh])", "e s"),
        ("^p(?=[st])|^g(?=n)|^m(?=n)", ""),
        ("^x", "s"),
        ("x", "k s"),
        (f"y(?={_VOWEL})", "ʝ"),
        ("y", "i"),
        (f"w(?=h?{_VOWEL})", "w"),
        ("w|ü", "u"),
        ("rr|^r|(?<=[lns])r", "r"),
        ("r", "ɾ"),
        ("ñ", "ɲ"),
        ("n(?=[bvp])", "m"),
        ("v", "b"),
    )
]
_ANY_RULE = re.compile("|".join([*(f"({letters})" for letters, _ in _RULES), "."]))
_ACCENTED = dict(zip("áéíóú", "aeiou", strict=True))
_GLIDES = {"i": "j", "u": "w"}
_VOWELS = frozenset("aeiouáéíóú")
_ONSET_CLUSTERS = {(stop, liquid) for stop in "pbfkg" for liquid in "lɾ"} | {("t", "ɾ"), ("d", "ɾ")}
_OTHER_LETTER = re.compile("[^a-záéíóúüñ]")
_FOREIGN_LETTERS = str.maketrans("àèìòùç", "áéíóús")


@functools.lru_cache(maxsize=50_000)
def syllables(word: str) -> tuple[Syllable, ...]:
    """Returns the word's syllables as most of Spain says them: with distinción and yeísmo."""
    return tuple(
        Syllable(_merged(syllable.phones, {"ʎ": "ʝ"}), syllable.stressed)
        for syllable in _read(_spellings(word)[0])
    )


@functools.lru_cache(maxsize=50_000)
def pronunciations(word: str) -> tuple[Pronunciation, ...]:
    """Returns the word's phones with and without seseo and yeísmo.

    There are none when the word has no Latin letters.
    """
    variants = []
    for spelling in _spellings(word):
        phones = tuple(phone for part in _read(spelling) for phone in part.phones)
        yeismos = [{"ʎ": "ʝ"}, {}] if "ʎ" in phones else [{}]
        seseos = [{}, {"θ": "s"}] if "θ" in phones else [{}]
        variants += [_merged(phones, yeismo | seseo) for yeismo in yeismos for seseo in seseos]
    return tuple(dict.fromkeys(filter(None, variants)))


def is_listed_as_foreign(word: str) -> bool:
    """Tells whether `foreign.txt` has a respelling of the word."""
    return word in _respellings()


def with_seseo(phones: Pronunciation) -> Pronunciation:
    """Returns the phones with θ said as s, as in the Americas."""
    return _merged(phones, {"θ": "s"})


def _merged(phones: Pronunciation, mergers: dict[str, str]) -> Pronunciation:
    """Replaces phones, and says two equal consonants in a row as one."""
    replaced = (mergers.get(phone, phone) for phone in phones)
    return tuple(
        phone
        for key, run in itertools.groupby(replaced)
        for phone in (run if key in _VOWELS else [key])
    )


@functools.cache
def _respellings() -> dict[str, list[str]]:
    text = resources.files(__package__).joinpath("foreign.txt").read_text("utf-8")
    entries = (line.split() for line in text.splitlines() if line and not line.startswith("#"))
    return {word: [form.replace("_", " ") for form in forms] for word, *forms in entries}


def _spellings(word: str) -> list[str]:
    """The word in Spanish spelling. Callers also read foreign words just as they are written."""
    letters = _OTHER_LETTER.sub(
        lambda other: without_accents(other[0]), word.lower().translate(_FOREIGN_LETTERS)
    )
    letters = _OTHER_LETTER.sub("", letters)
    respelled = _respellings().get(letters, [])
    if re.search(f"{_VOWEL}|y", letters):
        return [*respelled, letters]
    return respelled or [" ".join(LETTER_NAMES[letter] for letter in letters)]


def _read(spelling: str) -> list[Syllable]:
    return [syllable for word in spelling.split() for syllable in _syllabified(word)]


def _sounds(word: str) -> list[str]:
    matches = _ANY_RULE.finditer(word)
    return [
        sound for m in matches for sound in (_RULES[m.lastindex - 1][1] if m.lastindex else m[0])
    ]


def _syllabified(word: str) -> list[Syllable]:
    sounds = _sounds(word)
    for index, sound in enumerate(sounds):
        if sound not in _GLIDES:
            continue
        neighbours = sounds[max(index - 1, 0) : index] + sounds[index + 1 : index + 2]
        final_uy = word.endswith("uy") and index == len(sounds) - 2
        if _VOWELS.intersection(neighbours) and not final_uy:
            sounds[index] = _GLIDES[sound]
    nuclei = [index for index, sound in enumerate(sounds) if sound in _VOWELS]
    starts = [0] + [_onset_start(sounds, *pair) for pair in itertools.pairwise(nuclei)]
    written_accents = [n for n, index in enumerate(nuclei) if sounds[index] in _ACCENTED]
    ends_softly = re.search(f"{_VOWEL}[ns]?$", word) is not None
    stress = written_accents[0] if written_accents else max(len(nuclei) - 1 - ends_softly, 0)
    phones = [_ACCENTED.get(sound, sound) for sound in sounds]
    return [
        Syllable(tuple(phones[start:end]), number == stress)
        for number, (start, end) in enumerate(itertools.pairwise([*starts, len(phones)]))
    ]


def _onset_start(sounds: list[str], previous_nucleus: int, nucleus: int) -> int:
    """Finds the longest onset that Spanish allows: a glide, after a consonant or a cluster."""
    start = nucleus
    if sounds[start - 1] in _GLIDES.values():
        start -= 1
    if start - 1 > previous_nucleus:
        start -= 1
        if (sounds[start - 1], sounds[start]) in _ONSET_CLUSTERS:
            start -= 1
    return start
