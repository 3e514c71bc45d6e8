"""The admin's forms for accounts and numbers."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from webapp.calls.lines import all_lines
from webapp.telephone.models import Account, Number
from webapp.telephone.routing import digits_of


def _line_choices() -> list[tuple[str, str]]:
    return [(line.domain, str(line.title)) for line in all_lines()]


class AccountForm(forms.ModelForm[Account]):
    """An account's settings. Its password is never sent back to the browser."""

    class Meta:
        model = Account
        fields = Account.SETTINGS
        widgets = {"password": forms.PasswordInput({"autocomplete": "new-password"})}

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        line = self.fields["line"]
        self.fields["line"] = forms.ChoiceField(
            choices=[*_line_choices(), ("", _("No line"))],
            required=False,
            label=line.label,
            help_text=line.help_text,
        )
        if not self.instance.pk:
            self.initial["line"] = _line_choices()[0][0]
        if self.instance.password:
            self.fields["password"].help_text = _("Leave it empty to keep the one that is stored.")

    def clean_server(self) -> str:
        server: str = self.cleaned_data["server"]
        return server.lower().removeprefix("sip:")

    def clean_password(self) -> str:
        if password := self.cleaned_data["password"]:
            return str(password)
        # Another server could otherwise be made to collect answers to its own challenges.
        if self.instance.password and self.cleaned_data.get("server") not in (
            None,
            self.instance.server,
        ):
            raise ValidationError(_("The server has changed, so type the password again."))
        return self.instance.password


class NumberForm(forms.Form):
    """Gives a number a line, in place of any that it had."""

    number = forms.CharField(label=_("number"), max_length=40)
    line = forms.ChoiceField(label=_("line"), choices=_line_choices)

    def clean_number(self) -> str:
        digits = digits_of(self.cleaned_data["number"])
        if not digits:
            raise ValidationError(_("Use digits only."))
        Number._meta.get_field("digits").run_validators(digits)
        return digits

    def save(self) -> None:
        line, digits = self.cleaned_data["line"], self.cleaned_data["number"]
        Number.objects.update_or_create({"line": line}, digits=digits)
