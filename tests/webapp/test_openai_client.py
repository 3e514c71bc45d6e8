"""The `openai` package, unchanged, against a running site."""

import base64
import io
import json
import wave

import numpy as np
import openai
import pytest
from django.conf import settings
from django.core.files.base import ContentFile
from django.core.management import call_command
from django.db import connection
from openai.types import audio as types
from pydantic import TypeAdapter

from recognizer.speech import read_audio
from recognizer.speech.audio import encode_audio, to_wav
from tests.caller import silence
from tests.media import SENTENCES, talk, talk_file, whisper_base
from tests.site import eventually
from tts import shipped_voice
from webapp.accounts.models import ApiToken
from webapp.api.transcription import TranscribeRequest
from webapp.jobs import control
from webapp.jobs.models import Job


@pytest.fixture
def client(site, annotator):
    token = ApiToken(user=annotator.user).issue()
    with openai.OpenAI(base_url=f"{site.url}/v1", api_key=token, max_retries=0) as client:
        yield client


def request(content=None, **fields):
    return {"model": "whisper-1", "file": ("a.wav", content or talk_file()), **fields}


def strictly(model, endpoint, content=None, **fields):
    """The client itself builds its models without checking them."""
    answer = endpoint.with_raw_response.create(**request(content, **fields))
    return model.model_validate_json(answer.http_response.content, strict=True)


def events_of(client, content=None, **fields):
    stream = client.audio.transcriptions.create(**request(content, stream=True, **fields))
    adapter = TypeAdapter(types.TranscriptionStreamEvent)
    return [adapter.validate_python(event.to_dict(), strict=True) for event in stream]


def english():
    voice = shipped_voice("en")
    said = voice.say("Good morning, and thank you very much for coming to the station today.")
    return to_wav(said, voice.rate_hz)


def long_talk():
    return encode_audio(np.tile(talk()[0], 30), 16_000, "wav")


def test_verbose_json_passes_the_clients_model(client):
    answer = strictly(
        types.TranscriptionVerbose,
        client.audio.transcriptions,
        response_format="verbose_json",
        timestamp_granularities=["word", "segment"],
        keywords=["Zuloaga"],
    )
    assert (answer.language, len(answer.segments)) == ("es", 3)
    assert [word.word for word in answer.words] == answer.text.split()
    assert "Zuloaga" in answer.text
    assert all(-1 < segment.avg_logprob <= 0 for segment in answer.segments)


def test_a_stream_adds_up_to_the_whole_text(client):
    *deltas, done = events_of(client)
    assert len(deltas) == len(SENTENCES)
    assert "".join(event.delta for event in deltas) == done.text
    assert done.text == client.audio.transcriptions.create(**request()).text
    assert [event.text for event in events_of(client, to_wav(silence(1), 16_000))] == [""]
    assert not Job.objects.exists()


def test_a_job_that_fails_raises_in_the_stream(client):
    with pytest.raises(openai.APIError, match="'xx' is not supported"):
        events_of(client, language="xx")


def test_speech_that_got_no_words_is_listed(db, remote):
    remote.answers = [(200, {"text": ""})]
    arguments = {"engine": "remote", "language": "es", "prompt": "", "format": "json"}
    job = Job(arguments=arguments, file=ContentFile(talk_file(sentences=SENTENCES[:1]), "a.wav"))
    stage = TranscribeRequest(job)
    stage.store(stage.work({}, lambda share: None))
    (gap,) = job.result["body"]["unread"]
    assert (job.result["body"]["text"], gap["start"] < 2 < gap["end"]) == ("", True)


def test_speakers_are_labelled(client):
    first, second = talk(SENTENCES[:1])[0], talk(SENTENCES[2:])[0]
    channels = np.concatenate([np.outer(first, [1, 0]), np.outer(second, [0, 1])] * 2)
    with wave.open(call := io.BytesIO(), "wb") as wav:
        wav.setparams((2, 2, 16_000, 0, "NONE", ""))
        wav.writeframes((channels * 32767).astype("<i2").tobytes())
    wanted = {"content": call.getvalue(), "response_format": "diarized_json"}
    answer = strictly(types.TranscriptionDiarized, client.audio.transcriptions, **wanted)
    assert [segment.speaker for segment in answer.segments] == ["A", "B", "A", "B"]
    assert " ".join(segment.text for segment in answer.segments) == answer.text
    events = events_of(client, **wanted, extra_body={"speakers": 1})
    assert [e.speaker for e in events if e.type == "transcript.text.segment"] == ["A"] * 4
    with pytest.raises(openai.BadRequestError, match="known_speaker_references"):
        events_of(client, **wanted, known_speaker_references=["data:,"])


