// The manuscript editor's state, and what a person can do to the line that they are in.
import { byId } from "../kit/dom.js";
import { newId, Store } from "../kit/editing/store.js";
import { Undo } from "../kit/editing/undo.js";
import { tidy } from "../kit/editing/words.js";
import { byReadingOrder, pageNumberOf, placedBetween } from "./order.js";
import { boundsOf, box, frameOf, halves, moved, nearestAbove } from "./shapes.js";
import { Suggestions } from "./suggestions.js";
import { retyped, validatedOf, wordsOf, written } from "./text.js";

/** Edits a manuscript's lines. Fires `show` when the page or the line to show changes, `offer` when a suggestion is on offer, and `remark` with something to tell. */
export class Editor extends EventTarget {
  pages = [];
  page = null;
  activeId = null;
  box = byId("text");
  /** What the box held before the person's last key. */
  shownText = "";
  isComposing = false;
  suggestions = new Suggestions(this);

  constructor(settings) {
    super();
    this.base = settings.base;
    this.store = new Store(settings);
    this.undo = new Undo(this.store);
  }

  /** The text lines of every page, in reading order. */
  get allLines() {
    return this.store.all().toSorted(byReadingOrder);
  }

  /** The text lines of the page that is shown, in reading order. */
  get lines() {
    return this.store
      .all()
      .filter((line) => pageNumberOf(line) === this.page?.number)
      .sort(byReadingOrder);
  }

  get active() {
    const line = this.lines.find(({ id }) => id === this.activeId);
    // The server tidies spaces, which must not move the cursor of someone who has just typed one.
    return line && tidy(this.box.value) === tidy(line.text)
      ? { ...line, text: this.box.value }
      : line;
  }

  neighbour(step) {
    const lines = this.allLines;
    return lines[lines.findIndex(({ id }) => id === this.activeId) + step];
  }

  focus(id, from, to = from) {
    if (!id) return;
    const line = this.store.get(id);
    this.page = this.pages.find(({ number }) => number === pageNumberOf(line)) ?? this.page;
    if (id !== this.activeId) this.box.value = line.text;
    this.activeId = id;
    this.dispatchEvent(new Event("show"));
    this.box.focus({ preventScroll: true });
    this.box.setSelectionRange(from ?? validatedOf(line), to ?? validatedOf(line));
  }

  turnTo(page) {
    if (!page) return;
    [this.page, this.activeId] = [page, null];
    this.dispatchEvent(new Event("show"));
    this.focus(this.lines[0]?.id);
  }

  remark(text) {
    this.dispatchEvent(new CustomEvent("remark", { detail: text }));
  }

  /** Saves what the text box now holds, and asks for a suggestion. A deletion asks for nothing, or it would be filled in again. */
  retype({ isDeletion }) {
    const { value, selectionEnd: cursor } = this.box;
    const stored = this.store.get(this.activeId);
    const fields = retyped({ ...stored, text: this.shownText }, value, cursor);
    this.write(fields, "typing");
    if (!isDeletion && validatedOf(fields) <= cursor)
      this.suggestions.follow(value.slice(0, cursor));
  }

  /** Validates letters that are typed just as they were suggested, and says whether they were. */
  typesOver(letters) {
    const { value, selectionStart, selectionEnd } = this.box;
    const line = this.active;
    if (
      selectionStart !== selectionEnd ||
      selectionEnd < validatedOf(line) ||
      !value.startsWith(letters, selectionEnd)
    )
      return false;
    const cursor = selectionEnd + letters.length;
    this.write(written(value, cursor, line.words), "typing");
    this.box.setSelectionRange(cursor, cursor);
    return true;
  }

  /** Says whether the current line is still as it was when something was asked about it. */
  isStill({ id, text, labels, status }) {
    const now = this.active;
    return (
      now?.id === id &&
      now.text === text &&
      now.status === status &&
      String(now.labels.polygon) === String(labels.polygon) &&
      !this.isComposing
    );
  }

  /** Asks the server about the current line. Resolves to nothing if it is away or refuses. */
  async ask(what, body) {
    const answer = await this.store.query(`${this.base}pages/${this.page.number}/${what}/`, {
      shape: this.active.labels,
      ...body,
    });
    if (!answer?.error) return answer;
    this.remark(answer.error);
  }

