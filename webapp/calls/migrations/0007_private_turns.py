from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def mark_messages(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """Marks the stored turns that left a message or asked to."""
    turns = apps.get_model("calls", "Turn").objects
    about_messages = models.Q(intent="message") | models.Q(outcome__action="message")
    turns.filter(about_messages).update(is_private=True)


class Migration(migrations.Migration):
    dependencies = [
        ("calls", "0006_several_wordings_and_typed_turns"),
    ]

    operations = [
        migrations.AddField(
            model_name="turn",
            name="is_private",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.RunPython(mark_messages, migrations.RunPython.noop),
    ]
