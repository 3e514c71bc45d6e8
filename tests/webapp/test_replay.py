"""Correcting a call's turns, spoken or typed, and what its replay and its corpus then hold."""

import zipfile

import numpy as np
import pytest
from django.contrib.auth.models import Permission
from django.core.files.base import ContentFile

from dialogue.call import Answered
from dialogue.understanding import intent_outcomes
from recognizer.speech.audio import to_wav
from recognizer.speech.training import read_corpus
from tests.caller import speech
from tests.workspace import edit, save, signed_in
from webapp.calls import records
from webapp.calls.lines import find_line
from webapp.calls.models import Call
from webapp.jobs import runner
from webapp.jobs.models import Job, Step
from webapp.training.models import Snapshot

OPERATOR = {"intent": "operator", "slots": {}}


def run_jobs():
    while step := Step.objects.filter(is_done=False, job__state__in=Job.ACTIVE).first():
        runner.run_step(step.pk)
    assert {job.error for job in Job.objects.all()} == {""}


def typed_call(domain, *texts):
    call = Call.objects.create(domain=domain, language="es")
    conversation = find_line(domain).start_conversation("es", call)
    for number, text in enumerate(texts, 1):
        records.store_turn(call, number, Answered(conversation.read(text), None))
    return call


def hang_up(call):
    records.end_call(call, Call.Ending.HUNG_UP)
    run_jobs()
    return [turn.segment for turn in call.turns.all()]


def replay(client, call):
    return " ".join(client.get(f"/calls/{call.pk}/").text.split())


@pytest.fixture(autouse=True)
def _no_worker_takes_the_jobs(transactional_db, monkeypatch):
    monkeypatch.setattr("webapp.jobs.control.app.send_task", lambda *args, **options: None)


def test_a_correction_is_credited_to_its_author_and_typing_teaches_no_speech(admin):
    call = typed_call("cinema", "¿A cómo sale la broma?")
    sound = ContentFile(to_wav(speech("Quiero tres entradas."), 16_000), "a.wav")
    call.turns.create(number=2, heard="quiero tres", intent="book", confidence=1, audio=sound)
    typed, spoken = hang_up(call)
    assert (typed.text, spoken.text) == ("¿A cómo sale la broma?", "quiero tres entradas")
    assert "Corrected" not in replay(admin, call)

    save(admin, call.recording, edit(typed, labels=OPERATOR, status="approved"))
    save(admin, call.recording, edit(spoken, text="Quiero trece butacas.", status="approved"))
    first, second = replay(admin, call).split('id="turn-')[1:]
    assert 'Corrected by boss: <b class="tag">operator</b>' in first
    assert "wider search" not in first
    recognised, corrected = second.split("Corrected by boss")
    assert ("entradas" in recognised, "trece" in recognised) == (True, False)
    assert "Quiero trece butacas." in corrected

    admin.post(f"/training/corpora/{call.recording.corpus_id}/freeze/", {"medium": "speech"})
    run_jobs()
    frozen = Snapshot.objects.get().path
    assert [row.text for row in read_corpus(frozen, "train")] == ["Quiero trece butacas."]
    with zipfile.ZipFile(frozen) as archive, zipfile.ZipFile(frozen.with_name("t"), "w") as test:
        test.writestr("manifest.tsv", archive.read("manifest.tsv").replace(b"train", b"test"))
    outcomes = intent_outcomes(find_line("cinema").content("es"), None, frozen.with_name("t"))
    assert [outcome.reference for outcome in outcomes] == [["operator"], ["book"]]


def test_approving_a_correction_takes_no_credit_for_it(admin):
    call = typed_call("cinema", "¿A cómo sale la broma?", "adiós")
    corrected, untouched = hang_up(call)
    annotator = signed_in("eva", call.recording.corpus)
    save(annotator, call.recording, edit(corrected, labels=OPERATOR, status="corrected"))
    corrected.refresh_from_db()
    for segment in (corrected, untouched):
        save(admin, call.recording, edit(segment, status="approved"))
    first, second = replay(admin, call).split('id="turn-')[1:]
    assert "Corrected by eva:" in first
    assert "Checked by boss." in second


def test_a_typed_message_is_kept_from_annotators(admin):
    message = "Mi clave es pera.", "Y la otra también es pera."
    call = typed_call("reception", "Dígale a Pablo que es pera.", "sí", *message, "repita", "no")
    assert call.turns.get(number=3).outcome["action"] == "message"
    hang_up(call)
    texts = call.recording.segments.values_list("text", flat=True)
    assert sorted(texts) == ["no", "sí"]
    assert "pera." not in admin.get(call.recording.get_absolute_url()).text
    assert call.recording.get_absolute_url() in replay(admin, call)


def test_only_an_admin_reads_a_message_in_the_replay(admin):
    call = typed_call("reception", "Dígale a Pablo que es kiwi", "sí", "Sí que es kiwi", "repita")
    analyst = signed_in("analyst")
    analyst.user.user_permissions.add(Permission.objects.get(codename="view_call"))
    assert ("Diga su mensaje" in replay(analyst, call), "kiwi" in replay(analyst, call)) == (
        True,
        False,
    )
    assert "kiwi" in replay(admin, call)


def test_the_sound_of_a_request_to_leave_a_message_is_not_kept(db):
    call = Call.objects.create(domain="reception", language="es")
    exchange = find_line("reception").start_conversation("es").read("Dile a Pablo que no voy")
    answered = Answered(exchange, None, np.zeros(160, np.float32))
    records.store_sound(records.store_turn(call, 1, answered), answered, 0.25)
    assert (bool(call.turns.get().audio), call.turns.get().latency_ms) == (False, 250)
