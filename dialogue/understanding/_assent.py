"""Telling whether a turn is a plain yes, by explaining every one of its words.

It is an allow-list. No model has a say in it, so no amount of training, and no wording that the
domain's authors did not foresee, can make a condition or a question pass for a yes.
"""

import datetime as dt
import enum
import functools
import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogue.definition import (
    Assent,
    Domain,
    Phrases,
    Proposal,
    Span,
    as_written,
    explanations,
)
from dialogue.understanding._own_wording import own_orders, own_yeses, verbs_of
from dialogue.understanding._slots import DAY_PART, Mention
from recognizer.language import DayPart

# A shorter word is too often one slip away from another that means something else.
_MIN_TYPO_LETTERS = 6
# Any other symbol may be a 👎.
_HARMLESS_SYMBOLS = frozenset("👍👌🙏🙂😊😀😃😄😁☺✅✔❤🏻🏼🏽🏾🏿´`")
# A question mark, a hesitation, a turn that breaks off, scare quotes, or a frown.
_DOUBTING_PUNCTUATION = re.compile(r"[¿?…\"«“]|\.\.|[–—-]\s*$|:-?[(/]")


class _Role(enum.Enum):
    """What a stretch of words does in an answer."""

    #: "Sí", "de acuerdo".
    YES = enum.auto()
    #: "Cancélela", "por favor". It agrees alone, but beside a restatement it repeats the request.
    ORDER = enum.auto()
    #: "Quiero cancelarla", "para mañana". It needs a yes beside it.
    RESTATEMENT = enum.auto()
    #: "Gracias", "señora".
    PADDING = enum.auto()


class AssentReader:
    """Reads the answers to one domain's yes-or-no questions."""

    def __init__(self, domain: Domain, known_words: Collection[str]) -> None:
        """Makes a reader that never takes one of `known_words` for a typo."""
        self._domain = domain
        self._known_words = known_words

    def read(self, text: str, mentions: Sequence[Mention], proposal: Proposal) -> Assent:
        """Says how far `text` agrees to `proposal`. `mentions` are the values found in it."""
        domain = self._domain
        groups = _groups_for(domain, proposal.task)
        vocabulary = frozenset().union(*(phrases.words for phrases, _ in groups))
        tokens = [
            self._respelled(token, vocabulary) for token in domain.language.expressions.tokens(text)
        ]
        pieces = [(span, role) for phrases, role in groups for span in phrases.spans(tokens)]
        pieces += self._restated_values(tokens, mentions, proposal)
        # A turn that stops at "y", "pues" or "bueno" is unfinished.
        joins = domain.phrases("joins").spans(tokens)
        pieces += [((start, end), _Role.PADDING) for start, end in joins if end < len(tokens)]

        is_hedged = self._is_hedged(text) or domain.find_cue(f"against_{proposal.task}", text)
        if not is_hedged and any(map(_agrees, explanations(len(tokens), pieces))):
            return Assent.PLAIN
        if domain.find_cue("declines", text) and not is_hedged:
            return Assent.DECLINED
        if domain.find_cue("waits", text) and not domain.cues["negates"].search(" ".join(tokens)):
            return Assent.WAIT
        opens_with_yes = any(start == 0 and role is _Role.YES for (start, _), role in pieces)
        return Assent.UNCLEAR if opens_with_yes or is_hedged else Assent.NONE

    def _is_hedged(self, text: str) -> bool:
        """Looks for what the words miss one by one: punctuation, a symbol, an "if", or irony."""
        unrhetorical = self._domain.cue("rhetorical").sub("", as_written(text))
        symbols = {sign for sign in text if unicodedata.category(sign).startswith("S")}
        return bool(
            _DOUBTING_PUNCTUATION.search(unrhetorical)
            or symbols - _HARMLESS_SYMBOLS
            or self._domain.find_cue("conditional", text)
            or self._domain.find_cue("half_hearted", text)
        )

    def _restated_values(
        self, tokens: Sequence[str], mentions: Sequence[Mention], proposal: Proposal
    ) -> Iterator[tuple[Span, _Role]]:
        """Finds the proposal's own values, with and without the little words that lead to them."""
        links = self._domain.phrases("links").words
        for mention in mentions:
            if not is_proposed(mention, proposal):
                continue
            start = mention.start
            yield (start, mention.end), _Role.RESTATEMENT
            while start and tokens[start - 1] in links:
                start -= 1
                yield (start, mention.end), _Role.RESTATEMENT

    def _respelled(self, token: str, vocabulary: Collection[str]) -> str:
        """Mends a drawn-out word such as "siii", or one slip in a long word."""
        if token in vocabulary or not token.isalpha():
            return token
        if (shortened := re.sub(r"(.)\1+", r"\1", token)) in vocabulary:
            return shortened
        is_meant = token in self._known_words or self._domain.find_cue("waits", token)
        if is_meant or len(token) < _MIN_TYPO_LETTERS:
            return token
        nearest = process.extractOne(token, sorted(vocabulary), scorer=OSA.distance, score_cutoff=1)
        return nearest[0] if nearest else token


def is_proposed(mention: Mention, proposal: Proposal) -> bool:
    """Says whether a mention fits the value that the proposal has for its slot."""
    if mention.slot != DAY_PART:
        return proposal.values.get(mention.slot) in mention.values
    times = [value for value in proposal.values.values() if isinstance(value, dt.time)]
    parts = [value for value in mention.values if isinstance(value, DayPart)]
    return any(part.includes(time) for part in parts for time in times)


def _agrees(roles: frozenset[_Role]) -> bool:
    return _Role.YES in roles or (_Role.ORDER in roles and _Role.RESTATEMENT not in roles)


@functools.cache
def _groups_for(domain: Domain, task: str | None) -> list[tuple[Phrases, _Role]]:
    """Lists the phrases that may be part of a yes to a task, with the role of each group."""
    button = tuple(domain.language.expressions.tokens("".join(domain.buttons[:1])))
    orders = domain.phrases(f"orders_{task}")
    groups = [
        (Phrases([button]), _Role.YES),
        (domain.phrases("yes"), _Role.YES),
        (domain.phrases("orders"), _Role.ORDER),
        (orders, _Role.ORDER),
        (domain.phrases("restatements"), _Role.RESTATEMENT),
        (domain.phrases(f"restatements_{task}"), _Role.RESTATEMENT),
        (domain.phrases("padding"), _Role.PADDING),
    ]
    names = [task or ""]
    if task and task in domain.tasks and domain.tasks[task].confirm and not orders.words:
        groups += [(own_yeses(domain, task), _Role.YES), (own_orders(domain, task), _Role.ORDER)]
        names += verbs_of(domain, task)
    # "No cambie nada" agrees to a booking, but at a cancellation it asks for the opposite.
    if not domain.find_cue("undoes", " ".join(names)):
        groups.append((domain.phrases("as_proposed"), _Role.ORDER))
    return groups
