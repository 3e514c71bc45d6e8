import io

import docx
import pytest

from tests.workspace import edit, save
from webapp.accounts.models import ApiToken
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.transcripts.models import Recording
from webapp.videos.models import Video

LONG = "Cuando llegamos al pueblo de mi abuela, la casa ya estaba vacía."


@pytest.fixture
def talk(corpus):
    talk = Recording.objects.create(corpus=corpus, title="charla.mp4", seconds=20)
    with changing(talk) as change:
        change.add(
            [
                Segment(start=1, end=6, text=LONG, speaker="Ana"),
                Segment(start=10, end=12, text="¿Y <b>luego</b>?", speaker="Luis"),
            ]
        )
    return talk


def exported(client, recording, format_name, **options):
    return client.get(f"{recording.get_absolute_url()}export/{format_name}/", options)


def test_subtitles_are_cut_and_the_plain_export_is_not(talk, annotator):
    response = exported(annotator, talk, "subtitles-vtt")
    assert response["Content-Disposition"] == 'attachment; filename="charla.es.vtt"'
    assert response.text == (
        "WEBVTT\n\n00:00:01.000 --> 00:00:06.400\n"
        "<v Ana>Cuando llegamos al pueblo de mi abuela,\nla casa ya estaba vacía.\n\n"
        "00:00:10.000 --> 00:00:12.400\n<v Luis>¿Y &lt;b&gt;luego&lt;/b&gt;?\n"
    )
    assert exported(annotator, talk, "subtitles-srt", lines=1).text.count("-->") == 3
    plain = exported(annotator, talk, "srt", lines=1).text
    assert plain.startswith(f"1\n00:00:01,000 --> 00:00:06,000\n{LONG}\n\n2\n")


def test_a_videos_subtitles_go_by_its_clock_and_its_shots(talk, annotator):
    video = Video.objects.create(
        corpus=talk.corpus, frame_rate=25, transcript=talk, sound_start_seconds=0.5
    )
    labels = {"kind": "cut", "start_frame": 34, "end_frame": 34, "found_by": ["picture"]}
    with changing(video) as change:
        change.add([Segment(start=1.36, end=1.38, labels=labels)])
    assert "00:00:01,360 --> 00:00:06,900" in exported(annotator, talk, "subtitles-srt").text


def test_the_report_names_each_fault_and_its_segment(talk, annotator):
    first = talk.segments.first()
    save(
        annotator, talk, edit(first, start=0, end=1, text="Sí."), edit(start=19, end=20, text=LONG)
    )
    report = annotator.get(f"{talk.get_absolute_url()}subtitles/").json()
    assert report["summary"] == "Subtitles: 3. With faults: 1."
    (faulty,) = report["faulty"]
    assert faulty["segment"] == str(talk.segments.last().pk)
    assert faulty["faults"] == ["Too fast to read: 32 characters a second."]
    with changing(talk) as change:
        change.add([Segment(start=10, end=11, model_version="whisper-base")])
    report = annotator.get(f"{talk.get_absolute_url()}subtitles/").json()
    assert report["summary"].endswith("left out, having no words: 1.")


def test_the_api_has_the_readable_formats_and_names_a_bad_option(talk, annotator):
    headers = {"Authorization": f"Bearer {ApiToken(user=annotator.user).issue()}"}

    def get(**query):
        return annotator.get(f"/api/recordings/{talk.pk}/", query, headers=headers)

    assert get(format="readable-txt").text == f"Ana: {LONG}\n\nLuis: ¿Y <b>luego</b>?\n"
    document = docx.Document(io.BytesIO(get(format="docx", times=1).content))
    assert document.paragraphs[-1].text == "[00:00:10] Luis: ¿Y <b>luego</b>?"
    refused = get(format="subtitles-srt", lines=9)
    assert refused.json()["error"]["message"] == "lines must be from 1 to 3."
    assert get(format="docx", times="quizá").status_code == 400
    assert exported(annotator, talk, "subtitles-srt", lines=9).status_code == 400
