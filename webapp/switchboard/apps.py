from typing import Any

from django.apps import AppConfig
from django.conf import settings
from django.db.models.signals import post_delete, post_save


class SwitchboardConfig(AppConfig):
    name = "webapp.switchboard"

    def ready(self) -> None:
        # A desk that will no longer ring must say so now, and not when a call is missed.
        post_delete.connect(_check_desks, "sessions.Session")
        post_delete.connect(_check_desks, settings.AUTH_USER_MODEL)
        post_save.connect(_check_desks_if_deactivated, settings.AUTH_USER_MODEL)


def _check_desks(**details: Any) -> None:
    # Imported late, so that commands that store nothing do not load the channel layer.
    from webapp.switchboard import wires

    wires.tell(wires.DESKS, "check_sign_in")


def _check_desks_if_deactivated(instance: Any, **details: Any) -> None:
    if not instance.is_active:
        _check_desks()
