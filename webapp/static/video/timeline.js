// The change curve with the changes on it, close up and whole; and dragging them.
const GRAB_PX = 7;
const MIN_FRAMES = 30;

export class Timeline {
  #editor;
  #canvas;
  #overview;
  #first = 0;
  #span = 500;

  constructor(canvas, overview, editor) {
    [this.#canvas, this.#overview, this.#editor] = [canvas, overview, editor];
    const scrub = (frameAt) => (x) => editor.goTo(frameAt(x), { follows: true });
    const inWhole = (x) => Math.floor((x / overview.clientWidth) * editor.seconds.length);
    onDrag(overview, () => scrub(inWhole));
    onDrag(canvas, (x) => this.#grab(x) ?? scrub((at) => this.#frameAt(at)));
    canvas.addEventListener(
      "pointermove",
      ({ offsetX }) => (canvas.style.cursor = this.#changeAt(offsetX) ? "ew-resize" : ""),
    );
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      if (event.ctrlKey) return this.zoom(Math.exp(-event.deltaY / 300));
      this.#first += ((event.deltaX || event.deltaY) * this.#span) / canvas.clientWidth;
      this.draw();
    });
    new ResizeObserver(() => this.draw()).observe(canvas);
  }

  zoom(factor) {
    this.#span = Math.min(Math.max(this.#span / factor, MIN_FRAMES), this.#editor.seconds.length);
    this.#first = this.#editor.frame - this.#span / 2;
    this.draw();
  }

  reveal() {
    const { frame } = this.#editor;
    if (frame < this.#first || frame >= this.#first + this.#span)
      this.#first = frame - this.#span / 4;
    this.draw();
  }

  draw() {
    const count = this.#editor.seconds.length;
    if (!count) return;
    this.#span = Math.min(this.#span, count);
    this.#first = Math.min(Math.max(this.#first, 0), count - this.#span);
    this.#paint(this.#canvas, this.#first, this.#span);
    this.#paint(this.#overview, 0, count)("--muted", 0.25, this.#first, this.#first + this.#span);
  }

  /** Returns what it paints bands with. */
  #paint(canvas, first, span) {
    const { curve, changes, activeId, frame } = this.#editor;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    const pen = canvas.getContext("2d");
    const style = getComputedStyle(canvas);
    pen.scale(devicePixelRatio, devicePixelRatio);
    const band = (colour, alpha, from, to, share = 1) => {
      Object.assign(pen, { fillStyle: style.getPropertyValue(colour), globalAlpha: alpha });
      pen.fillRect(
        ((from - first) / span) * width,
        height * (1 - share),
        Math.max(((to - from) / span) * width, 2),
        height * share,
      );
    };
    band("--paper", 1, first, first + span);
    const step = Math.ceil(span / width);
    for (let at = Math.floor(first / step) * step; at < first + span; at += step) {
      let highest = 0;
      for (const level of curve.subarray(at, at + step)) highest = Math.max(highest, level);
      band("--muted", 0.6, at, at + step, 0.02 + highest / 320);
    }
    for (const { id, labels } of changes)
      band(id === activeId ? "--amber" : "--accent", 0.5, labels.start_frame, labels.end_frame + 1);
    band("--danger", 1, frame + 0.5, frame + 0.5);
    return band;
  }

  #frameAt(x) {
    return Math.min(
      Math.max(Math.floor(this.#first + (x / this.#canvas.clientWidth) * this.#span), 0),
      this.#editor.seconds.length - 1,
    );
  }

  #changeAt(x) {
    const [from, to] = [x - GRAB_PX, x + GRAB_PX].map((at) => this.#frameAt(at));
    const frame = this.#frameAt(x);
    const distance = ({ labels }) =>
      Math.max(labels.start_frame - frame, frame - labels.end_frame, 0);
    const near = this.#editor.changes.filter(
      ({ labels }) => labels.start_frame <= to && from <= labels.end_frame,
    );
    return near.sort((a, b) => distance(a) - distance(b))[0];
  }

  /** Begins a drag. Near an end of a gradual change, that end moves; anywhere else on a change, all of it does. */
  #grab(x) {
    const change = this.#changeAt(x);
    if (!change) return null;
    const editor = this.#editor;
    const { start_frame: start, end_frame: end, kind } = change.labels;
    const grabbed = this.#frameAt(x);
    const reach = Math.min((GRAB_PX * this.#span) / this.#canvas.clientWidth, (end - start) / 3);
    const [movesStart, movesEnd] =
      kind === "cut" ? [true, true] : [grabbed < end - reach, grabbed > start + reach];
    const gesture = `drag ${performance.now()}`;
    let hasMoved = false;
    editor.focus(change.id);
    return (now) => {
      hasMoved ||= Math.abs(now - x) > 2;
      if (!hasMoved) return;
      const { first, last } = editor.roomFor(editor.store.get(change.id));
      const shift = Math.min(
        Math.max(this.#frameAt(now) - grabbed, movesStart ? first - start : start - end),
        movesEnd ? last - end : end - start,
      );
      editor.reshape(
        change.id,
        { start_frame: start + shift * movesStart, end_frame: end + shift * movesEnd },
        gesture,
      );
      editor.goTo((movesStart ? start : end) + shift);
    };
  }
}

/** Follows drags on a canvas. `begin(x)` returns what to do with each position until the pointer is lifted. */
function onDrag(canvas, begin) {
  canvas.onpointerdown = ({ offsetX, pointerId, button }) => {
    if (button) return;
    const move = begin(offsetX);
    move(offsetX);
    canvas.setPointerCapture(pointerId);
    canvas.onpointermove = (event) => void move(event.offsetX);
    canvas.onlostpointercapture = () => (canvas.onpointermove = null);
  };
}
