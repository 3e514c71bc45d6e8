"""What the server promises of an operation: whole, once, against what was seen, and reversible."""

import importlib
import json
import uuid

import pytest
from django.apps import apps

from recognizer import InputError
from recognizer.speech import Word
from tests.workspace import edit, post_transcript, save, texts
from webapp.corpora.models import Operation, Revision
from webapp.jobs.models import Job
from webapp.training.rows import checked_segments
from webapp.transcripts.jobs.transcript_import import ImportTranscript
from webapp.transcripts.jobs.transcription import Transcribe, new_segment

SRT = b"1\n00:00:01,400 --> 00:00:03,500\nBuenos dias.\n"


def send(client, recording, edits, **options):
    body = {"id": str(uuid.uuid4()), "edits": edits, **options}
    return client.post(f"{recording.get_absolute_url()}edits/", body, "application/json")


def state(recording):
    return [(each.pk, each.content(), each.words) for each in recording.segments.standing()]


def split(client, recording, index=0):
    segment = recording.segments.standing()[index]
    cut, words = segment.words[2]["start"], segment.text.split()
    first = edit(segment, end=cut, text=" ".join(words[:2]))
    save(client, recording, first, edit(start=cut, end=segment.end, text=" ".join(words[2:])))


def merge(client, recording, index=0):
    first, second = recording.segments.standing()[index : index + 2]
    whole = edit(first, end=second.end, text=f"{first.text} {second.text}")
    save(client, recording, whole, edit(second, is_deleted=True))


def restoration(client, recording, **query):
    return client.get(f"/documents/{recording.pk}/restoration/", query).json()


def restore(client, recording, revision):
    edits = restoration(client, recording, revision=revision.pk)["edits"]
    return send(client, recording, edits, is_return=True)


def test_an_operation_sent_again_is_saved_once_whatever_came_between(
    recording, annotator, reviewer
):
    again = {"edits": [edit(recording.segments.first(), text="mío")], "id": str(uuid.uuid4())}
    version = send(annotator, recording, **again).json()["version"]
    save(reviewer, recording, edit(recording.segments.first(), text="mío y suyo"))
    assert send(annotator, recording, **again).json()["version"] == version
    assert texts(recording)[0] == "mío y suyo"


def test_two_people_who_split_alike_do_not_double_the_second_half(recording, annotator, reviewer):
    seen = recording.segments.first()
    split(reviewer, recording)
    cut = seen.words[2]["start"]
    halves = edit(seen, end=cut, text="buenos días"), edit(start=cut, end=seen.end, text="a todos")
    assert send(annotator, recording, halves).status_code == 409


@pytest.mark.parametrize("is_from_the_release", [False, True])
@pytest.mark.parametrize(
    ("actions", "index"),
    [
        ([split], 0),
        ([merge], 0),
        ([merge], 1),
        ([merge, merge], 1),
        ([merge, split], 0),
        ([split, merge, merge], 0),
    ],
)
def test_restoring_an_original_restores_all_that_shared_its_words(
    recording, annotator, actions, index, is_from_the_release
):
    before = state(recording)
    for action in actions:
        action(annotator, recording)
    if is_from_the_release:
        Operation.objects.all().delete()
        Revision.objects.update(version=0, words=[])
        migration = importlib.import_module("webapp.corpora.migrations.0005_earlier_operations")
        migration.find_operations(apps, None)
    restore(annotator, recording, Revision.objects.get(segment=before[index][0], user=None))
    # The release kept no words in its history, so their times are worked out again.
    kept = 2 if is_from_the_release else 3
    assert [row[:kept] for row in state(recording)] == [row[:kept] for row in before]


def test_a_merge_that_was_undone_no_longer_ties_its_halves(recording, annotator):
    first, second, _ = recording.segments.all()
    merge(annotator, recording)
    restore(annotator, recording, first.revisions.last())
    save(annotator, recording, edit(recording.segments.get(pk=second.pk), text="corregido"))
    restore(annotator, recording, first.revisions.last())
    assert texts(recording)[:2] == [first.text, "corregido"]


