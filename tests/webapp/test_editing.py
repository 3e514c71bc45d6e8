from urllib.parse import urlsplit

import pytest

from tests.workspace import edit, save, texts
from webapp.corpora.models import Segment
from webapp.corpora.restoring import edits_to_restore


def test_a_fix_is_saved_with_its_author_and_the_original(recording, annotator):
    segment = recording.segments.all()[1]
    for text in ("mañana vamos a casa de su loca", "mañana  vamos a casa de Zuloaga\0"):
        (saved,) = save(annotator, recording, edit(segment, "tab", text=text)).json()["segments"]
    assert [word["word"] for word in saved["words"] if word.get("typed")] == ["vamos", "Zuloaga"]
    assert (saved["words"][5]["start"], saved["words"][5]["end"]) == (
        segment.words[5]["start"],
        segment.words[6]["end"],
    )
    history = [(revision.user, revision.content["text"]) for revision in segment.revisions.all()]
    assert history == [(annotator.user, "mañana vamos a casa de Zuloaga"), (None, segment.text)]


def test_the_second_of_two_editors_is_told_and_overwrites_nothing(recording, annotator, reviewer):
    first, second, _ = recording.segments.all()
    save(reviewer, recording, edit(first, "theirs", text="suyo"))
    response = save(
        annotator, recording, edit(second, "mine", text="otro"), edit(first, "mine", text="mío")
    )
    (conflict,) = response.json()["conflicts"]
    assert (response.status_code, conflict["author"], conflict["text"]) == (409, "reviewer", "suyo")
    assert texts(recording)[:2] == ["suyo", second.text]


def test_a_save_sent_again_changes_nothing(recording, annotator):
    new = edit(start=0, end=1, text="hola")
    assert [save(annotator, recording, new).status_code for _ in range(2)] == [200, 200]
    assert recording.revisions.count() == 1


def test_words_keep_their_times_through_a_split_and_a_merge(recording, annotator):
    segment = recording.segments.first()
    cut = segment.words[2]["start"]
    rest = edit(page="tab", start=cut, end=segment.end, text="a todos")
    halves = save(
        annotator, recording, edit(segment, "tab", end=cut, text="buenos días"), rest
    ).json()["segments"]
    assert halves[0]["words"] + halves[1]["words"] == segment.words
    whole = edit(segment, "tab", end=segment.end, text=segment.text)
    merged = save(annotator, recording, whole, rest | {"fields": {"is_deleted": True}}).json()[
        "segments"
    ]
    assert merged[0]["words"] == segment.words


@pytest.mark.parametrize(
    "fields",
    [
        {"start": -1},
        {"end": 0},
        {"start": float("nan")},
        {"text": 5},
        {"text": "a" * 5001},
        {"status": "perfect"},
        {"corpus_id": 9},
        {"labels": {"intent": "yes", "slots": {}}},
    ],
)
def test_a_bad_edit_is_refused_with_its_whole_batch(recording, annotator, fields):
    first, second, _ = recording.segments.all()
    response = save(annotator, recording, edit(second, text="bien"), edit(first, **fields))
    assert (response.status_code, "bien" in texts(recording)) == (400, False)


def test_only_a_reviewer_approves_and_a_later_edit_needs_it_again(recording, annotator, reviewer):
    def status_after(client, **fields):
        return save(client, recording, edit(recording.segments.first(), **fields)).json()[
            "segments"
        ][0]["status"]

    assert status_after(annotator, status="approved") == "corrected"
    assert status_after(reviewer, status="approved") == "approved"
    assert status_after(annotator, text="otra cosa") == "corrected"


def test_only_newer_segments_are_fetched(recording, annotator):
    url = f"/documents/{recording.pk}/segments/"
    version = annotator.get(url).json()["version"]
    save(annotator, recording, edit(recording.segments.last(), is_deleted=True))
    assert [
        row["is_deleted"] for row in annotator.get(url, {"since": version}).json()["segments"]
    ] == [True]


