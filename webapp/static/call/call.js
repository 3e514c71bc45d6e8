// One call: the socket, the microphone and the speaker. It knows nothing of the page.
import { openMicrophone } from "../kit/microphone.js";
import { LiveVoice, Ringer } from "../kit/telephone.js";
import { Speaker } from "./speaker.js";

// On a stalled connection, old audio is better dropped than answered late.
const MAX_BUFFERED_BYTES = 1 << 20;
const RECONNECT_EVERY_MS = 1000;
const RECONNECT_FOR_MS = 25_000;
// People let go of a button on their last syllable.
const RELEASE_AFTER_MS = 200;

/**
 * A call from this browser. It reports to a `view`, which has onChange, onLevel, onPartial, onReply,
 * onNote, onOpen, onUnanswered, onNotice, onMessage and onEnd.
 */
export class Call {
  #view;
  #caller;
  #context;
  #speaker;
  #voice;
  #ringer;
  #transfer = null;
  #path = null;
  #socket = null;
  #closeMicrophone = null;
  #isOpeningMicrophone = false;
  #waitingTurns = [];
  #phase = "connecting";
  #isExplained = false;
  #lastReply = null;
  #giveUpAt = null;
  #isHeld = false;
  #releaseTimer = 0;
  /** Whether the microphone is sent only while `hold` is on. */
  pushesToTalk = false;
  /** The language that the caller chose. Empty follows what they say. */
  language = "";
  /** The language of the greeting, if the caller has chosen none. */
  firstLanguage = "";

  /** Make it inside a click or a key press: only then will a browser let it sound. */
  constructor(view, caller) {
    this.#caller = caller;
    this.#view = view;
    this.#context = new AudioContext();
    // Safari suspends it for a permission prompt or a phone call, and does not start it again.
    this.#context.onstatechange = ({ target }) =>
      /suspended|interrupted/.test(target.state) && target.resume().catch(() => {});
    this.#speaker = new Speaker(this.#context);
    this.#voice = new LiveVoice(this.#context);
    this.#ringer = new Ringer(this.#context);
  }

