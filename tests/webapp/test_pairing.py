import unicodedata

import pytest

from tests.media import talk_file
from tests.workspace import upload
from webapp.jobs.models import Job
from webapp.transcripts.pairing import pair


def paired(recordings, transcripts):
    pairs, faults = pair(recordings, transcripts, "es")
    assert len(pairs) + len(faults) == len(transcripts)
    return {recordings[place]: transcripts[other] for place, other in pairs.items()}


@pytest.mark.parametrize(
    "transcript",
    """talk.srt TALK.SRT talk.wav.srt talk.es.srt talk.es-ES.vtt talk.es_419.vtt Talk.ES.srt
    talk.spa.srt talk.Spanish.srt talk.español.srt talk.es.sdh.srt
    talk_es.srt talk.en.srt""".split(),
)
def test_a_transcript_finds_its_recording(transcript):
    assert paired(["other.wav", "talk.wav"], [transcript]) == {"talk.wav": transcript}


@pytest.mark.parametrize(
    "transcript", ["talk2.srt", "talk.2.srt", "talk_bis.srt", "talks.es.srt", "talk.part2.es.srt"]
)
def test_a_name_that_only_begins_alike_is_another(transcript):
    assert paired(["talk.wav"], [transcript]) == {}


@pytest.mark.parametrize(
    ("recordings", "transcripts", "expected"),
    [
        ("a.wav", "a.en.srt a.es.forced.srt a.spa.srt a.ca.srt", {"a.wav": "a.spa.srt"}),
        ("a.wav", "a.en.srt a.fr.srt", {}),
        ("a.wav a.es.wav", "a.es.srt", {"a.es.wav": "a.es.srt"}),
        ("a.wav A.wav", "A.srt a.srt", {"a.wav": "a.srt", "A.wav": "A.srt"}),
        ("a.wav a.mp4", "a.mp4.srt a.srt", {"a.wav": "a.srt", "a.mp4": "a.mp4.srt"}),
        ("v1.2.wav v1.wav", "v1.2.es.srt", {"v1.2.wav": "v1.2.es.srt"}),
    ],
)
def test_each_takes_the_best_of_several(recordings, transcripts, expected):
    assert paired(recordings.split(), transcripts.split()) == expected


def test_an_accent_may_be_written_either_way():
    assert paired([unicodedata.normalize("NFD", "día.wav")], ["día.es.srt"])


def test_an_upload_says_which_transcript_was_taken(annotator, corpus):
    subtitles = b"1\n00:00:00,500 --> 00:00:02,000\nHola.\n"
    files = {"talk.en.srt": subtitles, "talk.wav": talk_file(), "talk.es.srt": subtitles}
    (problem,) = upload(annotator, corpus, files).context["problems"]
    assert problem.startswith("talk.en.srt: was not imported, because talk.wav took talk.es.srt")
    assert list(Job.objects.values_list("kind", "title")) == [("import_transcript", "talk.es.srt")]
