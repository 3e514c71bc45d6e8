// Undo, redo and restore. Each is an operation like any other, so it is saved and can conflict.
//
// A step on either stack has:
//   edits      what takes it back
//   found      by segment id, the mark of the state that it started from
//   left       by segment id, the mark of the state that it left
//   version    the version that it made, once it is saved
//   importId   the import that it is, or that it undid
// While a step's segments are as it left them, it is simply taken back. Otherwise it is taken back
// against its own version, so that the server reports a conflict with whatever came since.
import { newId } from "./ids.js";

const ONE_STEP_WITHIN_MS = 1200;

export class Undo {
  #store;
  #done = [];
  #undone = [];
  #lastGesture = null;
  #lastTime = 0;

  constructor(store) {
    this.#store = store;
    store.addEventListener("import", ({ detail }) => this.#push(this.#stepOfImport(detail)));
  }

  /**
   * Makes one operation of `edits`, each `{id, ...fields}`.
   * Quick changes with the same `gesture`, such as a run of typing, are undone together.
   */
  change(edits, gesture = null) {
    if (!edits.length) return;
    const changes = edits.map(({ id, ...fields }) => ({ id, fields }));
    const last = this.#done.at(-1);
    const isQuick =
      last &&
      gesture &&
      gesture === this.#lastGesture &&
      Date.now() - this.#lastTime < ONE_STEP_WITHIN_MS;
    const continues =
      isQuick && this.#isAsLeft(last) && changes.every(({ id }) => last.left.has(id));
    const step = this.#stepOf(changes);
    if (continues) {
      const fresh = new Map(step.edits.map(({ id, fields }) => [id, fields]));
      last.edits = last.edits.map(({ id, fields }) => ({
        id,
        fields: { ...fresh.get(id), ...fields },
      }));
      for (const [id, mark] of step.left) last.left.set(id, mark);
    } else {
      this.#push(step);
    }
    [this.#lastGesture, this.#lastTime] = [gesture, Date.now()];
    this.#make(changes, continues ? last : step);
  }

  /** Has the server change a segment's text, as one step. Resolves to its answer, or to nothing. */
  async ask(id, url, body) {
    await this.#store.save();
    const step = this.#stepOf([{ id, fields: { text: "" } }]);
    const answer = await this.#store.ask(id, url, body, step.left.get(id));
    if (answer?.version && this.#isAsLeft(step)) this.#push({ ...step, version: answer.version });
    return answer;
  }

  /** Does what a button of the history stands for. Resolves to the edits that it made. */
  async restore(url) {
    await this.#store.save();
    const answer = await this.#store.query(url);
    if (answer?.import)
      return this.#move([this.#stepOfImport(answer.import)], { push: (step) => this.#push(step) });
    if (!answer?.edits) return [];
    // If the screen is behind the server, the person has not seen what this would replace.
    const changes = answer.edits.map((edit) => ({
      ...edit,
      version: Math.min(edit.version, this.#store.get(edit.id).version),
    }));
    const step = this.#stepOf(changes);
    this.#push(step);
    return this.#make(changes, step, { isReturn: true });
  }

  /** Takes the last step back. Like `redo`, it returns the edits that it made, if any. */
  undo() {
    return this.#move(this.#done, this.#undone);
  }

  redo() {
    return this.#move(this.#undone, this.#done);
  }

  #move(from, to) {
    let step;
    // A step that was given up in a conflict never happened.
    do step = from.pop();
    while (step && !step.version && !this.#store.isSaving(step));
    if (!step) return [];
    const isAsLeft = this.#isAsLeft(step);
    const version = isAsLeft || this.#store.isSaving(step) ? undefined : step.version;
    const opposite = { ...this.#stepOf(step.edits), importId: step.importId };
    if (isAsLeft) opposite.left = new Map(step.found);
    to.push(opposite);
    this.#lastGesture = null;
    return this.#make(
      step.edits.map((edit) => ({ ...edit, version })),
      opposite,
      { isReturn: true, importId: step.importId },
    );
  }

  #make(changes, step, options) {
    this.#store.change(
      changes.map((edit) => ({ ...edit, mark: step.left.get(edit.id) })),
      step,
      options,
    );
    return changes.map(({ id, fields }) => ({ id, ...fields }));
  }

  #push(step) {
    this.#done.push(step);
    this.#undone = [];
    this.#lastGesture = null;
  }

  #isAsLeft(step) {
    return [...step.left].every(([id, mark]) => this.#store.markOf(id) === mark);
  }

  /** The step that these changes are about to make. */
  #stepOf(changes) {
    const mark = newId();
    return {
      edits: changes.map(({ id, fields }) => ({
        id,
        fields: this.#present(id, Object.keys(fields)),
      })),
      found: new Map(changes.map(({ id }) => [id, this.#store.markOf(id)])),
      left: new Map(changes.map(({ id }) => [id, mark])),
    };
  }

  #present(id, names) {
    const segment = this.#store.get(id);
    const isNew = segment.start === undefined;
    // The server withdraws an approval by itself, and undoing the edit must ask for it back.
    const kept = isNew ? [] : [...names, ...(segment.status === "approved" ? ["status"] : [])];
    return Object.fromEntries([...kept, "is_deleted"].map((name) => [name, segment[name]]));
  }

  #stepOfImport({ id: importId, version, segments }) {
    return {
      edits: segments.map(({ id, was_deleted }) => ({ id, fields: { is_deleted: was_deleted } })),
      found: new Map(
        segments.map(({ id, edited_version }) => [id, this.#store.markAt(id, edited_version)]),
      ),
      left: new Map(segments.map(({ id }) => [id, `version ${version}`])),
      version,
      importId,
    };
  }
}
