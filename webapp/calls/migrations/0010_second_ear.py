from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("calls", "0009_answers")]

    operations = [
        migrations.AddField(
            model_name="callsettings",
            name="has_second_ear",
            field=models.BooleanField(
                default=True,
                help_text=(
                    "Callers can then ask in their own words, and hear their messages read back. "
                    "Such a turn takes about a second longer. It needs an installed Whisper."
                ),
                verbose_name="hear unclear turns again with Whisper",
            ),
        ),
        migrations.AddField(
            model_name="turn",
            name="is_reheard",
            field=models.BooleanField(default=False, editable=False),
        ),
    ]
