import base64
import gzip
import io
import json
import zipfile

import numpy as np
import pytest
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction

from recognizer.files import corpus_rows
from recognizer.speech import load_acoustic_model
from recognizer.speech.audio import to_pcm16, to_wav
from tests.caller import silence, speech
from tests.media import talk_file
from tests.pages import LINES, line_shape, zipped
from tests.site import eventually
from tests.speakers import digits_zip
from tests.workspace import edit, finished_jobs, save, upload
from webapp.calls.lines import find_line
from webapp.corpora.models import Segment
from webapp.jobs.models import Job
from webapp.registry import live
from webapp.registry.models import Version
from webapp.training.models import Snapshot


def act(admin, corpus, action, files=None, **fields):
    sent = [SimpleUploadedFile(name, content) for name, content in (files or {}).items()]
    admin.post(f"/training/corpora/{corpus.pk}/{action}/", {"files": sent, **fields})
    return finished_jobs()[0]


def start(admin, snapshot, recipe, **chosen):
    fields = {f"{recipe}-{name}": value for name, value in chosen.items()}
    assert admin.post(snapshot.get_absolute_url(), {"recipe": recipe, **fields}).status_code == 302
    return Job.objects.first()


def train(admin, snapshot, recipe, **chosen):
    start(admin, snapshot, recipe, **chosen)
    assert finished_jobs()[0].error == ""
    return Version.objects.first()


def promote(admin, version):
    admin.post(f"{version.get_absolute_url()}promote/", {"anyway": ""})


def import_model(admin, name, content):
    admin.post("/training/import/", {"file": SimpleUploadedFile(name, content)})
    return finished_jobs()[0]


@pytest.fixture
def snapshot(site, admin, corpus):
    assert act(admin, corpus, "take_frozen", {"digits.zip": digits_zip()}).error == ""
    return Snapshot.objects.get()


def test_versions_are_repeatable_and_nobody_changes_side(site, admin, corpus, recording):
    assert "no segment has been approved" in act(admin, corpus, "freeze", medium="speech").error
    people = zip(recording.segments.all(), ["Ana", "Eva", "Ana"], strict=True)
    save(admin, recording, *(edit(each, speaker=name, status="approved") for each, name in people))
    assert "Speakers" in admin.get(f"/training/corpora/{corpus.pk}/").text
    for _ in range(2):
        act(admin, corpus, "freeze", medium="speech")
    second, first = Snapshot.objects.all()
    assert (first.sha256, second.number) == (second.sha256, 2)
    save(admin, recording, edit(recording.segments.all()[2], speaker="Eva", text="otra cosa"))
    act(admin, corpus, "freeze", medium="speech")
    for frozen, expected in ((first, ["Eva"]), (Snapshot.objects.first(), ["Eva", "Eva"])):
        assert [
            cells["speaker"] for _, cells in corpus_rows(frozen.path, "test", ["speaker"])
        ] == expected


def test_a_zip_that_tests_on_someone_it_trains_on_is_refused(site, admin, corpus):
    manifest = (
        "path\tspeaker\tlanguage\tsplit\ttext\na.wav\tana\tes\ttrain\tsí\na.wav\tana\tes\ttest\tsí"
    )
    job = act(
        admin,
        corpus,
        "take_frozen",
        {"c.zip": zipped({"manifest.tsv": manifest, "a.wav": talk_file()})},
    )
    assert "both trained and tested on: ana" in job.error


def test_a_wrong_label_goes_back_for_review(site, admin, corpus, recording):
    labels = [
        "buenos días a todos",
        "el tren sale del puerto los lunes",
        "muchas gracias por la tarde",
    ]
    save(
        admin,
        recording,
        *(
            edit(s, text=t, status="approved")
            for s, t in zip(recording.segments.all(), labels, strict=True)
        ),
    )
    assert act(admin, corpus, "audit").result == {"suspects": 1}
    assert [each.status for each in recording.segments.all()] == ["approved", "pending", "approved"]


