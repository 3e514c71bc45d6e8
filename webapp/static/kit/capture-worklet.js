// Runs on the audio thread: gathers the microphone's samples into 16-bit frames.
const FRAME_SECONDS = 0.032;

class Capture extends AudioWorkletProcessor {
  #frame = new Int16Array(Math.round(sampleRate * FRAME_SECONDS));
  #filled = 0;
  #energy = 0;

  process([[samples = []]]) {
    for (const sample of samples) {
      this.#frame[this.#filled++] = Math.max(-1, Math.min(1, sample)) * 32767;
      this.#energy += sample * sample;
      if (this.#filled === this.#frame.length) {
        this.port.postMessage({ pcm: this.#frame, rms: Math.sqrt(this.#energy / this.#filled) });
        this.#filled = this.#energy = 0;
      }
    }
    return true;
  }
}

registerProcessor("capture", Capture);
