from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from webapp.core.admin import ReadOnly
from webapp.corpora.forms import CorpusForm
from webapp.corpora.models import Corpus, Document


@admin.register(Corpus)
class CorpusAdmin(ReadOnly, admin.ModelAdmin[Corpus]):
    """Only for deleting one. The site's own pages do the rest."""

    form = CorpusForm

    def has_view_permission(self, request: HttpRequest, obj: Corpus | None = None) -> bool:
        return bool(getattr(request.user, "is_superuser", False))

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Django would list every segment."""
        counts = {
            Document._meta.verbose_name_plural: sum(corpus.documents.count() for corpus in objs)
        }
        return [str(corpus) for corpus in objs], counts, set(), []
