// A document's segments: what the server has, this person's drafts on top, and saving them.
import { abandoned, overriding } from "./conflicts.js";
import { Connection } from "./connection.js";
import { Drafts } from "./drafts.js";
import { newId } from "./ids.js";

export { newId };

const SAVE_AFTER_MS = 600;
const RETRY_AFTER_MS = 2000;
const BLANK = {
  version: 0,
  edited_version: 0,
  words: [],
  text: "",
  speaker: "",
  language: "",
  labels: null,
  status: "pending",
  is_deleted: true,
};

const idsOf = (items) => items.map(({ id }) => id);
const inOrder = (a, b) => a.start - b.start || a.end - b.end || (a.id < b.id ? -1 : 1);

/**
 * Holds one document's segments, and saves a person's operations on them.
 * Fires `beforechange` and then `change` with the ids of segments that changed, `state` when `state`
 * may have, and `import` with what is needed to undo an import that this person has just made.
 */
export class Store extends EventTarget {
  #urls;
  #connection = new Connection();
  #drafts;
  #saved = new Map();
  #version = 0;
  #ordered = null;
  #timer = 0;
  /** The draft that more typing may join, since it has not been sent. */
  #growing = null;
  /** For each draft that the server turned down, its answer. */
  #refusals = new Map();
  /** For each draft, the steps of the undo stack that it carries. */
  #steps = new WeakMap();
  /** By segment id, the `mark` and `version` of this page's last saved edit. */
  #marks = new Map();
  /** By segment id, the notice for its row: `{theirs, mine}` for a conflict, or `{error, mine}`. */
  troubles = new Map();

  constructor({ user, document: documentId, base, segments }) {
    super();
    this.#urls = { segments, save: `${base}edits/` };
    this.#drafts = new Drafts(`${user}:${documentId}`);
  }

