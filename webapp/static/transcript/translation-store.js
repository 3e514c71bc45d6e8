// A recording's translations: what the server has, this person's typing on top, and saving it.
import { Connection } from "../kit/editing/connection.js";

const SAVE_AFTER_MS = 600;
const RETRY_AFTER_MS = 2000;
const BLANK = { text: "", source_text: "", version: 0, is_corrected: false };

const keyOf = ({ segment, language }) => `${segment} ${language}`;

/** Fires `change` with the ids of the segments whose translations have changed. */
export class TranslationStore extends EventTarget {
  #base;
  #segments;
  #connection = new Connection();
  #saved = new Map();
  /** What is not saved yet. A draft may also have `theirs`, in a conflict, or an `error`. */
  #drafts = new Map();
  #version = 0;
  #timer = 0;

  constructor(base, segmentStore) {
    super();
    [this.#base, this.#segments] = [base, segmentStore];
  }

  get hasDrafts() {
    return this.#drafts.size > 0;
  }

  get(segment, language) {
    const key = keyOf({ segment, language });
    return { ...BLANK, segment, language, ...this.#saved.get(key), ...this.#drafts.get(key) };
  }

  /** The translations into a language that people have corrected. */
  corrected(language) {
    return [...new Map([...this.#saved, ...this.#drafts]).values()].filter(
      (each) => each.language === language && each.is_corrected,
    );
  }

  /** Takes `text` as this person's translation of the segment as it now stands. */
  write(segment, language, text) {
    const draft = {
      ...this.get(segment, language),
      text,
      source_text: this.#segments.get(segment).text,
      is_corrected: true,
    };
    this.#drafts.set(keyOf(draft), draft);
    this.#changed([segment]);
    this.#saveIn(SAVE_AFTER_MS);
  }

  resolve(segment, language, { keepMine }) {
    const { theirs, ...draft } = this.get(segment, language);
    if (keepMine) this.#drafts.set(keyOf(draft), { ...draft, version: theirs.version });
    else this.#drafts.delete(keyOf(draft));
    this.#changed([segment]);
    return this.save();
  }

  /** Fetches what has changed, unless `version` says that there is nothing new. */
  refresh(version = Infinity) {
    return this.#connection.inTurn(async () => {
      const news =
        version > this.#version &&
        (await this.#connection.request(`${this.#base}translations/?since=${this.#version}`));
      if (!news) return;
      this.#version = news.version;
      for (const each of news.translations) this.#saved.set(keyOf(each), each);
      this.#changed(news.translations.map(({ segment }) => segment));
    });
  }

  /** Sends the drafts, and resolves to whether everything is saved. */
  save() {
    return this.#connection.inTurn(async () => {
      // The server must have a new segment before its translation.
      if (this.hasDrafts) await this.#segments.save();
      for (const key of [...this.#drafts.keys()]) await this.#send(key);
      return !this.hasDrafts;
    });
  }

  async #send(key) {
    const sent = this.#drafts.get(key);
    if (!sent || sent.theirs) return;
    const answer = await this.#connection.request(
      `${this.#base}segments/${sent.segment}/translation/`,
      sent,
    );
    if (!answer) this.#saveIn(RETRY_AFTER_MS);
    const { saved, theirs, error } = answer ?? this.#connection.failure;
    if (saved ?? theirs) this.#saved.set(key, saved ?? theirs);
    // The person may have typed more in the meantime.
    const latest = this.#drafts.get(key);
    if (saved && latest === sent) this.#drafts.delete(key);
    else
      this.#drafts.set(key, {
        ...latest,
        version: saved?.version ?? latest.version,
        theirs,
        error,
      });
    this.#changed([sent.segment]);
  }

  #changed(ids) {
    this.dispatchEvent(new CustomEvent("change", { detail: ids }));
  }

  #saveIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), milliseconds);
  }
}
