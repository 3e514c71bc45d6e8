"""The admin's pages for the telephone."""

from django.db import transaction
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from webapp.accounts.access import admin_required
from webapp.calls.lines import all_lines
from webapp.core.submissions import acts_once
from webapp.telephone.forms import AccountForm, NumberForm
from webapp.telephone.models import Account, Failure, Listener, Number


@admin_required
def overview(request: HttpRequest) -> HttpResponse:
    """Shows the state, the accounts and the numbers or, to htmx, the first two. It adds numbers."""
    form = NumberForm(request.POST or None, label_suffix="")
    if form.is_valid():
        form.save()
        Failure.objects.filter(kind=Failure.Kind.NO_LINE).delete()
        return redirect("telephone:overview")
    titles = {line.domain: line.title for line in all_lines()}
    context = {
        "listeners": Listener.running(),
        "failures": Failure.objects.filter(account=None),
        "accounts": Account.objects.prefetch_related("failures"),
        "numbers": [(each, titles.get(each.line, each.line)) for each in Number.objects.all()],
        "domains": titles.keys(),
        "form": form,
    }
    is_fragment = "HX-Request" in request.headers
    return render(request, f"telephone/{'_state' if is_fragment else 'overview'}.html", context)


@sensitive_post_parameters("password")
@admin_required
@acts_once
def account(request: HttpRequest, account_id: int | None = None) -> HttpResponse:
    """Shows and saves an account, or a new one. A change clears what it may have mended."""
    stored = get_object_or_404(Account, pk=account_id) if account_id is not None else None
    name, before = str(stored or ""), stored and stored.settings()
    form = AccountForm(request.POST or None, instance=stored, label_suffix="")
    if not form.is_valid():
        context = {"form": form, "name": name, "account_id": account_id}
        return render(request, "telephone/account.html", context)
    with transaction.atomic():
        if form.instance.settings() != before:
            form.instance.registered_until = None
            Failure.objects.filter(Q(account=form.save()) | Q(account=None)).delete()
    return redirect("telephone:overview")


@admin_required
@require_POST
def delete_account(request: HttpRequest, account_id: int) -> HttpResponse:
    """Deletes an account. The telephone then unregisters it, and takes no more of its calls."""
    Account.objects.filter(pk=account_id).delete()
    return HttpResponse(headers={"HX-Redirect": reverse("telephone:overview")})


@admin_required
@require_POST
def delete_number(request: HttpRequest, number_id: int) -> HttpResponse:
    """Deletes a number, whose calls then go to its account's line."""
    Number.objects.filter(pk=number_id).delete()
    return HttpResponse(headers={"HX-Redirect": reverse("telephone:overview")})
