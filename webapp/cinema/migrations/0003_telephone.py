from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("cinema", "0002_count_writes")]

    operations = [
        migrations.AddField(
            model_name="booking",
            name="telephone",
            field=models.CharField(blank=True, max_length=21, verbose_name="telephone"),
        ),
    ]
