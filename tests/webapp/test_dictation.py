"""Dictation through its socket. tests/browser has the page, and the sound that a browser keeps."""

import contextlib
import json
import uuid

import numpy as np
import pytest
from django.core.management import call_command
from django.utils import timezone

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech.audio import resample, to_pcm16
from recognizer.speech.decoding import Recognizer
from recognizer.speech.dictation import Phrase, PhraseListener
from recognizer.speech.models import general_ngram
from tests.caller import frames, open_socket, silence
from tests.media import talk, whisper_base
from tests.site import eventually
from tests.workspace import edit, finished_jobs, save, signed_in, texts
from webapp.transcripts import audio
from webapp.transcripts.dictation import saving
from webapp.transcripts.jobs.model_install import uninstall
from webapp.transcripts.models import DictatedPiece, Dictation, Recording, WhisperModel

RATE_HZ = 44_100


class Page:
    def __init__(self, socket):
        self.socket, self.partials, self.drafts, self.hearings = socket, [], [], []

    def send(self, kind, **fields):
        self.socket.send(json.dumps({"type": kind, **fields}))

    def say(self, samples):
        for frame in frames(samples, RATE_HZ):
            self.socket.send(to_pcm16(frame))

    def until(self, condition):
        def next_if_wanted():
            message = json.loads(self.socket.recv(60))
            self.partials.append(message.get("partial"))
            self.hearings.append(message.get("hearing"))
            self.drafts += [
                each["text"] for each in message.get("segments", []) if each["is_draft"]
            ]
            return condition(message) and message

        return eventually(next_if_wanted)


@pytest.fixture
def dictate(site, corpus, annotator):
    key = str(uuid.uuid4())

    @contextlib.contextmanager
    def dictate(client=annotator, **fields):
        cookie = f"sessionid={client.session.session_key}"
        with open_socket(site, f"/ws/dictation/{corpus.pk}/", cookie=cookie) as socket:
            page = Page(socket)
            page.send("begin", **{"id": key, "rate": RATE_HZ, "engine": "", "start": 0} | fields)
            yield page

    return dictate


def spoken():
    return resample(talk()[0], 16_000, RATE_HZ)


def filed():
    eventually(lambda: Dictation.objects.filter(ends_at=None).exists())
    assert {job.state for job in finished_jobs()} == {"done"}
    assert not DictatedPiece.objects.exists()
    return Recording.objects.get()


def test_phrases_are_timed_in_the_stream_and_a_long_silence_is_settled():
    samples, starts = talk()
    language = get_language("es")
    listener = PhraseListener(Recognizer(general_ngram(language).network(), language), 100)
    stream = np.concatenate([silence(21), samples[:-24_000]])
    phrases = [each for piece in np.array_split(stream, 200) for each in listener.feed(piece)]
    assert "gracias" in listener.partial_text()
    quiet, *said = [*phrases, *listener.finish()]
    assert quiet == (100, pytest.approx(119, abs=0.1), ())
    assert [each.words[0].start_seconds - 121 for each in said] == pytest.approx(starts, abs=0.3)


def test_our_words_come_first_and_whispers_replace_all_but_a_corrected_phrase(dictate, annotator):
    call_command("install_whisper", str(whisper_base()))
    samples, cut = spoken(), round(talk()[1][1] * RATE_HZ)
    with dictate() as page:
        page.send("listen")
        page.say(samples[:cut])
        page.until(lambda message: message.get("segments"))
        assert page.drafts == ["buenos días a todos"]
        recording = Recording.objects.get()
        eventually(lambda: texts(recording) == ["Buenos días a todos."])
        assert "still being dictated" in annotator.get(recording.get_absolute_url()).text
        segment = recording.segments.standing().get()
        again = f"{recording.get_absolute_url()}segments/{segment.pk}/redecode/"
        assert annotator.post(again, {"kept": 1, "page": ""}, "application/json").status_code == 200
        save(annotator, recording, edit(recording.segments.standing().get(), text="Hola."))
        page.say(samples[cut:])
        page.send("end")
        page.until(lambda message: message.get("is_last"))
    assert "buenos días" in page.partials
    assert "listening" in page.hearings
    first, second, third = filed().segments.standing()
    # Whisper punctuates a phrase or not by which others share its window, and so by the timing.
    assert (first.text, third.text.lower().rstrip(".")) == ("Hola.", "muchas gracias por la tarde")
    assert third.model_version == second.model_version
    assert (second.speaker, second.model_version) == (
        "annotator",
        WhisperModel.objects.get().version,
    )
    uninstall(WhisperModel.objects.get())


def test_sound_that_is_sent_again_or_late_makes_one_whole_recording(dictate, corpus):
    samples, cut = spoken(), round(talk()[1][2] * RATE_HZ) - RATE_HZ // 2
    with dictate() as page:
        page.say(samples[:cut])
        page.until(lambda message: message.get("saved_samples") == cut)
    # Its page has not come back for a minute.
    Dictation.objects.update(ends_at=timezone.now())
    assert len(texts(filed())) == 2
    with dictate(signed_in("other", corpus), start=cut) as page:
        page.until(lambda message: message["type"] == "refused")
    with dictate(start=cut - 5000) as page:
        page.say(samples[cut - 5000 :])
        page.send("end")
        page.until(lambda message: message.get("is_last"))
    recording = filed()
    assert len(texts(recording)) == 3
    assert texts(recording)[2] == "muchas gracias por la tarde"
    whole = talk()[0]
    assert recording.seconds == pytest.approx(len(whole) / 16_000, abs=0.011)
    heard = audio.samples_of(recording, 0, recording.seconds)[: len(whole)]
    assert np.corrcoef(heard, whole)[0, 1] > 0.99
    assert len(recording.phone_index.get().scores) == len(audio.index_of(heard, 0, "es").scores)

    recording.delete()
    with dictate(start=len(samples)) as page:
        assert "deleted" in page.until(lambda message: message["type"] == "refused")["error"]
    assert not Recording.objects.exists()


def test_a_malformed_beginning_is_refused(dictate):
    for fields in ({"rate": 0}, {"id": "x"}, {"start": -2}, {"engine": None}):
        with dictate(**fields) as page:
            assert page.until(bool) == {"type": "refused", "error": "The dictation is malformed."}


def test_a_backlog_goes_to_one_job_and_a_dictation_has_a_limit(corpus, annotator, monkeypatch):
    take = saving.Take(uuid.uuid4(), 8000, "an engine that has gone")

    def deliver(start, end):
        pcm, phrase = bytes((end - start) * 16_000), Phrase(start, end, ())
        saving.save(corpus, annotator.user, take, saving.Delivery(start * 8000, pcm, [phrase]))
        return list(corpus.jobs.values_list("kind", "arguments"))

    assert deliver(0, 5) == deliver(5, 100) == [("revise_dictation", {"start": 0, "end": 5})]
    corpus.jobs.update(state="failed")
    assert deliver(100, 130) == [("file_dictation", {"start": 0, "end": 130})]
    monkeypatch.setattr(saving, "MAX_SECONDS", 131)
    with pytest.raises(InputError, match="puede durar hasta"):
        deliver(130, 132)
    assert Dictation.objects.get().seconds == 130
