"""Calls and uploads in more than one language, and the commands for them."""

import json
import re

import numpy as np
from django.core.management import call_command

from recognizer.speech.audio import to_wav
from tests.caller import Caller, silence, speech
from tests.media import whisper_base
from tests.site import eventually
from tests.workspace import edit, finished_jobs, save, upload
from webapp.calls.models import Call, Turn, Wording
from webapp.corpora.forms import CorpusForm

SPANISH = "Mañana vamos a comer con los abuelos en el pueblo."
ENGLISH = "We would like to thank everyone for calling this morning."


def mixed_talk():
    return to_wav(
        np.concatenate([speech(SPANISH), silence(2), speech(ENGLISH, language="en")]), 16_000
    )


def test_a_call_follows_its_caller_and_each_turn_is_filed_in_its_language(site, showing):
    with Caller(site) as caller:
        reply = caller.say("I would like two tickets for tomorrow.", "en")
        assert (reply["language"], reply["expects"]) == ("en", "confirmation")
        caller.send("language", language="fi")
        assert caller.receive("error")["code"] == "no_such_language"
        caller.send("language", language="ca")
        assert "2 entrades" in caller.reply()["reply"]
        assert caller.type("Sí")["outcome"]["seats"] == 2
    turn = eventually(Turn.objects.exclude(segment=None).first)
    assert (Call.objects.get().language, turn.segment.language) == ("ca", "en")
    assert "two tickets" in turn.segment.text


def test_wording_is_edited_for_one_language(admin, showing):
    edit = {"kind": "prompt", "key": "welcome", "text": "Hi there.", "language": "en"}
    admin.post("/calls/wording/cinema/", edit)
    assert Wording.objects.get().language == "en"
    pages = [admin.get("/calls/wording/cinema/", {"language": code}) for code in ("en", "es", "fi")]
    assert [("Hi there." in page.text, page.status_code) for page in pages] == [
        (True, 200),
        (False, 200),
        (False, 404),
    ]


def test_each_segment_of_an_upload_gets_its_languages_models(site, corpus, annotator):
    corpus.mixes_languages = True
    corpus.save()
    upload(annotator, corpus, {"talk.wav": mixed_talk()})
    finished_jobs()
    first, second = corpus.segments.standing()
    assert (first.language, second.language) == ("", "en")
    assert "pueblo" in first.text
    assert "morning" in second.text


def test_a_segment_takes_only_a_language_that_the_site_has(annotator, recording):
    segment = recording.segments.first()
    assert save(annotator, recording, edit(segment, language="xx")).status_code == 400
    assert save(annotator, recording, edit(segment, language="ca")).status_code == 200
    assert [each.content["language"] for each in segment.revisions.order_by("pk")] == ["", "ca"]


def test_whisper_has_its_say_in_each_segments_language(tmp_path, capsys):
    (path := tmp_path / "talk.wav").write_bytes(mixed_talk())
    call_command("transcribe", path, "--language", "auto", "--engine", whisper_base())
    assert re.search("pueblo.*morning", capsys.readouterr().out)
    path.write_bytes(to_wav(speech("Muchas gracias por la tarde."), 16_000))
    call_command("identify_language", path, "--json", "--engine", whisper_base())
    told = json.loads(capsys.readouterr().out)
    assert (told["language"], told["model"][:7]) == ("es", "whisper")
    assert told["scores"].keys() >= {"es", "ca", "en"}


def test_a_corpus_with_recordings_keeps_its_language(recording):
    assert (
        CorpusForm({"name": "x", "language": "en"}, instance=recording.corpus).save().language
        == "es"
    )


def test_commands(tmp_path, capsys):
    def results(*arguments):
        try:
            call_command(*arguments, "--json")
        except SystemExit as ended:
            assert ended.code == 1  # noqa: PT017 (only one of the commands is given a bad row)
        return [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    (english := tmp_path / "a b.wav").write_bytes(to_wav(speech(ENGLISH, language="en"), 16_000))
    (quiet := tmp_path / "quiet.wav").write_bytes(to_wav(silence(1), 16_000))
    assert [r["language"] for r in results("identify_language", english, quiet)] == ["en", None]
    (heard,) = results("transcribe", english, "--language", "auto")
    assert (heard["language"], "this morning" in heard["text"]) == ("en", True)

    rows = [f"{name};{ENGLISH}" for name in ("a b.wav", "quiet.wav", "lost.wav")]
    (manifest := tmp_path / "list.csv").write_text("\r\n".join(["Path;Text", *rows]), "utf-16")
    good, silent, lost = results("score_pronunciation", manifest, "--language", "en")
    assert (good["grade"] >= 4, silent["verdict"], lost["score"]) == (True, "silence", 0)
    assert "lost.wav" in lost["error"]
