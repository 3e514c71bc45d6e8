// Plays a recording or a video, or a stretch of it, from a file that the browser fetches in ranges.

export class Player extends EventTarget {
  #audio;
  #stretch = null;
  #timer = 0;
  loops = false;

  constructor(element = new Audio()) {
    super();
    this.#audio = element;
    for (const name of ["play", "pause", "seeking", "timeupdate", "ratechange"]) {
      this.#audio.addEventListener(name, () => this.#tick());
    }
    this.#audio.onended = () => this.#finishStretch();
  }

  set source(url) {
    if (this.#audio.getAttribute("src") !== url) this.#audio.src = url;
  }

  set speed(speed) {
    this.#audio.playbackRate = this.#audio.defaultPlaybackRate = speed;
  }

  get seconds() {
    return this.#audio.currentTime;
  }

  get isPlaying() {
    return !this.#audio.paused;
  }

  /** It keeps playing, or not, as it was. */
  seek(seconds) {
    const { start, end } = this.#stretch ?? {};
    if (!(start <= seconds && seconds < end)) this.#stretch = null;
    this.#audio.currentTime = Math.max(seconds, 0);
  }

  /** `stretch` is `{start, end, canLoop}`. Without one, it plays on from where it is. */
  play(stretch = null, from = stretch?.start) {
    this.#stretch = stretch;
    if (stretch) this.#audio.currentTime = Math.max(from, 0);
    // It is refused before the first click, and when a later request overtakes it.
    this.#audio.play().catch(() => {});
  }

  pause() {
    this.#audio.pause();
  }

  #tick() {
    clearTimeout(this.#timer);
    if (this.isPlaying && this.seconds >= this.#stretch?.end) this.#finishStretch();
    // `timeupdate` alone comes too seldom to stop at the end of a word.
    if (this.isPlaying) this.#timer = setTimeout(() => this.#tick(), 16);
    this.dispatchEvent(new Event("tick"));
  }

  #finishStretch() {
    this.loops && this.#stretch?.canLoop ? this.play(this.#stretch) : this.pause();
  }
}
