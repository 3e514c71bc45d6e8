// The sounds of a transfer: the ring, and then the other person's voice.
const RATE_HZ = 16_000;
// Enough in hand to ride out uneven arrival; past the limit, audio is dropped to catch up.
const LEAD_SECONDS = 0.08;
const MAX_LAG_SECONDS = 0.6;
const RING = { hertz: 425, gain: 0.08, seconds: 1.2, everyMs: 3500 };

export function toBuffer(context, pcm, sampleRate) {
  const samples = Float32Array.from(new Int16Array(pcm), (sample) => sample / 32768);
  const buffer = context.createBuffer(1, samples.length, sampleRate);
  buffer.copyToChannel(samples, 0);
  return buffer;
}

export class LiveVoice {
  #context;
  #nextStart = 0;

  constructor(context) {
    this.#context = context;
  }

  add(pcm) {
    const now = this.#context.currentTime;
    if (this.#nextStart > now + MAX_LAG_SECONDS) return;
    if (this.#nextStart < now) this.#nextStart = now + LEAD_SECONDS;
    const source = new AudioBufferSourceNode(this.#context, {
      buffer: toBuffer(this.#context, pcm, RATE_HZ),
    });
    source.connect(this.#context.destination);
    source.start(this.#nextStart);
    this.#nextStart += source.buffer.duration;
  }
}

export class Ringer {
  #context;
  #timer = 0;
  #tone = null;

  constructor(context) {
    this.#context = context;
  }

  set isRinging(isRinging) {
    if (isRinging === Boolean(this.#timer)) return;
    clearInterval(this.#timer);
    this.#tone?.disconnect();
    this.#timer = isRinging ? setInterval(() => this.#ring(), RING.everyMs) : 0;
    if (isRinging) this.#ring();
  }

  #ring() {
    const now = this.#context.currentTime;
    const oscillator = new OscillatorNode(this.#context, { frequency: RING.hertz });
    this.#tone?.disconnect();
    this.#tone = new GainNode(this.#context, { gain: 0 });
    this.#tone.gain
      .setTargetAtTime(RING.gain, now, 0.01)
      .setTargetAtTime(0, now + RING.seconds, 0.02);
    oscillator.connect(this.#tone).connect(this.#context.destination);
    oscillator.start(now);
    oscillator.stop(now + RING.seconds + 0.2);
  }
}
