"""The directory of people and departments."""

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from webapp.calls.validators import can_be_said


class Entry(models.Model):
    """A person or, with no name, a department's own details."""

    #: The fields that the dialogue's entries have too, in the same order.
    DETAILS = (
        "given_name",
        "surnames",
        "department",
        "extension",
        "email",
        "office",
        "hours",
        "title",
        "topics",
    )

    given_name = models.CharField(
        _("given name"),
        max_length=100,
        blank=True,
        help_text=_("Leave the name empty to give a department's own details."),
    )
    surnames = models.CharField(_("surnames"), max_length=100, blank=True)
    title = models.CharField(
        _("post or title"),
        max_length=100,
        blank=True,
        help_text=_("Callers can ask for the person by it: directora, doctor."),
    )
    department = models.CharField(_("department"), max_length=100, blank=True)
    extension = models.CharField(
        _("extension"),
        max_length=15,
        blank=True,
        validators=[RegexValidator(r"\A[0-9]*\Z", _("Use digits only."))],
    )
    email = models.EmailField(_("email"), blank=True)
    office = models.CharField(_("office"), max_length=100, blank=True)
    hours = models.CharField(_("hours"), max_length=200, blank=True)
    topics = models.CharField(
        _("topics"),
        max_length=1000,
        blank=True,
        help_text=_("Callers who ring about these are put through here: invoices, refunds."),
    )
    user = models.ForeignKey(
        User,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="directory_entries",
        verbose_name=_("account"),
        help_text=_("It takes the calls and messages for this person and their department."),
    )
    #: Untouched since the demo was loaded, so an import may clear it away.
    is_demo = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ["surnames", "given_name", "department", "pk"]
        verbose_name = _("directory entry")
        verbose_name_plural = _("directory")

    def __str__(self) -> str:
        return self.name or self.department

    def clean(self) -> None:
        if not str(self):
            raise ValidationError({"given_name": _("Give a name, or else a department.")})
        for field in ("given_name", "surnames", "department"):
            if (name := getattr(self, field)) and not can_be_said(name):
                raise ValidationError({field: _("Callers could not say this. Use Latin letters.")})

    @property
    def name(self) -> str:
        return f"{self.given_name} {self.surnames}".strip()


class DemoLoaded(models.Model):
    """Its one row records that the demo was loaded, so that a deleted demo stays deleted."""

    def __str__(self) -> str:
        return "The demo directory was loaded"
