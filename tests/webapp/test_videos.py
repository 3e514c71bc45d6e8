import csv
import io

import numpy as np
import pytest
from django.core.files.storage import default_storage

from recognizer.shots import Analysis, Boundary, VideoTrack
from tests.caller import silence, speech
from tests.footage import encoded_video, three_shot_frames
from tests.media import talk_file
from tests.workspace import edit, finished_jobs, save, upload
from webapp.transcripts.models import Recording
from webapp.videos import changes
from webapp.videos.models import Video


def starts(video):
    return [segment.labels["start_frame"] for segment in video.segments.standing()]


def fetched(client, video, path):
    return b"".join(client.get(video.get_absolute_url() + path))


def test_a_video_gets_shots_a_proxy_and_its_words_by_shot(site, annotator, reviewer, corpus):
    sound = np.concatenate([silence(2.3), speech("muchas gracias"), silence(5)])
    upload(
        annotator,
        corpus,
        {"corto.mov": encoded_video(three_shot_frames(), "mov", "mpeg4", sound=sound)},
    )
    assert {job.state for job in finished_jobs()} == {"done"}
    video = Video.objects.get()
    assert starts(video) == [50, pytest.approx(100, abs=3)]
    assert VideoTrack(io.BytesIO(fetched(annotator, video, "media")), "proxy").has_sound
    rows = csv.DictReader(io.StringIO(fetched(annotator, video, "export/csv/").decode()))
    assert ["gracias" in row["words"] for row in rows] == [False, True, False]
    hits = annotator.get("/search/?q=gracias").text
    assert "Shot 2" in hits
    assert f"/videos/{video.pk}/frames/50.jpg" in hits

    reviewer.post(f"/documents/{video.transcript_id}/delete/")
    assert default_storage.exists(video.original.name)
    reviewer.post(f"/documents/{video.pk}/delete/")
    assert not default_storage.exists(video.original.name)


def test_silent_damaged_and_pictureless_files_each_get_what_they_can(site, annotator, corpus):
    content = encoded_video(three_shot_frames(), "matroska")
    upload(annotator, corpus, {"mudo.mkv": content[: len(content) // 2], "voz.wav": talk_file()})
    assert {job.state for job in finished_jobs()} == {"done"}
    video = Video.objects.get()
    assert (starts(video), video.transcript, Recording.objects.get().title) == (
        [50],
        None,
        "voz.wav",
    )
    assert "cut short" in annotator.get(video.get_absolute_url()).text


def test_the_slider_decodes_nothing_and_leaves_peoples_work(annotator, video):
    candidates = [
        Boundary("cut", n, n, c) for n, c in ((20, 0.2), (50, 0.6), (80, 0.9), (120, 0.3))
    ]
    changes.replace_candidates(video, Analysis(np.arange(180) / 25, np.zeros(180), candidates, "m"))
    video.original.storage.delete(video.original.name)

    def slide(percent):
        annotator.post(
            f"{video.get_absolute_url()}sensitivity/", {"percent": percent}, "application/json"
        )
        return starts(video)

    assert (slide(80), slide(15), slide(50)) == ([20, 50, 80, 120], [80], [50, 80])
    kept, removed = video.segments.standing()
    labels = {"kind": "cut", "start_frame": 121, "end_frame": 121, "found_by": ["person"]}
    added = edit(start=0, end=1, labels=labels)
    save(annotator, video, edit(kept, status="corrected"), edit(removed, is_deleted=True), added)
    assert (slide(95), slide(5)) == ([20, 50, 121], [50, 121])
    assert video.segments.standing().last().start == 4.84


@pytest.mark.parametrize(
    "wrong",
    [
        {"kind": "morph"},
        {"end_frame": 51},
        {"start_frame": 180, "end_frame": 180},
        {"found_by": None},
    ],
)
def test_a_change_must_be_one_that_the_video_can_have(annotator, video, wrong):
    cut = video.segments.standing().first()
    assert save(annotator, video, edit(cut, labels=cut.labels | wrong)).status_code == 400


def cut_at(frame):
    return {"kind": "cut", "start_frame": frame, "end_frame": frame, "found_by": ["person"]}


def test_two_people_cannot_put_changes_on_one_frame(annotator, reviewer, video):
    cut, dissolve = video.segments.standing()
    save(reviewer, video, edit(start=0, end=1, labels=cut_at(20)))
    for frame in (20, dissolve.labels["end_frame"]):
        answer = save(annotator, video, edit(cut, labels=cut_at(frame)))
        assert f"already on frame {frame}" in answer.json()["error"]
    assert save(annotator, video, edit(cut, labels=cut_at(21))).status_code == 200


def test_changes_that_already_overlap_can_be_titled(annotator, video):
    cut, dissolve = video.segments.standing()
    video.segments.filter(pk=cut.pk).update(labels=cut_at(dissolve.labels["start_frame"]))
    assert save(annotator, video, edit(cut, text="Plaza")).status_code == 200


def test_finding_again_puts_nothing_where_a_change_was_moved_from(annotator, video):
    save(annotator, video, edit(video.segments.standing().first(), labels=cut_at(30)))
    candidates = [Boundary("cut", frame, frame, 0.9) for frame in (50, 80)]
    changes.replace_candidates(video, Analysis(np.arange(180) / 25, np.zeros(180), candidates, "m"))
    assert starts(video) == [30, 80]


def test_the_baseline_can_be_run_and_taken_back(site, annotator, video):
    before = starts(video)
    for method in ("abejon-mateos-and", "default"):
        annotator.post(f"{video.get_absolute_url()}detect/", {"method": method})
        finished_jobs()
        # Without sound, nothing is found by both.
        assert starts(video) == (before if method == "default" else [])
