// The manuscript editor's state, and what a person can do to the line that they are in.
import { byId } from "../kit/dom.js";
import { Store, newId } from "../kit/editing/store.js";
import { Undo } from "../kit/editing/undo.js";
import { tidy } from "../kit/editing/words.js";
import { boundsOf, box, frameOf, halves } from "./shapes.js";
import { completed, retyped, validatedOf, wordsOf, written } from "./text.js";

const PLACES_ON_A_PAGE = 1000;

export const pageOf = ({ start }) => Math.floor(start / PLACES_ON_A_PAGE);
const at = (start) => ({ start, end: start + 1 });

/** Fires `show` when the page or the line to show changes, and `remark` with something to tell. */
export class Editor extends EventTarget {
  pages = [];
  page = null;
  activeId = null;
  box = byId("text");
  /** What the box held before the person's last key. */
  shownText = "";
  isComposing = false;
  #rejected = new Map();
  #asking = Promise.resolve();

  constructor({ user, document: documentId, base, segments }) {
    super();
    this.base = base;
    this.store = new Store(`${user}:${documentId}`, { segments, save: `${base}edits/` });
    this.undo = new Undo(this.store);
  }

  get lines() {
    return this.store.all().filter((line) => pageOf(line) === this.page?.number);
  }

  get active() {
    const line = this.lines.find(({ id }) => id === this.activeId);
    // The server tidies spaces, which must not move the cursor of someone who has just typed one.
    return line && tidy(this.box.value) === tidy(line.text) ? { ...line, text: this.box.value } : line;
  }

  neighbour(step) {
    const lines = this.store.all();
    return lines[lines.findIndex(({ id }) => id === this.activeId) + step];
  }

