from django.db import migrations

from webapp.core.revisions import count_writes


class Migration(migrations.Migration):
    dependencies = [("cinema", "0001_initial"), ("core", "0001_initial")]

    operations = [
        count_writes("cinema_film"),
        count_writes("cinema_venue"),
        count_writes("cinema_showing"),
    ]
