"""Who may see what. Every lookup goes through here, so a stranger's corpus is simply not found."""

from typing import TypeVar

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from webapp.corpora.models import Corpus, Document, Membership

_Document = TypeVar("_Document", bound=Document)


def corpora_of(user: User, *, to_review: bool = False) -> QuerySet[Corpus]:
    if user.is_superuser:
        return Corpus.objects.all()
    roles = [Membership.Role.REVIEWER] if to_review else Membership.Role.values
    return Corpus.objects.filter(memberships__user=user, memberships__role__in=roles)


def corpus_or_404(user: User, corpus_id: int) -> Corpus:
    return get_object_or_404(corpora_of(user), pk=corpus_id)


def document_or_404(user: User, kind: type[_Document], document_id: int) -> _Document:
    return get_object_or_404(kind, pk=document_id, corpus__in=corpora_of(user))


def reviews(user: User, corpus_id: int) -> bool:
    return corpora_of(user, to_review=True).filter(pk=corpus_id).exists()
