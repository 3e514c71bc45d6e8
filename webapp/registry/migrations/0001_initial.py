"""Takes over the training app's tables of versions and promotions, which stay as they are."""

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import webapp.core.storage


def _key() -> models.BigAutoField[int, int]:
    return models.BigAutoField(
        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
    )


def _person() -> models.ForeignKey[models.Model, models.Model]:
    return models.ForeignKey(
        null=True,
        on_delete=django.db.models.deletion.SET_NULL,
        related_name="+",
        to=settings.AUTH_USER_MODEL,
    )


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("training", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.CreateModel(
                    name="Version",
                    fields=[
                        ("id", _key()),
                        ("slot", models.CharField(max_length=80)),
                        ("name", models.CharField(max_length=100)),
                        ("recipe", models.CharField(max_length=20)),
                        ("file", models.FileField(upload_to=webapp.core.storage.random_path)),
                        ("card", models.JSONField()),
                        ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                        ("creator", _person()),
                        (
                            "snapshot",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.SET_NULL,
                                related_name="versions",
                                to="training.snapshot",
                            ),
                        ),
                    ],
                    options={"db_table": "training_version", "ordering": ["-pk"]},
                ),
                migrations.CreateModel(
                    name="Promotion",
                    fields=[
                        ("id", _key()),
                        ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                        ("user", _person()),
                        (
                            "version",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE,
                                related_name="promotions",
                                to="registry.version",
                            ),
                        ),
                    ],
                    options={"db_table": "training_promotion", "ordering": ["-pk"]},
                ),
            ]
        )
    ]
