from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from webapp.core.admin import ReadOnly
from webapp.jobs import control
from webapp.jobs.models import Job


@admin.register(Job)
class JobAdmin(ReadOnly, admin.ModelAdmin[Job]):
    list_display = ["__str__", "state", "progress", "created_at", "error"]
    list_filter = ["state", "kind"]
    actions = ["cancel", "retry"]

    @admin.action(description=_("Cancel the selected jobs"), permissions=["delete"])
    def cancel(self, request: HttpRequest, jobs: QuerySet[Job]) -> None:
        for job in jobs:
            control.cancel(job)

    @admin.action(description=_("Retry the selected jobs"), permissions=["delete"])
    def retry(self, request: HttpRequest, jobs: QuerySet[Job]) -> None:
        for job in jobs:
            control.retry(job)
