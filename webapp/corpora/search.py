"""Full-text search over segments, ignoring accents and word endings."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.contrib.postgres.search import SearchHeadline, SearchQuery, SearchRank
from django.db.models import F, QuerySet, Value

from webapp.corpora.models import Corpus, Segment, unaccented

# Segments never hold control characters.
_MARK = "\x01"
_SHORTER_TEXT_RANKS_HIGHER = 1


@dataclass(frozen=True)
class Hit:
    segment: Segment
    #: Each word of its text, and whether it matched.
    words: list[tuple[str, bool]]
    #: When the first match is said.
    start: float


def search(corpora: QuerySet[Corpus], wanted: str) -> QuerySet[Segment]:
    """Best first. Quotes ask for a phrase, `or` for either word, and `-` for its absence."""
    stems, exact = _queries(wanted)
    # With two readings of a query, either would let an excluded word back in.
    query = stems if any(word.startswith("-") for word in wanted.split()) else stems | exact
    found = Segment.objects.standing().filter(corpus__in=list(corpora), search=query)
    rank = SearchRank(F("search"), query, normalization=Value(_SHORTER_TEXT_RANKS_HIGHER))
    return (
        found.alias(rank=rank)
        .order_by("-rank", "pk")
        .select_related("document", "corpus")
        .defer("search")
    )


def hits(segments: Iterable[Segment], wanted: str) -> list[Hit]:
    by_key = {segment.pk: segment for segment in segments}
    headlines = [
        SearchHeadline(
            unaccented(F("text")),
            query,
            config=config,
            start_sel=_MARK,
            stop_sel=_MARK,
            highlight_all=True,
        )
        for query, config in zip(_queries(wanted), ("spanish", "simple"), strict=True)
    ]
    marked = {
        key: texts
        for key, *texts in Segment.objects.filter(pk__in=by_key).values_list("pk", *headlines)
    }
    found = []
    for key, segment in by_key.items():
        best = next((text for text in marked[key] if _MARK in text), segment.text)
        matches = [_MARK in word for word in best.split(" ")]
        starts = (
            word.get("start", segment.start)
            for word, is_match in zip(segment.words, matches, strict=False)
            if is_match
        )
        words = list(zip(segment.text.split(), matches, strict=False))
        found.append(Hit(segment, words, next(starts, segment.start)))
    return found


def _queries(wanted: str) -> list[SearchQuery]:
    plain = unaccented(Value(wanted))
    return [
        SearchQuery(plain, config=config, search_type="websearch")
        for config in ("spanish", "simple")
    ]
