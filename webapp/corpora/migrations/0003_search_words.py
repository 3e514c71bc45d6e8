"""Indexes every segment again. A generated column cannot be altered, only replaced."""

import django.contrib.postgres.indexes
import django.contrib.postgres.search
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("corpora", "0002_languages"),
    ]

    operations = [
        migrations.RemoveIndex(
            model_name="segment",
            name="corpora_search",
        ),
        migrations.RemoveField(
            model_name="segment",
            name="search",
        ),
        migrations.AddField(
            model_name="segment",
            name="search",
            field=models.GeneratedField(
                db_persist=True,
                expression=django.contrib.postgres.search.SearchVector(
                    models.Func(
                        models.Func(
                            models.Func(
                                models.Func(
                                    models.Func(
                                        models.Func(
                                            models.Func(
                                                models.F("text"),
                                                output_field=models.TextField(),
                                                template="normalize(%(expressions)s, NFKD)",
                                            ),
                                            models.Value(
                                                "[\\u0300-\\u036f]|[\\u00ad\\u200c\\u200d\\u2060]|(?<=l)[.\\u00b7\\u2022\\u2027\\u2219\\u22c5](?=l)|(?<=L)[.\\u00b7\\u2022\\u2027\\u2219\\u22c5](?=L)"
                                            ),
                                            models.Value(""),
                                            models.Value("g"),
                                            function="regexp_replace",
                                            output_field=models.TextField(),
                                        ),
                                        models.Value(
                                            "[\\u0001-\\u002f\\u003a-\\u0040\\u005b-\\u0060\\u007b-\\u00bf\\u00d7\\u00f7\\u02b0-\\u02ff\\u060c\\u061b\\u061f\\u2000-\\u2bff\\u2e00-\\u2e7f\\u3000-\\u303f\\ufe00-\\ufeff\\ufffd\\U0001f000-\\U0001ffff]+"
                                        ),
                                        models.Value(" "),
                                        models.Value("g"),
                                        function="regexp_replace",
                                        output_field=models.TextField(),
                                    ),
                                    models.Value(
                                        "ABCDEFGHIJKLMNOPQRSTUVWXYZÆÐØÞĐŁŒΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩςАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЄІ"
                                    ),
                                    models.Value(
                                        "abcdefghijklmnopqrstuvwxyzæðøþđłœαβγδεζηθικλμνξοπρστυφχψωσабвгдежзиклмнопрстуфхцчшщъыьэюяєі"
                                    ),
                                    function="translate",
                                    output_field=models.TextField(),
                                ),
                                models.Value("escape"),
                                function="decode",
                                output_field=models.TextField(),
                            ),
                            models.Value("escape"),
                            function="encode",
                            output_field=models.TextField(),
                        ),
                        models.Value("\\"),
                        models.Value("x"),
                        function="replace",
                        output_field=models.TextField(),
                    ),
                    config="simple",
                ),
                output_field=django.contrib.postgres.search.SearchVectorField(),
            ),
        ),
        migrations.AddIndex(
            model_name="segment",
            index=django.contrib.postgres.indexes.GinIndex(
                fields=["search"], name="corpora_search"
            ),
        ),
    ]
