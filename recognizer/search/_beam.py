"""The compiled inner loop of the decoder: token passing, a frame at a time.

A token sits in one state of one tree node. When its word ends it leaves a link, and links that
reach the same network state at the same frame meet in a junction. Junctions and links are the
word graph; every link into a junction is written before any link out of it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from recognizer.search._compiled import Indices, Scores, compiled
from recognizer.search._graph import Arcs, Skips, Topology, Trees

# Positions in Trellis.counts.
TOKENS = 0
JUNCTIONS = 1
LINKS = 2
FIRST_OPEN_JUNCTION = 3
#: In place of an arc, on a link that crosses no word.
SKIP = -1


class Tokens(NamedTuple):
    """The hypotheses that are alive at one frame, as parallel arrays."""

    place: Indices  # node * states per unit + state
    score: Scores
    origin: Indices  # the junction where its word began


class Junctions(NamedTuple):
    """The points at which words end, each a network state at a frame, as parallel arrays."""

    state: Indices
    frame: Indices
    score: Scores
    best_link: Indices


class Links(NamedTuple):
    """The words and the wordless steps that join junctions, as parallel arrays."""

    source: Indices
    target: Indices
    arc: Indices  # or SKIP
    score: Scores


class Trellis(NamedTuple):
    """All that a search has kept so far, in arrays with room to spare."""

    junctions: Junctions
    links: Links
    # Sparse sets: an entry counts only if what it points at points back, so none is ever cleared.
    token_at: Indices
    junction_at: Indices
    counts: Indices


@compiled
def advance(
    topology: Topology,
    trees: Trees,
    emissions: NDArray[np.float32],
    old: Tokens,
    new: Tokens,
    trellis: Trellis,
    beam: float,
    max_tokens: int,
) -> None:
    """Moves the tokens in `old`, and those that start at open junctions, into `new`."""
    columns, exit_state = topology
    width = columns.shape[1]
    unit, lookahead = trees.unit, trees.lookahead
    first_child, next_sibling = trees.first_child, trees.next_sibling
    token_at, counts, junctions = trellis.token_at, trellis.counts, trellis.junctions
    places, scores, origins = new
    # Arrays, because Numba's closures cannot be trusted to assign to plain variables.
    count, best = np.zeros(1, np.int32), np.full(1, -np.inf)

    def offer(node: int, state: int, score: float, origin: int) -> None:
        total = score + emissions[columns[unit[node], state]]
        if total > best[0] - beam:
            best[0] = max(best[0], total)
            place = node * width + state
            slot = token_at[place]
            if slot >= count[0] or places[slot] != place:
                slot = token_at[place] = count[0]
                places[slot], scores[slot] = place, -np.inf
                count[0] += 1
            if total > scores[slot]:
                scores[slot], origins[slot] = total, origin

    cutoff = -np.inf
    if counts[TOKENS]:
        alive = old.score[: counts[TOKENS]]
        leader = int(alive.argmax())
        # The leader goes first, so that the beam is tight from the start.
        node, state = divmod(old.place[leader], width)
        offer(node, state, alive[leader], old.origin[leader])
        cutoff = alive[leader] - beam
        if len(alive) > max_tokens:
            cutoff = max(cutoff, np.partition(alive, -max_tokens)[-max_tokens])
    for token in range(counts[TOKENS]):
        score, origin = old.score[token], old.origin[token]
        if score < cutoff:
            continue
        node, state = divmod(old.place[token], width)
        offer(node, state, score, origin)
        child = first_child[node]
        if state + 1 < width and (state < exit_state or child >= 0):
            offer(node, state + 1, score, origin)
        while state >= exit_state and child >= 0:
            if unit[child] != unit[node] or state == width - 1:
                offer(child, 0, score + lookahead[child] - lookahead[node], origin)
            child = next_sibling[child]
    for junction in range(counts[FIRST_OPEN_JUNCTION], counts[JUNCTIONS]):
        child = first_child[trees.root[junctions.state[junction]]]
        while child >= 0:
            offer(child, 0, junctions.score[junction] + lookahead[child], junction)
            child = next_sibling[child]
    counts[TOKENS] = count[0]


@compiled
def end_words(
    topology: Topology,
    trees: Trees,
    arcs: Arcs,
    skips: Skips,
    tokens: Tokens,
    trellis: Trellis,
    frame: int,
    beam: float,
) -> bool:
    """Opens this frame's junctions, where tokens have reached the end of a word.

    Returns False if the trellis must grow first, and nothing is then kept.
    """
    junctions, links, junction_at = trellis.junctions, trellis.links, trellis.junction_at
    width = topology.columns.shape[1]
    counts = trellis.counts.copy()
    first = counts[FIRST_OPEN_JUNCTION] = counts[JUNCTIONS]
    # Every junction but the first comes with a link, so links run out first.
    capacity = len(links.arc) - 1
    cutoff = (tokens.score[: counts[TOKENS]].max() if counts[TOKENS] else 0.0) - beam

    def link(source: int, state: int, arc: int, score: float) -> None:
        new = counts[LINKS]
        if score > cutoff and new < capacity:
            target = junction_at[state]
            if target < first or target >= counts[JUNCTIONS] or junctions.state[target] != state:
                target = junction_at[state] = counts[JUNCTIONS]
                junctions.state[target], junctions.frame[target] = state, frame
                junctions.score[target] = -np.inf
                counts[JUNCTIONS] += 1
            if score > junctions.score[target]:
                junctions.score[target], junctions.best_link[target] = score, new
            links.source[new], links.target[new] = source, target
            links.arc[new], links.score[new] = arc, score - junctions.score[source]
            counts[LINKS] += 1

    if frame == 0:
        junctions.best_link[0], counts[JUNCTIONS] = -1, 1
    for token in range(counts[TOKENS]):
        node, state = divmod(tokens.place[token], width)
        if state == topology.exit_state:
            for ending in range(trees.first_ending[node], trees.first_ending[node + 1]):
                arc = trees.ending_arc[ending]
                score = tokens.score[token] - trees.lookahead[node] + arcs.score[arc]
                link(tokens.origin[token], arcs.target[arc], arc, score)
    depth = deepest = 0
    while depth <= deepest:
        for junction in range(first, counts[JUNCTIONS]):
            state = junctions.state[junction]
            deepest = max(deepest, skips.depth[state])
            if skips.depth[state] == depth:
                for skip in range(skips.first[state], skips.first[state + 1]):
                    deepest = max(deepest, depth + 1)
                    score = junctions.score[junction] + skips.score[skip]
                    link(junction, skips.target[skip], SKIP, score)
        depth += 1
    if counts[LINKS] == capacity:
        return False
    trellis.counts[:] = counts
    return True


@compiled
def search_frames(
    topology: Topology,
    trees: Trees,
    arcs: Arcs,
    skips: Skips,
    scores: NDArray[np.float32],
    tokens: tuple[Tokens, Tokens],
    trellis: Trellis,
    frame: int,
    beams: tuple[float, float, int],
) -> tuple[int, bool]:
    """Searches the frames in `scores`, and stops early if the trellis must grow.

    Returns the frame that it reached, and whether that frame's words were ended. Frames take turns
    at the two sets of tokens.
    """
    beam, word_end_beam, max_tokens = beams
    for emissions in scores:
        old, new = tokens[frame % 2], tokens[1 - frame % 2]
        advance(topology, trees, emissions, old, new, trellis, beam, max_tokens)
        frame += 1
        if not end_words(topology, trees, arcs, skips, new, trellis, frame, word_end_beam):
            return frame, False
    return frame, True


@compiled
def sweep(source: Indices, target: Indices, score: Scores, totals: Scores, add: bool) -> Scores:
    """Carries `totals` along links given in order, keeping the best path or adding them all."""
    totals = totals.copy()
    for link in range(len(source)):
        arriving, present = totals[source[link]] + score[link], totals[target[link]]
        totals[target[link]] = np.logaddexp(arriving, present) if add else max(arriving, present)
    return totals