  get state() {
    if (this.#phase === "over") return "idle";
    if (this.#speaker.isSpeaking) return "speaking";
    if (this.#phase !== "open") return this.#phase;
    if (this.#transfer === "ringing") return "ringing";
    if (this.#transfer === "connected") return "through";
    if (!this.#isSendingSound) return "waiting";
    return this.#lastReply.takes_message ? "recording" : "listening";
  }

  get hasMicrophone() {
    return this.#closeMicrophone !== null;
  }

  /** Whether what the caller types is for a person. It stays so while a connection is mended. */
  get isTransferring() {
    return !this.isClosing && ["ringing", "connected", "ended"].includes(this.#transfer);
  }

  get isClosing() {
    return this.#phase === "closing";
  }

  get #isSendingSound() {
    return this.hasMicrophone && (this.#isHeld || !this.pushesToTalk);
  }

  connect(path) {
    if (this.#socket || this.#phase === "over") return;
    this.#path = path;
    this.#socket = new WebSocket(new URL(path, location.href.replace(/^http/, "ws")));
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onopen = () => {
      this.send({
        type: "start",
        sample_rate: this.#context.sampleRate,
        caller: this.#caller,
        language: this.language,
        first_language: this.firstLanguage,
        confirms_notes: true,
        resume: this.#lastReply?.resume,
      });
      this.#view.onOpen();
    };
    this.#socket.onmessage = ({ data }) =>
      typeof data === "string"
        ? this.#receive(JSON.parse(data))
        : (this.#transfer === "connected" ? this.#voice : this.#speaker).add(data);
    this.#socket.onclose = () => this.#closed();
  }

  async unmute() {
    if (this.hasMicrophone || this.#isOpeningMicrophone) return;
    this.#isOpeningMicrophone = true;
    try {
      this.#closeMicrophone = await openMicrophone(this.#context, {
        onFrame: (frame) => this.#capture(frame),
        onLost: () => {
          this.mute();
          this.#view.onNotice("missing");
        },
      });
    } catch (error) {
      if (this.#phase !== "over") this.#view.onNotice(error.reason ?? "missing");
    }
    this.#isOpeningMicrophone = false;
    this.#view.onChange();
  }

  mute() {
    this.#closeMicrophone?.();
    this.#closeMicrophone = null;
    this.#view.onLevel(0);
    this.#view.onChange();
  }

  hold(isHeld) {
    const set = () => {
      if (this.#isHeld === isHeld) return;
      this.#isHeld = isHeld;
      if (isHeld) this.#speaker.stop();
      this.send({ type: "talk", is_held: isHeld });
      this.#view.onChange();
    };
    clearTimeout(this.#releaseTimer);
    if (isHeld) set();
    else this.#releaseTimer = setTimeout(set, RELEASE_AFTER_MS);
  }

  /** Sends a typed or tapped turn. It waits for the greeting if the call is still connecting. */
  takeTurn(message) {
    if (this.#phase === "connecting") return this.#waitingTurns.push(message);
    this.#phase = "thinking";
    this.#speaker.stop();
    this.send(message);
    this.#view.onChange();
  }

  interrupt() {
    this.#speaker.stop();
  }

  /** Sends a message if the socket is open, and drops it otherwise. */
  send(message) {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(message));
  }

  hangUp() {
    this.send({ type: "hang_up" });
    this.#isExplained = true;
    this.#finish();
  }

  #receive(message) {
    switch (message.type) {
      case "hearing":
        return this.#view.onPartial(message.text);
      case "pause":
        this.#speaker.pause();
        break;
      case "resume":
        this.#view.onPartial(null);
        this.#speaker.resume();
        break;
      case "thinking":
        this.#phase = "thinking";
        break;
      case "filler":
        return this.#speaker.begin(message.sample_rate, () => {});
      case "reply":
        this.#reply(message);
        break;
      case "reply_end":
        return this.#speaker.end();
      case "transfer":
        this.#transfer = message.state;
        if (message.state === "connected") this.#speaker.stop();
        if (!this.isTransferring) this.#view.onUnanswered();
        break;
      case "said":
        if (this.#phase === "thinking" && message.by === "caller" && this.isTransferring)
          this.#phase = "open";
        this.#view.onNote(message);
        break;
      case "delivered":
        return this.#view.onNote(message);
      case "error":
        if (this.#phase === "thinking") this.#phase = "open";
        if (this.#phase === "connecting") this.hangUp();
        this.#view.onMessage(message.message);
        break;
      case "ended":
        this.#isExplained = true;
        if (message.message) this.#view.onMessage(message.message);
    }
    this.#changed();
  }

  #changed() {
    this.#ringer.isRinging = this.state === "ringing";
    this.#view.onChange();
  }

  #reply(message) {
    // After a reconnection, the server repeats its last reply, which may or may not have arrived.
    const isNew = message.turn !== this.#lastReply?.turn;
    [this.#phase, this.#lastReply, this.#giveUpAt] = ["open", message, null];
    // If a transfer is still going on, the server says so next.
    this.#transfer = null;
    this.#speaker.begin(message.sample_rate, () => this.#played(message.turn));
    this.#view.onReply(isNew ? message : null);
    for (const turn of this.#waitingTurns.splice(0)) this.takeTurn(turn);
  }

  #capture({ pcm, rms }) {
    this.#view.onLevel(this.#isSendingSound ? rms : 0);
    const isReady = this.#isSendingSound && this.#socket?.readyState === WebSocket.OPEN;
    if (isReady && this.#socket.bufferedAmount < MAX_BUFFERED_BYTES) this.#socket.send(pcm);
  }

  #played(turn) {
    if (this.isClosing) return this.#finish();
    this.send({ type: "played", turn });
    this.#changed();
  }

  #closed() {
    this.#ringer.isRinging = false;
    const wasCutOff = !this.#isExplained && this.#lastReply;
    if (wasCutOff) this.#giveUpAt ??= Date.now() + RECONNECT_FOR_MS;
    if (wasCutOff && Date.now() < this.#giveUpAt) {
      this.#phase = "connecting";
      this.#speaker.stop();
      this.#view.onChange();
      return setTimeout(() => this.#reconnect(), RECONNECT_EVERY_MS);
    }
    if (!this.#isExplained) this.#view.onNotice(this.#lastReply ? "dropped" : "unreachable");
    // The goodbye is still playing when the server hangs up.
    this.#phase = "closing";
    this.#speaker.isSpeaking ? this.#speaker.end() : this.#finish();
  }

  #reconnect() {
    this.#socket = null;
    this.connect(this.#path);
  }

  #finish() {
    [this.#phase, this.#ringer.isRinging] = ["over", false];
    if (this.#socket) {
      this.#socket.onclose = this.#socket.onmessage = null;
      this.#socket.close(1000);
    }
    this.#speaker.stop();
    this.mute();
    this.#context.close();
    this.#view.onEnd();
  }
}
