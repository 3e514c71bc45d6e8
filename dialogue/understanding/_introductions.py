"""Setting aside what callers say of themselves, so that their own name is taken for no record's.

In "soy Carlos Pérez, de Levante, quería hablar con Lucía", only the last clause is a request.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from dialogue.definition import Caller, Domain, Span
from dialogue.understanding._corrections import Heard
from dialogue.understanding._models import Models, everyday_words
from recognizer.language import without_accents

_MAX_NAME_WORDS = 6
# The next word of a name. Only an initial or an abbreviation may have a full stop before it.
_NEXT_WORD = re.compile(r"(?:(?<=\b\w)\.|(?<=\b[dms]r)\.|(?<=\b[dms]r[as])\.)? *([\w&][\w&-]*'?)")
_END_OF_CLAUSE = re.compile(r"[,;?!¿¡]|\.(?!\d)|$")


class Introduction(NamedTuple):
    """What a turn tells of its caller, and the rest of it."""

    caller: Caller
    rest: Heard
    #: All that was set aside has capitals and is no word of the domain, so it hides no condition.
    is_certain: bool


class IntroductionReader:
    """Reads introductions by a domain's cues. A domain that lacks them has none."""

    def __init__(self, domain: Domain, models: Models, name_words: Collection[str]) -> None:
        """`name_words` are the words of the records' names, which a caller may share."""
        self._domain, self._models, self._name_words = domain, models, name_words

    def read(self, heard: Heard, expects: str | None) -> Introduction:
        """Finds the caller's name and firm, and whoever is named only for having sent them."""
        turn = _Turn(" ".join(piece for piece, _ in heard))
        told: dict[str, str] = {}
        spans: list[Span] = []
        is_certain = True
        for role, start, name in self._names(turn, expects):
            said = turn.text[slice(*name)]
            # In "soy Eva, de parte del notario", the second name is whom she speaks for.
            told.setdefault("firm" if role == "name" and role in told else role, said)
            spans.append((start, name[1]))
            words = set(without_accents(said).split()).difference(self._name_words)
            is_certain &= said.istitle() and words.isdisjoint(self._models.known_words)
        caller = Caller(told.get("name", ""), told.get("firm", ""))
        return Introduction(caller, _without(heard, spans), is_certain)

    def reason(self, heard: Heard) -> tuple[str, Heard, Heard]:
        """Returns a turn's clause such as "es por una factura", what precedes it, and the rest."""
        turn = _Turn(" ".join(piece for piece, _ in heard))
        if not (cue := self._domain.cue("gives_reason").search(turn.folded)):
            return "", heard, heard
        start, end = cue.start(), turn.end_of_clause(cue.end())
        before = _without(heard, [(start, len(turn.text))])
        return turn.text[start:end].strip(), before, _without(heard, [(start, end)])

    def _names(self, turn: "_Turn", expects: str | None) -> Iterator[tuple[str, int, Span]]:
        """Yields each name with its role, and with where the words that lead to it begin."""
        cue, at = self._domain.cue, 0
        kinds = ["introduces", "may_introduce", "introduces_firm", "cites"]
        # "It's Ana" answers a question, if one was asked.
        kinds += [] if expects else ["opens_with_name"]
        leads = (
            (lead.start(), -lead.end(), kind)
            for kind in kinds
            for lead in cue(kind).finditer(turn.folded)
        )
        for start, negated_end, kind in sorted(leads):
            if kind == "introduces_firm":
                name = self._firm(turn, -negated_end)
            else:
                name = self._person(turn, -negated_end, is_announced=kind == "introduces")
            if start < at or not name:
                continue
            role = {"introduces_firm": "firm", "cites": "referrer"}.get(kind, "name")
            yield role, start, name
            link = cue("links_firm").match(turn.folded, at := name[1])
            if role == "name" and link and (firm := self._firm(turn, link.end())):
                yield "firm", at, firm
                at = firm[1]

    def _person(self, turn: "_Turn", at: int, *, is_announced: bool) -> Span | None:
        """Reads a person's name. After a bare "soy", it has to look like one."""
        if name := self._capitalised(turn, at):
            return name
        words = []
        for span in turn.words_from(at):
            word = turn.folded[slice(*span)]
            is_known = word in self._models.known_words and word not in self._name_words
            if is_known or word in self._models.ordinary_words or not word.isalpha():
                break
            words.append(span)
        if not words:
            return self._post(turn, at) if is_announced else None
        first, name = turn.folded[slice(*words[0])], (words[0][0], words[-1][1])
        if is_announced or first in self._name_words:
            return name
        if self._domain.cue("names_nobody").match(turn.folded, name[0]):
            return None
        is_rare = first not in everyday_words(self._domain.language)
        has_firm = self._domain.cue("links_firm").match(turn.folded, name[1])
        has_surname = any(turn.folded[slice(*span)] in self._name_words for span in words)
        return name if is_rare or has_firm or has_surname else None

    def _post(self, turn: "_Turn", at: int) -> Span | None:
        """Reads a name that opens with a common noun, as "abogado Luis Roig" does."""
        words = list(turn.words_from(at))
        name = self._capitalised(turn, words[0][1]) if words else None
        return (words[0][0], name[1]) if name else None

    def _firm(self, turn: "_Turn", at: int) -> Span | None:
        """Reads a firm's name: its capitals, or else the words up to the request."""
        if name := self._capitalised(turn, at):
            return name
        words = list(turn.words_from(at))
        if not words or self._domain.cue("names_nobody").match(turn.folded, words[0][0]):
            return None
        end = words[0][1]
        for span in words[1:]:
            word = turn.folded[slice(*span)]
            if word in self._models.known_words and word not in self._name_words:
                break
            end = span[1]
        return words[0][0], end

    def _capitalised(self, turn: "_Turn", at: int) -> Span | None:
        """Reads a run of words with capitals, and the particles between them."""
        if turn.text.isupper():
            return None
        words: list[Span] = []
        for start, end in turn.words_from(at):
            word = turn.folded[start:end]
            if turn.text[start].isupper() and word not in ("i", "i'"):
                words.append((start, end))
            elif not (words and self._domain.cue("name_particle").fullmatch(word)):
                break
        return (words[0][0], words[-1][1]) if words else None


class _Turn:
    """A turn's text, beside a copy without capitals or accents that has the same offsets."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.folded = "".join(without_accents(sign)[:1] or " " for sign in text.replace("’", "'"))

    def words_from(self, at: int) -> Iterator[Span]:
        """Yields the next few words, as far as any punctuation."""
        for _ in range(_MAX_NAME_WORDS):
            if not (word := _NEXT_WORD.match(self.folded, at)):
                return
            yield word.span(1)
            at = word.end()

    def end_of_clause(self, at: int) -> int:
        end = _END_OF_CLAUSE.search(self.folded, at)
        assert end
        return end.start()


def _without(heard: Heard, spans: Sequence[Span]) -> Heard:
    """Takes some stretches of characters out of a turn, with the punctuation that they strand."""
    if not spans:
        return heard
    kept, at = [], 0
    for piece, confidence in heard:
        signs = (s for i, s in enumerate(piece, at) if not any(a <= i < b for a, b in spans))
        text = re.sub(r"^[\s,.;]+|(?<=[,.;])[\s,.;]*[,.;]|\s+(?=[,.;?])", "", "".join(signs))
        if text.strip():
            kept.append((text.strip(), confidence))
        at += len(piece) + 1
    return kept
