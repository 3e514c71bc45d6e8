"""The other forms of a word, in Spanish, Catalan and English, all written without accents.

The index holds words as they are, and a search asks for every form. Most of the forms made here
are no words at all, which does no harm: nothing has them.
"""

from dataclasses import dataclass

#: Articles and linking words. Beside other words they count only in quotes or after a minus.
OPTIONAL_WORDS = frozenset(
    """
    a al de del e el en la las lo los o que u un una unas unos y
    d dels els i l les uns
    an and of or the to
    """.split()
)
# None of these is a form of another word, as "nos" is no plural of "no".
_UNINFLECTED = OPTIONAL_WORDS | frozenset(
    """
    como con es le me mi mis ni no nos os para pero por se si sin su sus te tu tus ya yo
    amb em hi ho pel per
    are as at be by for in is it its not on with
    """.split()
)


@dataclass(frozen=True)
class _Paradigm:
    """Endings that the same stem may take."""

    endings: frozenset[str]
    #: In letters. Shorter stems would join words that have nothing in common.
    shortest_stem: int
    #: A pattern of spelling: the letters that the stem may end in. Empty allows any.
    stem_ends: tuple[str, ...] = ("",)

    def forms(self, word: str) -> set[str]:
        """Returns every ending on each stem that the word could have."""
        stems = {word.removesuffix(ending) for ending in self.endings if word.endswith(ending)}
        return {
            stem + ending
            for stem in stems
            if len(stem) >= self.shortest_stem and stem.endswith(self.stem_ends)
            for ending in self.endings
        }


def _paradigm(endings: str, shortest_stem: int = 3, after: str = "") -> _Paradigm:
    """Makes a paradigm of endings separated by spaces, in which a dash is the bare stem."""
    spelled = frozenset(ending.strip("-") for ending in endings.split())
    return _Paradigm(spelled, shortest_stem, tuple(after) or ("",))


def _with_pronouns(*endings: str) -> str:
    pronouns = "me te se nos lo la le los las les".split()
    return " ".join(ending + pronoun for ending in endings for pronoun in pronouns)


def _respelled(endings: str, usual: str, before_e: str) -> str:
    """Adds to each ending a stem's last sound, which has two spellings: busco, busqué."""
    return " ".join((before_e if each[0] == "e" else usual) + each for each in endings.split())


_VOWELS = "aeiou"
_FUTURE = "e as a emos eis an ia ias iamos iais ian".split()
_AR_VERBS = " ".join(
    [
        "ar o as a amos ais an e es emos eis en aste asteis aron aba abas abamos abais aban",
        "aramos aran ase ases asemos asen ad ando ado ada ados adas",
        "acion aciones ador adora adores adoras amiento amientos ante antes able ables",
        *(f"ar{ending}" for ending in _FUTURE),
        _with_pronouns("ar", "ando"),
    ]
)
_ER_AND_IR_VERBS = " ".join(
    [
        "er ir o es e emos imos eis en a as amos ais an i iste io isteis ieron",
        "ia ias iamos iais ian iera ieras ieramos ieran iese ieses iesen iendo ido ida idos idas",
        "imiento imientos edor edores idor idores ible ibles",
        *(f"{infinitive}{ending}" for infinitive in ("er", "ir") for ending in _FUTURE),
        _with_pronouns("er", "ir", "iendo"),
    ]
)
_SPANISH = (
    _paradigm("- s", after=_VOWELS),
    _paradigm("- es", after="dijlnrsuxy"),
    _paradigm("z ces", shortest_stem=2),
    _paradigm("o a os as amente ito ita itos itas isimo isima isimos isimas ismo ista istas"),
    _paradigm("- a es as", shortest_stem=5, after="lnrs"),
    _paradigm("- es mente idad idades", shortest_stem=4, after="lrz"),
    _paradigm("e es emente", shortest_stem=4),
    _paradigm(_AR_VERBS),
    _paradigm(_respelled(_AR_VERBS, "c", "qu"), shortest_stem=2),
    _paradigm(_respelled(_AR_VERBS, "g", "gu"), shortest_stem=2),
    _paradigm(_respelled(_AR_VERBS, "z", "c"), shortest_stem=2),
    _paradigm(_ER_AND_IR_VERBS),
)
_CATALAN = (
    _paradigm("- ns", after=_VOWELS),
    _paradigm("a es"),
    _paradigm("ca ques", shortest_stem=2),
    _paradigm("ga gues", shortest_stem=2),
    _paradigm("ja ges"),
    _paradigm("- os", after="csx"),
    _paradigm("- sos", after="s"),
    _paradigm(
        "ar o es a em eu en ava aves avem aveu aven ant at ada ats ades acio acions",
        shortest_stem=4,
    ),
    _paradigm("ir eixo eixes eix im iu eixen int it ida its ides", shortest_stem=4),
)
_ENGLISH = (
    _paradigm("- s"),
    _paradigm("- es", after="hoxz"),
    _paradigm("- s es ed ing ings ly", shortest_stem=4),
    _paradigm("- ed ing"),
    _paradigm("e es ed ing"),
    _paradigm("y ies ied ying", shortest_stem=2),
    *(_paradigm(f"- s {letter}ed {letter}ing", after=letter) for letter in "bdglmnprt"),
)


def forms_of(word: str) -> frozenset[str]:
    """Returns one of `plain_words` and whatever differs from it by a regular ending."""
    if word in _UNINFLECTED or not word.isalpha():
        return frozenset({word})
    found = {word}.union(*(each.forms(word) for each in (*_SPANISH, *_CATALAN, *_ENGLISH)))
    return frozenset(found - _UNINFLECTED)
