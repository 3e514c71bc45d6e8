import numpy as np
from playwright.sync_api import expect

from tests.browser.conftest import microphone_flags
from tests.caller import other_voice, silence, speech
from tests.site import eventually
from tts import shipped_voice
from webapp.calls.models import Call, CallSettings
from webapp.cinema.models import Booking

# Notes the sound that the page plays, the states that it shows, and how high its meter goes.
WATCH = """() => {
  window.seen = { played: [], states: new Set(), partials: new Set(), level: 0, stopped: 0 };
  const stop = AudioBufferSourceNode.prototype.stop;
  AudioBufferSourceNode.prototype.stop = function () {
    seen.stopped++;
    stop.call(this);
  };
  const start = AudioBufferSourceNode.prototype.start;
  AudioBufferSourceNode.prototype.start = function (...times) {
    const peak = this.buffer.getChannelData(0).reduce((a, b) => Math.max(a, b));
    seen.played.push([this.buffer.duration, peak]);
    start.apply(this, times);
  };
  const byId = (id) => document.getElementById(id);
  new MutationObserver(() => {
    seen.states.add(byId("call").dataset.state);
    seen.partials.add(byId("partial").textContent);
    seen.level = Math.max(seen.level, byId("level").ariaValueNow);
  }).observe(byId("call"), { subtree: true, attributes: true, childList: true });
}"""
REQUEST = "Dos entradas para La casa de los susurros mañana."


def test_booking_through_the_microphone(open_page, tmp_path):
    turns = [silence(6), speech(REQUEST), silence(16), speech("Sí, por favor."), silence(3)]
    page = with_microphone(open_page, tmp_path, *turns)
    page.get_by_role("button", name="Call", exact=True).click()

    expect(page.locator("#log .caller").first).to_contain_text(
        "entradas para la casa de los susurros mañana"
    )
    expect(page.locator(".ticket")).to_contain_text("La casa de los susurros")
    booking = Booking.objects.get()
    assert (booking.seats, booking.showing.film.title) == (2, "La casa de los susurros")
    expect(page.locator(".ticket .code")).to_have_text(booking.code)

    expect(page.locator("#call")).to_have_attribute("data-state", "listening")
    seen = page.evaluate("({...seen, states: [...seen.states], partials: [...seen.partials]})")
    voice = shipped_voice("es")
    replies = page.locator("#log .system").all_inner_texts()
    seconds = (
        sum(len(phrase) for reply in replies for phrase in voice.phrases(reply)) / voice.rate_hz
    )
    assert abs(sum(duration for duration, _ in seen["played"]) - seconds) < 0.01
    assert all(peak > 0.05 for _, peak in seen["played"])
    assert {"listening", "thinking", "speaking"} <= set(seen["states"])
    assert any(0 < len(partial.split()) < 6 for partial in seen["partials"])
    assert seen["level"] > 30

    page.get_by_role("button", name="Hang up").click()
    assert eventually(Call.objects.filter(ending=Call.Ending.HUNG_UP).exists)


def with_microphone(open_page, tmp_path, *pieces):
    page = open_page(
        "/call/cinema/", microphone_flags(tmp_path / "caller.wav", np.concatenate(pieces))
    )
    page.locator("#language").select_option("es")
    page.evaluate(WATCH)
    return page


def test_speaking_over_the_voice_stops_it(open_page, tmp_path):
    page = with_microphone(
        open_page, tmp_path, silence(2), other_voice("¿Cuánto cuesta la entrada?"), silence(3)
    )
    page.get_by_role("button", name="Call", exact=True).click()
    expect(page.locator("#log .system").last).to_contain_text("Las entradas cuestan")
    assert page.evaluate("seen.stopped") > 0


def test_with_push_to_talk_only_what_is_said_while_holding_counts(open_page, tmp_path):
    pieces = (
        silence(1),
        other_voice("Quiero cancelar."),
        silence(6),
        other_voice("Quiero dos entradas."),
        silence(3),
    )
    page = with_microphone(open_page, tmp_path, *pieces)
    page.get_by_label("hold a button").check()
    page.get_by_role("button", name="Call", exact=True).click()
    expect(page.locator("#call")).to_have_attribute("data-state", "waiting")
    page.get_by_role("button", name="Hold to talk").focus()
    page.keyboard.down(" ")
    expect(page.locator("#partial")).to_have_text("quiero dos entradas")
    page.keyboard.up(" ")
    expect(page.locator("#log .caller")).to_have_text(["quiero dos entradas"])


def test_sound_that_the_browser_suspends_is_started_again(open_page):
    page = open_page("/call/cinema/")
    page.evaluate(
        "AudioContext = class extends AudioContext { constructor() { window.sound = super(); } }; 0"
    )
    page.get_by_role("textbox").fill("qué ponen")
    page.keyboard.press("Enter")
    expect(page.locator("#log .system")).to_have_count(2)
    page.evaluate("sound.suspend()")
    eventually(lambda: page.evaluate("sound.state === 'running'"))


