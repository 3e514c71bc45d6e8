import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import meanwhile, sign_in
from tests.caller import Caller
from tests.media import talk_file
from tests.site import eventually
from tests.workspace import PASSWORD, edit, save, texts
from webapp.corpora.models import Segment

# Notes each stretch that the page plays.
WATCH = """window.played = [];
const { play, pause } = Audio.prototype;
Audio.prototype.play = function () {
  played.push([(window.sound = this).currentTime]);
  return play.call(this);
};
Audio.prototype.pause = function () { played.at(-1).push(this.currentTime); pause.call(this); };"""


@pytest.fixture
def open_as(open_page, site):
    def open_as(client, path):
        page = open_page("/", viewport={"width": 1280, "height": 800})
        page.add_init_script(WATCH)
        sign_in(page, client, path)
        return page

    return open_as


@pytest.fixture
def editor(site, open_as, annotator, recording):
    page = open_as(annotator, recording.get_absolute_url())
    expect(box(page, 0)).to_be_focused()
    return page


def box(page, index):
    return page.locator(".segment textarea").nth(index)


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


def saved(page):
    expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")


def test_from_upload_to_corrected_export(site, open_page, corpus, annotator):
    page = open_page("/")
    page.get_by_role("link", name="Transcribe").click()
    page.get_by_label("Username").fill("annotator")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("link", name="Entrevistas").click()
    page.wait_for_load_state()
    files = {"charla.mp3": talk_file("mp3"), "nada.wav": b""}
    page.locator("#files").set_input_files(
        [{"name": n, "mimeType": "audio/mpeg", "buffer": b} for n, b in files.items()]
    )
    expect(page.get_by_role("alert")).to_have_text("nada.wav: the file is empty")
    expect(page.locator(".rows .tally")).to_contain_text("To correct: 3")

    page.get_by_role("link", name="charla.mp3").click()
    expect(box(page, 0)).to_be_focused()
    press(page, "Enter Control+a")
    page.keyboard.type("Mañana vamos a casa de Zuloaga.")
    press(page, "Alt+s")
    page.keyboard.type("Inés\n")
    page.get_by_role("button", name="Export").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="WebVTT").click()
    assert download.value.suggested_filename == "charla.vtt"
    exported = Path(download.value.path()).read_text()
    assert re.search(r"00:00:04\.\d+ --> .*\n<v Inés>Mañana vamos a casa de Zuloaga\.\n", exported)


def test_doubtful_words_are_marked_heard_and_swapped(editor, recording):
    expect(editor.locator(".doubtful")).to_have_count(7)
    word = recording.segments.all()[1].words[1]
    place = editor.locator(".words span", has_text="bamos").bounding_box()
    editor.mouse.click(place["x"] + 15, place["y"] + 8)
    eventually(lambda: editor.evaluate("played.at(-1)?.length == 2"))
    start, end = editor.evaluate("played.at(-1)")
    assert (start, end >= word["end"]) == (pytest.approx(word["start"] - 0.05, abs=0.01), True)
    press(editor, "Alt+1 Alt+q")
    expect(box(editor, 1)).to_have_value("mañana vamos a casa de su loca")
    editor.keyboard.type("A")
    press(editor, "Control+Enter")
    expect(box(editor, 1)).not_to_have_value(re.compile("su loca"))
    expect(box(editor, 1)).to_have_value(re.compile("^mañana vamos A casa"))


def test_unread_speech_is_marked_until_someone_types_it(site, open_as, annotator, recording):
    unread = recording.segments.filter(text__startswith="muchas")
    unread.update(text="", words=[], confidence=0, model_version="whisper")
    recording.segments.filter(text__startswith="mañana").update(status="corrected")
    page = open_as(annotator, recording.get_absolute_url())
    expect(page.locator("#state")).to_contain_text("could not be read: 1")
    expect(box(page, 2)).to_have_attribute("placeholder", re.compile("could not be read"))
    expect(box(page, 0)).to_be_focused()
    press(page, "Alt+q")
    expect(box(page, 2)).to_be_focused()
    page.screenshot(path="/tmp/whisper-editor.png")
    page.keyboard.type("muchas gracias")
    saved(page)
    expect(page.locator(".segment.unread")).to_have_count(0)
    assert not recording.segments.unread().exists()


def test_a_segment_is_recognised_again_in_the_language_chosen_for_it(editor, recording):
    before = texts(recording)[0]
    editor.get_by_label("Language of the segment").select_option("English")
    expect(box(editor, 0)).not_to_have_value(before)
    assert [segment.language for segment in recording.segments.standing()] == ["en", "", ""]
    expect(box(editor, 0)).not_to_have_attribute("aria-busy", "true")
    press(editor, "Control+z Control+z")
    saved(editor)
    expect(editor.get_by_label("Language of the segment")).to_have_value("")
    assert (texts(recording)[0], recording.segments.first().language) == (before, "")