def test_without_whisper_speech_is_taken_for_spanish_and_not_translated(client):
    wanted = request(english(), response_format="verbose_json")
    assert client.audio.transcriptions.create(**wanted).language == "es"
    assert client.audio.transcriptions.create(**wanted, languages=["en"]).language == "en"
    with pytest.raises(openai.BadRequestError, match="Install a Whisper"):
        client.audio.translations.create(**wanted)


def test_whisper_detects_the_language_and_translates(client):
    call_command("install_whisper", whisper_base())
    wanted = request(english(), response_format="verbose_json")
    answer = client.audio.transcriptions.create(**wanted)
    assert (answer.language, "morning" in answer.text) == ("en", True), answer.text
    answer = client.audio.transcriptions.create(**wanted | {"model": "builtin"})
    assert (answer.language, answer.models[0].startswith("speech-ctc")) == ("en", True)
    translation = strictly(
        types.TranslationVerbose,
        client.audio.translations,
        talk_file(sentences=SENTENCES[2:]),
        response_format="verbose_json",
    )
    assert "thank" in translation.text.lower()
    assert client.audio.transcriptions.create(**wanted, language="fr").language == "fr"
    with pytest.raises(openai.BadRequestError, match="'xx' is not supported"):
        client.audio.transcriptions.create(**wanted, language="xx")


@pytest.fixture
def nothing_is_left():
    """Other tests' files outlive their rows."""
    earlier = set(settings.HOME.path.glob("media/jobs/*"))
    return lambda: (
        not Job.objects.exists() and set(settings.HOME.path.glob("media/jobs/*")) <= earlier
    )


def test_a_client_that_leaves_a_stream_leaves_nothing_running(client, nothing_is_left):
    with client.audio.transcriptions.create(**request(long_talk()), stream=True) as events:
        assert "días" in next(events).delta
        assert Job.objects.get().is_active
    eventually(nothing_is_left)


def test_a_client_that_times_out_leaves_nothing_running(site, client, nothing_is_left):
    def held_connections():
        with connection.cursor() as cursor:
            cursor.execute("SELECT query FROM pg_stat_activity WHERE pid <> pg_backend_pid()")
            return [query for (query,) in cursor if query.startswith('SELECT "jobs_job"')]

    # With its workers paused the job can never end, so only the client's leaving can remove it.
    workers = site.processes(" -P -m ")
    assert workers
    for worker in workers:
        worker.suspend()
    try:
        with pytest.raises(openai.APITimeoutError):
            client.audio.transcriptions.create(**request(), timeout=3)
        eventually(nothing_is_left)
        with client.audio.transcriptions.create(**request(), stream=True) as events:
            job = eventually(Job.objects.first)
            eventually(lambda: not held_connections())
            control.cancel(job)
            with pytest.raises(openai.APIError, match="cancelled"):
                next(events)
    finally:
        for worker in workers:
            worker.resume()


SPOKEN = {"model": "tts-1", "voice": "alloy", "input": " ".join(SENTENCES)}


@pytest.mark.parametrize("encoding", ["mp3", "opus", "aac", "flac", "wav"])
def test_speech_is_streamed_in_every_encoding(client, encoding):
    seconds = len(client.audio.speech.create(**SPOKEN, response_format="pcm").content) / 48_000
    with client.audio.speech.with_streaming_response.create(
        **SPOKEN, response_format=encoding, speed=0.5, stream_format="audio"
    ) as answer:
        assert answer.headers["Transfer-Encoding"] == "chunked"
        assert len(read_audio(answer.read())) / 16_000 == pytest.approx(2 * seconds, abs=0.3)


def test_speech_as_events_is_the_sound_of_a_whole_wav(client):
    with client.audio.speech.with_streaming_response.create(
        **SPOKEN, response_format="pcm", stream_format="sse"
    ) as answer:
        *deltas, done = (json.loads(line[6:]) for line in answer.iter_lines() if line)
    assert (len(deltas) >= len(SENTENCES), done) == (True, {"type": "speech.audio.done"})
    whole = client.audio.speech.create(**SPOKEN, response_format="wav").content
    with wave.open(io.BytesIO(whole)) as wav:
        assert wav.getnframes() * 2 < len(whole)
        pcm = wav.readframes(wav.getnframes())
    assert b"".join(base64.b64decode(event["audio"]) for event in deltas) == pcm