def test_a_broken_connection_is_mended_in_the_middle_of_a_booking(open_page):
    page = open_page("/call/cinema/")
    page.evaluate(
        "WebSocket = class extends WebSocket { constructor(url) { window.last = super(url); } }; 0"
    )
    page.get_by_role("textbox").fill(REQUEST)
    page.keyboard.press("Enter")
    expect(page.get_by_role("log")).to_contain_text("¿Confirmo la reserva?")
    page.evaluate("last.close(4000)")
    expect(page.locator("#call")).to_have_attribute("data-state", "connecting")
    page.get_by_role("button", name="Sí", exact=True).click()
    expect(page.locator(".ticket")).to_be_visible()
    expect(page.locator("#log .system")).to_have_count(3)


def test_a_refused_microphone_is_explained_and_cards_and_typing_do_instead(open_page):
    flags = ["--use-fake-device-for-media-stream", "--deny-permission-prompts"]
    page = open_page("/call/cinema/", flags, locale="es", viewport={"width": 360, "height": 680})
    page.get_by_role("button", name="Llamar").click()
    expect(page.get_by_role("alert")).to_contain_text("no tiene permiso para usar el micrófono")
    for card in ("Órbita cero", "Mañana 18:00", "Mañana, 21:00"):
        page.get_by_role("button", name=card).first.click()
    expect(page.get_by_role("log")).to_contain_text("Cuántas entradas")
    page.get_by_role("textbox").fill("tres entradas <i>")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Sí", exact=True).click()
    expect(page.locator(".ticket")).to_be_in_viewport()
    expect(page.get_by_role("log")).to_contain_text("tres entradas <i>")
    assert Booking.objects.get().seats == 3
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_a_call_by_keyboard_alone_and_its_ticket_after_a_reload(open_page):
    page = open_page("/call/cinema/")
    page.get_by_role("textbox").focus()
    page.keyboard.type(f"{REQUEST}\n")
    expect(page.get_by_role("log")).to_contain_text("¿Confirmo la reserva?")
    page.keyboard.press("Escape")
    expect(page.locator("#status")).to_have_text("Type, or tap an option", use_inner_text=True)
    for key in ("Shift+Tab", "Shift+Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".ticket")).to_be_visible()
    page.get_by_role("button", name="Español").press("Enter")
    expect(page.locator(".ticket")).to_contain_text(
        f"Código de reserva {Booking.objects.get().code}"
    )


def test_a_lost_connection_is_explained_and_gives_the_text_back(open_page):
    page = open_page("/")
    page.route_web_socket("**/ws/**", lambda route: route.on_message(lambda _: route.close()))
    page.get_by_role("link", name="Call the cinema").click()
    page.wait_for_load_state()
    page.get_by_role("textbox").fill(REQUEST)
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    expect(page.get_by_role("textbox")).to_have_value(REQUEST)


def test_a_call_embedded_in_another_site_keeps_its_ticket_and_is_rated(open_page, site):
    other_site = site.url.replace("127.0.0.1", "localhost")
    CallSettings.objects.create(embedding_origins=other_site)
    page = open_page(f"{other_site}/static/site.css")
    page.set_content(f'<iframe src="{site.url}/call/cinema/embed/" width="900" height="640">')
    call = page.frame_locator("iframe")
    expect(call.get_by_role("button", name="Call", exact=True)).to_be_visible()
    page.frames[1].wait_for_load_state()
    call.get_by_role("textbox").fill(REQUEST)
    call.get_by_role("button", name="Send").click()
    call.get_by_role("button", name="Sí", exact=True).click()
    expect(call.locator(".ticket")).to_be_visible()
    call.get_by_role("button", name="Hang up").click()
    call.get_by_role("button", name="4", exact=True).click()
    expect(call.get_by_text("Thank you!")).to_be_visible()
    expect(call.locator(".ticket")).to_be_visible()
    assert Call.objects.get().rating == 4


def test_a_caller_chooses_the_language(open_page):
    page = open_page("/call/reception/")
    page.locator("#language").select_option("ca")
    expect(page.locator(".hints ul:visible")).to_contain_text("Vull deixar")
    page.get_by_label("Your message").fill("ajuda")
    page.keyboard.press("Enter")
    expect(page.locator("#log .system").last).to_have_attribute("lang", "ca")
    page.locator("#language").select_option("en")
    expect(page.locator("#log .system").last).to_have_text("How can I help you?")


def test_the_english_page_starts_in_english_and_follows_the_caller(open_page):
    page = open_page("/call/reception/")
    expect(page.locator(".hints ul:visible")).to_have_attribute("lang", "en")
    page.get_by_label("Your message").fill("quería hablar con Informática")
    page.keyboard.press("Enter")
    replies = page.locator("#log .system")
    expect(replies).to_have_count(2)
    assert [reply.get_attribute("lang") for reply in replies.all()] == ["en", "es"]


def test_old_tickets_leave_the_question_on_a_phones_screen(open_page):
    page = open_page("/call/cinema/", locale="es", viewport={"width": 360, "height": 640})
    question = page.locator("#log .system").last

    def type_turn(text, answer):
        page.get_by_role("textbox").fill(text)
        page.keyboard.press("Enter")
        expect(question).to_contain_text(answer)
        expect(question).to_be_in_viewport(ratio=1)

    for tickets in (1, 2, 3):
        type_turn(REQUEST, "¿Confirmo la reserva?")
        type_turn("sí", "¿Desea algo más?")
        expect(page.locator(".ticket")).to_have_count(tickets)
        expect(page.locator(".ticket").last).to_be_in_viewport()
    page.reload()
    type_turn("quiero dos entradas", "película")
    expect(page.locator(".ticket")).to_have_count(3)
