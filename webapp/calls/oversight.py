"""The admin's views of calls: charts, replay and settings."""

import uuid

from django import forms
from django.contrib.auth.decorators import login_required, permission_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from webapp.accounts.access import admin_required
from webapp.calls import charts
from webapp.calls.lines import all_lines
from webapp.calls.models import Call, CallSettings, Turn
from webapp.calls.replay import replayed_turns
from webapp.core.stale_forms import WarnsIfStale
from webapp.core.storage import file_response

_CALLS_ON_A_PAGE = 25
_MISSES_LISTED = 10
_SettingsForm = forms.modelform_factory(
    CallSettings,
    form=WarnsIfStale,
    fields=["audio_days", "embedding_origins", "operator_email", "has_second_ear", "teacher"],
    widgets={"embedding_origins": forms.Textarea({"rows": 3})},
)
_may_view = permission_required("calls.view_call", raise_exception=True)


@login_required
@_may_view
@require_safe
def call_list(request: HttpRequest) -> HttpResponse:
    """Shows the charts, the latest calls and the turns that were not understood."""
    calls = charts.with_counts(Call.objects.all()).order_by("-started_at")
    context = {
        "charts": charts.charts(),
        "page": Paginator(calls, _CALLS_ON_A_PAGE).get_page(request.GET.get("page")),
        "misses": Turn.objects.filter(intent="unknown")
        .select_related("segment")
        .order_by("-pk")[:_MISSES_LISTED],
    }
    return render(request, "calls/list.html", context)


@login_required
@_may_view
@require_safe
def replay(request: HttpRequest, call_id: uuid.UUID) -> HttpResponse:
    """Shows one call, turn by turn."""
    call = get_object_or_404(Call, pk=call_id)
    return render(request, "calls/replay.html", {"call": call, "turns": replayed_turns(call)})


@login_required
@_may_view
@require_safe
def turn_audio(request: HttpRequest, turn_id: int) -> HttpResponseBase:
    """Serves what the caller said in one turn."""
    turns = (
        Turn.objects.all() if request.user.is_superuser else Turn.objects.filter(is_private=False)
    )
    return file_response(request, get_object_or_404(turns, pk=turn_id).audio, "audio/wav")


@admin_required
@require_POST
def delete_call(request: HttpRequest, call_id: uuid.UUID) -> HttpResponse:
    """Deletes a call that has ended. Its bookings stay."""
    get_object_or_404(Call, pk=call_id, ended_at__isnull=False).delete()
    return HttpResponse(headers={"HX-Redirect": reverse("calls:list")})


@admin_required
def call_settings(request: HttpRequest) -> HttpResponse:
    """Shows and saves the calls' settings, beside the snippets that embed each line."""
    form = _SettingsForm(request.POST or None, instance=CallSettings.current(), label_suffix="")
    if form.is_valid():
        form.save()
        return redirect("calls:settings")
    embeds = [
        (line, request.build_absolute_uri(reverse("calls:embed", args=[line.domain])))
        for line in all_lines()
    ]
    return render(request, "calls/settings.html", {"form": form, "embeds": embeds})