def test_a_run_is_cancelled_and_resumed_while_uploads_go_on(admin, corpus, snapshot):
    job = start(admin, snapshot, "finetune", epochs=40)
    eventually(lambda: job.curve_points.count() > 1)
    assert "<polyline" in admin.get(f"/training/runs/{job.pk}/").text
    upload(admin, corpus, {"a.wav": talk_file()})
    eventually(lambda: Job.objects.get(kind="transcribe").state == "done")
    admin.post(f"/jobs/{job.pk}/cancel/")
    folder = settings.HOME.training / str(job.pk)
    eventually(lambda: list(folder.glob("checkpoints/finetune-????????????")))
    admin.post(f"/jobs/{job.pk}/retry/")
    assert {each.state for each in finished_jobs()} == {"done"}
    eventually(lambda: not folder.exists())

    before = find_line("cinema").start_conversation("es")
    promote(admin, version := Version.objects.get())
    after = find_line("cinema").start_conversation("es")
    assert before.recognizer().model is load_acoustic_model()
    assert after.recognizer().model.version == version.name
    assert (
        after.hear(after.recognizer().recognize(speech("¿Qué ponen hoy?"))).intent == "list_films"
    )


def test_a_worse_model_warns_first_and_can_be_rolled_back(admin, corpus, snapshot):
    arpa = "\\data\\\nngram 1=3\n\n\\1-grams:\n-99 <s>\n-0.3 </s>\n-0.3 patata\n\n\\end\\\n"
    import_model(admin, "pobre.arpa", arpa.encode())
    url = (worse := Version.objects.get()).get_absolute_url()
    assert "is untested" in admin.post(f"{url}promote/").text
    shipped = admin.get(url).context["shipped_name"]
    admin.post(f"{url}compare/", {"rival": shipped, "snapshot": snapshot.pk})
    finished_jobs()
    page = admin.get(f"{url}compare/", {"rival": shipped, "snapshot": snapshot.pk})
    assert "B is worse" in page.text
    assert (
        admin.get(
            f"/training/snapshots/{snapshot.pk}/row/", {"path": page.context["page"][0][0]}
        ).content[:4]
        == b"RIFF"
    )
    assert "is worse" in admin.post(f"{url}promote/").text
    assert live.ngram("es") is None

    act(admin, corpus, "import_text", {"libro.txt": "Zuloaga pintó en Éibar.".encode("cp1252")})
    act(admin, corpus, "freeze", medium="speech")
    better = train(admin, Snapshot.objects.first(), "ngram", order=3, extends_shipped="on")
    exported = gzip.decompress(b"".join(admin.get(f"{better.get_absolute_url()}export/?arpa")))
    assert "zuloaga pintó en" in exported.decode()
    for version in (better, worse):
        promote(admin, version)
    assert "in use" in admin.post(f"{url}delete/").text
    for _ in range(2):
        admin.post(f"{url}roll-back/")
    assert live.promoted("ngram:es") == better


def test_a_model_goes_out_as_one_file_and_nothing_else_comes_in(admin, snapshot):
    version = train(admin, snapshot, "ngram", order=2)
    content = b"".join(admin.get(f"{version.get_absolute_url()}export/"))
    assert import_model(admin, "m.locutorio", content).error == ""
    assert Version.objects.first().card["corpus_sha256"] == snapshot.sha256
    assert {each.name for each in Version.objects.all()} == {version.name}

    members = {
        name: zipfile.ZipFile(io.BytesIO(content)).read(name)
        for name in ("package.json", "ngram.arpa.gz")
    }
    model = json.dumps({"format": 1, "kind": "speech-ctc", "version": "x"})
    for change, cause in (
        ({"package.json": '{"format": 2}'}, "needs a newer Locutorio"),
        ({"package.json": "[]"}, "not a model that Locutorio exported"),
        ({"model.json": model, "model.safetensors": b"cos\nsystem\n"}, "damaged"),
    ):
        assert cause in import_model(admin, "m.locutorio", zipped(members | change)).error
    assert Version.objects.count() == 2


def test_what_stops_a_run_is_named_and_changes_nothing(admin, corpus, snapshot):
    def manifest(text, count):
        rows = "".join(f"a.wav\tana\tes\ttrain\t{text}\n" for _ in range(count))
        return zipped(
            {"manifest.tsv": f"path\tspeaker\tlanguage\tsplit\ttext\n{rows}", "a.wav": talk_file()}
        )

    for content, cause in (
        (manifest("hola", 1), "Too little to train on"),
        (manifest("hola 手紙", 4), "no pronunciation in “es”: 手紙"),
    ):
        act(admin, corpus, "take_frozen", {"c.zip": content})
        start(admin, Snapshot.objects.first(), "gmm")
        assert cause in finished_jobs()[0].error

    with transaction.atomic():  # So that no worker starts before the disk is full.
        job = start(admin, snapshot, "ngram", order=2)
        admin.post(f"/jobs/{job.pk}/cancel/")
    (output := settings.HOME.training / str(job.pk) / "model").mkdir(parents=True)
    (output / "ngram.arpa.gz").symlink_to("/dev/full")
    admin.post(f"/jobs/{job.pk}/retry/")
    assert "No space left" in finished_jobs()[0].error
    assert not Version.objects.exists()


