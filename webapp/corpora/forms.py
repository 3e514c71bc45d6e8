"""The forms for a corpus's settings and members, the review queue and search."""

from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from webapp.core.stale_forms import WarnsIfStale
from webapp.corpora import access
from webapp.corpora.models import Corpus, Membership, Segment


class CorpusForm(WarnsIfStale):
    """A corpus's settings. Its language is fixed once it has documents."""

    class Meta:
        model = Corpus
        fields = ["name", "language", "mixes_languages", "vocabulary"]
        widgets = {"vocabulary": forms.Textarea({"rows": 6})}

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        # Its recordings are indexed by that language's phones.
        self.fields["language"].disabled = bool(
            self.instance.pk and self.instance.documents.exists()
        )


class MemberForm(forms.Form):
    """A person, and the role to give them in a corpus."""

    user = forms.ModelChoiceField(
        User.objects.filter(is_active=True, is_superuser=False).order_by("username"),
        label=_("Person"),
    )
    #: Empty takes the access away.
    role = forms.ChoiceField(label=_("Role"), choices=Membership.Role.choices, required=False)


class FilterForm(forms.Form):
    """A choice of one of the user's corpora, or of all. A wrong choice is ignored."""

    corpus = forms.ModelChoiceField(
        Corpus.objects.none(), label=_("Corpus"), required=False, empty_label=_("All corpora")
    )

    def __init__(self, user: User, query: Any) -> None:
        super().__init__(query, label_suffix="")
        self._corpora = access.corpora_of(user)
        self.fields["corpus"].queryset = self._corpora  # type: ignore[attr-defined]
        self.is_valid()

    def corpora(self) -> QuerySet[Corpus]:
        chosen = self.cleaned_data.get("corpus")
        return self._corpora.filter(pk=chosen.pk) if chosen else self._corpora


class QueueForm(FilterForm):
    """The filters of the review queue."""

    status = forms.ChoiceField(label=_("State"), choices=Segment.Status.choices, required=False)
    assigned = forms.ChoiceField(
        label=_("Assigned to"),
        choices=[("", _("Me or nobody")), ("me", _("Me")), ("anyone", _("Anyone"))],
        required=False,
    )


class SearchForm(FilterForm):
    """The words to search for, and where."""

    q = forms.CharField(
        label=_("Words"),
        max_length=200,
        required=False,
        widget=forms.SearchInput({"autofocus": True}),
    )
    field_order = ["q"]
