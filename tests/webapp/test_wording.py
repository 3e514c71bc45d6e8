import pytest

from recognizer.speech import Word, read_audio
from tests.caller import speech
from tests.dialogue.conftest import transcript
from tests.workspace import edit, save
from webapp.calls.lines import find_line
from webapp.calls.models import Call, Wording
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus
from webapp.reception.models import Entry
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import Recording

PAGE = "/calls/wording/reception/"


@pytest.fixture
def put(admin_client):
    Entry.objects.create(given_name="Hugh", surnames="Wright", department="Tesorería")
    return lambda kind, key, text: admin_client.post(PAGE, {"kind": kind, "key": key, "text": text})


def call(domain="reception"):
    return find_line(domain).start_conversation("es")


def test_a_prompt_is_changed_on_one_line_and_put_back(put, admin_client):
    put("prompt", "open", "¿Qué <b>desea</b>?")
    assert call().reply.text.endswith("¿Qué <b>desea</b>?")
    assert "desea" not in call("cinema").reply.text
    assert "&lt;b&gt;desea" in admin_client.get(PAGE).text
    put("prompt", "open", "")
    assert "desea" not in call().reply.text


@pytest.mark.parametrize(
    "text", ["¿Le paso?", "¿{nombre}?", "{name.__class__}", "{name:>999999}", "{name"]
)
def test_a_prompt_keeps_its_fields(put, text):
    assert "{name}" in put("prompt", "confirm_transfer", text).text
    assert not Wording.objects.exists()


def test_a_synonym_names_its_record(put):
    assert "alert" in put("synonym", "Almacén", "depósito").text
    put("synonym", "tesoreria", "caja, pagos")
    assert call().read("páseme con pagos").slots == {"department": "Tesorería"}


def test_a_pronunciation_serves_the_voice_and_the_recogniser(put):
    put("pronunciation", "wright", "rait")
    put("pronunciation", "Hugh", "Jiu")
    conversation = call()
    exchange = conversation.hear(
        conversation.recognizer().recognize(speech("Quiero hablar con Jiu Rait."))
    )
    assert exchange.slots == {"person": "Hugh Wright"}
    assert "Jiu rait" in conversation.speakable(exchange.reply.text)


def test_a_name_keeps_each_of_its_synonyms_until_it_is_deleted(put, admin_client):
    def departments():
        found = (
            call().read(f"páseme con {name}").slots for name in ("caja", "buhardilla", "cobros")
        )
        return [slots.get("department") for slots in found]

    put("synonym", "Tesorería", "caja")
    put("synonym", "tesoreria", "buhardilla, cobros")
    assert "alert" in put("synonym", "Tesorería", "Caja").text
    assert departments() == ["Tesorería"] * 3
    assert admin_client.get(PAGE).text.count('name="delete"') == 3
    row = {"kind": "synonym", "key": "Tesorería", "id": Wording.objects.get(text="buhardilla").pk}
    admin_client.post(PAGE, row | {"text": "buhardilla", "delete": ""})
    assert departments() == ["Tesorería", None, "Tesorería"]
    assert admin_client.post(PAGE, row | {"text": "nóminas"}).status_code == 404


def test_adding_a_blank_deletes_nothing(put, admin_client):
    put("pronunciation", "Wright", "rait")
    blank = {"kind": "pronunciation", "key": "Wright", "text": " ", "new": ""}
    assert "alert" in admin_client.post(PAGE, blank).text
    assert Wording.objects.count() == 1


def test_synonyms_follow_a_rename_and_are_marked_after_a_deletion(put, admin_client):
    def rename(entry, **fields):
        admin_client.post(f"/admin/reception/entry/{entry.pk}/change/", fields)

    def unused():
        return admin_client.get(PAGE, headers={"Accept-Language": "en"}).text.count("Not in the")

    hugh = Entry.objects.get()
    put("synonym", "Hugh Wright", "el inglés")
    put("synonym", "Tesorería", "caja")
    rename(hugh, given_name="Hugo", surnames="Wright", department="Tesorería")
    rename(Entry.objects.create(department="Tesorería"), department="Finanzas")
    assert call().read("páseme con el inglés").slots == {"person": "Hugo Wright"}
    assert call().read("páseme con caja").slots == {"department": "Finanzas"}
    assert unused() == 0
    hugh.delete()
    assert unused() == 1


def test_every_pronunciation_is_understood_and_the_first_is_said(put, admin_client):
    put("pronunciation", "Wright", "rait")
    put("pronunciation", "wright", "goliat")
    for said in ("rait", "goliat"):
        assert call().read(f"con el señor {said}").slots == {"person": "Hugh Wright"}
    row = {"kind": "pronunciation", "key": "Wright", "id": Wording.objects.get(text="rait").pk}
    admin_client.post(PAGE, row | {"text": "guait"})
    assert call().speakable("Wright") == "guait"
    assert [row.text for row in Wording.objects.all()] == ["guait", "goliat"]


def test_an_unsaved_prompt_can_be_heard(put, admin_client):
    def seconds(text):
        wanted = {"kind": "prompt", "key": "confirm_transfer", "text": text}
        return len(read_audio(admin_client.get(f"{PAGE}listen/", wanted).content)) / 16_000

    assert 0.5 < seconds("{name}") < seconds("¿Quiere que le pase ahora con {name}?") - 1


def test_annotators_corrections_reach_the_next_call(admin_client):
    Entry.objects.create(given_name="Eva", surnames="Sosa", department="Ventas")
    past, corpus = (
        Call.objects.create(domain="reception", language="es"),
        Corpus.objects.create(domain="reception"),
    )
    recording = Recording.objects.create(corpus=corpus, language="es", call=past, seconds=9)
    assert call().hear(transcript("páseme con veinte", 0.9)).slots == {}
    for number in (1, 2):
        with changing(recording) as change:
            change.add(
                [
                    segment := new_segment(
                        number, number + 1, [Word("veinte", number, number + 1, 1)]
                    )
                ]
            )
        past.turns.create(number=number, heard="con veinte", confidence=1, segment=segment)
        segment.refresh_from_db()
        save(admin_client, recording, edit(segment, text="Con Ventas.", status="corrected"))
    assert call().hear(transcript("páseme con veinte", 0.9)).slots == {"department": "Ventas"}