def test_split_merge_and_undo_by_keyboard(editor, recording):
    before = texts(recording)
    press(editor, "Control+ArrowRight Shift+Enter")
    saved(editor)
    assert texts(recording)[:2] == ["buenos", "días a todos"]
    press(editor, "Alt+m Alt+ArrowUp Alt+x")
    saved(editor)
    assert texts(recording) == [f"días a todos {before[1]}", before[2]]
    press(editor, "Control+z Control+z Control+z")
    saved(editor)
    assert texts(recording) == before


def test_dragging_an_edge_and_clicking_while_playing(editor, recording):
    canvas = editor.locator("#waveform").bounding_box()

    def at(seconds):
        duration = recording.seconds
        return canvas["x"] + canvas["width"] * seconds / duration, canvas["y"] + 50

    start = recording.segments.first().start
    editor.mouse.move(*at(start))
    editor.mouse.down()
    editor.mouse.move(*at(start - 1), steps=4)
    editor.mouse.up()
    assert eventually(
        lambda: recording.segments.first().start == pytest.approx(start - 1, abs=0.03)
    )

    press(editor, "Alt+Comma Alt+p")
    editor.mouse.click(*at(8))
    assert editor.evaluate(
        "[Math.floor(sound.currentTime + 0.05), sound.paused, sound.playbackRate]"
    ) == [8, False, 0.75]


def test_a_draft_outlives_a_lost_connection_and_a_reload(editor, recording):
    editor.route("**/edits/", lambda route: route.abort())
    editor.keyboard.type("Hola, ")
    expect(editor.locator("#save-state")).to_have_attribute("data-state", "offline")
    editor.on("dialog", lambda dialog: dialog.accept())
    editor.reload()
    expect(box(editor, 0)).to_have_value("Hola, buenos días a todos")
    editor.unroute("**/edits/")
    saved(editor)
    assert texts(recording)[0] == "Hola, buenos días a todos"


@pytest.mark.parametrize(
    ("choice", "kept"), [("Keep mine", "Mío buenos días a todos"), ("Take theirs", "suyo")]
)
def test_two_people_on_one_segment(editor, recording, reviewer, choice, kept):
    first, _, third = recording.segments.all()
    editor.route("**/edits/", lambda route: route.abort())
    editor.keyboard.type("Mío ")
    meanwhile(save, reviewer, recording, edit(first, text="suyo"), edit(third, text="en directo"))
    expect(box(editor, 2)).to_have_value("en directo")
    expect(box(editor, 0)).to_have_value("Mío buenos días a todos")
    editor.unroute("**/edits/")
    expect(editor.get_by_role("alert")).to_contain_text("reviewer changed this segment")
    assert texts(recording)[0] == "suyo"
    editor.get_by_role("button", name=choice).click()
    saved(editor)
    expect(box(editor, 0)).to_have_value(kept)
    assert texts(recording)[0] == kept


def test_undo_shows_what_someone_did_since_and_erases_nothing(editor, recording, reviewer):
    editor.keyboard.type("Mío ")
    saved(editor)
    theirs = edit(recording.segments.first(), text="Mío y suyo", status="approved")
    meanwhile(save, reviewer, recording, theirs)
    expect(box(editor, 0)).to_have_value("Mío y suyo")
    press(editor, "Control+z")
    expect(editor.get_by_role("alert")).to_contain_text("left this segment approved: Mío y suyo")
    editor.get_by_role("button", name="Take theirs").click()
    saved(editor)
    assert recording.segments.values_list("text", "status")[0] == ("Mío y suyo", "approved")


def test_typing_goes_on_beside_the_same_words_whatever_others_do(editor, recording, reviewer):
    def they_save(*edits):
        meanwhile(save, reviewer, recording, *edits)
        editor.wait_for_function(
            "wanted => String([...segments.querySelectorAll('textarea')].map(b => b.value.trim()))"
            " === String(wanted)",
            arg=texts(recording),
        )

    def i_type(text):
        editor.keyboard.type(text)
        saved(editor)
        return recording.segments.standing()

    box(editor, 2).focus()
    press(editor, "End")
    _, second, third = i_type(" uno ")
    merged = edit(second, text=f"mira {third.text}", end=third.end)
    they_save(merged, edit(third, is_deleted=True))
    _, second = i_type("dos")
    assert second.text == "mira muchas gracias por la tarde uno dos"

    half = edit(start=third.start, end=third.end, text="la tarde uno dos")
    they_save(edit(second, text="mira muchas gracias por", end=third.start), half)
    *_, last = i_type(" tres")
    they_save(edit(last, text=f"toda {last.text}"))
    *_, last = i_type(" cuatro")
    assert last.text == "toda la tarde uno dos tres cuatro"

    they_save(edit(last, is_deleted=True))
    editor.keyboard.type("cinco")
    expect(editor.get_by_label("Someone has just removed the segment")).to_have_value("cinco")


