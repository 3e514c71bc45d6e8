"""Who may see what. Every lookup goes through here, so a stranger's corpus is simply not found."""

from typing import TypeVar, cast

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from webapp.core.refusals import row_or_404
from webapp.corpora.models import Corpus, Document, Membership

_Document = TypeVar("_Document", bound=Document)


def corpora_of(user: User, *, to_review: bool = False) -> QuerySet[Corpus]:
    """Returns the corpora that a user belongs to, or only those they review. Admins have all."""
    if user.is_superuser:
        return Corpus.objects.all()
    roles = [Membership.Role.REVIEWER] if to_review else Membership.Role.values
    return Corpus.objects.filter(memberships__user=user, memberships__role__in=roles)


def corpus_or_404(user: User, corpus_id: int) -> Corpus:
    """Returns one of the user's corpora, or refuses with the cause."""
    return row_or_404(corpora_of(user), corpus_id, if_deleted=_("The corpus has been deleted."))


def document_or_404(user: User, kind: type[_Document], document_id: int) -> _Document:
    """Returns a document of that kind from the user's corpora, or refuses with the cause."""
    visible = kind._default_manager.filter(corpus__in=corpora_of(user))
    found = row_or_404(visible, document_id, if_deleted=_("The document has been deleted."))
    return cast(_Document, found)


def reviews(user: User, corpus_id: int) -> bool:
    """Says whether a user may approve and assign the work of a corpus."""
    return corpora_of(user, to_review=True).filter(pk=corpus_id).exists()
