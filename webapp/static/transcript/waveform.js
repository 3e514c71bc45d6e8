// Draws only the seconds in view, from peaks that the server made, so length costs nothing.
import { clock } from "../kit/editing/words.js";

const PEAKS_PER_SECOND = 100;
const RULER_PIXELS = 16;
const SPEAKER_BAND_PIXELS = 3;
const SPEAKER_PIXELS = 17;
export const LABEL_PIXELS = 22;
const MAX_PIXELS_PER_SECOND = 800;
const TICK_SECONDS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600];

export class Waveform {
  #canvas;
  #overview;
  #scene;
  /** Each level has half as many peaks as the one before. */
  #levels = [new Uint8Array()];
  #loudest = 255;
  #isDue = false;
  start = 0;
  pixelsPerSecond = 70;

  /** Draws on two canvases. `scene()` gives `{segments, activeId, playhead, speakerColours}` when it is time to draw. */
  constructor(canvas, overview, scene) {
    [this.#canvas, this.#overview, this.#scene] = [canvas, overview, scene];
    new ResizeObserver(() => this.redraw()).observe(canvas);
  }

  set peaks(peaks) {
    this.#levels = [peaks];
    while (peaks.length > 1) {
      const finer = peaks;
      peaks = Uint8Array.from({ length: Math.ceil(finer.length / 2) }, (_, i) =>
        Math.max(finer[2 * i], finer[2 * i + 1] ?? 0),
      );
      this.#levels.push(peaks);
    }
    this.#loudest = Math.max(peaks[0] ?? 0, 32);
    this.zoom(1);
  }

  get duration() {
    return this.#levels[0].length / PEAKS_PER_SECOND;
  }

  get span() {
    return this.#canvas.clientWidth / this.pixelsPerSecond;
  }

  secondsAt(x) {
    return Math.min(Math.max(this.start + x / this.pixelsPerSecond, 0), this.duration);
  }

  scrollTo(start) {
    this.start = Math.max(Math.min(start, this.duration - this.span), 0);
    this.redraw();
  }

  reveal(start, end = start) {
    if (start < this.start || end > this.start + this.span) this.scrollTo(start - this.span * 0.1);
  }

  zoom(factor, around = this.start + this.span / 2) {
    const offset = (around - this.start) * this.pixelsPerSecond;
    const whole = this.#canvas.clientWidth / (this.duration || Infinity);
    this.pixelsPerSecond = Math.max(
      Math.min(this.pixelsPerSecond * factor, MAX_PIXELS_PER_SECOND),
      whole,
    );
    this.scrollTo(around - offset / this.pixelsPerSecond);
  }

  redraw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      const style = getComputedStyle(this.#canvas);
      const colour = (name) => style.getPropertyValue(`--${name}`);
      const scene = this.#scene();
      this.#drawDetail(scene, colour);
      this.#drawOverview(scene, colour);
    });
  }

  #drawDetail({ segments, activeId, playhead, speakerColours }, colour) {
    const [pen, width, height] = cleared(this.#canvas);
    const x = (seconds) => (seconds - this.start) * this.pixelsPerSecond;
    const labelTop = height - LABEL_PIXELS;
    for (const segment of segments) {
      const [left, right] = [x(segment.start), x(segment.end)];
      if (right < 0 || left > width) continue;
      const isActive = segment.id === activeId;
      pen.fillStyle = colour(isActive ? "accent-wash" : "paper");
      pen.fillRect(left, RULER_PIXELS, right - left, height);
      const speakerColour = colour(speakerColours.of(segment.speaker));
      pen.fillStyle = speakerColour;
      if (segment.speaker) pen.fillRect(left, RULER_PIXELS, right - left, SPEAKER_BAND_PIXELS);
      if (right - left < 6) continue;
      pen.fillStyle = colour(isActive ? "accent" : "line");
      pen.fillRect(left, labelTop, right - left - 1, LABEL_PIXELS);
      for (const edge of [left, right - 2]) pen.fillRect(edge, RULER_PIXELS, 2, height);
      if (right - left < 30) continue;
      pen.save();
      pen.beginPath();
      pen.rect(left, RULER_PIXELS, right - left - 6, height);
      pen.clip();
      pen.fillStyle = speakerColour;
      pen.fillText(segment.speaker ?? "", Math.max(left, 0) + 6, RULER_PIXELS + SPEAKER_PIXELS - 2);
      pen.fillStyle = colour(isActive ? "on-accent" : "ink");
      pen.fillText(segment.text.slice(0, 300), Math.max(left, 0) + 6, height - 7);
      pen.restore();
    }
    pen.fillStyle = colour("muted");
    this.#drawPeaks(
      pen,
      this.start,
      this.pixelsPerSecond,
      width,
      RULER_PIXELS + SPEAKER_PIXELS,
      labelTop,
    );
    const step =
      TICK_SECONDS.find((seconds) => seconds * this.pixelsPerSecond > 80) ?? TICK_SECONDS.at(-1);
    for (let tick = Math.floor(this.start / step); x(tick * step) < width; tick++) {
      pen.fillRect(x(tick * step), 2, 1, RULER_PIXELS - 4);
      pen.fillText(clock(tick * step, step < 1 ? 1 : 0), x(tick * step) + 4, 12);
    }
    pen.fillStyle = colour("danger");
    pen.fillRect(x(playhead) - 1, 0, 2, height);
  }

  #drawOverview({ playhead }, colour) {
    const [pen, width, height] = cleared(this.#overview);
    if (!this.duration) return;
    const scale = width / this.duration;
    pen.fillStyle = colour("line");
    this.#drawPeaks(pen, 0, scale, width, 0, height);
    pen.strokeStyle = colour("accent");
    pen.strokeRect(this.start * scale + 0.5, 0.5, Math.max(this.span * scale - 1, 3), height - 1);
    pen.fillStyle = colour("danger");
    pen.fillRect(playhead * scale, 0, 1, height);
  }

  #drawPeaks(pen, start, pixelsPerSecond, width, top, bottom) {
    const wanted = Math.floor(Math.log2(PEAKS_PER_SECOND / pixelsPerSecond));
    const level = Math.min(Math.max(wanted, 0), this.#levels.length - 1);
    const peaks = this.#levels[level];
    const index = (x) =>
      Math.floor(((start + x / pixelsPerSecond) * PEAKS_PER_SECOND) / 2 ** level);
    pen.beginPath();
    for (let x = 0; x < width && index(x) < peaks.length; x++) {
      const peak = Math.max(...peaks.subarray(index(x), Math.max(index(x + 1), index(x) + 1)));
      const tall = Math.max((peak / this.#loudest) * (bottom - top - 4), 1);
      pen.rect(x, (top + bottom - tall) / 2, 1, tall);
    }
    pen.fill();
  }
}

function cleared(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "12px system-ui, sans-serif";
  return [pen, width, height];
}
