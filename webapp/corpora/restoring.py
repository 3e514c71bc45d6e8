"""Taking segments back to an earlier state without losing or doubling a word.

A split, a merge or an import moves words between segments, and so ties their histories together.
When one segment goes back to before a tie, the others in that tie must go back to just before it
too, and that may pull in their later ties in turn.

Nothing here writes. It works out edits, which an editor sends as an operation like any other.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Q

from webapp.corpora.history import Content, standing_text
from webapp.corpora.models import Document, Operation, Revision, Segment

# Neighbours' margins of silence may overlap by this share without their having a word in common.
_HARMLESS_OVERLAP_SHARE = 0.1


@dataclass(frozen=True, eq=False)
class _Tie:
    version: int
    #: A part of `Operation.moved`.
    moved: Mapping[str, Mapping[str, Any]]

    def reverses(self, earlier: "_Tie") -> bool:
        left = {key: each["after"] for key, each in self.moved.items()}
        return left == {key: standing_text(each["before"]) for key, each in earlier.moved.items()}


@dataclass(frozen=True)
class Reversal:
    """A segment that has to go back to the `content` that it had before a tie."""

    segment: Segment
    content: Content
    tie_version: int

    def as_edit(self, version: int | None = None) -> dict[str, object]:
        seen = self.segment.version if version is None else version
        return {"id": str(self.segment.pk), "version": seen, "fields": self.content}


def reversals(document: Document, versions: Mapping[str, int]) -> list[Reversal]:
    """Lists what must change so that the segments with these ids can go back to these versions."""
    cutoffs = dict(versions)
    first_ties: dict[str, _Tie] = {}
    for tie in _lasting_ties(document, versions):
        if any(cutoffs.get(key, tie.version) < tie.version for key in tie.moved):
            for key in tie.moved.keys() - first_ties.keys():
                first_ties[key] = tie
                cutoffs[key] = tie.version - 1
    found = []
    for segment in document.segments.filter(pk__in=first_ties).defer("search"):
        tie = first_ties[str(segment.pk)]
        content = tie.moved[str(segment.pk)]["before"]
        # Older records lack a field or two.
        is_same = content.items() <= segment.content().items()
        if not is_same and not (content["is_deleted"] and segment.is_deleted):
            found.append(Reversal(segment, content, tie.version))
    return found


def edits_to_restore(revision: Revision, user: User) -> list[dict[str, object]]:
    """Returns the edits that bring a revision back, its own segment's first.

    If somebody else has worked on these segments since, an edit that would drop another segment's
    words or approval is made against an older version. It then conflicts, and the person is shown
    what they are about to replace.
    """
    segment, version = revision.segment, revision.version
    content = revision.content | {"is_deleted": False}
    if revision.content["is_deleted"]:
        # It comes back as it last stood, before whatever removed it.
        earlier = segment.revisions.filter(pk__lt=revision.pk, content__is_deleted=False).first()
        content, version = (earlier.content, earlier.version) if earlier else (content, version - 1)
    found = reversals(revision.document, {str(segment.pk): version})
    tied = [each for each in found if each.segment != segment]
    since = Q(segment=segment, version__gt=version)
    for each in tied:
        since |= Q(segment=each.segment, version__gt=each.tie_version)
    is_shared = Revision.objects.filter(since, user__isnull=False).exclude(user=user).exists()
    kept_words = _words_of(content, *(each.content for each in tied))

    edits: list[dict[str, object]] = [
        {"id": str(segment.pk), "version": segment.version, "fields": content}
    ]
    for each in tied:
        loses_words = bool(_words_of(each.segment.content()) - kept_words)
        is_contested = is_shared and (loses_words or each.segment.status == Segment.Status.APPROVED)
        edits.append(each.as_edit(each.tie_version - 1 if is_contested else None))
    return edits


def _words_of(*contents: Content) -> Counter[str]:
    return Counter(word for each in contents for word in (standing_text(each) or "").split())


def _lasting_ties(document: Document, versions: Mapping[str, int]) -> list[_Tie]:
    """Lists the ties since these versions, in order, but for any that a later one simply undid."""
    operations = document.operations.filter(version__gt=min(versions.values(), default=0))
    ties = [tie for each in operations.exclude(moved={}) for tie in _ties_of(each)]
    open_ties: dict[str, list[_Tie]] = defaultdict(list)
    undone: set[_Tie] = set()
    for tie in ties:
        latest = {open_ties[key][-1] if open_ties[key] else None for key in tie.moved}
        earlier = latest.pop() if len(latest) == 1 else None
        if (
            earlier
            and tie.reverses(earlier)
            and not any(earlier.version <= versions.get(key, -1) < tie.version for key in tie.moved)
        ):
            undone |= {earlier, tie}
            for key in tie.moved:
                open_ties[key].pop()
        else:
            for key in tie.moved:
                open_ties[key].append(tie)
    return [tie for tie in ties if tie not in undone]


def _ties_of(operation: Operation) -> Iterator[_Tie]:
    """Yields an operation's ties. A replacement ties only segments in the same place."""
    moved = operation.moved
    is_replacement = operation.kind in Operation.REPLACING_KINDS
    for keys in _overlapping(moved) if is_replacement else [list(moved)]:
        if len(keys) > 1:
            yield _Tie(operation.version, {key: moved[key] for key in keys})


def _overlapping(moved: Mapping[str, Mapping[str, Any]]) -> Sequence[Sequence[str]]:
    """Groups the ids into runs of segments that overlap one another."""
    cores = []
    for key, each in moved.items():
        start, end = each["before"]["start"], each["before"]["end"]
        margin = _HARMLESS_OVERLAP_SHARE * (end - start)
        cores.append((start + margin, end - margin, key))
    runs: list[list[str]] = []
    reached = float("-inf")
    for start, end, key in sorted(cores):
        if start >= reached:
            runs.append([])
        runs[-1].append(key)
        reached = max(reached, end)
    return runs
