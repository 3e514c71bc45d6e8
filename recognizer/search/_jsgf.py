"""Expands JSGF grammars into word networks."""

import heapq
import math
from collections import defaultdict
from pathlib import Path

from recognizer import InputError
from recognizer.files import read_text
from recognizer.search._jsgf_syntax import (
    Choice,
    Expansion,
    Grammar,
    Reference,
    Repetition,
    Series,
    parse_grammar,
)
from recognizer.search._network import WordNetwork

MAX_ARCS = 500_000


def read_jsgf(path: Path | str) -> WordNetwork:
    """Reads a JSGF grammar, as a network that accepts any of its public rules.

    An imported grammar `name` is read from `name.gram` in the same folder. Raises `InputError` for
    a grammar that is faulty or too large.
    """
    try:
        return _Expander(Path(path)).network()
    except RecursionError:
        raise InputError(f"{path}: the rules are nested too deeply") from None


class _Expander:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._main = parse_grammar(read_text(path), str(path))
        self._grammars = {path.stem: self._main}
        self._network = WordNetwork()
        #: The entry and exit states of the rules now being expanded.
        self._open_rules: dict[tuple[str, str], tuple[int, int]] = {}
        self._work = 0

    def network(self) -> WordNetwork:
        if not self._main.public:
            raise InputError(f"{self._path}: the grammar has no public rule")
        end = self._network.add_state()
        for rule in self._main.public:
            self._expand(self._main, Reference(rule, 0), 0, end)
        if not (network := self._without_empty_cycles(end)).finals:
            raise InputError(f"{self._path}: the grammar allows no sentence")
        return network

    def _expand(self, grammar: Grammar, expansion: Expansion, source: int, target: int) -> None:
        """Adds no arc into `source` and none out of `target`, so that callers can share them."""
        self._count_work()
        network = self._network
        match expansion:
            case str():
                network.add_arc(source, target, expansion)
            case Series(()):
                network.add_arc(source, target, None)
            case Series(parts):
                states = [source, *(network.add_state() for _ in parts[1:]), target]
                for index, part in enumerate(parts):
                    self._expand(grammar, part, states[index], states[index + 1])
            case Choice(options):
                heaviest = max(weight for _, weight in options)
                for option, weight in options:
                    if weight == heaviest > 0:
                        self._expand(grammar, option, source, target)
                    elif weight > 0:
                        entry = network.add_state()
                        network.add_arc(source, entry, None, math.log(weight) - math.log(heaviest))
                        self._expand(grammar, option, entry, target)
            case Repetition(part):
                entry, after = network.add_state(), network.add_state()
                self._expand(grammar, part, entry, after)
                for pair in ((source, entry), (after, entry), (after, target)):
                    network.add_arc(*pair, None)
            case Reference("NULL"):
                network.add_arc(source, target, None)
            case Reference(rule) if rule != "VOID":
                self._expand_rule(grammar, expansion, source, target)

    def _expand_rule(self, user: Grammar, reference: Reference, source: int, target: int) -> None:
        grammar, rule = self._resolve(user, reference)
        key = (grammar.file_name, rule)
        if key in self._open_rules:
            entry, exit_ = self._open_rules[key]
            if target != exit_:
                raise InputError(
                    f"{user.file_name}, line {reference.line_number}: <{rule}> may refer to itself"
                    " only as the last thing that it says"
                )
        else:
            entry = self._network.add_state()
            self._open_rules[key] = (entry, target)
            self._expand(grammar, grammar.rules[rule], entry, target)
            del self._open_rules[key]
        self._network.add_arc(source, entry, None)

    def _resolve(self, user: Grammar, reference: Reference) -> tuple[Grammar, str]:
        qualifier, _, rule = reference.rule.rpartition(".")
        if reference.rule in user.rules:
            return user, reference.rule
        for imported in user.imports:
            package, _, offered = imported.rpartition(".")
            name = package.rpartition(".")[2]
            if offered in (rule, "*") and qualifier in ("", name, package):
                grammar = self._imported(name)
                if rule in grammar.public:
                    return grammar, rule
        if qualifier and rule in user.rules:
            return user, rule
        raise InputError(
            f"{user.file_name}, line {reference.line_number}: <{reference.rule}> is not defined"
        )

    def _imported(self, name: str) -> Grammar:
        if name not in self._grammars:
            if not name.replace("-", "_").isidentifier():
                raise InputError(f"{self._path}: {name!r} is not the name of a grammar")
            path = self._path.with_name(name + (self._path.suffix or ".gram"))
            self._grammars[name] = parse_grammar(read_text(path), str(path))
        return self._grammars[name]

    def _without_empty_cycles(self, end: int) -> WordNetwork:
        """Returns an equal network whose wordless arcs form no cycle.

        Each state gets a twin that takes its words, one wordless step from all the states that
        reach it.
        """
        count = self._network.state_count
        flat = WordNetwork()
        flat.state_count = 2 * count
        wordless = defaultdict(list)
        for source, target, word, weight in self._network.arcs:
            if word is None:
                wordless[source].append((target, weight))
            else:
                flat.add_arc(count + source, target, word, weight)
        speaking = {arc.source - count for arc in flat.arcs}
        for source in {0} | {arc.target for arc in flat.arcs}:
            reached: set[int] = set()
            frontier = [(0.0, source)]
            while frontier:
                cost, state = heapq.heappop(frontier)
                if state in reached:
                    continue
                self._count_work()
                reached.add(state)
                if state in speaking:
                    flat.add_arc(source, count + state, None, -cost)
                if state == end:
                    flat.finals[source] = -cost
                for target, weight in wordless[state]:
                    heapq.heappush(frontier, (cost - weight, target))
        return flat

    def _count_work(self) -> None:
        self._work += 1
        if self._work > MAX_ARCS:
            raise InputError(f"{self._path}: expands to more than the limit of {MAX_ARCS:,} arcs")
