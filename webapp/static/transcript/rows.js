// The list of segments. Each text box lies over a copy of its words, which carries their marks.
import { byId, fromTemplate } from "../kit/dom.js";
import { carried, showText } from "../kit/editing/cursor.js";
import { showStatus, showTrouble } from "../kit/editing/shell.js";
import { clock, isUnread, tidy, wordsOf } from "../kit/editing/words.js";
import { SpeakerColours } from "./speakers.js";

const prompts = JSON.parse(byId("prompts").textContent) || {};

export class Rows {
  #list;
  #store;
  #rows = new Map();
  /** For each row, the segment as the row last showed it. */
  #shown = new WeakMap();
  #spoken = null;
  colours = new SpeakerColours();

  constructor(list, store) {
    [this.#list, this.#store] = [list, store];
    store.addEventListener("change", ({ detail: ids }) => this.#update(ids));
  }

  row(id) {
    return this.#rows.get(id);
  }

  box(id) {
    return this.row(id)?.querySelector("textarea");
  }

  /** Marks the word being played. */
  follow(segment, seconds) {
    const index = segment
      ? wordsOf(segment).findIndex(({ start, end }) => start <= seconds && seconds < end)
      : -1;
    const spoken = this.row(segment?.id)?.querySelector(".words").children[index];
    if (spoken === this.#spoken) return;
    this.#spoken?.classList.remove("spoken");
    spoken?.classList.add("spoken");
    this.#spoken = spoken;
  }

  #update(ids) {
    const changed = new Set(ids);
    const typing = this.#placeOfCursor();
    const segments = this.#store.all();
    this.colours.update(segments);
    const shown = new Set(segments.map(({ id }) => id));
    for (const id of ids.filter((id) => !shown.has(id))) {
      this.row(id)?.remove();
      this.#rows.delete(id);
    }
    const focused = document.activeElement;
    let place = this.#list.firstElementChild;
    for (const segment of segments) {
      const isNew = !this.#rows.has(segment.id);
      if (isNew) this.#rows.set(segment.id, fromTemplate("segment-row"));
      const row = this.row(segment.id);
      if (isNew || changed.has(segment.id)) this.#fill(row, segment);
      if (row === place) place = row.nextElementSibling;
      else this.#list.insertBefore(row, place);
    }
    if (focused !== document.activeElement) focused.focus({ preventScroll: true });
    if (typing && changed.has(typing.id) && !this.#store.isDrafted(typing.id))
      this.#followWords(
        typing,
        segments.filter(({ id }) => changed.has(id)),
      );
  }

  /** Returns the segment whose text has the cursor, as it is on screen, with that `cursor`. */
  #placeOfCursor() {
    const box = document.activeElement;
    const segment = this.#shown.get(box.closest(".segment"));
    if (segment && box === this.box(segment.id))
      return { ...segment, text: box.value, cursor: box.selectionStart };
  }

  /** Takes the cursor along with its words, when someone else has split, merged or edited them. */
  #followWords(place, changed) {
    const own = changed.find(({ id }) => id === place.id);
    if (own && tidy(own.text) === tidy(place.text)) return;
    const heirs = changed.filter((each) => each === own || isMostlyShared(each, place));
    const words = place.text.trimEnd();
    const joined = heirs.map(({ text }) => text).join(" ");
    let cursor = carried(Math.min(place.cursor, words.length), words, joined);
    for (const { id, text } of heirs) {
      if (cursor > text.length) {
        cursor -= text.length + 1;
        continue;
      }
      const box = this.box(id);
      box.focus();
      // A space that they had just typed was never saved, and their next word needs it.
      const isAfterSpace = place.cursor > words.length;
      if (isAfterSpace && cursor === text.length) box.value += " ";
      return box.setSelectionRange(cursor + isAfterSpace, cursor + isAfterSpace);
    }
  }

  #fill(row, segment) {
    this.#shown.set(row, segment);
    showStatus(row, segment);
    row.querySelector(".time").textContent = clock(segment.start);
    row.querySelector(".time").dataset.language = segment.language ?? "";
    row.querySelector(".text").lang = segment.language || this.#list.dataset.language;
    const box = row.querySelector("textarea");
    row.classList.toggle("unread", isUnread(segment));
    box.placeholder = isUnread(segment) ? this.#list.dataset.unread : "";
    // The server tidies spaces, which must not move the cursor of someone who has just typed one.
    if (box !== document.activeElement || tidy(box.value) !== tidy(segment.text))
      showText(box, segment.text);
    const speaker = row.querySelector(".speaker");
    if (tidy(speaker.value) !== tidy(segment.speaker)) speaker.value = segment.speaker;
    speaker.style.setProperty("--speaker", `var(--${this.colours.of(segment.speaker)})`);
    markWords(row.querySelector(".words"), { ...segment, text: box.value });
    fillLabels(row.querySelector(".labels"), segment);
    showTrouble(row, this.#store.troubles.get(segment.id));
  }
}

/** Says whether two segments have in common over half of the shorter one's time. */
function isMostlyShared(a, b) {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  return shared > Math.min(a.end - a.start, b.end - b.start) / 2;
}

function markWords(copy, segment) {
  let reached = 0;
  const pieces = wordsOf(segment).flatMap((word) => {
    const span = document.createElement("span");
    span.textContent = word.text;
    if (word.isDoubtful) span.className = "doubtful";
    const space = segment.text.slice(reached, word.from);
    reached = word.to;
    return [space, span];
  });
  copy.replaceChildren(...pieces, `${segment.text.slice(reached)} `);
}

function fillLabels(fields, { id, labels }) {
  if (!fields) return;
  fields.querySelector(".prompt").textContent = prompts[id] ?? "";
  if (
    fields.contains(document.activeElement) &&
    JSON.stringify(labelsIn(fields), tidied) === JSON.stringify(labels, tidied)
  )
    return;
  fields.elements.intent.value = labels?.intent ?? "unknown";
  for (const input of fields.querySelectorAll("[data-slot]"))
    showText(input, String(labels?.slots[input.dataset.slot] ?? ""));
}

// Compares labels as the server will store them, whatever the order of their keys.
const tidied = (_key, value) =>
  value && typeof value === "object"
    ? Object.fromEntries(Object.entries(value).sort())
    : tidy(String(value));

export function labelsIn(fields) {
  const filled = [...fields.querySelectorAll("[data-slot]")].filter(({ value }) => value.trim());
  return {
    intent: fields.elements.intent.value,
    slots: Object.fromEntries(filled.map((input) => [input.dataset.slot, input.value])),
  };
}
