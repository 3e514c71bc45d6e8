from django.db import migrations

from webapp.core.revisions import count_writes


class Migration(migrations.Migration):
    dependencies = [("reception", "0001_initial"), ("core", "0001_initial")]

    operations = [count_writes("reception_entry")]
