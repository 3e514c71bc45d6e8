from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("calls", "0007_private_turns")]

    operations = [
        migrations.AddField(
            model_name="call",
            name="caller_number",
            field=models.CharField(
                blank=True, editable=False, max_length=21, verbose_name="telephone"
            ),
        ),
    ]
