// Plays a reply's phrases end to end as they arrive.
import { toBuffer } from "../kit/telephone.js";

const LEAD_SECONDS = 0.02;

export class Speaker {
  #context;
  /** Phrases that have not been heard to their end, each with its source unless paused. */
  #phrases = [];
  #nextStart = 0;
  #reply = null;
  isPaused = false;

  constructor(context) {
    this.#context = context;
  }

  get isSpeaking() {
    return this.#reply !== null && !this.isPaused;
  }

  /** `onPlayed` is called once: when the reply has been heard, or when it is cut short. */
  begin(sampleRate, onPlayed) {
    this.stop();
    this.#reply = { sampleRate, onPlayed, isWhole: false };
    this.#context.resume();
  }

  add(pcm) {
    if (!this.#reply) return;
    this.#phrases.push({ buffer: toBuffer(this.#context, pcm, this.#reply.sampleRate) });
    if (!this.isPaused) this.#schedule(this.#phrases.at(-1));
  }

  end() {
    if (this.#reply) this.#reply.isWhole = true;
    this.#stopIfPlayed();
  }

  pause() {
    for (const phrase of this.#phrases.filter(({ source }) => source)) {
      phrase.source.onended = null;
      phrase.source.stop();
      phrase.source = null;
    }
    this.#nextStart = 0;
    this.isPaused = this.#reply !== null;
  }

  /** From the start of the phrase that was cut, as a person would. */
  resume() {
    if (!this.isPaused) return;
    this.isPaused = false;
    for (const phrase of this.#phrases) this.#schedule(phrase);
    this.#stopIfPlayed();
  }

  stop() {
    const reply = this.#reply;
    this.#reply = null;
    this.pause();
    this.#phrases = [];
    reply?.onPlayed();
  }

  #schedule(phrase) {
    phrase.source = new AudioBufferSourceNode(this.#context, { buffer: phrase.buffer });
    phrase.source.connect(this.#context.destination);
    phrase.source.onended = () => {
      this.#phrases = this.#phrases.filter((other) => other !== phrase);
      this.#stopIfPlayed();
    };
    this.#nextStart = Math.max(this.#nextStart, this.#context.currentTime + LEAD_SECONDS);
    phrase.source.start(this.#nextStart);
    this.#nextStart += phrase.buffer.duration;
  }

  #stopIfPlayed() {
    if (this.#reply?.isWhole && !this.#phrases.length) this.stop();
  }
}
