from typing import Any

from django.contrib import admin
from django.db import models
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from webapp.cinema.models import Booking, Film, Showing, Venue, free_seats

# Lets a Spanish admin type 7,50.
_LOCAL_FIGURES: Any = {models.DecimalField: {"localize": True}}


class ShowingInline(admin.TabularInline[Showing, Film]):
    model = Showing
    extra = 1
    formfield_overrides = _LOCAL_FIGURES
    verbose_name_plural = _("coming showings")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Showing]:
        coming = super().get_queryset(request).filter(starts__date__gte=timezone.localdate())
        return coming.select_related("film", "venue")


@admin.register(Film)
class FilmAdmin(admin.ModelAdmin[Film]):
    list_display = ["title", "genre", "rating", "minutes"]
    list_filter = ["genre"]
    search_fields = ["title"]
    inlines = [ShowingInline]


@admin.register(Venue)
class VenueAdmin(admin.ModelAdmin[Venue]):
    search_fields = ["name"]


@admin.register(Showing)
class ShowingAdmin(admin.ModelAdmin[Showing]):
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
class BookingAdmin(admin.ModelAdmin[Booking]):
    list_display = ["code", "showing", "seats", "is_cancelled", "created_at"]
    list_filter = ["is_cancelled", "showing__venue"]
    list_select_related = ["showing__film", "showing__venue"]
    search_fields = ["code", "showing__film__title"]
    autocomplete_fields = ["showing"]
    readonly_fields = ["code", "seat_price", "call", "created_at"]

    def save_model(self, request: HttpRequest, obj: Booking, form: Any, change: bool) -> None:
        if change:
            obj.save()
        else:
            # Every command loads this file, and the box office brings the whole dialogue with it.
            from webapp.cinema.box_office import save_with_new_code

            save_with_new_code(obj)
