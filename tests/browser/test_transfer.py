import numpy as np
from playwright.sync_api import expect

from tests.browser.conftest import microphone_flags, sign_in
from tests.site import eventually
from tests.workspace import signed_in
from webapp.reception.models import Entry

# Counts the stretches of sound that the page plays at 16 kHz, by their pitch in hundreds of hertz.
LISTEN = """() => {
  window.pitches = {};
  const start = AudioBufferSourceNode.prototype.start;
  AudioBufferSourceNode.prototype.start = function (...times) {
    const samples = this.buffer.getChannelData(0);
    const rises = samples.filter((sample, at) => sample > 0 && samples[at - 1] <= 0).length;
    const pitch = Math.round(rises / this.buffer.duration / 100);
    if (this.buffer.duration < 0.2) pitches[pitch] = (pitches[pitch] ?? 0) + 1;
    start.apply(this, times);
  };
}"""


def beeps(hertz):
    """Browsers take a steady tone for noise, and remove it."""
    seconds = np.arange(4 * 16_000) / 16_000
    return 0.4 * np.sin(2 * np.pi * hertz * seconds) * (seconds % 0.5 < 0.25)


def say(page, text):
    page.get_by_role("textbox").fill(text)
    page.keyboard.press("Enter")


def test_a_transfer_carries_sound_both_ways_between_two_browsers(open_page, tmp_path):
    eva = signed_in("eva")
    Entry.objects.create(given_name="Eva", surnames="Sosa", user=eva.user)
    desk = open_page("/", microphone_flags(tmp_path / "eva.wav", beeps(1200), loops=True))
    sign_in(desk, eva, "/desk/")
    expect(desk.locator("#desk")).to_have_attribute("data-state", "free")
    caller = open_page(
        "/call/reception/", microphone_flags(tmp_path / "caller.wav", beeps(600), loops=True)
    )
    for page in (desk, caller):
        page.evaluate(LISTEN)

    say(caller, "quiero hablar con Eva")
    caller.get_by_role("button", name="Sí", exact=True).click()
    desk.get_by_role("button", name="Answer").click()
    expect(caller.locator("#call")).to_have_attribute("data-state", "through")
    caller.get_by_role("button", name="Microphone").click()
    eventually(lambda: desk.evaluate("pitches[6] > 5"))
    eventually(lambda: caller.evaluate("pitches[12] > 5"))
    say(desk, "le escucho <b>")
    expect(caller.get_by_role("log")).to_contain_text("le escucho <b>")
    caller.get_by_role("button", name="Hang up").click()
    expect(desk.locator("#desk")).to_have_attribute("data-state", "free")

    for turn in ("un mensaje para Eva", "sí", "Soy Luis", "marca el 612 345 678", "sí"):
        replies = caller.locator("#log .caller")
        say(caller, turn)
        expect(replies.last).to_have_text(turn)
    expect(caller.get_by_role("link", name="Call this number")).to_have_attribute(
        "href", "tel:612345678"
    )
    expect(desk.locator("#inbox .unread")).to_contain_text("Soy Luis")
    desk.get_by_role("button", name="Mark as read").click()
    expect(desk.locator("#inbox .read")).to_be_visible()


def test_the_desk_sees_who_is_calling_and_why(open_page):
    eva = signed_in("eva")
    Entry.objects.create(given_name="Eva", surnames="Sosa", topics="toldos", user=eva.user)
    desk = open_page("/")
    sign_in(desk, eva, "/desk/")
    caller = open_page("/call/reception/", locale="es")
    say(caller, "Soy Luis Sosa, de Bares Turia, llamo por un toldo <b>roto</b>")
    caller.get_by_role("button", name="Sí", exact=True).click()
    told = ["Luis Sosa", "Bares Turia", "llamo por un toldo <b>roto</b>"]
    expect(desk.locator("#ringing dd")).to_have_text(told)
    desk.get_by_role("button", name="Decline").click()
    expect(desk.locator("#conversations dd")).to_have_text(told)
    expect(caller.get_by_role("log")).to_contain_text("¿Quiere dejar un mensaje?")
    say(caller, "sí, dígale que me llame")
    expect(desk.locator("#inbox .unread dd")).to_have_text(told)
    expect(caller.get_by_role("log")).to_contain_text("He guardado su mensaje")
    say(caller, "páseme con Eva")
    expect(caller.locator("#log .system").last).to_contain_text("¿Le paso con Eva Sosa?")
    say(caller, "sí")
    desk.get_by_role("button", name="Answer").wait_for()
    desk.get_by_role("button", name="Answer").click()
    expect(desk.locator("#caller dd")).to_have_text(told)


# `cut()` breaks the page's socket, and its new ones fail until `isCut` is false again.
CUTTABLE = """
WebSocket = class extends WebSocket {
  constructor(url) { window.last = super(window.isCut ? new URL("/ws/none/", url) : url); }
};
window.cut = () => { isCut = true; last.close(4000); };
0"""


def test_nothing_typed_in_a_transfer_is_lost_or_looks_sent_before_it_is(open_page):
    eva = signed_in("eva")
    Entry.objects.create(given_name="Eva", surnames="Sosa", user=eva.user)
    desk = open_page("/")
    sign_in(desk, eva, "/desk/")
    caller = open_page("/call/reception/", locale="es", viewport={"width": 360, "height": 680})
    caller.evaluate(CUTTABLE)
    say(caller, "quiero hablar con Eva")
    caller.get_by_role("button", name="Sí", exact=True).click()
    desk.get_by_role("button", name="Answer").wait_for()
    say(caller, "vale, gracias")
    last_typed, desks_log = caller.locator("#log .caller").last, desk.locator("#said li")
    expect(last_typed).to_contain_text("Aún sin entregar")
    desk.get_by_role("button", name="Answer").click()
    expect(last_typed).to_have_text("vale, gracias")

    caller.evaluate("cut()")
    expect(desk.locator("#call-notice")).to_contain_text("connection is down")
    say(desk, "¿Sigue ahí?")
    say(caller, "mi número es el 612")
    expect(desks_log.last).to_contain_text("Not delivered yet")
    expect(last_typed).to_contain_text("Enviando…")
    caller.evaluate("isCut = false")
    expect(desks_log).to_have_text(["vale, gracias", "¿Sigue ahí?", "mi número es el 612"])
    expect(caller.locator("#log .system").last).to_have_text("¿Sigue ahí?")
    expect(last_typed).to_have_text("mi número es el 612")

    desk.get_by_label("Your message").fill("Le llamo maña")
    desk.get_by_role("button", name="Hang up").click()
    expect(caller.get_by_role("alert")).to_have_text("La otra persona ha colgado.")
    expect(desk.locator("#desk")).to_have_attribute("data-state", "free")
    expect(desks_log).to_have_count(4)
    expect(desks_log.last).to_have_text("Le llamo mañaNot delivered")
    expect(desk.locator("#composer input")).to_have_value("")
    expect(desk.locator("#conversations")).to_contain_text("mi número es el 612")
    other_tab = {"X-CSRFToken": desk.evaluate("document.cookie.match(/csrftoken=(\\w+)/)[1]")}
    assert desk.request.post("/accounts/logout/", headers=other_tab).ok
    expect(desk.get_by_text("You are signed out, so this page will not ring.")).to_be_visible()
