"""Groups the questions that callers asked by what they mean."""

from collections.abc import Sequence

import numpy as np
from scipy.special import expit

from dialogue.answers._evidence import likeness
from dialogue.answers._letters import words_of
from dialogue.answers._matcher import shipped_matcher, weighed
from dialogue.answers._reading import Floats
from recognizer.meaning import TextEncoder

# Every pair is compared, so the cost grows with the square of this.
_MAX_COMPARED = 1500
# Two groups join when their questions are, on average, at least this likely to ask the same.
_JOIN_FROM = 0.4


def group_questions(
    texts: Sequence[str], language: str, encoder: TextEncoder | None = None
) -> list[list[int]]:
    """Returns the texts' places in groups: the largest first, each from its most central text.

    The 1,500 commonest wordings are compared, and any other is grouped only with its repeats. One
    model serves every `language`.
    """
    repeats: dict[tuple[str, ...], list[int]] = {}
    for place, text in enumerate(texts):
        repeats.setdefault(tuple(words_of(text)), []).append(place)
    wordings = sorted(repeats.values(), key=len, reverse=True)
    compared, groups = wordings[:_MAX_COMPARED], wordings[_MAX_COMPARED:]
    if len(compared) < 2:
        return compared
    same = _chances_of_asking_the_same([texts[places[0]] for places in compared], encoder)
    counts = np.array([len(places) for places in compared])
    for members in _clusters(same):
        centrality = same[np.ix_(members, members)] @ counts[members]
        in_order = (members[rank] for rank in np.argsort(-centrality, kind="stable"))
        groups.append([place for member in in_order for place in compared[member]])
    return sorted(groups, key=lambda group: (-len(group), min(group)))


def _chances_of_asking_the_same(texts: Sequence[str], encoder: TextEncoder | None) -> Floats:
    matcher = shipped_matcher(encoder)
    readings, weights = matcher.reader.read(texts), matcher.pair_weights
    evidence = likeness(matcher.reader.model, readings, readings)
    chances: Floats = expit(weighed(evidence, weights) + weights["always"])
    np.fill_diagonal(chances, 1)
    return chances


def _clusters(same: Floats) -> list[list[int]]:
    # Imported late, since calls never need it.
    from scipy.cluster.hierarchy import fcluster, linkage

    distances = 1 - same[np.triu_indices(len(same), 1)].astype(np.float64)
    labels = fcluster(linkage(distances, "average"), 1 - _JOIN_FROM, "distance")
    return [np.flatnonzero(labels == label).tolist() for label in np.unique(labels)]
