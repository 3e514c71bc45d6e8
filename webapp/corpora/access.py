"""Who may see what. Every lookup goes through here, so a stranger's corpus is simply not found."""

from typing import TypeVar

from django.contrib.auth.models import User
from django.core import signing
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from webapp.core.refusals import row_or_404
from webapp.corpora.models import Corpus, Document, Membership

_Document = TypeVar("_Document", bound=Document)
_PROOF_SALT = "corpora.opened"


def corpora_of(user: User, *, to_review: bool = False) -> QuerySet[Corpus]:
    """The corpora that a user belongs to, or only those that they review. Admins have all."""
    if user.is_superuser:
        return Corpus.objects.all()
    roles = [Membership.Role.REVIEWER] if to_review else Membership.Role.values
    return Corpus.objects.filter(memberships__user=user, memberships__role__in=roles)


def corpus_or_404(user: User, corpus_id: int) -> Corpus:
    return row_or_404(corpora_of(user), corpus_id, if_deleted=_("The corpus has been deleted."))


def document_or_404(user: User, kind: type[_Document], document_id: int) -> _Document:
    visible = kind._default_manager.filter(corpus__in=corpora_of(user))
    return row_or_404(visible, document_id, if_deleted=_("The document has been deleted."))


def reviews(user: User, corpus_id: int) -> bool:
    """Whether a user may approve and assign the work of a corpus."""
    return corpora_of(user, to_review=True).filter(pk=corpus_id).exists()


def proof_of_opening(user: User, document: Document) -> str:
    """A signed note that a user had a document open, for `why_refused`. It opens nothing."""
    return signing.dumps([user.pk, document.pk], salt=_PROOF_SALT)


def why_refused(document_id: int, proof: str) -> str | None:
    """Why an open editor is refused: `deleted`, `withdrawn` or `signed_out`.

    Without a proof the answer is None, so that strangers cannot tell which documents exist.
    """
    try:
        opener_id, opened_id = signing.loads(proof, salt=_PROOF_SALT)
    except signing.BadSignature:
        return None
    if opened_id != document_id:
        return None
    if not (document := Document.objects.filter(pk=document_id).first()):
        return "deleted"
    opener = User.objects.filter(pk=opener_id, is_active=True).first()
    if not (opener and corpora_of(opener).filter(pk=document.corpus_id).exists()):
        return "withdrawn"
    return "signed_out"
