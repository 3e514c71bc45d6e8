// The operations that the server doesn't have yet, in order. The browser keeps them until it does.
//
// A draft is `{id, order, edits, isReturn, importId}`, and each of its edits has:
//   id, fields     the segment, and its new values
//   version        the segment's version that the person saw
//   after          the id of an earlier draft that it was made on top of, whose version it will take
//   changesWords   whether it changed the text, or added or removed the segment
//   mark           a name for the state in which it leaves the segment, for undo
// The server saves an id once, so a draft whose content changes gets a new id.
import { newId } from "./ids.js";

export class Drafts {
  #prefix;
  #list = [];
  /** Those found in storage. They may belong to another tab that is still open. */
  #adopted = new Set();
  #overlay = null;

  constructor(name) {
    this.#prefix = `operation:${name}:`;
    this.#list = stored(this.#prefix)
      .map(([, draft]) => draft)
      .sort((a, b) => a.order - b.order);
    this.#adopted = new Set(this.#list);
    this.#adoptLooseEdits(`draft:${name}:`);
  }

  get all() {
    return this.#list;
  }

  /** By segment id: the `fields` that the drafts change, and the last `draft` and `edit` to do so. */
  get overlay() {
    if (this.#overlay) return this.#overlay;
    this.#overlay = new Map();
    for (const draft of this.#list) {
      for (const edit of draft.edits) {
        this.#overlay.set(edit.id, {
          draft,
          edit,
          fields: { ...this.#overlay.get(edit.id)?.fields, ...edit.fields },
        });
      }
    }
    return this.#overlay;
  }

  add(content) {
    const draft = {
      ...content,
      id: newId(),
      order: Math.max(Date.now(), (this.#list.at(-1)?.order ?? 0) + 1),
    };
    this.#list.push(draft);
    this.#keep(draft);
    return draft;
  }

  /** Gives a draft other edits. */
  amend(draft, edits) {
    const oldId = draft.id;
    Object.assign(draft, { id: newId(), edits });
    this.#adopted.delete(draft);
    this.#keep(draft);
    this.#relink(oldId, { after: draft.id });
    attempt(() => localStorage.removeItem(this.#prefix + oldId));
  }

  /** Makes a draft part of the next one that changes any of its segments. */
  fold(earlier, later) {
    const edits = new Map(earlier.edits.map((edit) => [edit.id, edit]));
    for (const edit of later.edits) {
      const first = edits.get(edit.id) ?? edit;
      const changesWords = first.changesWords || edit.changesWords;
      edits.set(edit.id, {
        ...first,
        fields: { ...first.fields, ...edit.fields },
        changesWords,
        mark: edit.mark,
      });
    }
    this.amend(later, [...edits.values()]);
    this.#relink(earlier.id, { after: later.id });
    this.remove(earlier);
  }

  /** Forgets a draft. With the `version` that saving it made, the drafts on top of it go on from there. */
  remove(draft, version) {
    this.#relink(draft.id, version ? { after: undefined, version } : { after: undefined });
    this.#list = this.#list.filter((each) => each !== draft);
    this.#overlay = null;
    attempt(() => localStorage.removeItem(this.#prefix + draft.id));
  }

  /** Catches up with what another tab has done to the drafts that both have. Returns those that are gone. */
  reread() {
    const gone = [];
    for (const draft of this.#list.filter((each) => this.#adopted.has(each))) {
      const json = localStorage.getItem(this.#prefix + draft.id);
      json ? Object.assign(draft, JSON.parse(json)) : gone.push(draft);
    }
    this.#list = this.#list.filter((draft) => !gone.includes(draft));
    this.#overlay = null;
    return gone;
  }

  #relink(draftId, link) {
    for (const draft of this.#list) {
      const linked = draft.edits.filter(({ after }) => after === draftId);
      for (const edit of linked) Object.assign(edit, link);
      if (linked.length) this.#keep(draft);
    }
  }

  #keep(draft) {
    this.#overlay = null;
    return attempt(() => localStorage.setItem(this.#prefix + draft.id, JSON.stringify(draft)));
  }

  /** Makes drafts of what the first release kept: one `{id, version, page, fields}` for each segment, with no operations. */
  #adoptLooseEdits(prefix) {
    const found = stored(prefix);
    const edits = found.map(([, edit]) => ({ ...edit, changesWords: true }));
    // Any of these may be one half of a split or a merge.
    const reshaping = edits.filter(({ fields }) =>
      ["is_deleted", "start", "end", "labels"].some((name) => name in fields),
    );
    const groups = [
      reshaping,
      ...edits.filter((edit) => !reshaping.includes(edit)).map((edit) => [edit]),
    ];
    const drafts = groups.filter(({ length }) => length).map((group) => this.add({ edits: group }));
    if (drafts.every((draft) => this.#keep(draft)))
      for (const [key] of found) localStorage.removeItem(key);
  }
}

function stored(prefix) {
  const found = [];
  attempt(() => {
    for (const [key, json] of Object.entries(localStorage)) {
      if (key.startsWith(prefix)) attempt(() => found.push([key, JSON.parse(json)]));
    }
  });
  return found;
}

// Storage may be full or forbidden. Editing goes on, and leaving the page warns.
function attempt(action) {
  try {
    action();
    return true;
  } catch (error) {
    console.warn(error);
    return false;
  }
}
