"""What the apps' admin pages share."""

from django.http import HttpRequest


class ReadOnly:
    """For rows that the site writes itself. They can still be deleted."""

    def has_add_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False
