// A document's segments: what the server has, this person's drafts on top, and saving them.
import { csrfToken } from "../workspace.js";
import { Drafts } from "./drafts.js";

const SAVE_AFTER_MS = 600;
const RETRY_AFTER_MS = 2000;
const GIVE_UP_AFTER_MS = 30_000;
const MAX_EDITS = 500;
const BLANK = { version: 0, words: [], text: "", speaker: "", labels: null, status: "pending", is_deleted: true };

/** crypto.randomUUID is missing on sites without HTTPS. */
export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Fires `change` with the ids of segments that changed, and `state` when `state` may have. */
export class Store extends EventTarget {
  #urls;
  #drafts;
  #saved = new Map();
  #version = 0;
  #page = newId();
  #ordered = null;
  #timer = 0;
  #failure = null;
  #requests = Promise.resolve();
  /** Segments that are held back, each with `{theirs}` for a conflict or `{error}`. */
  troubles = new Map();

  constructor(name, urls) {
    super();
    this.#drafts = new Drafts(name);
    this.#urls = urls;
  }

  get state() {
    if (!this.#drafts.size) return "saved";
    return this.#failure ?? (this.troubles.size ? "blocked" : "saving");
  }

  get(id) {
    return { ...BLANK, id, ...this.#saved.get(id), ...this.#drafts.get(id)?.fields };
  }

  /** Those to show, in order of time. */
  all() {
    return (this.#ordered ??= [...new Set([...this.#saved.keys(), ...this.#drafts.keys()])]
      .map((id) => this.get(id))
      .filter(({ id, is_deleted }) => !is_deleted || this.troubles.has(id) || this.#isOrphan(id))
      .sort((a, b) => a.start - b.start || a.end - b.end));
  }

  /** Each edit is `{id, ...fields}`. They are saved together. */
  change(edits) {
    for (const { id, ...fields } of edits) {
      const draft = this.#drafts.get(id) ?? { id, version: this.get(id).version };
      this.#drafts.set(id, { ...draft, page: this.#page, fields: { ...draft.fields, ...fields } });
      if (this.troubles.get(id)?.error) this.troubles.delete(id);
    }
    this.#changed(edits);
    this.#saveIn(SAVE_AFTER_MS);
  }

  resolve(id, { keepMine }) {
    const { theirs } = this.troubles.get(id);
    const draft = this.#drafts.get(id);
    this.troubles.delete(id);
    if (keepMine) {
      this.#drafts.set(id, { ...draft, version: theirs.version, fields: { is_deleted: false, ...draft.fields } });
    } else {
      this.#drafts.delete(id);
    }
    this.#changed([{ id }]);
    return this.save();
  }

  /** Fetches what others have changed, unless `version` says that there is nothing new. */
  refresh(version = Infinity) {
    return this.#inTurn(async () => {
      if (version <= this.#version) return;
      const news = await this.#request(`${this.#urls.segments}?since=${this.#version}`);
      if (!news) return;
      this.#version = news.version;
      this.#accept(news.segments);
      this.#changed([...this.#drafts.values()]);
    });
  }

  /** Resolves to whether everything is saved. */
  save() {
    return this.#inTurn(async () => {
      let sendable;
      while ((sendable = [...this.#drafts.values()].filter(({ id }) => !this.troubles.has(id))).length) {
        if (!(await this.#send(sendable.slice(0, MAX_EDITS)))) return this.#saveIn(RETRY_AFTER_MS);
      }
      return !this.#drafts.size;
    });
  }

  /** Asks the server something that changes nothing. Resolves to nothing if it is away. */
  query(url, body) {
    return this.#request(url, body);
  }

  /** Has the server itself edit a segment. Resolves to its answer, or to nothing if it is away. */
  async ask(id, url, body) {
    await this.save();
    if (this.#drafts.has(id)) return;
    return this.#inTurn(async () => {
      const answer = await this.#request(url, { ...body, page: this.#page });
      this.#accept(answer?.segments ?? answer?.conflicts ?? []);
      return answer;
    });
  }

  async #send(edits) {
    const answer = await this.#request(this.#urls.save, { edits });
    if (!answer) return false;
    if (answer.error && edits.length > 1) {
      // One at a time, to find the one that is refused.
      for (const edit of edits) if (!(await this.#send([edit]))) return false;
      return true;
    }
    if (answer.error) this.troubles.set(edits[0].id, { error: answer.error });
    for (const theirs of answer.conflicts ?? []) this.troubles.set(theirs.id, { theirs });
    for (const [index, { id, version }] of (answer.segments ?? []).entries()) {
      const draft = this.#drafts.get(id);
      // The person may have typed on while it was being saved.
      draft?.fields === edits[index].fields ? this.#drafts.delete(id) : this.#drafts.set(id, { ...draft, version });
    }
    this.#accept(answer.segments ?? answer.conflicts ?? []);
    this.#changed(edits);
    return true;
  }

  async #request(url, body) {
    const post = body && { method: "POST", body: JSON.stringify(body), headers: { "X-CSRFToken": csrfToken() } };
    try {
      const response = await fetch(url, { ...post, redirect: "manual", signal: AbortSignal.timeout(GIVE_UP_AFTER_MS) });
      this.#failure = [0, 403, 404].includes(response.status) ? "denied" : null;
      if (!this.#failure) return await response.json();
    } catch {
      this.#failure = "offline";
    }
    this.dispatchEvent(new Event("state"));
  }

  #accept(segments) {
    const newer = segments.filter(({ id, version }) => version >= this.get(id).version);
    for (const segment of newer) this.#saved.set(segment.id, segment);
    this.#changed(newer);
  }

  /** Someone else removed it while this person was typing in it. */
  #isOrphan(id) {
    const draft = this.#drafts.get(id);
    return Boolean(draft) && !draft.fields.is_deleted;
  }

  #changed(segments) {
    this.#ordered = null;
    this.dispatchEvent(new CustomEvent("change", { detail: segments.map(({ id }) => id) }));
    this.dispatchEvent(new Event("state"));
  }

  #saveIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), milliseconds);
  }

  /** One request at a time, so that answers never cross. */
  #inTurn(task) {
    return (this.#requests = this.#requests.then(task, task));
  }
}
