from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("switchboard", "0003_unanswered_transfers")]

    operations = [
        migrations.AddField(model_name=model, name=name, field=models.TextField(blank=True))
        for model in ("message", "transfer")
        for name in ("caller_name", "caller_firm", "caller_reason")
    ]
