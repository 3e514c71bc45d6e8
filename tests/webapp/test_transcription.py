"""Uploads, through the real worker."""

import io
import zipfile

import pytest
from django.core.management import CommandError, call_command

from recognizer.speech.audio import to_wav
from recognizer.speech.training import read_corpus
from tests.caller import Caller, silence
from tests.media import SENTENCES, talk, talk_file, video, whisper_base
from tests.site import eventually
from tests.workspace import edit, finished_jobs, post_transcript, save, texts, upload
from webapp.corpora.models import Corpus, Segment
from webapp.jobs.models import Job, Step
from webapp.transcripts.engines import BUILT_IN, learned_words, weaker_engine
from webapp.transcripts.jobs.transcription import Transcribe
from webapp.transcripts.models import Recording, WhisperModel

SRT = b"1\n00:00:01,400 --> 00:00:03,500\nBuenos d\xedas a todos.\n"


def test_a_video_is_transcribed_with_the_corpus_vocabulary(site, corpus, annotator):
    Corpus.objects.update(vocabulary="Ignacio Zuloaga")
    samples, starts = talk()
    upload(annotator, corpus, {"charla.wav": video(samples)})
    (job,) = (job for job in finished_jobs() if job.kind == "transcribe")
    segments = Recording.objects.get().segments.all()
    assert (job.state, job.model_version) == ("done", segments[0].model_version)
    assert [segment.start for segment in segments] == pytest.approx(starts, abs=0.4)
    assert {segment.speaker for segment in segments} == {"Speaker 1"}
    assert segments[1].text.endswith("Zuloaga")


def test_typed_words_are_learned_with_the_capitals_of_names(corpus, annotator, recording):
    segment = recording.segments.all()[1]
    save(annotator, recording, edit(segment, text="Pasado bamos a casa de Zuloaga."))
    assert learned_words(corpus) == ["Zuloaga", "pasado"]


def test_a_long_recording_survives_its_workers_being_killed(site, corpus, annotator):
    samples, starts = talk(SENTENCES * 30)
    upload(annotator, corpus, {"larga.wav": to_wav(samples, 16_000)})
    eventually(Step.objects.filter(stage=1, is_done=False, claim__isnull=False).exists)
    assert Step.objects.filter(stage=1).count() > 2
    for process in site.processes("-m celery"):
        process.kill()
    assert finished_jobs()[0].state == "done"
    assert [segment.start for segment in Segment.objects.standing()] == pytest.approx(
        starts, abs=0.4
    )


def test_bad_files_are_named_and_stop_no_other(site, corpus, annotator):
    files = {
        "empty.wav": b"",
        "paper.mp3": b"%PDF-1.7 ...",
        "list.mp4": b"#EXTM3U\n#EXTINF:1,\nother.wav\n",
        "alone.srt": SRT,
        "broken.zip": b"PK",
        "silent.wav": to_wav(silence(3), 16_000),
        "cut.wav": talk_file()[: 2 * 16_000 * 4],  # In the first pause.
    }
    causes = [
        "is empty",
        "PDF",
        "playlist",
        "not a whole zip",
        "needs a recording",
    ]
    problems = upload(annotator, corpus, files).context["problems"]
    assert len(problems) == len(causes)
    assert all(any(cause in problem for problem in problems) for cause in causes), problems
    finished_jobs()
    found = {r.title: (r.notice, r.segments.count()) for r in Recording.objects.all()}
    assert found == {"silent.wav": ("silent", 0), "cut.wav": ("damaged", 1)}


def test_a_fault_is_worded_in_the_users_language(corpus, annotator):
    annotator.cookies["django_language"] = "es"
    assert upload(annotator, corpus, {"a.wav": b""}).context["problems"] == [
        "a.wav: el archivo está vacío"
    ]


def test_transcribing_again_spares_a_persons_work(site, recording, annotator):
    save(annotator, recording, edit(recording.segments.first(), text="¡Buenos días!"))
    annotator.post(f"/recordings/{recording.pk}/transcribe/")
    finished_jobs()
    first, second, _ = texts(recording)
    assert (first, second.split()[:2]) == ("¡Buenos días!", ["mañana", "vamos"])


def test_naming_a_speaker_does_not_keep_a_better_engine_out(recording, annotator):
    recording.engine = BUILT_IN
    recording.save()
    recording.segments.update(model_version="an older one")
    first, second, third = recording.segments.all()
    renames = edit(first, speaker="Eva"), edit(second, speaker="Eva")
    save(annotator, recording, *renames, edit(third, speaker="Eva", text="muchas gracias"))
    assert weaker_engine(recording)
    stage = Transcribe(Job(document=recording))
    stage.store(stage.work(*stage.parts(), lambda share: None))
    _, second, third, *_ = recording.segments.standing()
    assert (second.speaker, second.text.split()[:2]) == ("Eva", ["mañana", "vamos"])
    assert third.text == "muchas gracias"


def test_text_uploaded_with_its_recording_is_aligned(site, corpus, annotator):
    upload(
        annotator,
        corpus,
        {"a.txt": "\r\n".join(SENTENCES).encode("cp1252"), "a.mp3": talk_file("mp3")},
    )
    finished_jobs()
    assert texts(Recording.objects.get()) == SENTENCES
    assert [segment.start for segment in Segment.objects.all()] == pytest.approx(talk()[1], abs=0.3)


def import_file(client, recording, name, content, **fields):
    """Answers yes if it is asked whether to replace people's work."""
    response = post_transcript(client, recording, name, content, **fields)
    if token := response.context.get("token"):
        return post_transcript(client, recording, name, content, replace=token, **fields)
    return response


