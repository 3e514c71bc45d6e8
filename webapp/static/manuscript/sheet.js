// The page, levelled, with its lines' outlines; and drawing, moving and reshaping them.
import { setAttributes, svg } from "../kit/dom.js";
import { box, handlesOf, hasArea, moved, pointOnPage, reshaped, trimmed } from "./shapes.js";

const MIN_DRAG_PX = 6;
const HANDLE_RADIUS_PX = 6;

export class Sheet {
  #editor;
  #frame;
  #zoom = 1;
  /** While the pointer is down: `{from, handle, id, shape}`. */
  #drag = null;

  constructor(frame, editor) {
    [this.#frame, this.#editor] = [frame, editor];
    [this.picture, this.paper, this.image] = ["svg", "g", "image"].map((tag) =>
      frame.querySelector(tag),
    );
    this.picture.onpointerdown = (event) => this.#press(event);
    this.picture.onpointermove = (event) => this.#drag && this.#move(event);
    this.picture.onpointerup = () => this.#release();
    this.picture.onpointercancel = () => {
      this.#drag = null;
      this.draw();
    };
    // The text box keeps the focus.
    this.picture.onmousedown = (event) => event.preventDefault();
    new ResizeObserver(() => this.draw()).observe(this.picture);
  }

  zoom(factor) {
    this.#zoom = Math.min(Math.max(this.#zoom * factor, 0.4), 8);
    this.picture.style.width = `${100 * this.#zoom}%`;
    this.reveal();
  }

  draw() {
    const { page, lines, activeId, base } = this.#editor;
    if (!page) return;
    const { width, height, number, skew_degrees: skew } = page;
    const [cos, sin] = [Math.cos, Math.sin].map((part) => Math.abs(part((skew * Math.PI) / 180)));
    const [across, down] = [width * cos + height * sin, width * sin + height * cos];
    setAttributes(this.picture, {
      viewBox: [(width - across) / 2, (height - down) / 2, across, down].join(" "),
    });
    setAttributes(this.paper, { transform: `rotate(${-skew} ${width / 2} ${height / 2})` });
    const href = `${base}pages/${number}.jpg`;
    if (this.image.getAttribute("href") !== href)
      setAttributes(this.image, { href, width, height });

    const { id: draggedId, shape: dragged } = this.#drag ?? {};
    const shown = lines.map((line) =>
      dragged && line.id === draggedId ? { ...line, labels: dragged } : line,
    );
    if (dragged && !draggedId) shown.push({ id: "", labels: dragged });
    const outline = ({ id, labels, status }) =>
      svg("polygon", {
        points: labels.polygon.join(" "),
        "data-line": id,
        class: id === activeId ? "active" : (status ?? "active"),
      });
    this.#frame.querySelector(".outlines").replaceChildren(...shown.map(outline));

    const active = shown.find(({ id }) => id === activeId);
    const r = (HANDLE_RADIUS_PX * across) / (this.picture.clientWidth || 1);
    const handles = Object.entries(active ? handlesOf(active.labels) : {});
    this.#frame
      .querySelector(".handles")
      .replaceChildren(
        ...handles.map(([name, [cx, cy]]) => svg("circle", { cx, cy, r, "data-handle": name })),
      );
  }

  reveal() {
    const line = this.#frame.querySelector("polygon.active")?.getBoundingClientRect();
    const frame = this.#frame.getBoundingClientRect();
    if (!line || this.#drag) return;
    if (line.top < frame.top || line.bottom > frame.bottom)
      this.#frame.scrollTop += (line.top + line.bottom - frame.top - frame.bottom) / 2;
    if (line.left < frame.left || line.left > frame.right)
      this.#frame.scrollLeft += line.left - frame.left - 20;
  }

  #onPage([x, y]) {
    const point = new DOMPoint(x, y).matrixTransform(this.paper.getScreenCTM().inverse());
    return [point.x, point.y];
  }

  #press({ target: { dataset }, clientX, clientY, pointerId, button }) {
    if (button || !this.#editor.page) return;
    this.picture.setPointerCapture(pointerId);
    this.#drag = {
      from: [clientX, clientY],
      handle: dataset.handle,
      id: dataset.handle ? this.#editor.activeId : dataset.line,
    };
    this.#editor.focus(this.#drag.id);
  }

  #move({ clientX, clientY }) {
    const { from, handle, id, shape } = this.#drag;
    const [width, height] = [clientX - from[0], clientY - from[1]];
    if (!shape && Math.hypot(width, height) < MIN_DRAG_PX) return;
    const [start, here] = [from, [clientX, clientY]].map((point) => this.#onPage(point));
    const labels = id && this.#editor.store.get(id).labels;
    const { page } = this.#editor;
    if (handle) this.#drag.shape = trimmed(reshaped(labels, handle, pointOnPage(here, page)), page);
    else if (id) this.#drag.shape = moved(labels, [here[0] - start[0], here[1] - start[1]], page);
    else {
      const [left, top] = [Math.min(clientX, from[0]), Math.min(clientY, from[1])];
      const [across, down] = [width, height].map((side) => Math.max(Math.abs(side), MIN_DRAG_PX));
      const drawn = trimmed(
        box(([x, y]) => this.#onPage([left + x * across, top + y * down])),
        page,
      );
      this.#drag.shape = hasArea(drawn) ? drawn : null;
    }
    this.draw();
  }

  #release() {
    const { id, shape } = this.#drag ?? {};
    this.#drag = null;
    if (!shape) return;
    if (!id) this.#editor.add(shape);
    // A key, or another person's deletion, may have taken the editor off that line meanwhile.
    else if (id === this.#editor.active?.id) this.#editor.reshape(shape);
    else this.draw();
  }
}
