// Undo and redo, as edits like any other, so that they are saved and can conflict.
const ONE_STEP_WITHIN_MS = 1200;

export class Undo {
  #store;
  #done = [];
  #undone = [];
  #lastGesture = null;
  #lastTime = 0;

  constructor(store) {
    this.#store = store;
  }

  /** Quick changes with the same `gesture`, such as a run of typing, are undone together. */
  change(edits, gesture = null) {
    const continues = gesture && gesture === this.#lastGesture && Date.now() - this.#lastTime < ONE_STEP_WITHIN_MS;
    if (!continues) this.note(this.#inverse(edits));
    [this.#lastGesture, this.#lastTime] = [gesture, Date.now()];
    this.#store.change(edits);
  }

  /** For a change that the server made: `inverse` takes it back. */
  note(inverse) {
    this.#done.push(inverse);
    this.#undone = [];
    this.#lastGesture = null;
  }

  /** Both return the edits that they made, if any. */
  undo() {
    return this.#move(this.#done, this.#undone);
  }

  redo() {
    return this.#move(this.#undone, this.#done);
  }

  #move(from, to) {
    const edits = from.pop();
    if (!edits) return [];
    to.push(this.#inverse(edits));
    this.#lastGesture = null;
    this.#store.change(edits);
    return edits;
  }

  #inverse(edits) {
    return edits.map((edit) => {
      const current = { ...edit, ...this.#store.get(edit.id) };
      return Object.fromEntries(Object.keys(edit).map((field) => [field, current[field]]));
    });
  }
}
