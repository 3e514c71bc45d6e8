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
        post_save.connect(_check_desks_if_edited, settings.AUTH_USER_MODEL)


def _check_desks(**details: Any) -> None:
    # Imported late, so that commands that store nothing do not load the channel layer.
    from webapp.switchboard import wires

    wires.tell(wires.DESKS, "check_sign_in")


def _check_desks_if_edited(
    created: bool, update_fields: frozenset[str] | None, **details: Any
) -> None:
    """Has the desks check themselves after an edit to an account, such as a new password."""
    if not created and update_fields != frozenset(["last_login"]):
        _check_desks()
