"""The segments that a query finds, and where in each."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.contrib.postgres.search import SearchQuery, SearchRank
from django.db.models import F, QuerySet, Value
from django.db.models.functions import Length

from webapp.corpora.models import Corpus, Segment
from webapp.corpora.search.index import CONFIGURATION
from webapp.corpora.search.query import Query

_SHORTER_TEXT_RANKS_HIGHER = 1


@dataclass(frozen=True)
class Hit:
    """A segment that was found, and where in it the query matched."""

    segment: Segment
    #: Each word of its text, and whether it matched.
    words: list[tuple[str, bool]]
    #: When the first match is said, in seconds.
    start: float
    #: Opens the segment's editor at the first match.
    url: str


def search(corpora: QuerySet[Corpus], query: Query) -> QuerySet[Segment]:
    """Finds the segments that match, with those that have the very words typed first."""
    if not query:
        return Segment.objects.none()
    found = Segment.objects.standing().filter(corpus__in=list(corpora)).exclude(text="")
    rank = SearchRank(
        F("search"), _raw(query.ranking_tsquery()), normalization=Value(_SHORTER_TEXT_RANKS_HIGHER)
    )
    return (
        found.filter(search=_raw(query.tsquery()))
        .order_by(rank.desc(), Length("text"), "pk")
        .select_related("document", "corpus")
        .defer("search")
    )


def hits(segments: Iterable[Segment], query: Query) -> list[Hit]:
    """Locates the query's words in each of the segments that `search` found."""
    return [_hit(segment, query) for segment in segments]


def _hit(segment: Segment, query: Query) -> Hit:
    written = segment.text.split()
    matches = query.matches(written)
    words = list(zip(written, matches, strict=True))
    # A query that only excludes words matches none.
    if not any(matches):
        return Hit(segment, words, segment.start, segment.get_absolute_url())
    first = matches.index(True)
    # Handwritten words have no times, and a shot's title has no `words`.
    timing = segment.words[first] if first < len(segment.words) else {}
    url = f"{segment.document.get_absolute_url()}?word={first}#{segment.pk}"
    return Hit(segment, words, timing.get("start", segment.start), url)


def _raw(tsquery: str) -> SearchQuery:
    return SearchQuery(tsquery, config=CONFIGURATION, search_type="raw")
