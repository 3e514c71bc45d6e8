from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("registry", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="EncoderModel",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.SlugField(max_length=80, unique=True)),
                ("source", models.CharField(max_length=500)),
                ("size_bytes", models.BigIntegerField()),
                ("version", models.CharField(max_length=100)),
            ],
            options={"abstract": False},
        ),
    ]
