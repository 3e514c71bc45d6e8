"""The recipes that the site offers, each with its settings."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from recognizer.speech.hmm import HMM_KIND
from webapp.registry.models import Version
from webapp.training.models import Snapshot
from webapp.training.recipes import LOSSES, MATRICES, Run


def _epochs() -> forms.IntegerField:
    return forms.IntegerField(
        label=_("Passes over the data"), min_value=1, max_value=200, initial=Run.epochs
    )


class RecipeForm(forms.Form):
    """The settings of one recipe, for a run on one snapshot."""

    recipe: str
    title: StrOrPromise
    description: StrOrPromise

    def __init__(self, snapshot: Snapshot, data: Any = None) -> None:
        super().__init__(data, prefix=self.recipe, label_suffix="")
        if "start_from" in self.fields:
            gmms = Version.objects.filter(
                slot=f"speech:{snapshot.language}", name__startswith=HMM_KIND
            ).exclude(recipe="hybrid")
            self.fields["start_from"].queryset = gmms  # type: ignore[attr-defined]

    def settings(self) -> dict[str, Any]:
        return {
            name: getattr(value, "pk", value)
            for name, value in self.cleaned_data.items()
            if value is not None
        }


class _FineTune(RecipeForm):
    recipe = "finetune"
    title = _("Fine-tune the recogniser")
    description = _("Teaches the shipped model these speakers, for calls and uploads. Start here.")
    epochs = _epochs()


class _Ngram(RecipeForm):
    recipe = "ngram"
    title = _("Language model")
    description = _(
        "Teaches dictation these words and their order, from transcripts and imported texts."
    )
    order = forms.IntegerField(label=_("Words in a row"), min_value=1, max_value=5, initial=3)
    extends_shipped = forms.BooleanField(
        label=_("Mix it with the general one"), initial=True, required=False
    )


class _Calls(RecipeForm):
    recipe = "calls"
    title = _("Understanding")
    description = _("Learns intents, and the recogniser's usual mistakes, from corrected calls.")


class _Voice(RecipeForm):
    recipe = "voice"
    title = _("Voice")
    description = _("Makes a voice from one speaker's recordings. Twenty minutes is a fair start.")


class _Gmm(RecipeForm):
    recipe = "gmm"
    title = _("Gaussian mixtures (GMM-HMM)")
    description = _("A recogniser from nothing, for uploads. It knows only this corpus's words.")


class _Hybrid(RecipeForm):
    recipe = "hybrid"
    title = _("Hybrid network (DNN-HMM)")
    description = _("A network on a GMM's alignments, for uploads.")
    start_from = forms.ModelChoiceField(
        Version.objects.none(), label="GMM", required=False, empty_label=_("Train one first")
    )
    loss = forms.ChoiceField(label=_("Loss"), choices=[(name, name) for name in LOSSES])
    epochs = _epochs()
    seed = forms.IntegerField(label=_("Seed"), min_value=0, max_value=2**31, initial=0)


class _Mllr(RecipeForm):
    recipe = "mllr"
    title = _("Adaptation (MLLR)")
    description = _("Moves a GMM towards this corpus's speaker or microphone.")
    start_from = forms.ModelChoiceField(Version.objects.none(), label="GMM")
    matrix = forms.ChoiceField(label=_("Matrix"), choices=[(name, name) for name in MATRICES])
    unsupervised = forms.BooleanField(
        label=_("Use its own confident words, and not the transcripts"), required=False
    )


class _Handwriting(RecipeForm):
    recipe = "handwriting"
    title = _("Handwriting")
    description = _("Trains the line model that all manuscripts are read with.")
    minutes = forms.FloatField(label=_("Minutes"), min_value=0.05, max_value=1440, initial=10)
    extends_shipped = forms.BooleanField(
        label=_("Start from the shipped model"), initial=True, required=False
    )


def recipe_forms(snapshot: Snapshot) -> list[type[RecipeForm]]:
    """Return the forms of the recipes that can be run on a snapshot."""
    if snapshot.medium == Snapshot.Medium.HANDWRITING:
        return [_Handwriting]
    for_calls = [_Calls] if snapshot.corpus.domain else []
    return [_FineTune, _Ngram, *for_calls, _Voice, _Gmm, _Hybrid, _Mllr]
