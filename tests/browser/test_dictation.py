from playwright.sync_api import expect

from tests.browser.conftest import microphone_flags, sign_in
from tests.media import talk
from tests.site import eventually
from tests.workspace import finished_jobs
from webapp.transcripts.models import Dictation


def clock_seconds(page):
    _hours, minutes, seconds = page.locator("#clock").inner_text().split(":")
    return 60 * int(minutes) + int(seconds)


def test_a_dictation_outlives_its_connection_and_its_tab(open_page, corpus, annotator, tmp_path):
    samples, _starts = talk(["Buenos días a todos."], pause_seconds=1)
    flags = microphone_flags(tmp_path / "a.wav", samples, loops=True)
    # A page that is opened directly cannot have another tab beside it.
    first = open_page("/", flags)
    context = first.context.browser.new_context(base_url=first.url, locale="en")
    page, connections, is_cut = context.new_page(), [], False

    def connect(socket):
        if is_cut:
            return socket.close(code=4000)
        return connections.append((socket, socket.connect_to_server()))

    page.route_web_socket("**/ws/dictation/*/", connect)
    page.goto("/")
    sign_in(page, annotator, corpus.get_absolute_url())
    page.get_by_role("link", name="Dictate").click()
    page.get_by_role("button", name="Start dictating").click()
    # The recogniser's own process has to start, which a busy machine drags out.
    expect(page.locator("#partial")).to_contain_text("días", timeout=240_000)
    expect(page.locator("#words :not(.draft)").first).to_contain_text("días a todos")
    page.get_by_role("button", name="Stop dictating").click()
    expect(page.locator("#remark")).to_have_text("Saved")
    saved = Dictation.objects.get()
    assert saved.revised_seconds == saved.seconds
    saved_seconds = saved.recording.seconds

    is_cut = True
    for end in connections[-1]:
        end.close(code=4000)
    page.get_by_role("button", name="Dictate more").click()
    expect(page.locator("#remark")).to_contain_text("kept in this browser")
    editor_url = page.get_by_role("link", name="Open in the editor").get_attribute("href")
    eventually(lambda: clock_seconds(page) > saved_seconds + 4)
    spoken_seconds = clock_seconds(page)
    page.close()

    page = context.new_page()
    page.goto(editor_url)
    expect(page.locator(".segment textarea").first).to_have_value("buenos días a todos")
    count = page.locator(".segment").count()
    with page.expect_request("**/audio.wav?seconds=*", timeout=60_000):
        context.new_page().goto(corpus.get_absolute_url())
    eventually(lambda: not Dictation.objects.get().ends_at)
    finished_jobs()
    recording = Dictation.objects.get().recording
    # The last piece may have been on its way to the browser's store as the tab closed.
    assert recording.seconds > spoken_seconds - 0.5
    expect(page.locator(".segment").nth(count)).to_be_visible()
