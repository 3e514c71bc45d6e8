"""Accounts at providers and PBXs, the numbers that callers ring, and how it is all going."""

import contextlib
import datetime as dt
import ipaddress
from urllib.parse import urlsplit

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import IntegrityError, models, transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from webapp.core.locks import Lock, lock_until_commit

Network = ipaddress.IPv4Network | ipaddress.IPv6Network

#: A longer number is outside the PBX, and may cost money.
MAX_EXTENSION_DIGITS = 4
# A PBX puts these through to the emergency services, whatever the directory says.
_EMERGENCY_NUMBERS = "112 911 999 016 024 061 062 080 085 088 091 092 1006".split()
_SIP_PORT = 5060
_WIDEST_NETWORK_BITS = 8

# These go into SIP's headers, so nothing else may pass.
_host_and_port = RegexValidator(
    r"\A(?:[A-Za-z0-9](?:[A-Za-z0-9.-]*[A-Za-z0-9])?|\[[0-9A-Fa-f:]+\])(?::[1-9][0-9]{0,4})?\Z",
    _("Give a name or an address, and any port: sip.example.com, or 192.168.1.10:5060."),
)
_user = RegexValidator(r"\A[A-Za-z0-9_.+~*-]*\Z", _("Use letters, digits and . + - _ only."))
_login = RegexValidator(r"\A[A-Za-z0-9_.+~*@-]*\Z", _("Use letters, digits and . + - _ @ only."))
_digits = RegexValidator(r"\A[0-9]*\Z", _("Use digits only."))
_lists_of_digits = RegexValidator(r"\A[0-9,\s]*\Z", _("Use digits only."))


class Account(models.Model):
    """A provider, a PBX or a proxy. Calls are taken only from these, and made only through them."""

    server = models.CharField(
        _("server"),
        max_length=200,
        validators=[_host_and_port],
        help_text=_("The provider's or the PBX's name or address, with its port if not 5060."),
    )
    username = models.CharField(_("user"), max_length=64, blank=True, validators=[_user])
    #: Digest authentication needs the password itself. No page or log shows it.
    password = models.CharField(_("password"), max_length=200, blank=True)
    registers = models.BooleanField(
        _("register"),
        default=True,
        help_text=_("Turn it off for a trunk or a proxy that sends calls to a fixed address."),
    )
    line = models.CharField(
        _("line that answers"),
        max_length=40,
        blank=True,
        help_text=_("It takes the calls to any number that has no line of its own."),
    )

    rings_extensions = models.BooleanField(
        _("ring extensions"),
        default=False,
        help_text=_(
            "Transfers ring the directory's extensions, of up to four digits, at this PBX."
        ),
    )
    prefixes = models.CharField(
        _("prefixes that may be dialled"),
        max_length=500,
        blank=True,
        validators=[_lists_of_digits],
        help_text=_("A longer number in the directory rings only if it begins so: 6, 7, 96."),
    )
    operator_number = models.CharField(
        _("operator's number"),
        max_length=15,
        blank=True,
        validators=[_digits],
        help_text=_("It rings when a caller asks for a person."),
    )

    uses_tcp = models.BooleanField(_("use TCP instead of UDP"), default=False)
    domain = models.CharField(
        _("domain"),
        max_length=200,
        blank=True,
        validators=[_host_and_port],
        help_text=_("Only if it differs from the server."),
    )
    login = models.CharField(
        _("name for authentication"),
        max_length=200,
        blank=True,
        validators=[_login],
        help_text=_("Only if it differs from the user."),
    )
    other_addresses = models.CharField(
        _("other addresses that its calls come from"),
        max_length=2000,
        blank=True,
        help_text=_("Addresses or networks, such as 192.0.2.7, 198.51.100.0/24."),
    )

    registered_until = models.DateTimeField(null=True, editable=False)

    #: What an admin sets.
    SETTINGS = (
        *("server", "username", "password", "registers", "line"),
        *("rings_extensions", "prefixes", "operator_number"),
        *("uses_tcp", "domain", "login", "other_addresses"),
    )

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["server", "username"],
                name="telephone_one_account",
                violation_error_message=_("There is already an account for this server and user."),
            )
        ]

    def __str__(self) -> str:
        return f"{self.username}@{self.server}" if self.username else self.server

    def clean(self) -> None:
        problems = {}
        try:
            self.host_and_port()
        except ValueError:
            problems["server"] = _host_and_port.message
        try:
            if any(each.prefixlen < _WIDEST_NETWORK_BITS for each in self.networks()):
                problems["other_addresses"] = _("That would let in calls from almost anywhere.")
        except ValueError:
            problems["other_addresses"] = _("Give only numeric addresses or networks.")
        if self.registers and not self.username:
            problems["username"] = _("Give the user to register as.")
        if self.operator_number and not self.may_dial(self.operator_number):
            problems["operator_number"] = _("Allow it above, as an extension or by its prefix.")
        if problems:
            raise ValidationError(problems)

    @property
    def is_registered(self) -> bool:
        return bool(self.registered_until and self.registered_until > timezone.now())

    @property
    def dials(self) -> bool:
        return self.rings_extensions or bool(_listed(self.prefixes))

    def settings(self) -> list[object]:
        """Gives what an admin has set, to tell whether it has changed."""
        return [getattr(self, name) for name in self.SETTINGS]

    def host_and_port(self) -> tuple[str, int]:
        parts = urlsplit(f"//{self.server}")
        return parts.hostname or "", parts.port or _SIP_PORT

    def networks(self) -> list[Network]:
        return [ipaddress.ip_network(each, strict=False) for each in _listed(self.other_addresses)]

    def may_dial(self, number: str) -> bool:
        """Says whether a number of the directory may be rung through this account."""
        if not (number.isascii() and number.isdigit()) or number in _EMERGENCY_NUMBERS:
            return False
        if len(number) <= MAX_EXTENSION_DIGITS:
            return self.rings_extensions
        return number.startswith(tuple(_listed(self.prefixes)))


