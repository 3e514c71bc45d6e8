"""The admin's pages for films, venues, showings and bookings."""

import hashlib
from dataclasses import dataclass
from typing import Any, TypeVar

from django import forms
from django.contrib import admin
from django.db import models, transaction
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from webapp.calls.answers.warning import warn_of_demo_answers
from webapp.calls.models import Wording
from webapp.cinema import consequences
from webapp.cinema.models import Booking, Film, Showing, Venue, free_seats
from webapp.core.admin import CarefulAdmin
from webapp.core.locks import Lock, lock_until_commit
from webapp.core.stale_forms import WarnsIfStale

_Row = TypeVar("_Row", bound=models.Model)

# Lets a Spanish admin type 7,50.
_LOCAL_FIGURES: Any = {models.DecimalField: {"localize": True}}


@dataclass
class _UnconfirmedError(Exception):
    """A change has consequences that the admin has not yet agreed to."""

    ticket_changes: list[consequences.TicketChange]
    overlaps: list[consequences.Overlap]

    @property
    def digest(self) -> str:
        """What the admin sends back to agree. A booking made meanwhile changes it."""
        return hashlib.sha256(repr((self.ticket_changes, self.overlaps)).encode()).hexdigest()


class _ProgrammeAdmin(CarefulAdmin[_Row]):
    """Asks before it keeps a change that rewrites tickets, or puts two films in a room at once.

    The change is saved, compared with what was there, and rolled back if it needs a yes. So the
    warning tells what really happens, whichever field or inline row caused it.
    """

    #: The field of a showing that leads to a row of this admin's model.
    showing_field: str
    #: The field that callers know a row by, and that its synonyms stand for.
    name_field = ""

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            with transaction.atomic():
                if request.method == "POST":
                    lock_until_commit(Lock.PROGRAMME)
                return super().changeform_view(request, *args, **kwargs)
        except _UnconfirmedError as warning:
            return self._ask(request, warning)

    def save_model(self, request: HttpRequest, obj: _Row, form: Any, change: bool) -> None:
        form.showings_before = self._showings_of(obj) if change else {}
        super().save_model(request, obj, form, change)
        if change and self.name_field in form.changed_data:
            Wording.move_synonyms("cinema", form.initial[self.name_field], str(obj))

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        before, after = form.showings_before, self._showings_of(form.instance)
        warning = _UnconfirmedError(
            consequences.ticket_changes(before, after),
            consequences.overlaps(consequences.newly_placed(before, after)),
        )
        is_harmless = not (warning.ticket_changes or warning.overlaps)
        if not is_harmless and request.POST.get("confirmed") != warning.digest:
            raise warning
        if self.name_field in form.changed_data:
            warn_of_demo_answers(request, "cinema")

    def _showings_of(self, row: _Row) -> dict[int, Showing]:
        return consequences.locked_showings(Q(**{self.showing_field: row.pk}))

    def _ask(self, request: HttpRequest, warning: _UnconfirmedError) -> HttpResponse:
        fields = [
            (name, value)
            for name, values in request.POST.lists()
            for value in values
            if name not in ("csrfmiddlewaretoken", "confirmed")
        ]
        context = {"title": _("Save this change?"), "warning": warning, "fields": fields}
        context |= self.admin_site.each_context(request)
        return render(request, "admin/cinema/confirm_change.html", context)


class _ShowingFormSet(forms.BaseInlineFormSet[Showing, Film, Any]):
    def clean(self) -> None:
        """Refuse two rows for one screen and time. Each has been checked against those stored."""
        super().clean()
        if any(self.errors):
            return
        kept = [
            form for form in self.forms if form.has_changed() and form not in self.deleted_forms
        ]
        moved = [form for form in kept if {"venue", "screen", "starts"} & set(form.changed_data)]
        if len({form.instance.opening for form in moved}) < len(moved):
            raise forms.ValidationError(_("Two of these showings have the same screen and time."))


class ShowingInline(admin.TabularInline[Showing, Film]):
    model = Showing
    form = WarnsIfStale
    formset = _ShowingFormSet
    extra = 1
    formfield_overrides = _LOCAL_FIGURES
    verbose_name_plural = _("coming showings")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Showing]:
        coming = super().get_queryset(request).filter(starts__date__gte=timezone.localdate())
        return coming.select_related("film", "venue")


@admin.register(Film)
class FilmAdmin(_ProgrammeAdmin[Film]):
    showing_field = "film"
    name_field = "title"
    list_display = ["title", "genre", "rating", "minutes"]
    list_filter = ["genre"]
    search_fields = ["title"]
    inlines = [ShowingInline]


@admin.register(Venue)
class VenueAdmin(_ProgrammeAdmin[Venue]):
    showing_field = "venue"
    name_field = "name"
    search_fields = ["name"]


@admin.register(Showing)
class ShowingAdmin(_ProgrammeAdmin[Showing]):
    showing_field = "pk"
    list_display = ["starts", "film", "venue", "screen", "price", "free"]
    list_filter = ["venue", "film"]
    date_hierarchy = "starts"
    ordering = ["starts", "pk"]
    search_fields = ["film__title", "venue__name"]
    formfield_overrides = _LOCAL_FIGURES
    save_as = True

    def get_queryset(self, request: HttpRequest) -> QuerySet[Showing]:
        return (
            super()
            .get_queryset(request)
            .select_related("film", "venue")
            .annotate(free=free_seats())
        )

    @admin.display(description=_("free seats"), ordering="free")
    def free(self, showing: Any) -> int:
        return int(showing.free)


@admin.register(Booking)
class BookingAdmin(CarefulAdmin[Booking]):
    list_display = ["code", "showing", "seats", "telephone", "is_cancelled", "created_at"]
    list_filter = ["is_cancelled", "showing__venue"]
    list_select_related = ["showing__film", "showing__venue"]
    search_fields = ["code", "telephone", "showing__film__title"]
    autocomplete_fields = ["showing"]
    readonly_fields = ["code", "seat_price", "call", "created_at"]

    def save_model(self, request: HttpRequest, obj: Booking, form: Any, change: bool) -> None:
        if change:
            obj.save()
        else:
            # Every command loads this file, and the box office brings the whole dialogue with it.
            from webapp.cinema.box_office import save_with_new_code

            save_with_new_code(obj)
