from django.contrib import admin
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from webapp.admin import ReadOnly
from webapp.calls.models import Call, Turn


class TurnInline(ReadOnly, admin.TabularInline[Turn, Call]):
    model = Turn
    can_delete = False
    fields = readonly_fields = ("player", "heard", "second_hearing", "intent", "slots", "reply")

    @admin.display(description=_("audio"))
    def player(self, turn: Turn) -> str:
        if not turn.audio:
            return ""
        source = reverse("calls:turn_audio", args=[turn.pk])
        return format_html('<audio controls preload="none" src="{}"></audio>', source)

    @admin.display(description=_("with a wider search"))
    def second_hearing(self, turn: Turn) -> str:
        return turn.segment.text if turn.segment else ""


@admin.register(Call)
class CallAdmin(ReadOnly, admin.ModelAdmin[Call]):
    list_display = ["started_at", "domain", "language", "ending"]
    list_filter = ["domain", "ending"]
    date_hierarchy = "started_at"
    inlines = [TurnInline]
