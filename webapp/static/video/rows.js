// The list of shots, each with its thumbnail and the words spoken in it.
import { byId, fromTemplate } from "../kit/dom.js";
import { showText } from "../kit/editing/cursor.js";
import { showStatus, showTrouble } from "../kit/editing/shell.js";
import { showStrayTroubles } from "../kit/editing/strays.js";
import { clock, tidy } from "../kit/editing/words.js";
import { OPENING } from "./shots.js";

export class Rows {
  #list;
  #editor;
  #rows = new Map();
  /** The transcript's segments by id. */
  #said = new Map();
  #saidVersion = 0;

  constructor(list, editor) {
    [this.#list, this.#editor] = [list, editor];
  }

  async fetchSpoken() {
    const { spoken } = this.#list.dataset;
    const news =
      spoken &&
      (await fetch(`${spoken}?since=${this.#saidVersion}`)
        .then((answer) => answer.json())
        .catch(() => null));
    if (!news || news.version <= this.#saidVersion) return;
    this.#saidVersion = news.version;
    for (const segment of news.segments)
      segment.is_deleted ? this.#said.delete(segment.id) : this.#said.set(segment.id, segment);
    this.draw();
  }

  draw() {
    const { shots } = this.#editor;
    const offset = Number(this.#list.dataset.soundStart);
    const timed = ({ id, words }) =>
      words.map(({ word, start, end }) => ({ id, word, at: offset + (start + end) / 2 }));
    const words = [...this.#said.values()]
      .flatMap(timed)
      .sort((a, b) => a.at - b.at)
      .reverse();
    const shown = new Set(shots.map(({ change }) => change.id));
    for (const [id, row] of this.#rows) {
      if (shown.has(id)) continue;
      row.remove();
      this.#rows.delete(id);
    }
    let place = this.#list.firstElementChild;
    for (const [index, shot] of shots.entries()) {
      const own = [];
      while (words.length && this.#editor.frameAt(words.at(-1).at) < shot.to) own.push(words.pop());
      const id = shot.change.id;
      if (!this.#rows.has(id)) this.#rows.set(id, fromTemplate("shot-row"));
      const row = this.#rows.get(id);
      this.#fill(row, index + 1, shot, own);
      if (row === place) place = row.nextElementSibling;
      else this.#list.insertBefore(row, place);
    }
    showStrayTroubles(byId("strays"), this.#editor.store, [...shown]);
    this.markActive();
  }

  markActive() {
    const row = this.#rows.get(this.#editor.activeShot?.change.id);
    if (!row || row.matches(".active")) return;
    this.#list.querySelector(".active")?.classList.remove("active");
    row.classList.add("active");
    const [box, frame] = [row, this.#list].map((each) => each.getBoundingClientRect());
    if (box.top < frame.top || box.bottom > frame.bottom)
      this.#list.scrollTop += box.top - frame.top - box.height;
  }

  #fill(row, number, { change, from }, words) {
    const part = (selector) => row.querySelector(selector);
    const still = `${this.#editor.base}frames/${change.labels.end_frame}.jpg`;
    // Only once it is saved, or a drag would ask for every frame that it passes.
    const image = part("img");
    if (image.getAttribute("src") !== still && (this.#editor.store.state === "saved" || !image.src))
      image.src = still;
    // One that failed, as it does offline, is asked for again at the next drawing.
    image.onerror = () => image.removeAttribute("src");
    part(".number").textContent = number;
    part(".when").textContent = clock(Math.max(this.#editor.timeOf(from), 0));
    part(".spoken").textContent = words.map(({ word }) => word).join(" ");
    if (words.length)
      part(".spoken").href = `${this.#list.dataset.transcriptEditor}#${words[0].id}`;
    row.classList.toggle("opening", change.labels.kind === OPENING);
    showStatus(row, change);
    part(".status").hidden = change.is_deleted;
    part("select").value = change.labels.kind;
    part(".finders").textContent = change.labels.found_by
      .map((finder) => part(".finders").dataset[finder])
      .join(" + ");
    if (tidy(part("input").value) !== tidy(change.text)) showText(part("input"), change.text);
    showTrouble(row, this.#editor.store.troubles.get(change.id));
  }
}
