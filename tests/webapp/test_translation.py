import pytest

from recognizer.speech.dictation import WhisperTranscriber
from tests.reference import converted_whisper_base
from tests.workspace import edit, save
from webapp.accounts.models import ApiToken
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.jobs.models import Job
from webapp.transcripts import engines, translations
from webapp.transcripts.jobs.translation import Translate
from webapp.transcripts.models import Recording


@pytest.fixture
def talk(corpus):
    talk = Recording.objects.create(corpus=corpus, title="charla.wav", seconds=20)
    with changing(talk) as change:
        texts = ["El coche rojo.", "Mi hermano.", "Bom dia."]
        change.add(
            Segment(start=4 * n, end=4 * n + 3, text=text, language="pt" * (n == 2))
            for n, text in enumerate(texts)
        )
    return talk


def translate(recording, language, meanwhile=lambda: None):
    """Does a worker's work, with something else happening before its result is stored."""
    stage = Translate(Job(document=recording, arguments={"language": language}))
    results = [stage.work(part, lambda share: None) for part in stage.parts()]
    meanwhile()
    for result in results:
        stage.store(result)
    rows = translations.by_segment(recording, language)
    return [rows[segment.pk] for segment in recording.segments.standing()]


def correct(client, segment, text, version=0, language="pt"):
    body = {"language": language, "text": text, "source_text": segment.text, "version": version}
    url = f"/recordings/{segment.document_id}/segments/{segment.pk}/translation/"
    return client.post(url, body, "application/json")


def test_a_correction_outlives_every_later_translation(apertium, talk, annotator):
    first, second, _ = talk.segments.all()
    rows = translate(talk, "pt", lambda: correct(annotator, first, "O meu carro."))
    assert [row.text for row in rows] == ["O meu carro.", "Meu irmão.", "Bom dia."]

    save(annotator, talk, edit(first, text="El coche."), edit(second, text="Mi perro."))
    report = f"{talk.get_absolute_url()}subtitles/?translation=pt"
    assert "whose original has changed: 2." in annotator.get(report).json()["summary"]
    assert [row.text for row in translate(talk, "pt")] == ["O meu carro.", "Meu cão.", "Bom dia."]
    assert "whose original has changed: 1." in annotator.get(report).json()["summary"]


def test_the_second_of_two_correctors_is_told_and_overwrites_nothing(talk, annotator, reviewer):
    segment = talk.segments.first()
    assert correct(reviewer, segment, "deles").status_code == 200
    assert correct(reviewer, segment, "deles").status_code == 200
    refused = correct(annotator, segment, "meu")
    theirs = refused.json()["theirs"]
    assert (refused.status_code, theirs["corrector"], theirs["text"]) == (409, "reviewer", "deles")
    assert correct(annotator, segment, "meu", theirs["version"]).json()["saved"]["text"] == "meu"
    assert correct(annotator, segment, "meu", language="xx").status_code == 400


def test_only_a_whole_translation_is_exported(talk, annotator):
    headers = {"Authorization": f"Bearer {ApiToken(user=annotator.user).issue()}"}
    url = f"/api/recordings/{talk.pk}/?format=subtitles-srt&translation=pt"
    first, second, third = talk.segments.all()
    correct(annotator, first, "O carro.")
    correct(annotator, second, "")
    assert "Português: 1." in annotator.get(url, headers=headers).json()["error"]["message"]
    correct(annotator, third, "Olá.")
    response = annotator.get(url, headers=headers)
    assert "charla.pt.srt" in response["Content-Disposition"]
    assert response.text == (
        "1\n00:00:00,000 --> 00:00:03,400\nO carro.\n\n2\n00:00:08,000 --> 00:00:11,400\nOlá.\n\n"
    )
    assert annotator.get(url.replace("subtitles-", ""), headers=headers).text.count("-->") == 2


def test_the_api_starts_a_translation(talk, annotator):
    headers = {"Authorization": f"Bearer {ApiToken(user=annotator.user).issue()}"}
    url = f"/api/recordings/{talk.pk}/translations/"
    assert annotator.post(url, {"language": "eu"}, headers=headers).status_code == 400
    assert annotator.post(url, {"language": "ca"}, headers=headers).json()["state"] == "queued"


def test_english_is_translated_from_the_sound(recording, monkeypatch):
    whisper = WhisperTranscriber(converted_whisper_base(), "whisper-base", "es")
    monkeypatch.setattr(engines, "load_transcriber", lambda name, language: whisper)
    recording.segments.exclude(pk=recording.segments.first().pk).update(is_deleted=True)
    (row,) = translate(recording, "en")
    assert (row.model_version, "good" in row.text.lower()) == ("whisper-base", True)
    whisper = WhisperTranscriber(converted_whisper_base(), "whisper-large-v3-turbo", "es")
    assert engines.load_translator("", "es") is None
