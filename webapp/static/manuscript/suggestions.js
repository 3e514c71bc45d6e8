// The recogniser's suggestion for the rest of the current line: asking for it, showing it, and rejecting its words.
//
// A suggestion enters the text only in place of another. After the last word of a line that is wholly the
// person's, it is merely offered, so that finishing the line saves what they typed and nothing else.
import { completed, validatedOf } from "./text.js";

// A key pressed sooner than this after the text changed was no answer to the change.
const TIME_TO_SEE_MS = 300;

const hasSuffix = (line) => validatedOf(line) < line.text.trimEnd().length;

export class Suggestions {
  #editor;
  /** The words that were rejected after each prefix of each line. */
  #rejected = new Map();
  #asking = Promise.resolve();
  /** `{line, words}`: what could follow that line's text, and is no part of it. */
  #offer = null;
  /** `{id, atMs}`: when typing last changed a line's suffix, or made it out of date. */
  #unsettled = null;

  constructor(editor) {
    this.#editor = editor;
  }

  /** The text that is on offer after the current line's, if any. */
  get offered() {
    return this.#offer && this.#editor.isStill(this.#offer.line)
      ? this.#offer.words.map(({ word }) => word).join(" ")
      : "";
  }

  /** Whether the current line ends in a suggestion that the person has had no time to see. */
  get isUnseen() {
    const line = this.#editor.active;
    return (
      this.#unsettled?.id === line.id &&
      performance.now() - this.#unsettled.atMs < TIME_TO_SEE_MS &&
      hasSuffix(line)
    );
  }

  takeOffer() {
    if (this.offered) this.insert(this.#offer.line.text, this.#offer.words);
  }

  /** Asks for what follows a prefix that has just been typed. */
  follow(prefix) {
    this.#unsettle();
    this.complete(prefix, { gesture: "typing" });
  }

  /** Asks for what follows a prefix. Resolves to false if all readings of the next word are `rejected`. A stale answer is dropped. */
  complete(prefix, { rejected = [], gesture } = {}) {
    const editor = this.#editor;
    const asked = editor.active;
    const ask = async () => {
      if (!editor.isStill(asked)) return true;
      const answer = await editor.ask("suffix", { prefix, rejected });
      if (!answer || !editor.isStill(asked)) return true;
      if (answer.words) this.#receive(prefix, answer.words, gesture);
      return Boolean(answer.words);
    };
    // One at a time, so that fast typing asks only about its last letter.
    this.#asking = this.#asking.then(ask, ask);
    return this.#asking;
  }

  /** Makes the current line read `prefix`, validated, and then `words`. */
  insert(prefix, words, gesture) {
    const editor = this.#editor;
    const { selectionStart, selectionEnd, value } = editor.box;
    const fields = completed(prefix, words);
    if (gesture === "typing" && fields.text !== value) this.#unsettle();
    editor.box.value = fields.text;
    editor.write(fields, gesture);
    if (gesture) editor.box.setSelectionRange(selectionStart, selectionEnd);
    else editor.focus(editor.activeId, prefix.length);
  }

  /** Replaces a suggested word with the next best, and validates those before it. Of a word that was begun, only the rest is rejected. */
  async reject(word) {
    const editor = this.#editor;
    const line = editor.active;
    const from = Math.max(word?.from, validatedOf(line));
    if (!(from < word?.to)) return;
    const prefix = line.text.slice(0, from);
    const key = `${line.id} ${prefix}`;
    const rejected = [...(this.#rejected.get(key) ?? []), line.text.slice(from, word.to)];
    this.#rejected.set(key, rejected);
    if (await this.complete(prefix, { rejected })) return;
    this.#rejected.delete(key);
    editor.focus(line.id, from, word.to);
    editor.remark("exhausted");
  }

  #receive(prefix, words, gesture) {
    const line = this.#editor.active;
    const validated = validatedOf(line);
    // The person may have typed over more of the old suffix while this one was on its way.
    if (validated > prefix.length)
      return void this.complete(line.text.slice(0, validated), { gesture });
    if (hasSuffix(line) || !line.text) return this.insert(prefix, words, gesture);
    this.#offer = { line, words };
    this.#editor.dispatchEvent(new Event("offer"));
  }

  #unsettle() {
    this.#unsettled = { id: this.#editor.activeId, atMs: performance.now() };
  }
}