class Number(models.Model):
    """A number that callers ring, and the line that answers it."""

    digits = models.CharField(_("number"), max_length=20, unique=True, validators=[_digits])
    line = models.CharField(_("line"), max_length=40)

    class Meta:
        ordering = ["digits"]

    def __str__(self) -> str:
        return self.digits


class Listener(models.Model):
    """A process that answers the telephone. It renews its row for as long as it runs."""

    RENEWED_EVERY = dt.timedelta(seconds=10)

    #: The machine's name, and the address and port that it listens on.
    machine = models.CharField(max_length=255)
    address = models.CharField(max_length=60)
    seen_at = models.DateTimeField()

    class Meta:
        ordering = ["machine", "address"]
        constraints = [
            models.UniqueConstraint(fields=["machine", "address"], name="telephone_one_listener")
        ]

    def __str__(self) -> str:
        return self.address

    @property
    def is_on_loopback(self) -> bool:
        return self.address.startswith(("127.", "[::1]"))

    @classmethod
    def running(cls) -> "models.QuerySet[Listener]":
        return cls.objects.filter(seen_at__gt=timezone.now() - 3 * cls.RENEWED_EVERY)


class Failure(models.Model):
    """The last failure of one kind, at an account or, with none, at the telephone as a whole."""

    class Kind(models.TextChoices):
        NO_ADDRESS = "no_address", _("The name {subject} was not found. Check its spelling.")
        NO_CONNECTION = "no_connection", _("No connection could be made to {subject}.")
        NO_ANSWER = "no_answer", _("{subject} does not answer. Check its port and any firewall.")
        PASSWORD = "password", _("The server refused the user or the password.")
        REFUSED = "refused", _("The server refused to register us, with the code {status}.")
        NO_LINE = "no_line", _("A call to {subject} was refused, as no line answers that number.")
        NOT_RUNG = "not_rung", _("The call to {subject} failed, with the code {status}.")
        NOT_ALLOWED = "not_allowed", _("{subject} was not rung, as no account may dial it.")
        STRANGER = "stranger", _("{subject} was ignored, as it is no account's address.")

    account = models.ForeignKey(Account, models.CASCADE, null=True, related_name="failures")
    kind = models.CharField(max_length=20, choices=Kind)
    #: The name, address or number that it concerns, and any SIP status.
    subject = models.CharField(max_length=200, blank=True)
    status = models.PositiveIntegerField(null=True)
    happened_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-happened_at"]

    def __str__(self) -> str:
        return self.get_kind_display().format(subject=self.subject, status=self.status)

    def note(self) -> None:
        """Stores it in place of the last of its kind, unless its account has been deleted."""
        with contextlib.suppress(IntegrityError), transaction.atomic():
            lock_until_commit(Lock.TELEPHONE_FAILURES)
            Failure.objects.filter(account=self.account_id, kind=self.kind).delete()
            self.save()


class Dialling(models.Model):
    """A process's claim to ring the telephones of a transfer, so that no other rings them too."""

    transfer = models.OneToOneField(
        "switchboard.Transfer", models.CASCADE, primary_key=True, related_name="dialling"
    )

    def __str__(self) -> str:
        return str(self.transfer_id)


def _listed(text: str) -> list[str]:
    return text.replace(",", " ").split()
