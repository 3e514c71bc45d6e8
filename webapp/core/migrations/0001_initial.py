import django.utils.timezone
from django.db import migrations, models

# The sequence belongs to no table, so it outlives a restore and no number is ever drawn twice.
# A writer clears away older numbers, but skips those that another is clearing, and so never waits.
_COUNTING = """
CREATE SEQUENCE IF NOT EXISTS core_revision_numbers;

CREATE OR REPLACE FUNCTION core_add_revision(written text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM core_tablerevision WHERE number IN (
        SELECT number FROM core_tablerevision WHERE table_name = written FOR UPDATE SKIP LOCKED
    );
    INSERT INTO core_tablerevision (number, table_name)
    VALUES (nextval('core_revision_numbers'), written);
END $$ SET search_path FROM CURRENT;

CREATE OR REPLACE FUNCTION core_count_write() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM core_add_revision(TG_TABLE_NAME);
    RETURN NULL;
END $$ SET search_path FROM CURRENT;
"""
_NO_COUNTING = """
DROP FUNCTION core_count_write, core_add_revision;
DROP SEQUENCE core_revision_numbers;
"""


class Migration(migrations.Migration):
    initial = True

    operations = [
        migrations.CreateModel(
            name="TableRevision",
            fields=[
                ("number", models.BigIntegerField(primary_key=True, serialize=False)),
                ("table_name", models.CharField(max_length=63)),
            ],
        ),
        migrations.CreateModel(
            name="Submission",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                (
                    "expires_at",
                    models.DateTimeField(db_index=True, default=django.utils.timezone.now),
                ),
                ("answer", models.JSONField(null=True)),
            ],
        ),
        migrations.RunSQL(_COUNTING, _NO_COUNTING),
    ]
