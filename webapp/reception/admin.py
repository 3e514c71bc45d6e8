"""The directory's pages under /admin/."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext as _

from dialogue.domains.reception import department_address
from webapp.calls.answers.warning import warn_of_demo_answers
from webapp.calls.models import Wording
from webapp.core.admin import CarefulAdmin
from webapp.reception.directory import entries
from webapp.reception.forwarding import changing_directory
from webapp.reception.models import Entry


@admin.register(Entry)
class EntryAdmin(CarefulAdmin[Entry]):
    """Edits entries in such a way that no message is left without a recipient."""

    list_display = ["__str__", "department", "extension", "email", "topics", "user"]
    list_filter = ["department"]
    list_select_related = ["user"]
    search_fields = ["given_name", "surnames", "department", "extension", "topics"]

    def get_readonly_fields(self, request: HttpRequest, obj: Entry | None = None) -> list[str]:
        # Whoever can link an account can read that person's messages.
        return [] if request.user.is_superuser else ["user"]

    def save_model(self, request: HttpRequest, obj: Entry, form: Any, change: bool) -> None:
        with changing_directory():
            before = Entry.objects.filter(pk=obj.pk).first()
            obj.is_demo = False
            obj.save()
            if before and not (before.name or obj.name) and before.department != obj.department:
                self._rename_department(request, before.department, obj.department)
            if before and bool(before.name) == bool(obj.name):
                self._move_synonyms(str(before), str(obj))
        warn_of_demo_answers(request, "reception")

    def delete_model(self, request: HttpRequest, obj: Entry) -> None:
        with changing_directory():
            obj.delete()

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Entry]) -> None:
        with changing_directory():
            queryset.delete()

    def _rename_department(self, request: HttpRequest, old_name: str, new_name: str) -> None:
        """Takes a department's people along when its own entry is renamed."""
        address = department_address(old_name)
        members = [e.id for e in entries() if department_address(e.department) == address]
        if Entry.objects.filter(pk__in=members).update(department=new_name):
            notice = _("Everyone who was in %(old)s is now in %(new)s.")
            self.message_user(request, notice % {"old": old_name, "new": new_name})

    @staticmethod
    def _move_synonyms(old_name: str, new_name: str) -> None:
        """Takes a name's synonyms along, unless a namesake still answers to them."""
        if all(old_name not in (entry.name, entry.department) for entry in entries()):
            Wording.move_synonyms("reception", old_name, new_name)
