from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils.translation import gettext as _

from webapp.core import limits


class LimitedBackend(ModelBackend):
    """Checks passwords, and refuses an address that has tried too many wrong ones.

    They count against the address and not the account, so that a stranger cannot lock anyone out.
    """

    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **others: Any,
    ) -> Any:
        address = limits.network_of(request.META.get("REMOTE_ADDR", "")) if request else ""
        counts = {limits.SIGN_INS_AS_ONE_USER: f"{address} {username}", limits.SIGN_INS: address}
        if not all(limit.take(who) for limit, who in counts.items()):
            raise ValidationError(_("Too many wrong passwords. Try again in a quarter of an hour."))
        if user := super().authenticate(request, username, password, **others):
            for limit, who in counts.items():
                limit.give_back(who)
        return user