def test_an_import_replaces_the_segments_only_if_it_fits(site, recording, annotator):
    save(annotator, recording, edit(recording.segments.first(), text="mío"))
    import_file(
        annotator,
        recording,
        "a.txt",
        b"El tren de Sevilla llega con retraso por las obras del puente",
    )
    assert "does not match" in finished_jobs()[0].error
    assert texts(recording)[0] == "mío"
    import_file(annotator, recording, "a.srt", SRT)
    finished_jobs()
    assert texts(recording) == SENTENCES[:1]
    assert "mío" in annotator.get(f"/documents/{recording.pk}/history/").text


def test_tiers_are_offered_before_they_are_imported(site, recording, annotator):
    save(annotator, recording, edit(recording.segments.first(), speaker="Luis"))
    grid = annotator.get(f"/recordings/{recording.pk}/export/textgrid/").content
    assert [
        layer.name
        for layer in import_file(annotator, recording, "a.TextGrid", grid).context["layers"]
    ] == ["Luis", "Ana"]
    import_file(annotator, recording, "a.TextGrid", grid, layer="Luis")
    finished_jobs()
    assert texts(recording) == ["buenos días a todos"]


def test_approved_work_is_exported_for_training_and_imports_again(
    site, recording, reviewer, tmp_path
):
    save(
        reviewer,
        recording,
        edit(recording.segments.first(), text="¡Buenos días a todos!", status="approved"),
    )
    reviewer.post(
        f"/corpora/{recording.corpus_id}/export/", {"layout": "manifest", "approved_only": "on"}
    )
    (job,) = finished_jobs()
    assert "Entrevistas" in reviewer.get(f"/jobs/{job.pk}/download/")["Content-Disposition"]
    (path := tmp_path / "corpus.zip").write_bytes(job.file.read())
    (row,) = read_corpus(path, "train")
    assert (row.text, len(row.samples())) == (
        "¡Buenos días a todos!",
        pytest.approx(2.6 * 16_000, abs=20),
    )

    with zipfile.ZipFile(path) as old, zipfile.ZipFile(content := io.BytesIO(), "w") as new:
        new.writestr("a.flac", row.location.read_bytes())
        new.writestr("bad.wav", b"")
        new.writestr(
            "manifest.tsv",
            old.read("manifest.tsv").split(b"\n")[0]
            + b"\na.flac\teva\tes\ttest\tbuenos\nbad.wav\t\t\t\tx",
        )
    upload(reviewer, recording.corpus, {"corpus.zip": content.getvalue()})
    assert finished_jobs()[0].result["problems"] == ["bad.wav: the file is empty"]
    imported = Recording.objects.get(title="a.flac")
    assert (imported.split, imported.segments.get().speaker, texts(imported)) == (
        "test",
        "eva",
        ["buenos"],
    )


def test_a_name_that_the_transcript_lacks_is_found_by_ear(site, recording, annotator, outsider):
    for client, expected in ((annotator, [recording.segments.all()[1]]), (outsider, [])):
        job = client.post("/search/sound/", {"q": "Zuloaga"}).context["job"]
        finished_jobs()
        assert [
            hit["segment"] for hit in client.get(f"/search/sound/{job.pk}/").context["hits"]
        ] == expected


def test_a_call_joins_the_queue_with_labels_to_correct(site, admin_client):
    with Caller(site) as caller:
        caller.say("Quiero tres entradas.")
    segment = eventually(Segment.objects.first)
    assert segment in admin_client.get("/review/").context["page"]
    assert segment.labels == {"intent": "book", "slots": {"seats": 3}}
    recording = segment.document.recording
    fixed = save(
        admin_client, recording, edit(segment, labels={"intent": "price", "slots": {"seats": "2"}})
    )
    assert fixed.json()["segments"][0]["labels"] == {"intent": "price", "slots": {"seats": 2}}
    finished_jobs()
    recording.call.delete()
    assert not Segment.objects.exists()


def test_whisper_installed_from_the_page_becomes_the_default(site, corpus, admin_client):
    assert "Instalar Whisper" in admin_client.get(corpus.get_absolute_url()).text
    admin_client.post("/engines/", {"source": whisper_base()})
    assert finished_jobs()[0].error == ""
    upload(admin_client, corpus, {"a.wav": talk_file()})
    assert finished_jobs()[0].model_version.startswith("whisper-base-")
    assert texts(Recording.objects.get())[0].startswith("Buenos días")
    folder = WhisperModel.objects.get().folder
    admin_client.post("/engines/whisper-base/remove/")
    assert not folder.exists()


@pytest.fixture(scope="module")
def base_folder():
    return whisper_base()


def test_whisper_installs_by_command_from_a_mirror_of_converted_copies(
    db, base_folder, hub, capsys
):
    hub.add("Systran/faster-whisper-base", base_folder)
    call_command("install_whisper", "base")
    with pytest.raises(CommandError, match=r"it has no config\.json"):
        call_command("install_whisper", "nobody/nothing")
    assert "100%" in capsys.readouterr().err
    assert WhisperModel.objects.get().name == "whisper-base"


def test_a_failed_job_can_be_retried_from_the_page(site, admin_client, tmp_path):
    admin_client.post("/engines/", {"source": tmp_path})
    (job,) = finished_jobs()
    assert "config.json" in admin_client.get("/engines/").text
    for name in ("config.json", "tokenizer.json", "model.bin"):
        (tmp_path / name).write_text("{}")
    admin_client.post(f"/jobs/{job.pk}/retry/")
    assert "config.json" not in finished_jobs()[0].error
    assert (Job.objects.get().state, WhisperModel.objects.count()) == ("failed", 0)
