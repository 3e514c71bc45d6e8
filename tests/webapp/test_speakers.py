"""Who spoke in an upload."""

import pytest

from recognizer.speech import Word
from recognizer.speech.audio import to_wav
from tests.media import conversation, stereo_call, stereo_wav
from tests.workspace import edit, finished_jobs, save, upload
from webapp.corpora.history import changing
from webapp.jobs.models import Job
from webapp.transcripts.audio import Prepared
from webapp.transcripts.jobs.speakers import NameSpeakers
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import Recording


def speakers(recording):
    return list(recording.segments.standing().values_list("speaker", flat=True))


def test_speakers_come_from_voices_channels_or_the_count_given(site, corpus, annotator):
    voices = to_wav(conversation("121")[0], 16_000)
    upload(annotator, corpus, {"voces.wav": voices, "llamada.wav": stereo_wav(*stereo_call()[:2])})
    upload(annotator, corpus, {"uno.wav": voices}, speakers="1")
    finished_jobs()
    one, two = "Speaker 1", "Speaker 2"
    assert {recording.title: speakers(recording) for recording in Recording.objects.all()} == {
        "voces.wav": [one, two, one],
        "llamada.wav": [one, two, one, two],
        "uno.wav": [one, one, one],
    }
    recording = Recording.objects.get(title="uno.wav")
    save(annotator, recording, edit(recording.segments.first(), speaker="Ana"))
    annotator.post(f"{recording.get_absolute_url()}transcribe/", {"speakers": "2"})
    finished_jobs()
    assert speakers(recording) == ["Ana", one, "Ana"]


@pytest.mark.parametrize("count", ["0", "21", "dos", "²", "1.5"])
def test_an_impossible_count_is_refused(corpus, annotator, count):
    response = upload(annotator, corpus, {"a.wav": b"RIFF"}, speakers=count)
    assert response.context["problems"] == ["The number of speakers must be from 1 to 20."]


@pytest.fixture
def two_in_one(corpus):
    """The stage for a recording whose one segment has two turns, of four words each."""
    samples, starts = conversation("12", pause_seconds=0.2)
    recording = Recording(corpus=corpus, title="dos.wav")
    Prepared.of([samples], float).store_in(recording, [])
    times = [start + 0.4 + n / 2 for start in starts for n in range(4)]
    words = [Word(text, at, at + 0.4, 0.5) for text, at in zip("abcdefgh", times, strict=True)]
    with changing(recording) as change:
        change.add([new_segment(0, recording.seconds, words, language="ca", model_version="m")])
    return NameSpeakers(Job(document=recording, arguments={"speaker_count": 2}))


def test_a_segment_is_cut_where_the_speaker_changes(two_in_one):
    recording = two_in_one.recording
    words = recording.segments.get().words
    for _ in range(2):
        two_in_one.store(two_in_one.work({}, float))
    first, second = recording.segments.standing()
    assert (first.text, second.text) == ("a b c d", "e f g h")
    assert speakers(recording) == ["Hablante 1", "Hablante 2"]
    assert (first.start, first.end, second.end) == (0, second.start, recording.seconds)
    assert (first.words + second.words, second.language, second.model_version) == (words, "ca", "m")


def test_a_segment_that_somebody_edits_meanwhile_is_left_whole(two_in_one, annotator):
    recording, heard = two_in_one.recording, two_in_one.work({}, float)
    save(annotator, recording, edit(recording.segments.get(), text="a b c"))
    two_in_one.store(heard)
    assert list(recording.segments.values_list("text", "speaker")) == [("a b c", "Speaker 1")]