def test_an_import_is_asked_about_and_is_one_undo(editor, recording):
    editor.keyboard.type("Mío ")
    saved(editor)
    before = texts(recording)
    editor.get_by_role("button", name="More").click()
    srt = b"1\n00:00:01,400 --> 00:00:03,500\nImportado\n"
    editor.get_by_label("Import a transcript").set_input_files(
        {"name": "a.srt", "mimeType": "text/plain", "buffer": srt}
    )
    editor.get_by_role("button", name="Import", exact=True).click()
    expect(editor.get_by_role("alert")).to_contain_text("will replace 3 segments")
    editor.get_by_role("button", name="Replace").click()
    expect(box(editor, 0)).to_have_value("Importado")
    for keys, expected in [
        ("Control+z", before),
        ("Control+y", ["Importado"]),
        ("Control+z Control+z", ["buenos días a todos", *before[1:]]),
    ]:
        press(editor, keys)
        saved(editor)
        assert texts(recording) == expected


def test_a_second_tab_saves_a_waiting_split_once(editor, recording):
    before = texts(recording)
    editor.route("**/edits/", lambda route: route.abort())
    press(editor, "Control+ArrowRight Shift+Enter")
    editor.keyboard.type("y ")
    with editor.expect_popup() as opened:
        editor.evaluate("void open(location.href)")
    expect(box(opened.value, 1)).to_have_value("y días a todos")
    saved(opened.value)
    editor.unroute("**/edits/")
    saved(editor)
    assert texts(recording) == ["buenos", "y días a todos", *before[1:]]


def test_drafts_that_the_first_release_kept_are_saved(editor, recording, annotator):
    first, second, third = recording.segments.all()
    # It had saved the first word, lost the reply, and gone on typing.
    meanwhile(save, annotator, recording, edit(third, "old", text="hasta"))
    drafts = [
        edit(first, "old", end=second.end, text="todo junto"),
        edit(second, "old", is_deleted=True),
        edit(third, "old", text="hasta luego"),
    ]
    editor.evaluate(
        "([name, all]) => all.forEach(d => localStorage.setItem(name + d.id, JSON.stringify(d)))",
        [f"draft:{annotator.user.pk}:{recording.pk}:", drafts],
    )
    editor.reload()
    eventually(lambda: editor.evaluate("localStorage.length") == 0)
    assert texts(recording) == ["todo junto", "hasta luego"]


def test_a_refusal_names_its_cause_and_offers_what_was_typed(editor, recording, corpus):
    corpus.memberships.all().delete()
    editor.keyboard.type("Mío ")
    expect(editor.get_by_text("Your access to this document has been withdrawn")).to_be_visible()
    meanwhile(recording.delete)
    expect(editor.get_by_text("This document has been deleted")).to_be_visible()
    expect(editor.get_by_label("Copy it before you leave")).to_have_value("Mío buenos días a todos")


def test_history_restores_the_original(editor, recording):
    box(editor, 0).fill("borrado")
    press(editor, "Alt+h")
    expect(editor.locator("#history li").first).to_contain_text("annotator")
    editor.get_by_role("button", name="Restore").last.click()
    saved(editor)
    assert texts(recording)[0] == "buenos días a todos"


def test_the_queue_leads_from_one_segment_to_the_next(site, open_as, reviewer, recording):
    page = open_as(reviewer, "/review/")
    page.get_by_role("link", name="Start with the least confident").click()
    for index in (1, 2, 0):
        expect(box(page, index)).to_be_focused()
        press(page, "Alt+a")
    expect(page.get_by_text("Nothing is waiting here.")).to_be_visible()
    assert {segment.status for segment in recording.segments.all()} == {"approved"}


def test_a_search_plays_from_its_hit(site, open_as, annotator, recording):
    page = open_as(annotator, "/search/?q=tarde")
    page.get_by_role("button", name="Play").click()
    assert page.evaluate("played[0][0]") == pytest.approx(
        recording.segments.last().words[-1]["start"] - 0.15, abs=0.01
    )
    page.get_by_label("Words").fill("Zuloaga")
    page.get_by_role("button", name="Search by ear").click()
    expect(page.locator("#spotted li")).to_contain_text("su loca")


def test_a_call_turns_intent_and_slots_are_corrected_beside_its_words(site, open_as, admin_client):
    with Caller(site) as caller:
        caller.say("Quiero tres entradas.")
    segment = eventually(Segment.objects.first)
    page = open_as(admin_client, segment.get_absolute_url())
    expect(page.get_by_label("seats")).to_have_value("3")
    page.get_by_label("intent").select_option("price")
    page.get_by_label("seats").fill("")
    page.get_by_role("textbox", name="film").press_sequentially("Órbita cero", delay=100)
    saved(page)
    assert Segment.objects.get().labels == {"intent": "price", "slots": {"film": "Órbita cero"}}
