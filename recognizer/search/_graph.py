"""The search graph: a word network in which each state's words form a tree of units.

A unit is a phone or a character. Every tree node knows the best word below it, so the language
model prunes from a word's first unit.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from recognizer.search._compiled import Indices, Scores, compiled
from recognizer.search._network import WordNetwork

#: Word 0 of every graph. It may come between any two words, and is spelled with unit 0.
PAUSE = ""
PAUSE_UNIT = 0
# Makes staying in a pause better than starting another.
_PAUSE_SCORE = -1e-3

Lexicon = Callable[[str], Sequence[Sequence[int]]]


class Topology(NamedTuple):
    """Says how a model's scores spell a unit: as a row of states, each of which may repeat."""

    #: For each unit and state, its column in a frame of scores.
    columns: Indices
    #: The state that ends a word. The next unit may follow this one or a later one.
    exit_state: int

    @classmethod
    def ctc(cls, unit_count: int) -> "Topology":
        """Makes CTC's topology: a unit, and then blanks, which are column 0.

        Two equal units need a blank between them.
        """
        return cls(np.array([(unit, 0) for unit in range(unit_count)], np.int32), 0)

    @classmethod
    def left_to_right(cls, unit_count: int, states_per_unit: int) -> "Topology":
        """Makes an HMM's topology, in which every state has a column to itself."""
        columns = np.arange(unit_count * states_per_unit, dtype=np.int32)
        return cls(columns.reshape(unit_count, states_per_unit), states_per_unit - 1)


class Trees(NamedTuple):
    """The trees of units of all the network's states. Their nodes are in depth-first order."""

    root: Indices  # by network state
    unit: Indices
    first_child: Indices  # -1 for none, as in next_sibling
    next_sibling: Indices
    lookahead: Scores
    first_ending: Indices  # the node's range in ending_arc runs up to the next node's
    ending_arc: Indices


class Arcs(NamedTuple):
    """The network's arcs that have a word, as parallel arrays."""

    word: Indices
    target: Indices
    score: Scores


class Skips(NamedTuple):
    """The network's wordless arcs, sorted by their source state."""

    first: Indices
    target: Indices
    score: Scores
    depth: Indices  # by state: the longest run of skips that leads to it


@dataclass(frozen=True)
class SearchGraph:
    """A word network made ready for searching. Any number of decoders can share one."""

    words: Sequence[str]
    topology: Topology
    trees: Trees
    arcs: Arcs
    skips: Skips
    final_scores: Scores


def build_graph(
    network: WordNetwork,
    lexicon: Lexicon,
    topology: Topology,
    language_weight: float = 1.0,
    word_score: float = 0.0,
) -> SearchGraph:
    """Builds the graph that searches a word network with a model's scores.

    `lexicon` gives each word's spellings in units, and a word that has none is left out. The
    network's log probabilities are multiplied by `language_weight`, and each word adds
    `word_score`.
    """
    words = [PAUSE, *network.words]
    numbers = {word: number for number, word in enumerate(words)}
    states = np.arange(network.state_count)
    # A row for each arc: its source, its target, its word's number or -1, and its score.
    table = np.array(
        [(a.source, a.target, numbers[a.word] if a.word else -1, a[3]) for a in network.arcs]
    ).reshape(-1, 4)
    table[:, 3] = table[:, 3] * language_weight + word_score * (table[:, 2] > 0)
    pauses = np.column_stack([states, states, 0 * states, np.full(len(states), _PAUSE_SCORE)])
    spoken = np.concatenate([pauses, table[table[:, 2] > 0]])
    source, target, word = (spoken[:, column].astype(np.int32) for column in range(3))
    arcs = Arcs(word, target, spoken[:, 3].copy())
    final_scores = np.full(network.state_count, -np.inf)
    final_scores[list(network.finals)] = np.array(list(network.finals.values())) * language_weight
    spellings = [[(PAUSE_UNIT,)], *(lexicon(word) for word in words[1:])]
    trees = _trees(source, arcs, spellings, network.state_count)
    skips = _skips(table[table[:, 2] < 0], network.state_count)
    return SearchGraph(words, topology, trees, arcs, skips, final_scores)


