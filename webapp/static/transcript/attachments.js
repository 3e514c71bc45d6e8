// Things that are shown under a segment's text, and are no part of the segment.

/** Returns the id of the segment that stands where this one is or was: itself, or else the nearest. */
export function homeOf(store, id) {
  const { start, end, is_deleted } = store.get(id);
  if (!is_deleted) return id;
  const middle = (start + end) / 2;
  const distance = (segment) => Math.max(segment.start - middle, middle - segment.end);
  const standing = start === undefined ? [] : store.all().filter((segment) => !segment.is_deleted);
  return standing.reduce(
    (nearest, each) => (distance(each) < distance(nearest) ? each : nearest),
    standing[0],
  )?.id;
}

/** Keeps the editor from taking typing and clicks in an element for work on its segment. Escape still plays it. */
function keepToItself(event) {
  if (event.key !== "Escape") event.stopPropagation();
}

/** Keeps one kind of element in the rows, however the rows come and go. */
export class Attachments {
  #rows;
  #elements = new Map();

  constructor({ rows, store }) {
    this.#rows = rows;
    store.addEventListener("change", () => this.#attach());
  }

  /** Shows these elements, each under the segment whose id is its key, and removes all others. */
  show(elements) {
    for (const [id, old] of this.#elements) if (elements.get(id) !== old) old.remove();
    this.#elements = elements;
    this.#attach();
  }

  #attach() {
    for (const [id, element] of this.#elements) {
      const row = this.#rows.row(id);
      if (!row || element.parentNode === row) continue;
      for (const name of ["input", "click", "keydown"])
        element.addEventListener(name, keepToItself);
      row.append(element);
    }
  }
}
