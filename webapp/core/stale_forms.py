"""Keeps a form that was opened a while ago from undoing what has happened since."""

import hashlib
from typing import Any

from django import forms
from django.contrib.admin.utils import display_for_value
from django.db import models
from django.utils.translation import gettext as _

_DIGEST_CHARACTERS = 12


class _SeenField(forms.CharField):
    """A digest of each field's stored value, as it was when the form was shown."""

    widget = forms.HiddenInput

    def has_changed(self, initial: Any, data: Any) -> bool:
        return False


class WarnsIfStale(forms.ModelForm[Any]):
    """A form that stops once before it overwrites a value that its user never saw.

    It comes back as it was typed, with the newer values in an error. Sending it again saves it.
    """

    seen = _SeenField(required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        stored = {} if self.instance.pk is None else self.initial
        self._digests = {name: _digest(name, value) for name, value in stored.items()}
        self.initial["seen"] = " ".join(self._digests.values())

    def clean(self) -> dict[str, Any] | None:
        seen = self.cleaned_data.get("seen", "").split()
        unseen = [name for name, digest in self._digests.items() if seen and digest not in seen]
        overwritten = [name for name in unseen if name in self.changed_data]
        for name in overwritten:
            warning = _(
                "Since you opened this page, this was changed to “%(value)s”. "
                "Save again to replace that with what is shown here."
            )
            self.add_error(name, warning % {"value": self._stored_text(name)})
        if overwritten:
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data[self.add_prefix("seen")] = self.initial["seen"]
        return super().clean()

    def _stored_text(self, name: str) -> str:
        value = getattr(self.instance, name)
        if isinstance(value, bool):
            return _("Yes") if value else _("No")
        return str(value) if isinstance(value, models.Model) else display_for_value(value, "")


def _digest(name: str, value: object) -> str:
    return hashlib.sha256(repr((name, value)).encode()).hexdigest()[:_DIGEST_CHARACTERS]