def test_restoring_shows_what_another_person_typed_in_the_other_half(
    recording, annotator, reviewer
):
    split(annotator, recording)
    first, second = recording.segments.all()[:2]
    save(reviewer, recording, edit(second, text="a todas"))
    (conflict,) = restore(annotator, recording, first.revisions.last()).json()["conflicts"]
    assert (conflict["author"], conflict["text"], texts(recording)[1]) == (
        "reviewer",
        "a todas",
        "a todas",
    )


def test_undoing_a_slip_brings_back_its_approval_but_not_a_withdrawn_one(
    recording, annotator, reviewer
):
    def status_after(client, **fields):
        send(client, recording, [edit(recording.segments.first(), **fields)], is_return=True)
        return recording.segments.first().status

    text = recording.segments.first().text
    status_after(reviewer, status="approved")
    assert status_after(annotator, text="desliz") == "corrected"
    assert status_after(annotator, text=text, status="approved") == "approved"
    status_after(reviewer, status="pending")
    assert status_after(annotator, status="approved") == "corrected"


def test_renaming_a_speaker_keeps_approvals_however_many_there_are(
    recording, annotator, reviewer, django_assert_max_num_queries
):
    approved = {"text": "sí", "speaker": "Ana", "status": "approved"}
    save(reviewer, recording, *(edit(start=n, end=n + 1, **approved) for n in range(20, 620)))
    renaming = [edit(each, speaker="Inés") for each in recording.segments.all()]
    with django_assert_max_num_queries(30):
        save(annotator, recording, *renaming)
    assert recording.segments.filter(speaker="Inés", status="approved").count() == 600


def transcribe_again(recording, *heard):
    """Stores what a recogniser heard: each item is a start and words of half a second each."""
    segments = []
    for start, text in heard:
        words = [Word(w, start + n / 2, start + (n + 1) / 2, 1) for n, w in enumerate(text.split())]
        segments.append(new_segment(start, words[-1].end_seconds, words))
    Transcribe(Job(document=recording)).store(({"start": 0, "end": 60}, segments))


def test_transcribing_again_leaves_out_only_what_a_person_settled(recording, annotator):
    noise, blank = edit(start=20, end=20.26, text="eh"), edit(start=40, end=42)
    save(annotator, recording, noise, blank, edit(start=31, end=32, text="mío"))
    removals = [each | {"version": 99, "fields": {"is_deleted": True}} for each in (noise, blank)]
    save(annotator, recording, *removals)
    transcribe_again(recording, (20, "eh"), (30, "uno dos tres cuatro cinco seis"), (40, "nuevo"))
    assert texts(recording) == ["uno dos", "mío", "cinco seis", "nuevo"]


def test_typing_in_what_a_job_replaced_is_a_conflict_that_names_the_new_text(recording, annotator):
    seen = recording.segments.first()
    transcribe_again(recording, (seen.start, "muy buenas"), (30, "aparte"))
    answer = save(annotator, recording, edit(seen, text="mío")).json()
    assert [(each["author"], each["text"]) for each in answer["tied"]] == [
        ("Locutorio", "muy buenas")
    ]
    for reversal in answer["reversals"]:
        reversal["fields"] |= {"text": "mío"} if reversal["id"] == str(seen.pk) else {}
    send(annotator, recording, answer["reversals"])
    assert texts(recording) == ["mío", "aparte"]


def run_import():
    stage = ImportTranscript(Job.objects.get())
    stage.store(stage.work({}, float))


def test_an_import_asks_about_this_file_and_this_work(recording, annotator, reviewer):
    def question(content=SRT, **answer):
        return post_transcript(annotator, recording, "a.srt", content, **answer)

    first, second, third = recording.segments.all()
    save(reviewer, recording, edit(first, status="approved"), edit(second, text="corregido"))
    asked = question()
    assert "replace 3 segments" in asked.text
    assert "Already approved: 1. Corrected or imported earlier: 1." in asked.text
    question(SRT + b"otro", replace=asked.context["token"])
    save(reviewer, recording, edit(third, text="entre tanto"))
    asked = question(replace=asked.context["token"])
    assert not Job.objects.exists()
    question(replace=asked.context["token"])
    assert Job.objects.exists()


