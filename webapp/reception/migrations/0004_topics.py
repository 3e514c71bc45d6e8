from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("reception", "0003_stranded_messages")]

    operations = [
        migrations.AddField(
            model_name="entry",
            name="topics",
            field=models.CharField(
                blank=True,
                help_text="Callers who ring about these are put through here: invoices, refunds.",
                max_length=1000,
                verbose_name="topics",
            ),
        )
    ]
