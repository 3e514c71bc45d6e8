// The staff page: it rings, and once answered carries the caller's voice and this person's.
import { byId, element } from "../kit/dom.js";
import { openMicrophone } from "../kit/microphone.js";
import { Notes } from "../kit/notes.js";
import { LiveVoice, Ringer } from "../kit/telephone.js";

const RECONNECT_MS = 2000;
const TEST_RING_MS = 1200;

const [desk, ringing, said, composer] = ["desk", "ringing", "said", "composer"].map(byId);
const [noMicrophone, callNotice] = ["no-microphone", "call-notice"].map(byId);
const title = document.title;
const context = new AudioContext();
const [voice, ringer] = [new LiveVoice(context), new Ringer(context)];
let socket = null;
let closeMicrophone = null;

const send = (message) => socket.readyState === WebSocket.OPEN && socket.send(message);
const tell = (type, fields) => send(JSON.stringify({ type, ...fields }));

const notes = new Notes("desk", {
  send: (message) => send(JSON.stringify(message)),
  show: (text, isOwn) =>
    said.appendChild(element("li", { textContent: text, className: isOwn ? "own" : "" })),
});

function showNotice(text) {
  callNotice.textContent = text;
  callNotice.hidden = !text;
}

function show(state) {
  desk.dataset.state = state;
  document.title = state === "ringing" ? `☎ ${ringing.querySelector("span").textContent}` : title;
  ringer.isRinging = state === "ringing";
  if (state === "talking") return;
  closeMicrophone?.();
  closeMicrophone = null;
  noMicrophone.hidden = true;
  notes.giveUp();
  // Left in its box, a half-typed line would be hidden now and sent to the next caller.
  const draft = takeTyped();
  if (draft) notes.keepDraft(draft);
}

function takeTyped() {
  const text = composer.elements.text.value.trim();
  composer.reset();
  return text;
}

async function startTalking() {
  const onLost = () => (noMicrophone.hidden = false);
  const close = await openMicrophone(context, { onFrame: ({ pcm }) => send(pcm), onLost }).catch(
    onLost,
  );
  if (!close) return;
  // The call may have ended while the browser asked for permission.
  if (desk.dataset.state === "talking" && !closeMicrophone) closeMicrophone = close;
  else close();
}

function receive(message) {
  if (message.type === "desk") update(message);
  else if (message.type === "error") showNotice(message.message);
  else notes.receive(message);
}

function update(message) {
  // The last conversation stays until another is answered, also across a reconnection.
  if (message.transfer && message.transfer !== said.dataset.transfer) {
    said.dataset.transfer = message.transfer;
    said.replaceChildren();
  }
  if (message.transfer) showNotice(message.notice);
  htmx.swap(ringing, message.html.trim(), { swapStyle: "innerHTML" });
  byId("talking-for").textContent = message.talking_for;
  byId("caller-number").textContent = message.caller_number;
  htmx.swap(byId("caller"), message.caller_html.trim(), { swapStyle: "innerHTML" });
  const isNewlyTalking = message.talking_for && desk.dataset.state !== "talking";
  show(message.talking_for ? "talking" : ringing.children.length ? "ringing" : "free");
  if (isNewlyTalking) startTalking();
  htmx.trigger(document.body, "desk-changed");
}

function connect() {
  socket = new WebSocket(new URL(desk.dataset.socket, location.href.replace(/^http/, "ws")));
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) =>
    typeof data === "string" ? receive(JSON.parse(data)) : voice.add(data);
  socket.onclose = async () => {
    if (desk.dataset.state === "talking") showNotice(callNotice.dataset.cutOff);
    if (desk.dataset.state !== "signed-out") show("offline");
    // It goes on trying, since the person may sign in again in another tab.
    setTimeout(connect, RECONNECT_MS);
    const state = (await isSignedOut()) ? "signed-out" : "offline";
    if (socket.readyState !== WebSocket.OPEN) show(state);
  };
}

/** Asks whether the page now redirects to the sign-in, since a refused socket does not say why. */
async function isSignedOut() {
  const response = await fetch(location.href, { method: "HEAD", redirect: "manual" }).catch(
    () => null,
  );
  return response?.type === "opaqueredirect";
}

addEventListener("click", () => context.resume(), true);
addEventListener(
  "beforeunload",
  (event) => desk.dataset.state === "talking" && event.preventDefault(),
);

ringing.onclick = ({ target }) => {
  const { answer, decline } = target.closest("button")?.dataset ?? {};
  if (answer) tell("answer", { transfer: answer, sample_rate: context.sampleRate });
  if (decline) tell("decline", { transfer: decline });
};

byId("hang-up").onclick = () => tell("hang_up");

byId("test-ring").onclick = () => {
  ringer.isRinging = true;
  setTimeout(() => (ringer.isRinging = desk.dataset.state === "ringing"), TEST_RING_MS);
};

composer.onsubmit = (event) => {
  event.preventDefault();
  const text = takeTyped();
  if (text) notes.write(text);
};

connect();
