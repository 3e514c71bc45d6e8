"""What the apps' admin pages share."""

from typing import Any, TypeVar

from django.contrib import admin
from django.db import models
from django.http import HttpRequest, HttpResponse

from webapp.core.stale_forms import WarnsIfStale
from webapp.core.submissions import acts_once

_Row = TypeVar("_Row", bound=models.Model)


class CarefulAdmin(admin.ModelAdmin[_Row]):
    """An admin that makes one row of a form sent twice, and warns before undoing a newer change."""

    form = WarnsIfStale

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return acts_once(super().add_view)(request, *args, **kwargs)

    def change_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if "_saveasnew" in request.POST:
            return acts_once(super().change_view)(request, *args, **kwargs)
        return super().change_view(request, *args, **kwargs)


class ReadOnly:
    """Keeps an admin from adding or changing rows that the site writes. They can be deleted."""

    def has_add_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False
