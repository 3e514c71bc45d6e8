// What a caller and a desk type to each other in a transfer. One's own note carries a mark until the
// other side's screen has confirmed it. The page includes calls/_note_marks.html for their wording.
import { byId, element } from "./dom.js";

// randomUUID needs HTTPS, and typing must work without it.
const newId = () => crypto.getRandomValues(new Uint32Array(3)).join("-");

export class Notes {
  #party;
  #send;
  #show;
  #shownIds = new Set();
  /** Own notes that are not known to be delivered, by id: each has `text`, `mark` and `state`. */
  #undelivered = new Map();

  /** `party` is "caller" or "desk". `show(text, isOwn)` adds a note to the page and returns its element. */
  constructor(party, { send, show }) {
    this.#party = party;
    this.#send = send;
    this.#show = show;
  }

  write(text) {
    const id = newId();
    this.#add(id, text, true);
    this.#send({ type: "note", id, text });
  }

  /** Shows, as not delivered, what was still being typed when the conversation ended. */
  keepDraft(text) {
    const id = newId();
    this.#add(id, text, true);
    this.#mark(id, "failed");
  }

  /** Sends again, on a new connection, whatever the server has not said that it stored. */
  resend() {
    for (const [id, { text, state }] of this.#undelivered)
      if (state === "sending") this.#send({ type: "note", id, text });
  }

  /** Takes a socket's `said` or `delivered`. Either may come more than once. */
  receive({ type, by, id, text }) {
    if (type === "delivered") {
      this.#undelivered.get(id)?.mark.remove();
      this.#undelivered.delete(id);
    } else if (type === "said") {
      const isOwn = by === this.#party;
      if (!this.#shownIds.has(id)) this.#add(id, text, isOwn);
      if (!isOwn) this.#send({ type: "received", id });
      else if (this.#undelivered.get(id)?.state === "sending") this.#mark(id, "stored");
    }
  }

  /** Marks what is still undelivered as failed, because the conversation is over. */
  giveUp() {
    for (const id of this.#undelivered.keys()) this.#mark(id, "failed");
  }

  #add(id, text, isOwn) {
    this.#shownIds.add(id);
    const shown = this.#show(text, isOwn);
    if (!isOwn) return;
    this.#undelivered.set(id, {
      text,
      mark: shown.appendChild(element("small", { lang: document.documentElement.lang })),
    });
    this.#mark(id, "sending");
  }

  #mark(id, state) {
    const note = this.#undelivered.get(id);
    note.state = state;
    note.mark.textContent = byId("note-marks").dataset[state];
  }
}