  /** `saved`, `saving`, `blocked`, or the cause of a failure, as `refusalOf` names it. */
  get state() {
    if (!this.hasDrafts && !this.isCutOff) return "saved";
    return this.failure?.cause ?? (this.#refusals.size ? "blocked" : "saving");
  }

  /** Null, or the `{cause, error}` of the last request. */
  get failure() {
    return this.#connection.failure;
  }

  /** Whether the document has been deleted, or the person's access withdrawn. */
  get isCutOff() {
    return ["deleted", "no_access"].includes(this.failure?.cause);
  }

  get hasDrafts() {
    return this.#drafts.all.length > 0;
  }

  /** The segments whose words the server doesn't have. */
  get unsaved() {
    const edits = this.#drafts.all.flatMap((draft) => draft.edits);
    return this.#standing(edits.filter(({ changesWords }) => changesWords));
  }

  get(id) {
    return { ...BLANK, id, ...this.#saved.get(id), ...this.#drafts.overlay.get(id)?.fields };
  }

  /** The segments to show, in order. A deleted one is among them while its row holds a notice. */
  all() {
    this.#ordered ??= [...new Set([...this.#saved.keys(), ...this.#drafts.overlay.keys()])]
      .map((id) => this.get(id))
      .filter(({ id, is_deleted }) => !is_deleted || this.troubles.has(id))
      .sort(inOrder);
    return this.#ordered;
  }

  /** A name for the state that a segment is in. Anyone else's edit changes it. */
  markOf(id) {
    return this.#drafts.overlay.get(id)?.edit.mark ?? this.markAt(id, this.get(id).edited_version);
  }

  /** The name of the state that a segment was in when that was its last edit. */
  markAt(id, editedVersion) {
    const own = this.#marks.get(id);
    return own?.version >= editedVersion ? own.mark : `version ${editedVersion}`;
  }

  /** Whether this person has a change to the segment that the server doesn't have yet. */
  isDrafted(id) {
    return this.#drafts.overlay.has(id);
  }

  isSaving(step) {
    return this.#drafts.all.some((draft) => this.#steps.get(draft)?.has(step));
  }

  /**
   * Queues one operation. Editors call `Undo.change`, which calls this.
   * Each edit is `{id, fields, mark}`, with a `version` if it is not made against what is on screen.
   * Once it is saved, `step.version` is the version that it made.
   */
  change(edits, step, { isReturn = false, importId } = {}) {
    const made = edits.map((edit) => this.#based(edit));
    const growing = this.#growing;
    const isPlain = !isReturn && made.length === 1 && !("is_deleted" in edits[0].fields);
    const draft = this.#drafts.add({ edits: made, isReturn, importId });
    this.#steps.set(draft, new Set([step]));
    if (isPlain && growing?.edits[0].id === made[0].id && this.#drafts.all.includes(growing))
      this.#fold(growing, draft);
    this.#growing = isPlain ? draft : null;
    this.#retryMended();
    this.#changed(idsOf(edits));
    this.#saveIn(SAVE_AFTER_MS);
  }

  /** Settles the trouble that a segment's row shows. */
  resolve(id, { keepMine }) {
    const { draft } = this.troubles.get(id);
    const refusal = this.#refusals.get(draft);
    const before = [...this.#drafts.overlay.keys()];
    this.#refusals.delete(draft);
    this.#growing = null;
    if (keepMine) {
      draft.isReturn ||= refusal.reversals.length > 0;
      this.#drafts.amend(draft, overriding(draft, refusal));
      // Earlier steps were made before the other person's work, so undoing them must ask again.
      for (const edit of this.#drafts.all.flatMap(({ edits }) => edits)) edit.mark = newId();
    } else {
      const dropped = abandoned(this.#drafts.all, draft, refusal);
      for (const each of [...this.#drafts.all]) {
        const kept = each.edits.filter((edit) => !dropped.has(edit));
        if (!kept.length) this.#drafts.remove(each);
        else if (kept.length < each.edits.length) this.#drafts.amend(each, kept);
      }
    }
    this.#changed([...before, ...this.#drafts.overlay.keys()]);
    return this.save();
  }

  /** Fetches what others have changed, unless `version` says that there is nothing new. */
  refresh(version = Infinity) {
    return this.#connection.inTurn(async () => {
      const news = version > this.#version && (await this.#news());
      if (news) this.#changed([...this.#accept(news), ...this.#drafts.overlay.keys()]);
    });
  }

  /** Sends the drafts in order, and resolves to whether everything is saved. */
  save() {
    return this.#connection.inTurn(async () => {
      for (let draft = this.#nextToSend(); draft; draft = this.#nextToSend()) {
        if (await this.#send(draft)) continue;
        if (this.state !== "deleted") this.#saveIn(RETRY_AFTER_MS);
        return false;
      }
      return !this.hasDrafts;
    });
  }

  /** Asks the server something that edits no segment. Resolves to nothing if it is away. */
  async query(url, body) {
    const { state } = this;
    const answer = await this.#connection.request(url, body);
    // It may be only the page or the line that was asked about that is gone.
    if (this.failure?.cause === "deleted") await this.#connection.request(this.#newsUrl);
    if (this.state !== state) this.dispatchEvent(new Event("state"));
    return answer;
  }

  /** Has the server itself edit a segment, as it is on screen. Editors call `Undo.ask`. */
  ask(id, url, body, mark) {
    return this.#connection.inTurn(async () => {
      if (this.isDrafted(id)) return;
      const answer = await this.query(url, { ...body, version: this.get(id).version });
      const news = answer && (await this.#news());
      if (answer?.version) {
        this.#marks.set(id, { mark, version: answer.version });
        // What the person typed while they waited wins over the server's words.
        for (const edit of this.#drafts.all.flatMap(({ edits }) => edits))
          if (edit.id === id) edit.version = answer.version;
      }
      if (news) this.#changed(this.#accept(news));
      return answer;
    });
  }

  #based({ id, fields, mark, version }) {
    const shown = this.get(id);
    const pending = this.#drafts.overlay.get(id);
    const onScreen = pending
      ? { version: pending.edit.version, after: pending.draft.id }
      : { version: shown.version };
    // Whoever edits a segment means it to stand, even if someone else has just removed it.
    const all = { is_deleted: false, ...fields };
    const changesWords = ["text", "is_deleted"].some(
      (name) => name in all && all[name] !== shown[name],
    );
    return {
      id,
      fields: all,
      mark,
      changesWords,
      ...(version === undefined ? onScreen : { version }),
    };
  }

  #fold(earlier, later) {
    this.#steps.set(
      later,
      new Set([earlier, later].flatMap((draft) => [...(this.#steps.get(draft) ?? [])])),
    );
    this.#drafts.fold(earlier, later);
  }

  /** A draft that was refused as invalid is tried again with the next change to its segments. */
  #retryMended() {
    for (const [draft, { error }] of this.#refusals) {
      const own = new Set(idsOf(draft.edits));
      const later = this.#drafts.all.slice(this.#drafts.all.indexOf(draft) + 1);
      const mending = error && later.find(({ edits }) => edits.some(({ id }) => own.has(id)));
      if (!mending) continue;
      this.#refusals.delete(draft);
      this.#growing = null;
      this.#fold(draft, mending);
    }
  }

  /** The first draft that is not refused, nor waiting behind one on any of its segments. */
  #nextToSend() {
    const gone = this.#drafts.reread();
    for (const draft of gone) this.#refusals.delete(draft);
    if (gone.length) this.#changed(gone.flatMap(({ edits }) => idsOf(edits)));
    const held = new Set();
    for (const draft of this.#drafts.all) {
      if (!this.#refusals.has(draft) && !draft.edits.some(({ id }) => held.has(id))) return draft;
      for (const { id } of draft.edits) held.add(id);
    }
  }

  /** Sends a draft. Resolves to false if the draft must be sent again. */
  async #send(draft) {
    if (draft === this.#growing) this.#growing = null;
    const sentId = draft.id;
    const edits = draft.edits.map(({ id, version, page, fields }) => ({
      id,
      version,
      page,
      fields,
    }));
    const answer = await this.query(this.#urls.save, {
      id: sentId,
      edits,
      is_return: draft.isReturn,
      import: draft.importId,
    });
    // All the news comes with it, so that the screen never shows half of someone's operation.
    const news = answer && (await this.#news());
    if (!news) return false;
    if (draft.id !== sentId || !this.#drafts.all.includes(draft)) {
      // Settling a conflict changed it on its way. What is left of it is sent afresh.
    } else if (answer.segments) {
      this.#noteSaved(draft, answer.version);
    } else {
      this.#refusals.set(draft, answer);
      this.#retryMended();
    }
    this.#changed([...this.#accept(news), ...idsOf(edits)]);
    return true;
  }

  #noteSaved(draft, version) {
    this.#drafts.remove(draft, version);
    if (!version) return;
    for (const { id, mark } of draft.edits) this.#marks.set(id, { mark, version });
    for (const step of this.#steps.get(draft) ?? []) step.version = version;
  }

  get #newsUrl() {
    return `${this.#urls.segments}?since=${this.#version}`;
  }

  #news() {
    return this.query(this.#newsUrl);
  }

  /** Takes in the server's news, and returns the ids of the segments that it changed. */
  #accept({ version, segments, imports }) {
    this.#version = version;
    for (const segment of segments) this.#saved.set(segment.id, segment);
    for (const detail of imports) this.dispatchEvent(new CustomEvent("import", { detail }));
    return idsOf(segments);
  }

  #standing(edits) {
    return [...new Set(idsOf(edits))]
      .map((id) => this.get(id))
      .filter(({ is_deleted }) => !is_deleted)
      .sort(inOrder);
  }

  /** One notice for each refused draft, in the row that best shows what the person did. */
  #placeTroubles() {
    this.troubles = new Map();
    for (const [draft, refusal] of this.#refusals) {
      if (!this.#drafts.all.includes(draft)) {
        this.#refusals.delete(draft);
        continue;
      }
      const dropped = [...abandoned(this.#drafts.all, draft, refusal)];
      const mine = this.#standing(dropped.filter(({ changesWords }) => changesWords));
      const { error, conflicts = [], tied = [] } = refusal;
      const rows = [...this.#standing(conflicts), ...mine, ...conflicts, ...draft.edits];
      const row = rows.find(({ id }) => !this.troubles.has(id));
      if (row)
        this.troubles.set(row.id, {
          draft,
          mine,
          error,
          theirs: error ? undefined : [...conflicts, ...tied],
        });
    }
  }

  #changed(ids) {
    const troubled = [...this.troubles.keys()];
    this.#placeTroubles();
    this.#ordered = null;
    this.dispatchEvent(new Event("beforechange"));
    this.dispatchEvent(
      new CustomEvent("change", {
        detail: [...new Set([...ids, ...troubled, ...this.troubles.keys()])],
      }),
    );
    this.dispatchEvent(new Event("state"));
  }

  #saveIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), milliseconds);
  }
}
