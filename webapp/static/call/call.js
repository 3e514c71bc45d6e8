// One call: the socket, the microphone and the speaker. It knows nothing of the page.
import { openMicrophone } from "./microphone.js";
import { Speaker } from "./speaker.js";

// On a stalled connection, old audio is better dropped than answered late.
const MAX_BUFFERED_BYTES = 1 << 20;

/** `view` has onChange, onLevel, onPartial, onReply, onNotice, onMessage and onEnd. */
export class Call {
  #view;
  #context;
  #speaker;
  #socket = null;
  #closeMicrophone = null;
  #isOpeningMicrophone = false;
  #waitingTurns = [];
  #phase = "connecting";
  #isExplained = false;

  /** Make it inside a click or a key press: only then will a browser let it sound. */
  constructor(view) {
    this.#view = view;
    this.#context = new AudioContext();
    this.#speaker = new Speaker(this.#context);
  }

  get state() {
    if (this.#phase === "over") return "idle";
    if (this.#speaker.isSpeaking) return "speaking";
    if (this.#phase === "open") return this.hasMicrophone ? "listening" : "waiting";
    return this.#phase;
  }

  get hasMicrophone() {
    return this.#closeMicrophone !== null;
  }

  connect(path) {
    if (this.#socket || this.#phase === "over") return;
    this.#socket = new WebSocket(new URL(path, location.href.replace(/^http/, "ws")));
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onopen = () => this.#send({ type: "start", sample_rate: this.#context.sampleRate });
    this.#socket.onmessage = ({ data }) =>
      typeof data === "string" ? this.#receive(JSON.parse(data)) : this.#speaker.add(data);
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

  /** A typed or tapped turn. It waits for the greeting if the call is still connecting. */
  takeTurn(message) {
    if (this.#phase === "connecting") return this.#waitingTurns.push(message);
    this.#phase = "thinking";
    this.#speaker.stop();
    this.#send(message);
    this.#view.onChange();
  }

  interrupt() {
    this.#speaker.stop();
  }

  hangUp() {
    this.#send({ type: "hang_up" });
    this.#isExplained = true;
    this.#finish();
  }

  get isClosing() {
    return this.#phase === "closing";
  }

  #receive(message) {
    switch (message.type) {
      case "hearing":
        return this.#view.onPartial(message.text);
      case "thinking":
        this.#phase = "thinking";
        break;
      case "reply":
        this.#phase = "open";
        this.#speaker.begin(message.sample_rate, () => this.#played(message.turn));
        this.#view.onReply(message);
        for (const turn of this.#waitingTurns.splice(0)) this.takeTurn(turn);
        break;
      case "reply_end":
        return this.#speaker.end();
      case "error":
        if (this.#phase === "thinking") this.#phase = "open";
        if (this.#phase === "connecting") this.hangUp();
        this.#view.onMessage(message.message);
        break;
      case "ended":
        this.#isExplained = true;
        if (message.message) this.#view.onMessage(message.message);
    }
    this.#view.onChange();
  }

  #capture({ pcm, rms }) {
    this.#view.onLevel(rms);
    const isReady = this.#socket?.readyState === WebSocket.OPEN;
    if (isReady && this.#socket.bufferedAmount < MAX_BUFFERED_BYTES) this.#socket.send(pcm);
  }

  #played(turn) {
    if (this.isClosing) return this.#finish();
    this.#send({ type: "played", turn });
    this.#view.onChange();
  }

  #closed() {
    if (!this.#isExplained) this.#view.onNotice(this.#phase === "connecting" ? "unreachable" : "dropped");
    // The goodbye is still playing when the server hangs up.
    this.#phase = "closing";
    this.#speaker.isSpeaking ? this.#speaker.end() : this.#finish();
  }

  #finish() {
    this.#phase = "over";
    if (this.#socket) {
      this.#socket.onclose = this.#socket.onmessage = null;
      this.#socket.close();
    }
    this.#speaker.stop();
    this.mute();
    this.#context.close();
    this.#view.onEnd();
  }

  #send(message) {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(message));
  }
}
