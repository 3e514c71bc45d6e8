import uuid

from tests.workspace import edit, save


def post(client, recording, action, **body):
    url = f"{recording.get_absolute_url()}comments/{action}/"
    return client.post(url, body, "application/json")


def test_a_comment_is_added_once_and_anyone_resolves_it(recording, annotator, reviewer):
    segment, key = recording.segments.first(), uuid.uuid4()
    for _ in range(2):
        post(annotator, recording, "add", id=key, segment=segment.pk, text=" ¿Es <b>Ana</b>?\0")
    (comment,) = post(reviewer, recording, "resolve", id=key, is_resolved=True).json()["comments"]
    assert (comment["author"], comment["text"]) == ("annotator", "¿Es <b>Ana</b>?")
    assert comment["is_resolved"]
    # It is no edit, so it conflicts with none.
    assert save(reviewer, recording, edit(segment, text="hola")).status_code == 200

    faulty = [(key, segment.pk, " "), ("x", segment.pk, "a"), (key, uuid.uuid4(), "a")]
    answers = [post(annotator, recording, "add", id=i, segment=s, text=t) for i, s, t in faulty]
    assert [answer.status_code for answer in answers] == [400, 400, 404]