def read_aloud(client, corpus, text, samples):
    body = {"text": text, "rate": 24_000, "pcm": base64.b64encode(to_pcm16(samples)).decode()}
    return client.post(f"/corpora/{corpus.pk}/booth/", body, "application/json").json()


def test_the_booth_refuses_bad_takes(annotator, corpus):
    text = annotator.get(f"/corpora/{corpus.pk}/booth/").context["prompts"][0]
    said = speech(text, 24_000)
    for samples, cause in (
        (np.clip(said * 30, -1, 1), "clips"),
        (said / 100, "too quiet"),
        (said + np.random.default_rng(0).normal(0, 0.05, len(said)), "noise"),
        (speech("Hoy no quiero leer eso que pone ahí.", 24_000), "did not sound like"),
        (silence(0), "too short"),
    ):
        assert cause in read_aloud(annotator, corpus, text, samples)["error"]
    assert read_aloud(annotator, corpus, text, said)["count"] == 1
    assert Segment.objects.get().status == "corrected"
    assert text not in annotator.get(f"/corpora/{corpus.pk}/booth/").context["prompts"]


def test_a_voice_from_the_booth_has_its_coverage_and_samples(site, admin, corpus):
    covered = [
        read_aloud(admin, corpus, text, speech(text, 24_000))["covered"]
        for text in admin.get(f"/corpora/{corpus.pk}/booth/").context["prompts"][:12]
    ]
    assert covered[0] < 60 < covered[-1]
    act(admin, corpus, "freeze", medium="speech")
    version = train(admin, Snapshot.objects.get(), "voice")
    assert "pairs_missing" in admin.get(version.get_absolute_url()).text
    assert (
        len(admin.get(f"{version.get_absolute_url()}sample.wav", {"text": "hola"}).content) > 10_000
    )
    promote(admin, version)
    assert live.voice("es").version == version.name


def test_handwriting_is_trained_and_tested_by_writer(site, admin, corpus, manuscript):
    page = manuscript.pages.get()
    shapes = [line_shape(n % 4).as_json() for n in range(14)]
    save(
        admin,
        manuscript,
        *(
            edit(start=1010 + n, end=1011 + n, labels=s, text=LINES[n % 4], status="approved")
            for n, s in enumerate(shapes)
        ),
    )
    other = type(manuscript).objects.create(corpus=corpus, title="b", language="es", writer="Eva")
    other.pages.create(number=1, image=page.image.name, width=page.width, height=page.height)
    save(
        admin, other, edit(start=1001, end=1002, labels=shapes[0], text=LINES[0], status="approved")
    )
    act(admin, corpus, "freeze", medium="handwriting")
    version = train(
        admin, Snapshot.objects.get(), "handwriting", minutes=0.05, extends_shipped="on"
    )
    assert [each.outcomes[0][1] for each in version.snapshot.evaluations.all()] == ["Eva", "Eva"]
    promote(admin, version)
    assert live.line_model().version == version.name


def test_understanding_is_learnt_from_corrected_calls(site, admin, corpus):
    type(corpus).objects.filter(pk=corpus.pk).update(domain="cinema")
    turns = [
        ("a cuánto anda la broma", "a cuánto anda la croma"),
        ("cómo anda la broma", "cómo anda la croma"),
    ]
    rows = ["path\tspeaker\tlanguage\tsplit\ttext\theard\texpected\tintent\tslots"] + [
        f"a.wav\t{split}\tes\t{split}\t{said}\t{heard}\t\tprice\t{{}}"
        for split, count in (("train", 6), ("test", 1))
        for said, heard in turns * count
    ]
    act(
        admin,
        corpus,
        "take_frozen",
        {"c.zip": zipped({"manifest.tsv": "\n".join(rows), "a.wav": to_wav(silence(1), 16_000)})},
    )
    version = train(admin, Snapshot.objects.get(), "calls")
    errors = {each.model_name: each.error for each in version.snapshot.evaluations.all()}
    assert errors.pop(version.name) == 0 < errors.popitem()[1]
    promote(admin, version)
    conversation = find_line("cinema").start_conversation("es")
    assert conversation.read("cómo anda la broma").intent == "price"
    assert conversation.read("¿qué ponen hoy?").intent == "list_films"
