import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("switchboard", "0003_unanswered_transfers"),
    ]

    operations = [
        migrations.CreateModel(
            name="Dialling",
            fields=[
                (
                    "transfer",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="dialling",
                        serialize=False,
                        to="switchboard.transfer",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Number",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "digits",
                    models.CharField(
                        max_length=20,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[0-9]*\\Z", "Use digits only."
                            )
                        ],
                        verbose_name="number",
                    ),
                ),
                ("line", models.CharField(max_length=40, verbose_name="line")),
            ],
            options={
                "ordering": ["digits"],
            },
        ),
        migrations.CreateModel(
            name="Account",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "server",
                    models.CharField(
                        help_text="The provider's or the PBX's name or address, with its port if not 5060.",
                        max_length=200,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A(?:[A-Za-z0-9](?:[A-Za-z0-9.-]*[A-Za-z0-9])?|\\[[0-9A-Fa-f:]+\\])(?::[1-9][0-9]{0,4})?\\Z",
                                "Give a name or an address, and any port: sip.example.com, or 192.168.1.10:5060.",
                            )
                        ],
                        verbose_name="server",
                    ),
                ),
                (
                    "username",
                    models.CharField(
                        blank=True,
                        max_length=64,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[A-Za-z0-9_.+~*-]*\\Z", "Use letters, digits and . + - _ only."
                            )
                        ],
                        verbose_name="user",
                    ),
                ),
                ("password", models.CharField(blank=True, max_length=200, verbose_name="password")),
                (
                    "registers",
                    models.BooleanField(
                        default=True,
                        help_text="Turn it off for a trunk or a proxy that sends calls to a fixed address.",
                        verbose_name="register",
                    ),
                ),
                (
                    "line",
                    models.CharField(
                        blank=True,
                        help_text="It takes the calls to any number that has no line of its own.",
                        max_length=40,
                        verbose_name="line that answers",
                    ),
                ),
                (
                    "rings_extensions",
                    models.BooleanField(
                        default=False,
                        help_text="Transfers ring the directory's extensions, of up to four digits, at this PBX.",
                        verbose_name="ring extensions",
                    ),
                ),
                (
                    "prefixes",
                    models.CharField(
                        blank=True,
                        help_text="A longer number in the directory rings only if it begins so: 6, 7, 96.",
                        max_length=500,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[0-9,\\s]*\\Z", "Use digits only."
                            )
                        ],
                        verbose_name="prefixes that may be dialled",
                    ),
                ),
                (
                    "operator_number",
                    models.CharField(
                        blank=True,
                        help_text="It rings when a caller asks for a person.",
                        max_length=15,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[0-9]*\\Z", "Use digits only."
                            )
                        ],
                        verbose_name="operator's number",
                    ),
                ),
                (
                    "uses_tcp",
                    models.BooleanField(default=False, verbose_name="use TCP instead of UDP"),
                ),
                (
                    "domain",
                    models.CharField(
                        blank=True,
                        help_text="Only if it differs from the server.",
                        max_length=200,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A(?:[A-Za-z0-9](?:[A-Za-z0-9.-]*[A-Za-z0-9])?|\\[[0-9A-Fa-f:]+\\])(?::[1-9][0-9]{0,4})?\\Z",
                                "Give a name or an address, and any port: sip.example.com, or 192.168.1.10:5060.",
                            )
                        ],
                        verbose_name="domain",
                    ),
                ),
                (
                    "login",
                    models.CharField(
                        blank=True,
                        help_text="Only if it differs from the user.",
                        max_length=200,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[A-Za-z0-9_.+~*@-]*\\Z",
                                "Use letters, digits and . + - _ @ only.",
                            )
                        ],
                        verbose_name="name for authentication",
                    ),
                ),
                (
                    "other_addresses",
                    models.CharField(
                        blank=True,
                        help_text="Addresses or networks, such as 192.0.2.7, 198.51.100.0/24.",
                        max_length=2000,
                        verbose_name="other addresses that its calls come from",
                    ),
                ),
                ("registered_until", models.DateTimeField(editable=False, null=True)),
            ],
            options={
                "ordering": ["pk"],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("server", "username"),
                        name="telephone_one_account",
                        violation_error_message="There is already an account for this server and user.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Failure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("no_address", "The name {subject} was not found. Check its spelling."),
                            ("no_connection", "No connection could be made to {subject}."),
                            (
                                "no_answer",
                                "{subject} does not answer. Check its port and any firewall.",
                            ),
                            ("password", "The server refused the user or the password."),
                            (
                                "refused",
                                "The server refused to register us, with the code {status}.",
                            ),
                            (
                                "no_line",
                                "A call to {subject} was refused, as no line answers that number.",
                            ),
                            ("not_rung", "The call to {subject} failed, with the code {status}."),
                            ("not_allowed", "{subject} was not rung, as no account may dial it."),
                            ("stranger", "{subject} was ignored, as it is no account's address."),
                        ],
                        max_length=20,
                    ),
                ),
                ("subject", models.CharField(blank=True, max_length=200)),
                ("status", models.PositiveIntegerField(null=True)),
                ("happened_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "account",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="failures",
                        to="telephone.account",
                    ),
                ),
            ],
            options={
                "ordering": ["-happened_at"],
            },
        ),
        migrations.CreateModel(
            name="Listener",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("machine", models.CharField(max_length=255)),
                ("address", models.CharField(max_length=60)),
                ("seen_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["machine", "address"],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("machine", "address"), name="telephone_one_listener"
                    )
                ],
            },
        ),
    ]
