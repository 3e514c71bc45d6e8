"""Importing over a document's segments: a question first, then one operation that can be undone."""

import contextlib
import hashlib
from collections.abc import Iterable, Iterator, Sequence

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from recognizer import InputError
from webapp.corpora import access
from webapp.corpora.history import Change, changing
from webapp.corpora.models import Document, Operation, Segment, SegmentQuerySet
from webapp.jobs.models import Job


def question(
    request: HttpRequest,
    document: Document,
    segments: SegmentQuerySet,
    warnings: Sequence[str] = (),
    repeat: Sequence[str] = (),
) -> HttpResponse | None:
    """Returns the question to ask before an import replaces `segments`, or None to go on.

    It is asked if people have worked on them, or if there are `warnings`. A yes posts the form
    again, with the fields named in `repeat`. It holds only for the same files and the same work.
    """
    worked_on = _worked_on(segments)
    if not (warnings or worked_on.exists()):
        return None
    token = _fingerprint(request, worked_on)
    if request.POST.get("replace") == token:
        return None
    context = {
        "document": document,
        "warnings": warnings,
        "count": segments.standing().count(),
        "worked_on_count": worked_on.exclude(status=Segment.Status.APPROVED).count(),
        "approved_count": worked_on.filter(status=Segment.Status.APPROVED).count(),
        "repeated": [(name, value) for name in repeat for value in request.POST.getlist(name)],
        "token": token,
    }
    return render(request, "corpora/_replace.html", context)


def seen(document: Document) -> dict[str, int]:
    """Returns the arguments that tell an import's job which version the person saw."""
    return {"seen_version": document.version}


class Replacement:
    """The ways to write segments inside `importing`."""

    def __init__(self, change: Change, seen_version: int | None, *, can_approve: bool) -> None:
        self._change = change
        self._seen_version = seen_version
        self._can_approve = can_approve

    def clear(self, segments: SegmentQuerySet) -> None:
        """Removes segments, or refuses the whole import if one was edited after it began."""
        seen_version = self._seen_version
        if seen_version is not None and _worked_on(segments).filter(version__gt=seen_version):
            raise InputError(
                _(
                    "Someone edited the document while the file was being read, so nothing was "
                    "replaced. Import it again."
                )
            )
        self._change.clear(segments)

    def add(self, segments: Iterable[Segment]) -> None:
        """Adds a file's segments. Their approvals hold only if a reviewer is importing them."""
        added = list(segments)
        for segment in added:
            if segment.status == Segment.Status.APPROVED and not self._can_approve:
                segment.status = Segment.Status.CORRECTED
        self._change.add(added)


@contextlib.contextmanager
def importing(document: Document, job: Job) -> Iterator[Replacement]:
    """Opens the one operation in which a job stores what it has imported."""
    can_approve = bool(job.owner and access.reviews(job.owner, document.corpus_id))
    with changing(document, job.owner, kind=Operation.Kind.IMPORT, title=job.title) as change:
        yield Replacement(change, job.arguments.get("seen_version"), can_approve=can_approve)


def undoing(operation: Operation) -> dict[str, object]:
    """Returns what an editor needs to undo an import."""
    segments = [
        {
            "id": key,
            "was_deleted": each["before"]["is_deleted"],
            "edited_version": each["edited_version"],
        }
        for key, each in operation.moved.items()
    ]
    return {"id": str(operation.pk), "version": operation.version, "segments": segments}


def _worked_on(segments: SegmentQuerySet) -> SegmentQuerySet:
    return segments.standing().filter(Q(is_touched=True) | ~Q(status=Segment.Status.PENDING))


def _fingerprint(request: HttpRequest, worked_on: SegmentQuerySet) -> str:
    digest = hashlib.sha256(repr(sorted(worked_on.values_list("pk", "version"))).encode())
    for _name, files in request.FILES.lists():
        for file in files:
            for chunk in file.chunks():
                digest.update(chunk)
            file.seek(0)
    return digest.hexdigest()
