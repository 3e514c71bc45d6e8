"""Listing what a corpus holds, for someone who is about to delete it."""

from collections.abc import Iterator
from typing import NamedTuple

from django.db import models
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from webapp.corpora.models import Corpus

_NAMES_LISTED = 50
#: By related name. Those of other apps are here too, since only this page words them.
_TITLES = {
    "documents": _("Documents, with their files and history"),
    "snapshots": _("Frozen versions, with the results of the tests on them"),
    "texts": _("Imported texts"),
    "memberships": _("People's access to it"),
    "ledger": _("Record of who is set aside for testing"),
}
_COUNTED_ONLY = ("segments", "jobs", "ledger")


class Part(NamedTuple):
    """One kind of thing in a corpus, with the names of the first few."""

    title: str
    total: int
    names: list[str]


def contents_of(corpus: Corpus) -> Iterator[Part]:
    """List each kind of row that is deleted with a corpus, whichever app it belongs to."""
    for relation in Corpus._meta.related_objects:
        if relation.on_delete is not models.CASCADE:
            continue
        model = relation.field.model
        rows = model._default_manager.filter(**{relation.field.name: corpus})
        if not (total := rows.count()):
            continue
        names = []
        if relation.name not in _COUNTED_ONLY:
            names = [str(row) for row in rows[:_NAMES_LISTED].iterator(chunk_size=1)]
            names += ["…"] if total > _NAMES_LISTED else []
        title = _TITLES.get(relation.name, model._meta.verbose_name_plural)
        yield Part(capfirst(str(title)), total, names)
