// Live dictation: the microphone, the words as they come, and how much is safe.
import { byId, element } from "../kit/dom.js";
import { newId } from "../kit/editing/ids.js";
import { MicrophoneError, openMicrophone } from "../kit/microphone.js";
import { request, showRefusal } from "../kit/refusals.js";
import { Courier } from "./courier.js";
import "./leftovers.js";

// A quarter as many messages and writes, for a delay that nobody notices.
const FRAMES_IN_A_PIECE = 4;
// People press Stop as they say the last sound.
const TAIL_MS = 300;
const NEAR_THE_END_PIXELS = 60;
const SILENCE_DB = -120;

const page = byId("dictation");
const { dictation: path, user, maxSeconds } = page.dataset;
const [button, text, words, partial] = ["talk", "text", "words", "partial"].map(byId);
const { engine } = page.elements;
const courier = new Courier(path);
/** By id. Each is `{start, span}`. */
const segments = new Map();
let take = null;
let frames = [];
/** Closes the microphone, while that is open. */
let closeMicrophone = null;
let isSignedOut = false;

/** A screen reader would repeat a remark each time that it was written. */
function remark(name) {
  const line = byId("remark");
  const sentence = line.dataset[name] ?? "";
  if (line.textContent !== sentence) line.textContent = sentence;
}

function sendFrames() {
  if (!frames.length) return;
  const pcm = new Int16Array(frames.length * frames[0].length);
  for (const [index, frame] of frames.entries()) pcm.set(frame, index * frame.length);
  frames = [];
  courier.add(pcm);
  byId("clock").value = new Date(courier.seconds * 1000).toISOString().slice(12, 19);
}

function onFrame({ pcm, rms }) {
  byId("level").value = Math.max(20 * Math.log10(rms), SILENCE_DB);
  if (frames.push(pcm) === FRAMES_IN_A_PIECE) sendFrames();
  // With a second to spare for the tail.
  if (courier.seconds >= maxSeconds - 1 && !button.disabled) stop().then(() => giveUp("full"));
}

async function start() {
  // A take keeps its rate, even if it is carried on with another microphone.
  const context = new AudioContext({ sampleRate: take?.rate });
  try {
    const onLost = () => stop().then(() => showRefusal(page.dataset.unplugged));
    // Nothing is played that could echo, and the browser's noise filter eats faint sounds.
    const close = await openMicrophone(context, { onFrame, onLost, isRaw: true });
    const awake = navigator.wakeLock?.request().catch(() => null);
    closeMicrophone = async () => {
      close();
      context.close();
      (await awake)?.release();
    };
  } catch (error) {
    context.close();
    if (!(error instanceof MicrophoneError)) throw error;
    return remark(error.reason);
  }
  if (!take) {
    take = { id: newId(), rate: context.sampleRate, engine: engine.value, path, user };
    navigator.locks.request(take.id, () => new Promise(() => {}));
  }
  courier.begin(take);
  engine.disabled = true;
  page.dataset.state = "live";
  showRefusal("");
  remark("listening");
}

async function stop() {
  const close = closeMicrophone;
  if (!close) return;
  [closeMicrophone, button.disabled] = [null, true];
  await new Promise((resolve) => setTimeout(resolve, TAIL_MS));
  close();
  // The site may have refused the dictation during the tail.
  if (page.dataset.state === "over") return;
  sendFrames();
  courier.end();
  [page.dataset.state, button.disabled, byId("level").value] = ["stopped", false, SILENCE_DB];
  remark("saving");
}

/** Leaves the text to be read, with no way to add to it. */
function giveUp(cause) {
  closeMicrophone?.();
  [closeMicrophone, page.dataset.state] = [null, "over"];
  showRefusal(page.dataset[cause] ?? cause);
  remark("");
}

/** Keeps the last words in view, unless the person has scrolled back. */
function showText({ partial: partialText, segments: changed = [] }) {
  const isAtEnd = text.scrollHeight - text.scrollTop - text.clientHeight < NEAR_THE_END_PIXELS;
  for (const { id, start, text: said, is_deleted, is_draft } of changed) {
    segments.get(id)?.span.remove();
    segments.delete(id);
    if (is_deleted) continue;
    const span = element("span", { textContent: `${said || "[…]"} ` });
    span.classList.toggle("draft", is_draft);
    const later = [...segments.values()].filter((each) => each.start > start);
    words.insertBefore(span, later.sort((a, b) => a.start - b.start)[0]?.span ?? null);
    segments.set(id, { start, span });
  }
  partial.textContent = partialText;
  if (isAtEnd) text.scrollTop = text.scrollHeight;
}

function showState(state) {
  showText(state);
  if (isSignedOut) showRefusal("");
  isSignedOut = false;
  if (state.url) Object.assign(byId("open"), { href: state.url, hidden: false });
  byId("copy").hidden = !segments.size;
  byId("trouble").hidden = !state.error;
  byId("trouble").lastElementChild.textContent = state.error ?? "";
  if (page.dataset.state === "live") remark(state.hearing);
  else if (courier.isEnding) remark("saving");
  else if (page.dataset.state === "stopped") remark(state.is_revising ? "revising" : "saved");
}

/** A socket is not told why it is refused, but a page is. */
async function explainLoss() {
  remark(courier.isKept ? "offline" : "unkept");
  const { cause, error } = await request(location.href);
  isSignedOut ||= cause === "signed_out";
  if (cause === "signed_out") showRefusal(error);
  if (["deleted", "no_access"].includes(cause)) {
    courier.close();
    giveUp(error);
  }
}

courier.addEventListener("partial", ({ detail }) => showText(detail));
courier.addEventListener("state", ({ detail }) => showState(detail));
courier.addEventListener("refused", ({ detail }) => giveUp(detail.error));
courier.addEventListener("lost", explainLoss);

button.onclick = async ({ detail: clickCount }) => {
  if (clickCount > 1 || button.ariaBusy) return;
  button.ariaBusy = "true";
  await (closeMicrophone ? stop() : start()).finally(() => (button.ariaBusy = null));
  button.focus();
};
byId("copy").onclick = async () => {
  await navigator.clipboard.writeText((words.textContent + partial.textContent).trim());
  remark("copied");
};

addEventListener("pagehide", sendFrames);
// Unsaved sound would wait in this browser until the corpus is next opened.
addEventListener("beforeunload", (event) => {
  if (closeMicrophone || courier.hasUnsaved) event.preventDefault();
});

courier.warmUp();
