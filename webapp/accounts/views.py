"""The pages for inviting people, joining, and keeping one's own tokens."""

from http import HTTPStatus

from django import forms
from django.contrib import auth
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from webapp.accounts.access import SignedInRequest, admin_required
from webapp.accounts.models import INVITATION_LIFE, ApiToken, Invitation
from webapp.core.submissions import acts_once

_InvitationForm = forms.modelform_factory(
    Invitation,
    fields=["name", "role", "corpora"],
    widgets={"corpora": forms.CheckboxSelectMultiple},
)
_TokenForm = forms.modelform_factory(ApiToken, fields=["name"])


@admin_required
@never_cache
@acts_once
def people(request: SignedInRequest) -> HttpResponse:
    form = _InvitationForm(request.POST or None, label_suffix="")
    link = None
    if form.is_valid():
        secret = form.save(commit=False).issue()
        form.save_m2m()
        link = request.build_absolute_uri(reverse("accounts:join", args=[secret]))
        form = _InvitationForm(label_suffix="")
    context = {
        "form": form,
        "link": link,
        "people": User.objects.prefetch_related("memberships__corpus").order_by("username"),
        "invitations": Invitation.objects.order_by("-pk"),
    }
    status = HTTPStatus.CREATED if link else HTTPStatus.OK
    return render(request, "accounts/people.html", context, status=status)


@admin_required
@require_POST
def withdraw_invitation(request: SignedInRequest, invitation_id: int) -> HttpResponse:
    Invitation.objects.filter(pk=invitation_id).delete()
    return redirect("accounts:people")


@never_cache
@transaction.atomic
def join(request: HttpRequest, secret: str) -> HttpResponse:
    fresh = Invitation.matching(secret).filter(created_at__gt=timezone.now() - INVITATION_LIFE)
    if not (invitation := fresh.select_for_update().first()):
        return render(request, "accounts/join.html", status=404)
    form: UserCreationForm[User] = UserCreationForm(request.POST or None, label_suffix="")
    if not form.is_valid():
        return render(request, "accounts/join.html", {"form": form, "invitation": invitation})
    user = form.save()
    invitation.redeem(user)
    auth.login(request, user)
    return redirect("home")


@login_required
@never_cache
@acts_once
def account(request: SignedInRequest) -> HttpResponse:
    form = _TokenForm(request.POST or None, instance=ApiToken(user=request.user), label_suffix="")
    if not form.is_valid():
        return render(request, "accounts/account.html", {"form": form})
    context = {"form": _TokenForm(label_suffix=""), "secret": form.save(commit=False).issue()}
    return render(request, "accounts/account.html", context, status=HTTPStatus.CREATED)


@login_required
@require_POST
def revoke_token(request: SignedInRequest, token_id: int) -> HttpResponse:
    ApiToken.objects.filter(user=request.user, pk=token_id).delete()
    return redirect("accounts:account")
