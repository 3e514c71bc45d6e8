// Carries one dictation's sound to the site, through any number of connections.
// webapp/transcripts/dictation/consumer.py describes the messages.
import { forget, keep } from "./shelf.js";

const RECONNECT_MS = 2000;
// The site speaks every second. A dead connection may otherwise go unnoticed for minutes.
const SILENT_MS = 15_000;

/** Fires `partial`, `state` and `refused` with the site's messages, and `lost` if a connection ends. */
export class Courier extends EventTarget {
  #path;
  #socket = null;
  #watchdog = 0;
  #take = null;
  /** The pieces that the site has not yet saved. */
  #pieces = [];
  #sampleCount = 0;
  #isLive = false;
  #isEnding = false;
  /** Whether the browser has kept every piece that it was given. */
  isKept = true;

  constructor(path) {
    super();
    this.#path = path;
  }

  get hasUnsaved() {
    return this.#pieces.length > 0;
  }

  /** Whether the site has yet to confirm the take's end. */
  get isEnding() {
    return this.#isEnding;
  }

  get seconds() {
    return this.#take ? this.#sampleCount / this.#take.rate : 0;
  }

  /** Connects before there is sound, so that the recogniser is ready for the first word. */
  warmUp() {
    if (this.#socket) this.#send({ type: "listen" });
    else this.#connect({ wantsWords: true });
  }

  /** Starts a take, which is `{id, rate, engine, path, user}`, or carries on with it. */
  begin(take) {
    [this.#isLive, this.#isEnding] = [true, false];
    if (!this.#take) {
      this.#take = take;
      this.#introduce();
    }
    this.warmUp();
  }

  /** Takes the next samples. */
  add(pcm) {
    const piece = { take: this.#take, start: this.#sampleCount, pcm };
    this.#sampleCount += pcm.length;
    this.#pieces.push(piece);
    keep(piece).then((isKept) => (this.isKept &&= isKept));
    this.#send(pcm);
  }

  end() {
    [this.#isLive, this.#isEnding] = [false, true];
    this.#send({ type: "end" });
  }

  /** Sends the pieces that an earlier page left, and ends their take. */
  deliver(pieces) {
    [this.#take, this.#pieces, this.#isEnding] = [pieces[0].take, pieces, true];
    this.#connect({ wantsWords: false });
  }

  /** Hangs up for good. What is unsaved stays in the browser. */
  close() {
    this.#isLive = this.#isEnding = false;
    this.#hangUp();
  }

  #connect({ wantsWords }) {
    const socket = new WebSocket(new URL(this.#path, location.href.replace(/^http/, "ws")));
    this.#socket = socket;
    this.#expectNews();
    socket.onopen = () => {
      this.#introduce();
      for (const { pcm } of this.#pieces) this.#send(pcm);
      // The recogniser starts after the backlog, which the workers will hear.
      if (this.#isEnding) this.#send({ type: "end" });
      else if (wantsWords || this.#isLive) this.#send({ type: "listen" });
    };
    socket.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    socket.onclose = () => this.#lose();
  }

  #introduce() {
    if (!this.#take) return;
    const { id, rate, engine } = this.#take;
    const start = this.#pieces[0]?.start ?? this.#sampleCount;
    this.#send({ type: "begin", id, rate, engine, start });
  }

  #send(message) {
    if (this.#socket?.readyState !== WebSocket.OPEN) return;
    this.#socket.send(message instanceof Int16Array ? message : JSON.stringify(message));
  }

  #receive(message) {
    this.#expectNews();
    if (message.type === "refused") {
      this.#release(Infinity);
      this.close();
    } else if (message.type === "state") {
      this.#release(message.saved_samples ?? 0);
      if (message.is_last && !this.hasUnsaved) this.#isEnding = false;
    }
    this.dispatchEvent(new CustomEvent(message.type, { detail: message }));
  }

  #release(savedSamples) {
    if (!this.hasUnsaved) return;
    this.#pieces = this.#pieces.filter(({ start, pcm }) => start + pcm.length > savedSamples);
    forget(this.#take.id, this.#pieces[0]?.start ?? savedSamples);
  }

  #expectNews() {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#lose(), SILENT_MS);
  }

  #lose() {
    this.#hangUp();
    const hasWork = () => this.#isLive || this.#isEnding;
    setTimeout(() => hasWork() && !this.#socket && this.#connect({}), RECONNECT_MS);
    if (hasWork()) this.dispatchEvent(new Event("lost"));
  }

  #hangUp() {
    clearTimeout(this.#watchdog);
    if (!this.#socket) return;
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
    this.#socket = null;
  }
}
