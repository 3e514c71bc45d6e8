import io
import json
import os
import subprocess
import sys

import pytest
from django.core.management import CommandError, call_command

from recognizer.handwriting.training._lines import character_error
from recognizer.speech import read_audio
from recognizer.speech.audio import to_wav
from tests.caller import silence, speech
from tests.footage import three_shots
from tests.media import conversation
from tests.pages import LINES, page_picture
from tests.site import LOCUTORIO


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "request.wav").write_bytes(to_wav(speech("Quiero dos entradas."), 16_000))
    (tmp_path / "silence.wav").write_bytes(to_wav(silence(2), 16_000))


def results(capsys, *arguments):
    call_command(*arguments, "--language", "es", "--json")
    return [json.loads(line) for line in capsys.readouterr().out.splitlines()]


@pytest.mark.parametrize(
    ("option", "content", "text"),
    [
        ("--one-of", "Quiero tres entradas\r\n\r\n¡Quiero 2 entradas!\r\n", "¡Quiero 2 entradas!"),
        (
            "--grammar",
            "#JSGF V1.0; grammar g; public <a> = quiero (dos | tres) entradas;",
            "quiero dos entradas",
        ),
        (
            "--lm",
            "\\data\\\nngram 1=4\n\\1-grams:\n-1 quiero\n-1 dos\n-1 entradas\n-1 </s>\n\\end\\\n",
            "quiero dos entradas",
        ),
    ],
)
def test_transcribe(capsys, tmp_path, option, content, text):
    (tmp_path / "guide").write_text(content)
    spoken, silent = results(capsys, "transcribe", "request.wav", "silence.wav", option, "guide")
    assert (spoken["text"], silent["text"], silent["words"]) == (text, "", [])
    assert all(
        word["start"] < word["end"] and 0 <= word["confidence"] <= 1 for word in spoken["words"]
    )


def test_transcribe_dictation_carries_on_past_a_bad_file(capsys):
    with pytest.raises(SystemExit, match="1"):
        call_command("transcribe", "gone.wav", "request.wav", "--json")
    output = capsys.readouterr()
    missing, spoken = map(json.loads, output.out.splitlines())
    assert missing["error"] in output.err
    assert "entradas" in spoken["text"]


def test_transcribe_gives_every_word_a_speaker_if_asked(capsys, tmp_path):
    samples, starts = conversation("121")
    (tmp_path / "talk.wav").write_bytes(to_wav(samples, 16_000))
    talk, silent = results(capsys, "transcribe", "--speakers", "talk.wav", "silence.wav")
    expected = [2 if starts[1] < word["end"] < starts[2] else 1 for word in talk["words"]]
    assert ([word["speaker"] for word in talk["words"]], silent["words"]) == (expected, [])
    assert 2 in expected
    call_command("transcribe", "talk.wav", "--speaker-count", "1")
    assert capsys.readouterr().out == f"Speaker 1: {talk['text']}\n"
    assert "speaker" not in results(capsys, "transcribe", "request.wav")[0]["words"][0]


def test_say_numbers_its_files(capsys, tmp_path):
    (tmp_path / "lines.txt").write_text("Hola.\n\nSon 21 entradas, por favor.\n")
    said = results(capsys, "say", "--lines", "lines.txt", "-o", "new")
    assert [result["path"] for result in said] == ["new/0001.wav", "new/0002.wav"]
    assert 3000 < len(read_audio("new/0001.wav")) < len(read_audio("new/0002.wav"))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["say", "-o", "a.wav"], "either a text or --lines"),
        (["say", "hola", "-o", "."], "Is a directory"),
        (["say", "hola", "-o", "a.wav", "--language", "xx"], "not supported"),
        (["transcribe", "request.wav", "--model", "."], "not a model folder"),
        (["transcribe", "request.wav", "--grammar", "request.wav"], "request.wav: not"),
        (["transcribe", "request.wav", "--speaker-count", "0"], "from 1 to 20"),
        (["converse", "cinema", "--records", "gone.csv"], "gone.csv: cannot be read"),
        (["train", "speech", ".", "-o", "model"], "needs --whisper"),
        (["train", "voice", ".", "-o", "model"], "manifest.tsv"),
    ],
)
def test_a_mistake_is_explained(arguments, cause):
    with pytest.raises(CommandError, match=cause):
        call_command(*arguments)