def _skips(table: Scores, state_count: int) -> Skips:
    table = table[np.argsort(table[:, 0], kind="stable")]
    source, target = table[:, 0].astype(np.int32), table[:, 1].astype(np.int32)
    depth = np.zeros(state_count, np.int32)
    while (depth[target] <= depth[source]).any():
        np.maximum.at(depth, target, depth[source] + 1)
        if depth.max() >= state_count:
            raise ValueError("The network's wordless arcs form a cycle.")
    first = np.searchsorted(source, np.arange(state_count + 1)).astype(np.int32)
    return Skips(first, target, table[:, 3].copy(), depth)


def _trees(
    source: Indices, arcs: Arcs, spellings: Sequence[Sequence[Sequence[int]]], state_count: int
) -> Trees:
    flat = [tuple(spelling) for variants in spellings for spelling in variants]
    rank = np.argsort(sorted(range(len(flat)), key=flat.__getitem__))
    variant_counts = np.array([len(variants) for variants in spellings])
    # One entry for each way of spelling each arc's word.
    per_arc = variant_counts[arcs.word]
    arc = np.repeat(np.arange(len(source)), per_arc)
    variant = np.arange(len(arc)) - np.repeat(per_arc.cumsum() - per_arc, per_arc)
    spelling = (variant_counts.cumsum() - variant_counts)[arcs.word[arc]] + variant
    order = np.lexsort((rank[spelling], source[arc]))
    arc, spelling = arc[order], spelling[order]
    offsets = np.cumsum([0, *map(len, flat)]).astype(np.int32)
    units = np.array([unit for units in flat for unit in units], np.int32)
    starts, ends = offsets[spelling], offsets[spelling + 1]
    nodes = _grow(source[arc], arcs.score[arc], starts, ends, units, state_count)
    return Trees(*nodes, arc.astype(np.int32))


@compiled
def _grow(
    state: Indices, score: Scores, starts: Indices, ends: Indices, units: Indices, state_count: int
) -> tuple[Indices, Indices, Indices, Indices, Scores, Indices]:
    """Builds the trees from entries that are sorted by state and spelling.

    Each entry therefore shares whatever prefix it can with the one before.
    """
    capacity = state_count + int((ends - starts).sum()) + 1
    root = np.zeros(state_count, np.int32)
    unit = np.full(capacity, -1, np.int32)
    first_child = np.full(capacity, -1, np.int32)
    next_sibling = np.full(capacity, -1, np.int32)
    lookahead = np.full(capacity, -np.inf)
    first_ending = np.full(capacity, len(state), np.int32)
    path = np.zeros(int((ends - starts).max()) + 1, np.int32)
    count = path_length = 0
    for entry in range(len(state)):
        if entry == 0 or state[entry] != state[entry - 1]:
            root[state[entry]] = path[0] = count
            lookahead[count], first_ending[count] = 0.0, entry
            count, path_length = count + 1, 0
        for depth in range(1, ends[entry] - starts[entry] + 1):
            wanted = units[starts[entry] + depth - 1]
            if depth > path_length or unit[path[depth]] != wanted:
                if depth > path_length:
                    first_child[path[depth - 1]] = count
                else:
                    next_sibling[path[depth]] = count
                unit[count], first_ending[count], path[depth] = wanted, entry, count
                count, path_length = count + 1, depth
            lookahead[path[depth]] = max(lookahead[path[depth]], score[entry])
    return (
        root,
        unit[:count].copy(),
        first_child[:count].copy(),
        next_sibling[:count].copy(),
        lookahead[:count].copy(),
        first_ending[: count + 1].copy(),
    )