  focus(id, from, to = from) {
    if (!id) return;
    const line = this.store.get(id);
    this.page = this.pages.find(({ number }) => number === pageOf(line)) ?? this.page;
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

  /** The text box has just changed. A deletion asks for nothing, or it would be filled in again. */
  retype({ isDeletion }) {
    const { value, selectionEnd: cursor } = this.box;
    const stored = this.store.get(this.activeId);
    const fields = retyped({ ...stored, text: this.shownText }, value, cursor);
    this.#write(fields, "typing");
    if (!isDeletion && validatedOf(fields) <= cursor) this.complete(value.slice(0, cursor), { gesture: "typing" });
  }

  /** Typing the very letter that is suggested only validates it. */
  typesOver(letters) {
    const { value, selectionStart, selectionEnd } = this.box;
    const line = this.active;
    if (selectionStart !== selectionEnd || selectionEnd < validatedOf(line) || !value.startsWith(letters, selectionEnd)) return false;
    const cursor = selectionEnd + letters.length;
    this.#write(written(value, cursor, line.words), "typing");
    this.box.setSelectionRange(cursor, cursor);
    return true;
  }

  /** Resolves to false if all readings of the next word are `rejected`. A stale answer is dropped. */
  complete(prefix, { rejected = [], gesture } = {}) {
    const asked = this.active;
    const ask = async () => {
      if (!this.isStill(asked)) return true;
      const answer = await this.ask("suffix", { prefix, rejected });
      if (!answer || !this.isStill(asked)) return true;
      if (answer.words) this.suggest(prefix, answer.words, gesture);
      return Boolean(answer.words);
    };
    // One at a time, so that fast typing asks only about its last letter.
    return (this.#asking = this.#asking.then(ask, ask));
  }

  isStill({ id, text, labels }) {
    const now = this.active;
    return now?.id === id && now.text === text && String(now.labels.polygon) === String(labels.polygon) && !this.isComposing;
  }

  async ask(what, body) {
    const answer = await this.store.query(`${this.base}pages/${this.page.number}/${what}/`, { shape: this.active.labels, ...body });
    if (!answer?.error) return answer;
    this.remark(answer.error);
  }

  suggest(prefix, words, gesture) {
    // The person may have typed over more of the old suffix while this one was on its way.
    const validated = validatedOf(this.active);
    if (validated > prefix.length) return void this.complete(this.active.text.slice(0, validated), { gesture });
    const { selectionStart, selectionEnd } = this.box;
    const fields = completed(prefix, words);
    this.box.value = fields.text;
    this.#write(fields, gesture);
    if (gesture) this.box.setSelectionRange(selectionStart, selectionEnd);
    else this.focus(this.activeId, prefix.length);
  }

  /** It validates the words before it. Of a word that was begun, only the rest can be rejected. */
  async reject(word) {
    const line = this.active;
    const from = Math.max(word?.from, validatedOf(line));
    if (!(from < word?.to)) return;
    const prefix = line.text.slice(0, from);
    const key = `${line.id} ${prefix}`;
    const rejected = [...(this.#rejected.get(key) ?? []), line.text.slice(from, word.to)];
    this.#rejected.set(key, rejected);
    if (await this.complete(prefix, { rejected })) return;
    this.#rejected.delete(key);
    this.focus(line.id, from, word.to);
    this.remark("exhausted");
  }

  nextDoubt() {
    const lines = this.store.all();
    for (const line of lines.slice(Math.max(lines.findIndex(({ id }) => id === this.activeId), 0))) {
      const cursor = line.id === this.activeId ? this.box.selectionEnd : 0;
      const word = wordsOf(line).find(({ isDoubtful, from }) => isDoubtful && from >= cursor);
      if (word) return this.focus(line.id, word.from, word.to);
    }
  }

  /** The whole of each line becomes its person's. */
  setStatus(lines, status) {
    const open = lines.filter((line) => line.status !== "approved");
    if (open.length) this.undo.change(open.map(({ id, text }) => ({ id, ...written(text, text.length), status })));
  }

  /** It is read at once, and goes in the order after the nearest line above it. */
  add(labels) {
    const { toLine, length } = frameOf(labels);
    const distance = (line) => {
      const [[from, t], [to]] = [line.labels.baseline[0], line.labels.baseline.at(-1)].map(toLine);
      return t > 0 ? Infinity : -t + 3 * Math.max(from - length, -to, 0);
    };
    const above = this.lines.filter((line) => distance(line) < Infinity).sort((a, b) => distance(a) - distance(b))[0];
    const id = newId();
    this.undo.change([{ id, ...this.#placeAfter(above), labels, text: "", words: [], is_deleted: false }], "shape");
    this.focus(id);
    this.complete("", { gesture: "shape" });
  }

  addBelow() {
    const { width, height } = this.page;
    if (!this.active) return this.add(box(([x, y]) => [width * (0.1 + 0.8 * x), height * (0.1 + 0.04 * y)]));
    const { left, right, top, bottom } = boundsOf(this.active.labels);
    const { toPage } = frameOf(this.active.labels);
    this.add(box(([x, y]) => toPage([left + x * (right - left), bottom + y * (bottom - top)])));
  }

  /** Whatever is not validated is read again in the new shape. */
  reshape(labels) {
    const line = this.active;
    this.undo.change([{ id: line.id, labels }], "shape");
    const validated = validatedOf(line);
    if (!validated || validated < line.text.length) this.complete(line.text.slice(0, validated), { gesture: "shape" });
  }

  /** At the cursor, which is taken to be as far along the picture as it is along the text. */
  split() {
    const line = this.active;
    const cursor = this.box.selectionStart;
    const [head, tail] = [line.text.slice(0, cursor).trimEnd(), line.text.slice(cursor).trimStart()];
    if (!head || !tail) return;
    const [first, second] = halves(line.labels, (head.length + line.text.length - tail.length) / 2 / line.text.length);
    const validated = validatedOf(line);
    const id = newId();
    this.undo.change([
      { id: line.id, labels: first, ...written(head, validated, line.words.slice(0, head.split(/\s+/).length)) },
      { id, ...this.#placeAfter(line), labels: second, ...written(tail, validated - line.text.length + tail.length, line.words), is_deleted: false },
    ]);
    this.focus(id, 0);
  }

  remove() {
    const next = [1, -1].map((step) => this.neighbour(step)).find((line) => line && pageOf(line) === this.page.number);
    this.undo.change([{ id: this.activeId, is_deleted: true }]);
    this.focus(next?.id);
  }

  reorder(step) {
    const { lines, activeId } = this;
    const index = lines.findIndex(({ id }) => id === activeId) + step;
    if (lines[index]) this.undo.change([{ id: activeId, ...this.#placeAfter(lines[step < 0 ? index - 1 : index]) }]);
  }

  #placeAfter(line) {
    const first = this.page.number * PLACES_ON_A_PAGE;
    const before = line?.start ?? first;
    const after = this.lines.find(({ start }) => start > before)?.start ?? Math.min(before + 2, first + PLACES_ON_A_PAGE - 1);
    return at(Number(((before + after) / 2).toFixed(3)));
  }

  /** Only a person's own words make a line corrected. */
  #write(fields, gesture) {
    const status = gesture === "shape" ? {} : { status: "corrected" };
    this.undo.change([{ id: this.activeId, ...fields, ...status }], gesture === "typing" ? `typing ${this.activeId}` : gesture);
  }
}