def test_converse_on_records(capsys, tmp_path, monkeypatch):
    (tmp_path / "programme.csv").write_text(
        "film,genre,rating,minutes,venue,screen,starts,price,capacity\n"
        "Mar adentro,drama,12,125,Rex,1,2027-02-02T20:00,6,3\n"
    )
    turns = "@request.wav\n@gone.wav\nsí\n\ndos entradas para mar adentro\n"
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(turns.encode())))
    asked, missing, booked, later = results(
        capsys, "converse", "cinema", "--now", "2027-02-01T09:00", "--records", "programme.csv"
    )
    assert (asked["heard"], asked["slots"], asked["expects"]) == (
        "quiero dos entradas",
        {"seats": 2},
        "confirmation",
    )
    assert "gone.wav" in missing["error"]
    assert (
        booked["outcome"].items()
        >= {"film": "Mar adentro", "date": "2027-02-02", "time": "20:00"}.items()
    )
    assert "Solo queda un asiento" in later["reply"]


def test_converse_answers_at_once_and_stores_nothing(tmp_path):
    environment = os.environ | {
        "LOCUTORIO_HOME": str(tmp_path / "home"),
        "DJANGO_SETTINGS_MODULE": "webapp.settings",
    }
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([LOCUTORIO, "converse", "cinema"], env=environment, **pipes) as process:
        print("ayuda", file=process.stdin, flush=True)
        assert json.loads(process.stdout.readline())["intent"] == "help"
    assert not (tmp_path / "home").exists()


def test_a_trained_ngram_is_one_that_transcribe_takes(capsys, tmp_path):
    (tmp_path / "text.txt").write_text("Quiero dos cafés.\nNo quedan entradas.\n")
    results(capsys, "train", "ngram", "text.txt", "-o", "model")
    assert (
        results(capsys, "transcribe", "request.wav", "--lm", "model/ngram.arpa.gz")[0]["text"]
        == "quiero dos entradas"
    )


def test_read_handwriting_reads_pages_and_lines_and_names_a_bad_file(capsys, tmp_path):
    page_picture().save("page.png")
    page_picture(LINES[:1]).crop((70, 100, 700, 170)).save("line.png")
    page_picture([]).save("blank.png")
    page, blank = results(capsys, "read_handwriting", "page.png", "blank.png")
    assert character_error([("\n".join(LINES), page["text"])]) < 0.1
    assert (len(page["lines"]), blank["text"], blank["lines"]) == (4, "", [])
    with pytest.raises(SystemExit):
        call_command("read_handwriting", "request.wav", "line.png", "--line", "--json")
    bad, line = map(json.loads, capsys.readouterr().out.splitlines())
    assert "not a JPEG" in bad["error"]
    assert character_error([(LINES[0], line["text"])]) < 0.1


def test_shots_prints_boundaries_and_names_a_file_without_a_picture(capsys, tmp_path):
    (tmp_path / "film.mp4").write_bytes(three_shots())
    with pytest.raises(SystemExit):
        call_command("shots", "film.mp4", "request.wav", "missing.mp4", "--json")
    film, sound, missing = map(json.loads, capsys.readouterr().out.splitlines())
    cut, dissolve = film["boundaries"]
    assert (cut["kind"], cut["start_frame"], cut["end_frame"], cut["seconds"]) == ("cut", 50, 50, 2)
    assert dissolve["kind"] == "dissolve"
    assert "no picture" in sound["error"]
    assert "No such file" in missing["error"]
