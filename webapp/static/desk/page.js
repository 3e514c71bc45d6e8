// The staff page: it rings, and once answered carries the caller's voice and this person's.
import { openMicrophone } from "../kit/microphone.js";
import { LiveVoice, Ringer } from "../kit/telephone.js";

const RECONNECT_MS = 2000;
const TEST_RING_MS = 1200;

const [desk, ringing, said, composer, noMicrophone] = ["desk", "ringing", "said", "composer", "no-microphone"].map((id) =>
  document.getElementById(id),
);
const title = document.title;
const context = new AudioContext();
const [voice, ringer] = [new LiveVoice(context), new Ringer(context)];
let socket = null;
let closeMicrophone = null;

const send = (message) => socket.readyState === WebSocket.OPEN && socket.send(message);
const tell = (type, fields) => send(JSON.stringify({ type, ...fields }));

function show(state) {
  desk.dataset.state = state;
  document.title = state === "ringing" ? `☎ ${ringing.querySelector("span").textContent}` : title;
  ringer.isRinging = state === "ringing";
  if (state === "talking") return;
  closeMicrophone?.();
  closeMicrophone = null;
  noMicrophone.hidden = true;
  said.replaceChildren();
}

async function startTalking() {
  const onLost = () => (noMicrophone.hidden = false);
  const close = await openMicrophone(context, { onFrame: ({ pcm }) => send(pcm), onLost }).catch(onLost);
  if (!close) return;
  // The call may have ended while the browser asked for permission.
  desk.dataset.state === "talking" && !closeMicrophone ? (closeMicrophone = close) : close();
}

function note(text, className) {
  said.append(Object.assign(document.createElement("li"), { textContent: text, className }));
}

function receive(message) {
  if (message.type === "said") note(message.text, "");
  if (message.type !== "desk") return;
  htmx.swap(ringing, message.html.trim(), { swapStyle: "innerHTML" });
  document.getElementById("talking-for").textContent = message.talking_for;
  const isNewlyTalking = message.talking_for && desk.dataset.state !== "talking";
  show(message.talking_for ? "talking" : ringing.children.length ? "ringing" : "free");
  if (isNewlyTalking) startTalking();
  htmx.trigger(document.body, "desk-changed");
}

function connect() {
  socket = new WebSocket(new URL(desk.dataset.socket, location.href.replace(/^http/, "ws")));
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => (typeof data === "string" ? receive(JSON.parse(data)) : voice.add(data));
  socket.onclose = () => {
    show("offline");
    setTimeout(connect, RECONNECT_MS);
  };
}

addEventListener("click", () => context.resume(), true);
addEventListener("beforeunload", (event) => desk.dataset.state === "talking" && event.preventDefault());

ringing.onclick = ({ target }) => {
  const { answer, decline } = target.closest("button")?.dataset ?? {};
  if (answer) tell("answer", { transfer: answer, sample_rate: context.sampleRate });
  if (decline) tell("decline", { transfer: decline });
};

document.getElementById("hang-up").onclick = () => tell("hang_up");

document.getElementById("test-ring").onclick = () => {
  ringer.isRinging = true;
  setTimeout(() => (ringer.isRinging = desk.dataset.state === "ringing"), TEST_RING_MS);
};

composer.onsubmit = (event) => {
  event.preventDefault();
  const text = composer.elements.text.value.trim();
  if (!text) return;
  tell("text", { text });
  note(text, "own");
  composer.reset();
};

connect();
