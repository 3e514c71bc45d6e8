// Changes that the server doesn't have yet. They are kept in the browser until it does.

/** A Map from a segment's id to `{id, version, page, fields}`. */
export class Drafts extends Map {
  #prefix;

  constructor(name) {
    super();
    this.#prefix = `draft:${name}:`;
    attempt(() => {
      for (const [key, json] of Object.entries(localStorage)) {
        if (key.startsWith(this.#prefix)) super.set(key.slice(this.#prefix.length), JSON.parse(json));
      }
    });
  }

  set(id, draft) {
    attempt(() => localStorage.setItem(this.#prefix + id, JSON.stringify(draft)));
    return super.set(id, draft);
  }

  delete(id) {
    attempt(() => localStorage.removeItem(this.#prefix + id));
    return super.delete(id);
  }
}

// Storage may be full or forbidden. Editing goes on, and leaving the page warns.
function attempt(action) {
  try {
    action();
  } catch (error) {
    console.warn(error);
  }
}