  nextDoubt() {
    const lines = this.allLines;
    for (const line of lines.slice(
      Math.max(
        lines.findIndex(({ id }) => id === this.activeId),
        0,
      ),
    )) {
      const cursor = line.id === this.activeId ? this.box.selectionEnd : 0;
      const word = wordsOf(line).find(({ isDoubtful, from }) => isDoubtful && from >= cursor);
      if (word) return this.focus(line.id, word.from, word.to);
    }
  }

  /** Gives lines a review state, and validates the whole of their text. */
  setStatus(lines, status) {
    const open = lines.filter((line) => line.status !== "approved" && !line.is_deleted);
    if (open.length)
      this.undo.change(open.map(({ id, text }) => ({ id, ...written(text, text.length), status })));
  }

  /** Adds a line with that shape. It is read at once, and goes in the order after the line above it. */
  add(shape, above = nearestAbove(shape, this.lines)) {
    const id = newId();
    this.undo.change(
      [{ id, ...this.#placedAfter(above, shape), text: "", words: [], is_deleted: false }],
      `shape ${id}`,
    );
    this.focus(id);
    return this.suggestions.complete("", { gesture: "shape" });
  }

  addBelow() {
    const { width, height } = this.page;
    if (!this.active)
      return this.add(box(([x, y]) => [width * (0.1 + 0.8 * x), height * (0.1 + 0.04 * y)]));
    const { left, right, top, bottom } = boundsOf(this.active.labels);
    const { toPage } = frameOf(this.active.labels);
    const below = box(([x, y]) => toPage([left + x * (right - left), bottom + y * (bottom - top)]));
    return this.add(moved(below, [0, 0], this.page), this.active);
  }

  /** Gives the current line another shape, in which whatever is not validated is read again. */
  reshape(shape) {
    const line = this.active;
    this.undo.change([{ id: line.id, labels: { ...line.labels, ...shape } }], `shape ${line.id}`);
    const validated = validatedOf(line);
    if (!validated || validated < line.text.length)
      return this.suggestions.complete(line.text.slice(0, validated), { gesture: "shape" });
  }

  /** Splits the current line at the cursor, which is taken to be as far along the picture as it is along the text. */
  split() {
    const line = this.active;
    const cursor = this.box.selectionStart;
    const [head, tail] = [
      line.text.slice(0, cursor).trimEnd(),
      line.text.slice(cursor).trimStart(),
    ];
    if (!head || !tail) return;
    const [first, second] = halves(
      line.labels,
      (head.length + line.text.length - tail.length) / 2 / line.text.length,
    );
    const validated = validatedOf(line);
    const id = newId();
    this.undo.change([
      {
        id: line.id,
        labels: { ...line.labels, ...first },
        ...written(head, validated, line.words.slice(0, head.split(/\s+/).length)),
      },
      {
        id,
        ...this.#placedAfter(line, second),
        status: line.status,
        ...written(tail, validated - line.text.length + tail.length, line.words),
        is_deleted: false,
      },
    ]);
    this.focus(id, 0);
  }

  remove() {
    const next = [1, -1]
      .map((step) => this.neighbour(step))
      .find((line) => line && pageNumberOf(line) === this.page.number);
    this.undo.change([{ id: this.activeId, is_deleted: true }]);
    this.focus(next?.id);
  }

  /** Moves the current line one place earlier (-1) or later (1) in the reading order. */
  reorder(step) {
    const { lines, active } = this;
    const index = lines.findIndex(({ id }) => id === active.id) + step;
    if (lines[index])
      this.undo.change([
        { id: active.id, ...this.#placedAfter(lines[step < 0 ? index - 1 : index], active.labels) },
      ]);
  }

  /** Changes the current line's text. Only a person's own words make it corrected, so a new shape's reading does not. */
  write(fields, gesture) {
    const status = gesture === "shape" ? {} : { status: "corrected" };
    this.undo.change(
      [{ id: this.activeId, ...fields, ...status }],
      gesture === "typing" || gesture === "shape" ? `${gesture} ${this.activeId}` : gesture,
    );
  }

  /** Returns the fields that put a shape right after a line of this page, or first if there is none. */
  #placedAfter(line, shape) {
    const { lines } = this;
    const index = lines.findIndex(({ id }) => id === line?.id);
    return placedBetween(this.page.number, lines[index], lines[index + 1], shape);
  }
}
