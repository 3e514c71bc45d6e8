"""Text search, on databases of each kind of locale and on another version of PostgreSQL."""

import contextlib
import tempfile
from pathlib import Path

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError
from django.db import connection, transaction
from hypothesis import given
from hypothesis import strategies as st

from tests.production.servers import Postgres
from webapp.corpora.models import Corpus, Document, Segment
from webapp.corpora.search.index import lexeme, plain_words
from webapp.corpora.search.inflection import forms_of
from webapp.corpora.search.query import Query
from webapp.corpora.search.results import hits, search
from webapp.services.first_run import prepare_database

TEXTS = {
    "asks": "¿Dónde está la INFORMACIÓN?",
    "shouts": "¡Ñandú! —dijo—, «mañana» o “nunca”…",
    "with": "Quiero un café con leche.",
    "without": "No quiero café sin leche",
    "years": "Hace dos an\u0303os, ma\u0301s informaciones",
    "year": "El año/curso que viene: 10:30, ana@ejemplo.es",
    "catalan": "L’home del COL·LEGI, dona-m'ho a l'aŀlota",
    "english": "I don't book well-known <b>cities</b>",
    "scripts": "МОСКВА, Øresund y ﬁnal😀feliz",
}
FOUND = [
    ("donde", "asks"),
    ("¿DÓNDE?", "asks"),
    ("ñandú dijo mañana nunca", "shouts"),
    ("información", "asks years"),
    ("informacion", "asks years"),
    ("informaciones", "asks years"),
    ("informacio\u0301n", "asks years"),
    ("años", "year years"),
    ("año", "year years"),
    ('"año"', "year"),
    ("mas", "years"),
    *((f"{a}cafe con leche{b}", "with") for a, b in ('""', "“”", "«»", "„“", "‘’", "''")),
    ('"café con', "with"),
    ('"leche con café"', ""),
    ('"café leche"', ""),
    ("la leche", "with without"),
    ("no", "without"),
    ("no quiero", "without"),
    ("café sin leche", "without"),
    ("d'homes", "catalan"),
    ('"d\'home"', ""),
    ("casa " * 40, ""),
    ("quiero -no", "with"),
    ("-no quiero", "with"),
    ('quiero -"sin leche"', "with"),
    ("quiero -«con leche»", "without"),
    ('quiero -"no leche"', "with without"),
    ("informacion -años", "asks"),
    ("-quiero -el -la -o -y -i -a", "years"),
    ("—dijo", "shouts"),
    ("quiero - no", "without"),
    ("nunca or curso", "shouts year"),
    ('leche "con leche" OR no -sin', "with"),
    ("or nunca", "shouts"),
    ("10:30 ejemplo", "year"),
    *((spelling, "catalan") for spelling in ("col·legi", "col.legis", "collegi", "al•lota")),
    *((spelling, "catalan") for spelling in ("home", "l'home", "l´home", "dona-m’ho")),
    *((spelling, "english") for spelling in ("don’t", '"well known"', "known", "city booked")),
    ("москва øresund final feliz", "scripts"),
    ("'); & | ! <-> :* \\", ""),
]


@contextlib.contextmanager
def _connected_to(**address):
    usual = dict(connection.settings_dict)
    connection.close()
    connection.settings_dict.update(address)
    try:
        yield
    finally:
        connection.close()
        connection.settings_dict.update(usual)


@contextlib.contextmanager
def _database_with(options, name="searched"):
    connection.cursor().execute(f"CREATE DATABASE {name} TEMPLATE template0 {options}")
    try:
        with _connected_to(NAME=name):
            yield
    finally:
        connection.cursor().execute(f"DROP DATABASE {name}")


