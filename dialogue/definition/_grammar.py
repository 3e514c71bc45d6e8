"""The sentences that a domain's JSGF templates stand for."""

import random
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

from recognizer import InputError
from recognizer.search import NOTHING, Choice, Expansion, Reference, Repetition, Series

Sentence = tuple[str, ...]
#: Each word with the slot that it gives a value to, or "".
Tagged = tuple[tuple[str, str], ...]

# How much likelier an option is while no sentence of an even sample has taken it.
_UNTAKEN_ODDS = 1e3


def class_token(name: str) -> str:
    """Returns the word that stands for any member of a class, or any value of a slot."""
    return f"${name}"


class DomainGrammar:
    """The rules that a domain's templates refer to."""

    def __init__(
        self,
        source: str,
        rules: Mapping[str, Expansion],
        class_names: Collection[str],
        slot_of_rule: Mapping[str, str],
    ) -> None:
        """Builds a grammar whose errors name `source`. The slots of records are classes too."""
        self._source = source
        self._rules = rules
        self._class_names = class_names
        self._slot_of_rule = slot_of_rule

    def sentences(self, template: Expansion, count: int, *, evenly: bool = False) -> list[Tagged]:
        """Draws sentences from a template, the same ones every time.

        Word classes and records stay as their tokens. `evenly` leans towards the options not yet
        taken, so that the rare ones are seen too.
        """
        chance = random.Random(0)
        taken = Counter[int]()

        def choose(choice: Choice) -> Expansion:
            weights = [
                weight * _UNTAKEN_ODDS if evenly and not taken[id(option)] else weight
                for option, weight in choice.options
            ]
            ((option, _),) = chance.choices(choice.options, weights)
            taken[id(option)] += 1
            return option

        return [tuple(self._sample(template, choose, "")) for _ in range(count)]

    def words_in(self, templates: Iterable[Expansion]) -> set[str]:
        """Returns every word and class token that the templates can give."""
        return set().union(*map(self._words_in, templates))

    def _words_in(self, expansion: Expansion) -> set[str]:
        match expansion:
            case Series(parts):
                return self.words_in(parts)
            case Choice(options):
                return self.words_in(option for option, _ in options)
            case Repetition(part):
                return self._words_in(part)
            case Reference(rule) if rule in self._rules:
                return self._words_in(self._rules[rule])
            case Reference(rule):
                return set(self._tokens_for(rule))
        return {expansion}

    def _sample(
        self, expansion: Expansion, choose: Callable[[Choice], Expansion], slot: str
    ) -> Iterator[tuple[str, str]]:
        match expansion:
            case str():
                yield expansion, slot
            case Series(parts):
                for part in parts:
                    yield from self._sample(part, choose, slot)
            case Choice():
                yield from self._sample(choose(expansion), choose, slot)
            case Repetition(part):
                more = Choice(((expansion, 1.0), (NOTHING, 1.0)))
                yield from self._sample(Series((part, more)), choose, slot)
            case Reference(rule):
                slot = slot or self._slot_of_rule.get(rule, "")
                if rule in self._rules:
                    yield from self._sample(self._rules[rule], choose, slot)
                else:
                    yield from ((token, slot) for token in self._tokens_for(rule))

    def _tokens_for(self, reference: str) -> list[str]:
        """Resolves a reference that is no rule: to a class's token, or to nothing for <NULL>."""
        if reference in self._class_names:
            return [class_token(reference)]
        if reference != "NULL":
            raise InputError(f"{self._source}: <{reference}> is no rule, class or slot of records")
        return []