def test_an_import_replaces_nothing_that_was_typed_while_it_ran(recording, annotator, reviewer):
    post_transcript(annotator, recording, "a.srt", SRT)
    save(reviewer, recording, edit(recording.segments.first(), text="entre tanto"))
    with pytest.raises(InputError, match="nothing was replaced"):
        run_import()
    assert texts(recording)[0] == "entre tanto"


def test_an_undone_import_leaves_machine_text_to_be_transcribed_again(recording, annotator):
    before = state(recording)
    post_transcript(annotator, recording, "a.srt", SRT)
    run_import()
    assert texts(recording) == ["Buenos dias."]
    undoing = restoration(annotator, recording, operation=Operation.objects.get().pk)["import"]
    edits = [
        {"id": s["id"], "version": undoing["version"], "fields": {"is_deleted": s["was_deleted"]}}
        for s in undoing["segments"]
    ]
    send(annotator, recording, edits, is_return=True, **{"import": undoing["id"]})
    assert state(recording) == before
    transcribe_again(recording, (1.5, "otra vez"))
    assert texts(recording) == ["otra vez"]


def import_json(client, recording, content):
    token = post_transcript(client, recording, "charla.json", content).context["token"]
    post_transcript(client, recording, "charla.json", content, replace=token)
    run_import()


@pytest.mark.parametrize(
    ("importer", "approval"), [("reviewer", "approved"), ("annotator", "corrected")]
)
def test_a_half_corrected_transcript_comes_back_half_corrected(
    recording, reviewer, request, importer, approval
):
    def states():
        return list(recording.segments.standing().values_list("status", "is_touched", "words"))

    recording.segments.update(model_version="m-1")
    first, second, _untouched = recording.segments.all()
    save(reviewer, recording, edit(first, status="approved"), edit(second, text="a medias"))
    before = states()
    exported = reviewer.get(f"{recording.get_absolute_url()}export/json/").content
    import_json(request.getfixturevalue(importer), recording, exported)
    assert states() == [(approval, *before[0][1:]), *before[1:]]
    checked = checked_segments(recording.corpus, "speech", is_approved_only=False)
    assert [segment.text for segment in checked] == [first.text]


def test_text_changed_in_an_exported_file_is_no_longer_approved(recording, reviewer):
    save(reviewer, recording, edit(recording.segments.first(), status="approved"))
    exported = reviewer.get(f"{recording.get_absolute_url()}export/json/").json()
    exported["segments"][0]["text"] = "buenas tardes"
    import_json(reviewer, recording, json.dumps(exported).encode())
    segment = recording.segments.standing().first()
    assert (segment.text, segment.status, segment.is_touched) == ("buenas tardes", "pending", True)


def test_redecoding_what_changed_since_it_was_seen_is_a_conflict(recording, annotator, reviewer):
    seen = recording.segments.first()
    save(reviewer, recording, edit(seen, status="approved"))
    url = f"{recording.get_absolute_url()}segments/{seen.pk}/redecode/"
    response = annotator.post(url, {"kept": 0, "version": seen.version}, "application/json")
    assert (response.status_code, recording.segments.first().status) == (409, "approved")


@pytest.mark.parametrize(
    "body",
    [[], "x", {"edits": {}}, {"edits": []}, {"edits": [7]}, {"id": 7, "edits": [edit(text="a")]}],
)
def test_a_malformed_operation_is_refused(recording, annotator, body):
    response = annotator.post(f"{recording.get_absolute_url()}edits/", body, "application/json")
    assert (response.status_code, response.json()) == (400, {"error": "The edit is malformed."})
