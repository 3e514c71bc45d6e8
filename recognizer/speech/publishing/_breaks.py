"""How much it harms the sense to end a line or a subtitle between two words."""

import re
from typing import NamedTuple

from recognizer.language import base_code

# The costs of a break, from the best place to the worst. The cutter's other costs share this scale.
AFTER_SENTENCE = 0.0
_AFTER_CLAUSE = 1.5
_BEFORE_CONJUNCTION = 3.0
_BEFORE_PREPOSITION = 4.5
_BEFORE_LEANING_WORD = 6.0
_ANYWHERE = 8.0
_INSIDE_NAME = 11.0
_INSIDE_PHRASE = 16.0

_CLOSERS = "\"'»”’)]"
_OPENERS = ("¿", "¡", "«", "“", "(", "[", "—", "–")
_TITLES = frozenset("sr. sra. srta. dr. dra. dña. mr. mrs. ms. prof. st. sta. núm. pág.".split())
_INITIAL = re.compile(r"[A-ZÁÉÍÓÚ]\.")


class _Grammar(NamedTuple):
    """A language's small words, in lower case. Each belongs with the word that follows it."""

    conjunctions: frozenset[str] = frozenset()
    prepositions: frozenset[str] = frozenset()
    #: Articles, possessives, weak pronouns, auxiliaries and the like.
    leaning: frozenset[str] = frozenset()

    @classmethod
    def of(cls, *lists: str) -> "_Grammar":
        return cls(*(frozenset(words.split()) for words in lists))


_GRAMMARS = {
    "es": _Grammar.of(
        "y e o u ni pero sino que porque aunque si cuando donde como mientras quien cuyo cuya",
        "a al ante con contra de del desde durante en entre hacia hasta para por según sin sobre"
        " tras",
        "el la los las lo un una unos unas mi mis tu tus su sus nuestro nuestra este esta estos"
        " estas ese esa cada me te se le les nos os no muy tan he has ha hemos han había habían",
    ),
    "ca": _Grammar.of(
        "i o ni però sinó que perquè si quan on com mentre qui",
        "a al als amb contra de del dels des durant en entre fins per pel pels segons sense sobre",
        "el la els les un una uns unes meu meva teu teva seu seva seus seves aquest aquesta cada"
        " em et es li ens us hi ho no molt tan he has ha hem heu han havia vaig va vam van",
    ),
    "en": _Grammar.of(
        "and or nor but because although if when where while which who whose that unless than",
        "about at between by during for from in into of on through to under with without",
        "a an the my your his its our their every very i he she we they not will would can could"
        " should must has have had is are was were",
    ),
    "gl": _Grammar.of(
        "e ou nin pero que porque aínda se cando onde como mentres",
        "ao á con co coa de do da dos das desde en no na nos nas entre para por polo pola sen",
        "o a os as un unha uns unhas meu miña teu túa seu súa este esta cada non moi",
    ),
    "pt": _Grammar.of(
        "e ou nem mas que porque embora se quando onde como enquanto",
        "ao à com de do da dos das desde em no na nos nas entre para por pelo pela sem sobre",
        "o a os as um uma uns umas meu minha teu tua seu sua este esta cada não muito",
    ),
}


def ends_sentence(word: str, following: str) -> bool:
    """Says whether a sentence ends with this word, and not merely an abbreviation."""
    is_short_form = word.lower() in _TITLES or _INITIAL.fullmatch(word)
    has_stop = word.rstrip(_CLOSERS).endswith((".", "?", "!", "…"))
    return has_stop and not is_short_form and not following[:1].islower()


def break_cost(word: str, following: str, language: str) -> float:
    """Returns the cost of a break between two words.

    In a language whose small words are not listed here, only punctuation and capitals count.
    """
    grammar = _GRAMMARS.get(base_code(language), _Grammar())
    if word in _OPENERS or not following.strip(f"{_CLOSERS}.,;:?!…%€"):
        return _INSIDE_PHRASE
    if ends_sentence(word, following):
        return AFTER_SENTENCE
    if word.lower() in _TITLES or _INITIAL.fullmatch(word):
        return _INSIDE_PHRASE
    if word[-1] in ".,;:?!…)»”—":
        return _AFTER_CLAUSE
    if any(word.lower().lstrip("".join(_OPENERS)) in words for words in grammar):
        return _INSIDE_PHRASE
    if following.startswith(_OPENERS):
        return _AFTER_CLAUSE
    if following.lower() in grammar.conjunctions:
        return _BEFORE_CONJUNCTION
    if following.lower() in grammar.prepositions:
        return _BEFORE_PREPOSITION
    if following.lower() in grammar.leaning:
        return _BEFORE_LEANING_WORD
    is_name = word[0].isupper() and following[0].isupper()
    return _INSIDE_NAME if is_name or word[-1].isdigit() else _ANYWHERE
