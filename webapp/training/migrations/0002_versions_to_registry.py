"""Hands the tables of versions and promotions to the registry app. No row or table changes."""

from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("training", "0001_initial"), ("registry", "0001_initial")]

    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.DeleteModel("Promotion"),
                migrations.DeleteModel("Version"),
            ]
        )
    ]