@pytest.fixture(
    scope="module",
    params=[
        ("embedded", ""),
        ("embedded", "LOCALE_PROVIDER libc LOCALE 'C'"),
        ("Debian's", ""),
        ("Debian's", "LOCALE 'C'"),
        ("Debian's", "LOCALE_PROVIDER icu ICU_LOCALE 'tr'"),
    ],
    ids=" ".join,
)
def document(request, django_db_setup, django_db_blocker):
    """One that has `TEXTS`, in a database of its own. Each was put there by a bulk update."""
    server, locale = request.param
    with django_db_blocker.unblock(), contextlib.ExitStack() as stack:
        if server != "embedded":
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            folder.chmod(0o755)
            port = stack.enter_context(Postgres(folder)).port
            stack.enter_context(_connected_to(HOST="127.0.0.1", PORT=port, NAME="postgres"))
        stack.enter_context(_database_with(locale))
        with connection.schema_editor() as editor:
            for model in (User, Corpus, Document, Segment):
                editor.create_model(model)
            editor.deferred_sql = [sql for sql in editor.deferred_sql if "FOREIGN" not in str(sql)]
        corpus = Corpus.objects.create(name="Texts")
        document = Document.objects.create(corpus=corpus, kind="transcripts")
        for name, text in TEXTS.items():
            document.segments.create(corpus=corpus, start=0, end=1, speaker=name)
            document.segments.filter(speaker=name).update(text=text)
        yield document


def test_a_database_that_is_not_in_utf8_is_refused(django_db_setup, django_db_blocker):
    with (
        django_db_blocker.unblock(),
        _database_with("ENCODING 'SQL_ASCII' LOCALE_PROVIDER libc LOCALE 'C'", name="ascii"),
        pytest.raises(CommandError, match="SQL_ASCII, and must be UTF8"),
    ):
        prepare_database()


def found(typed):
    return search(Corpus.objects.all(), Query(typed))


def test_what_each_query_finds(document):
    results = [(typed, " ".join(sorted(s.speaker for s in found(typed)))) for typed, _ in FOUND]
    assert results == FOUND


def test_the_very_words_come_first(document):
    assert [segment.speaker for segment in found("un café")] == ["with", "without"]
    assert [segment.speaker for segment in found("informaciones")] == ["years", "asks"]


def test_the_index_is_used(document):
    with transaction.atomic():
        connection.cursor().execute("SET LOCAL enable_seqscan = off")
        # On so few rows, any other index would do as well.
        for name, index in connection.introspection.get_constraints(
            connection.cursor(), Segment._meta.db_table
        ).items():
            if index["index"] and name != "corpora_search":
                connection.cursor().execute(f"DROP INDEX {name}")
        plan = found('años "dos años" -no').explain()
        transaction.set_rollback(True)
    assert "Index Scan on corpora_search" in plan


@pytest.mark.parametrize(
    ("typed", "marked"),
    [
        ("informacion -años", ["INFORMACIÓN?"]),
        ("«con leche»", ["con", "leche."]),
        ("el ñandú or dijo", ["¡Ñandú!", "—dijo—,"]),
        ("home collegi", ["L’home", "COL·LEGI,"]),
    ],
)
def test_a_hit_marks_its_words(document, typed, marked):
    [hit] = hits(found(typed), Query(typed))
    assert [word for word, is_match in hit.words if is_match] == marked


def test_python_and_the_database_read_any_text_alike(document):
    letters = st.characters(min_codepoint=1, max_codepoint=0x52F)

    @given(st.text(letters | st.sampled_from("lL·.'\"\\ -—…«»“”\u0301漢😀"), max_size=30))
    def check(text):
        with transaction.atomic():
            segment = document.segments.create(corpus=document.corpus, start=0, end=1, text=text)
            segment.refresh_from_db()
            list(found(text))
            if words := plain_words(text):
                assert segment in found('"{}"'.format(" ".join(words)))
            assert all(lexeme(word).isalnum() for word in words)
            transaction.set_rollback(True)

    check()


@pytest.mark.parametrize(
    "family",
    [
        "luz luces",
        "pais paises",
        "mes meses",
        "cafe cafes",
        "dia dias",
        "ojo ojos",
        "rey reyes",
        "ciudad ciudades",
        "joven jovenes",
        "nino nina ninos ninas",
        "profesor profesora profesores profesoras",
        "rapido rapidas rapidamente",
        "hablar hablo hablabamos hablaria hablando hablarle",
        "buscar busque buscamos",
        "comer comia comieron comido",
        "informar informacion informaciones",
        "informacio informacions",
        "placa plaques",
        "casa cases",
        "book books booked booking",
        "stop stopped",
        "box boxes",
    ],
)
def test_forms_of_a_word_all_meet(family):
    for word in family.split():
        assert forms_of(word) >= set(family.split()), word


@pytest.mark.parametrize("pair", ["no nos", "sol solo", "mar marido", "pan pana", "come como"])
def test_other_words_do_not(pair):
    one, other = pair.split()
    assert other not in forms_of(one)
    assert one not in forms_of(other)
