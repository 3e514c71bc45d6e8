from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from webapp.core.admin import AddsOnce
from webapp.reception.models import Entry


@admin.register(Entry)
class EntryAdmin(AddsOnce[Entry]):
    list_display = ["__str__", "department", "extension", "email", "user"]
    list_filter = ["department"]
    list_select_related = ["user"]
    search_fields = ["given_name", "surnames", "department", "extension"]

    def get_readonly_fields(self, request: HttpRequest, obj: Entry | None = None) -> list[str]:
        # Whoever can link an account can read that person's messages.
        return [] if request.user.is_superuser else ["user"]

    def save_model(self, request: HttpRequest, obj: Entry, form: Any, change: bool) -> None:
        obj.is_demo = False
        obj.save()
