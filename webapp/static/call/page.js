// The call page: what the caller presses, and what they see.
import { byId, element } from "../kit/dom.js";
import { Notes } from "../kit/notes.js";
import { Call } from "./call.js";

const METER_FLOOR_DB = -55;
const METER_RANGE_DB = 40;
const QUESTION_MARGIN_PX = 8;

const root = byId("call");
const [choices, partial, notice, level, survey] = [
  "choices",
  "partial",
  "notice",
  "level",
  "survey",
].map(byId);
const [scroller, log, receipts] = ["scroller", "log", "receipts"].map(byId);
const input = byId("composer").elements.text;
const language = byId("language");

let call = null;
// Kept until it is answered, so that a lost connection gives it back.
let unansweredText = "";

const notes = new Notes("caller", {
  send: (message) => call?.send(message),
  show(text, isOwn) {
    const bubble = element("p", {
      className: `bubble ${isOwn ? "caller" : "system"}`,
      textContent: text,
    });
    log.append(bubble);
    return bubble;
  },
});

const view = {
  onChange() {
    const state = call?.state ?? "idle";
    root.dataset.state = state;
    byId("skip-button").disabled = state !== "speaking";
    byId("microphone-button").ariaPressed = String(Boolean(call?.hasMicrophone));
  },
  onLevel(rms) {
    const share = Math.max(
      0,
      Math.min(1, (20 * Math.log10(rms) - METER_FLOOR_DB) / METER_RANGE_DB),
    );
    level.style.setProperty("--level", share);
    level.ariaValueNow = Math.round(share * 100);
  },
  onPartial(text) {
    partial.textContent = text;
    partial.hidden = text === null;
    scrollToLatest();
  },
  /** Shows a reply. Null is the same reply again, after a reconnection. */
  onReply(reply) {
    const hadFocus = choices.contains(document.activeElement);
    partial.hidden = true;
    if (!reply) {
      input.value ||= unansweredText;
      return;
    }
    if (reply.turn) unansweredText = "";
    input.lang = partial.lang = reply.language;
    // A caller who chose one language may ask aloud for another.
    if (language?.value && reply.turn) language.value = reply.language;
    htmx.swap(root, reply.html, { swapStyle: "none" });
    // Tickets go above the reply that brings one, so that they never come between it and the caller.
    const question = log.lastElementChild;
    if (reply.outcome) question.before(receipts);
    if (hadFocus) (choices.querySelector("button") ?? scroller).focus();
    scrollToLatest();
    keepInView(question);
  },
  onNote(message) {
    notes.receive(message);
    if (message.by === "caller") unansweredText = "";
    scrollToLatest();
  },
  onOpen: () => notes.resend(),
  onUnanswered: () => notes.giveUp(),
  onNotice(name) {
    view.onMessage(byId("notices").content.querySelector(`[data-notice="${name}"]`).textContent);
  },
  onMessage(text) {
    notice.textContent = text;
    notice.hidden = !text;
  },
  onEnd() {
    call = null;
    partial.hidden = true;
    input.value ||= unansweredText;
    unansweredText = "";
    notes.giveUp();
    choices.replaceChildren();
    // No question is left, and a ticket may be about to arrive.
    survey.before(receipts);
    survey.classList.remove("answered");
    survey.hidden = !log.querySelector(".caller");
    scrollToLatest();
    htmx.trigger("#receipts", "call-ended");
    view.onChange();
  },
};

function scrollToLatest() {
  scroller.scrollTop = scroller.scrollHeight;
}

/** Scrolls back if a small screen's cards have pushed the start of `bubble` off it. */
function keepInView(bubble) {
  const hiddenPx =
    scroller.getBoundingClientRect().top + QUESTION_MARGIN_PX - bubble.getBoundingClientRect().top;
  if (hiddenPx > 0) scroller.scrollTop -= hiddenPx;
}

function newCall() {
  view.onMessage("");
  log.before(receipts);
  log.replaceChildren();
  survey.hidden = true;
  call = new Call(view, root.dataset.caller);
  call.pushesToTalk = byId("push-to-talk").checked;
  call.language = language?.value ?? "";
  call.firstLanguage = root.dataset.firstLanguage;
  view.onChange();
  return call;
}

function takeTurn(message) {
  if (call?.isClosing) call.hangUp();
  view.onMessage("");
  (call ?? newCall()).connect(root.dataset.socket);
  call.takeTurn(message);
}

byId("call-button").onclick = async () => {
  if (call) return call.hangUp();
  const started = newCall();
  // The greeting waits until the caller has answered the browser's question.
  await started.unmute();
  started.connect(root.dataset.socket);
};

byId("microphone-button").onclick = () => {
  view.onMessage("");
  call.hasMicrophone ? call.mute() : call.unmute();
};

byId("push-to-talk").onchange = ({ target }) => {
  if (call) call.pushesToTalk = target.checked;
  view.onChange();
};

language?.addEventListener("change", () => {
  const hints = [...root.querySelectorAll(".hints ul")];
  for (const list of hints)
    list.hidden = list.lang !== (language.value || root.dataset.firstLanguage);
  if (call && !call.isClosing && !call.isTransferring && language.value)
    call.takeTurn({ type: "language", language: language.value });
});

const talk = byId("talk-button");
talk.onpointerdown = ({ pointerId }) => {
  talk.setPointerCapture(pointerId);
  call?.hold(true);
};
talk.addEventListener("keydown", ({ key }) => key === " " && call?.hold(true));
talk.onkeyup = talk.onpointerup = talk.onpointercancel = talk.onblur = () => call?.hold(false);
talk.oncontextmenu = (event) => event.preventDefault();

byId("skip-button").onclick = () => call.interrupt();
addEventListener("keydown", ({ key }) => key === "Escape" && call?.interrupt());

survey.addEventListener("htmx:afterRequest", ({ detail }) => {
  survey.classList.toggle("answered", detail.successful);
  survey.querySelector("p").focus();
});

byId("composer").onsubmit = (event) => {
  event.preventDefault();
  const text = input.value.trim();
  if (!text) return;
  input.value = "";
  if (call?.isTransferring) {
    notes.write(text);
    return scrollToLatest();
  }
  takeTurn({ type: "text", text });
  unansweredText = text;
};

choices.onclick = ({ target, detail: clickCount }) => {
  const button = target.closest("button");
  // The second half of a double click would land on the next question's options.
  if (!button || clickCount > 1 || call?.state === "thinking") return;
  takeTurn({ type: "choose", card: button.dataset.card });
};