def test_redecoding_mends_the_rest_and_spares_what_was_typed(recording, annotator):
    segment = recording.segments.all()[1]
    save(annotator, recording, edit(segment, text="Mañana bamos a casa de ZULOAGA"))
    recording.engine = "whisper-since-removed"
    recording.save(update_fields=["engine"])
    url = f"/recordings/{recording.pk}/segments/{segment.pk}/redecode/"
    annotator.post(url, {"kept": 1, "page": ""}, "application/json")
    assert texts(recording)[1] == "Mañana vamos a casa de ZULOAGA"


def queued(client, **filters):
    return [segment.text.split()[0] for segment in client.get("/review/", filters).context["page"]]


def test_the_queue_puts_the_least_confident_first_and_follows_assignment(
    recording, annotator, reviewer
):
    assert queued(annotator) == ["mañana", "muchas", "buenos"]
    worst = recording.segments.all()[1]
    assert reviewer.get("/review/next/").url.endswith(f"#{worst.pk}")
    for client in (reviewer, annotator):
        client.post(
            "/review/", {"segment": f"{worst.pk}:{worst.version}", "assignee": client.user.username}
        )
    assert (queued(annotator), queued(reviewer, assigned="me")) == (
        ["muchas", "buenos"],
        ["mañana"],
    )


def test_a_pass_through_the_queue_offers_each_segment_once(recording, reviewer):
    recording.segments.update(status="corrected", confidence=0.5)
    opened, url = [], reviewer.get("/review/next/?status=corrected&after=junk").url
    while (address := urlsplit(url)).fragment and len(opened) < 9:
        opened.append(address.fragment)
        if len(opened) == 1:
            save(reviewer, recording, edit(Segment.objects.get(pk=opened[0]), text="seguro"))
        url = reviewer.get(f"/review/next/?{address.query}").url
    assert opened == sorted(str(segment.pk) for segment in recording.segments.all())
    assert "reached the end of the queue" in reviewer.get(url).text


def test_approving_from_the_queue_skips_what_changed_meanwhile(recording, annotator, reviewer):
    seen = [f"{segment.pk}:{segment.version}" for segment in recording.segments.all()]
    annotator.post("/review/", {"segment": seen, "status": "approved"})
    save(
        annotator, recording, edit(recording.segments.first(), text="cambiado", status="corrected")
    )
    reviewer.post("/review/", {"segment": seen, "status": "approved"})
    assert "To correct: 0 · To approve: 1 · Approved: 2" in reviewer.get("/corpora/").text
    assert Segment.objects.get(status="corrected").text == "cambiado"


@pytest.mark.parametrize(
    ("query", "marked"),
    [
        ("MANANA", [["mañana"]]),
        ("casas", [["casa"]]),
        ("dias", [["días"]]),
        ('"por la"', [["por", "la"]]),
        ("casa -loca", []),
        ("'); & | \\", []),
    ],
)
def test_search(recording, annotator, query, marked):
    hits = annotator.get("/search/", {"q": query}).context["hits"]
    assert [[word for word, is_match in hit.words if is_match] for hit in hits] == marked
    assert [hit.start for hit in hits] == [
        next(w["start"] for w in h.segment.words if w["word"] == m[0])
        for h, m in zip(hits, marked, strict=True)
    ]


def test_search_ranks_and_escapes(recording, annotator):
    save(annotator, recording, edit(start=20, end=21, text="<i>x</i> gracias gracias"))
    response = annotator.get("/search/", {"q": "gracias"})
    assert [hit.segment.start for hit in response.context["hits"]] == [
        20,
        recording.segments.all()[2].start,
    ]
    assert "&lt;i&gt;x&lt;/i&gt; <mark>gracias</mark>" in response.text


def test_a_replacement_throughout_leaves_each_segment_its_own_history(recording, annotator):
    first, second, _ = recording.segments.all()
    replaced = [edit(each, text=each.text.replace(" a ", " para ")) for each in (first, second)]
    save(annotator, recording, *replaced)
    edits = edits_to_restore(first.revisions.last(), annotator.user)
    assert [each["id"] for each in edits] == [str(first.pk)]
