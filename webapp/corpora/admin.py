from collections import Counter
from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from webapp.core.admin import ReadOnly
from webapp.corpora.contents import contents_of
from webapp.corpora.models import Corpus


@admin.register(Corpus)
class CorpusAdmin(ReadOnly, admin.ModelAdmin[Corpus]):
    """Lets an admin delete a corpus. The site's own pages make and change them."""

    fields = ["name", "language", "mixes_languages", "vocabulary"]

    def has_view_permission(self, request: HttpRequest, obj: Corpus | None = None) -> bool:
        return bool(getattr(request.user, "is_superuser", False))

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """List what goes with each corpus, by kind. Django's own list would have every segment."""
        nested: list[Any] = []
        totals = Counter[str]()
        for corpus in objs:
            parts: list[Any] = []
            for part in contents_of(corpus):
                totals[part.title] += part.total
                parts += [f"{part.title}: {part.total}", part.names]
            nested += [str(corpus), parts]
        return nested, totals, set(), []
