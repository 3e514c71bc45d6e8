import django.db.models.deletion
from django.db import migrations, models

from webapp.core.revisions import count_writes


def _key() -> models.BigAutoField[int, int]:
    return models.BigAutoField(
        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
    )


class Migration(migrations.Migration):
    dependencies = [
        ("calls", "0008_caller_number"),
        ("core", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="WrittenAnswer",
            fields=[
                ("id", _key()),
                ("domain", models.CharField(max_length=40)),
                ("language", models.CharField(max_length=10)),
                (
                    "questions",
                    models.TextField(
                        help_text="Add other ways to ask it, one to a line.",
                        verbose_name="question",
                    ),
                ),
                (
                    "text",
                    models.TextField(
                        help_text="It is read aloud, so keep it short.", verbose_name="answer"
                    ),
                ),
                ("is_demo", models.BooleanField(default=False, editable=False)),
            ],
            options={"ordering": ["-pk"]},
        ),
        count_writes("calls_writtenanswer"),
        migrations.CreateModel(
            name="DemoAnswersLoaded",
            fields=[("domain", models.CharField(max_length=40, primary_key=True, serialize=False))],
        ),
        migrations.CreateModel(
            name="UnansweredQuestion",
            fields=[
                ("id", _key()),
                ("text", models.TextField()),
                ("is_dismissed", models.BooleanField(default=False)),
                (
                    "turn",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="unanswered",
                        to="calls.turn",
                    ),
                ),
            ],
            options={"ordering": ["-pk"]},
        ),
    ]
