// Plays a reply's phrases end to end as they arrive.
const LEAD_SECONDS = 0.02;

export class Speaker {
  #context;
  #sources = new Set();
  #nextStart = 0;
  #reply = null;

  constructor(context) {
    this.#context = context;
  }

  /** `onPlayed` is called once: when the reply has been heard, or when it is cut short. */
  begin(sampleRate, onPlayed) {
    this.stop();
    this.#reply = { sampleRate, onPlayed, isWhole: false };
    this.#context.resume();
  }

  add(pcm) {
    if (!this.#reply) return;
    const samples = Float32Array.from(new Int16Array(pcm), (sample) => sample / 32768);
    const buffer = this.#context.createBuffer(1, samples.length, this.#reply.sampleRate);
    buffer.copyToChannel(samples, 0);
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    source.connect(this.#context.destination);
    source.onended = () => this.#sources.delete(source) && this.#stopIfPlayed();
    this.#nextStart = Math.max(this.#nextStart, this.#context.currentTime + LEAD_SECONDS);
    source.start(this.#nextStart);
    this.#nextStart += buffer.duration;
    this.#sources.add(source);
  }

  end() {
    if (this.#reply) this.#reply.isWhole = true;
    this.#stopIfPlayed();
  }

  stop() {
    const reply = this.#reply;
    for (const source of this.#sources) source.stop();
    this.#sources.clear();
    this.#nextStart = 0;
    this.#reply = null;
    reply?.onPlayed();
  }

  get isSpeaking() {
    return this.#reply !== null;
  }

  #stopIfPlayed() {
    if (this.#reply?.isWhole && !this.#sources.size) this.stop();
  }
}
