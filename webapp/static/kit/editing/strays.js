// Conflicts and refusals whose segment has no row on the screen, such as a text line of another page.
import { element } from "../dom.js";
import { showTrouble } from "./shell.js";

/** Shows in `container` each of the store's troubles that is not about one of `shownIds`. */
export function showStrayTroubles(container, store, shownIds) {
  const strays = new Map([...store.troubles].filter(([id]) => !shownIds.includes(id)));
  for (const holder of [...container.children]) if (!strays.has(holder.dataset.id)) holder.remove();
  for (const [id, trouble] of strays) {
    const holder =
      [...container.children].find(({ dataset }) => dataset.id === id) ??
      container.appendChild(element("div"));
    holder.dataset.id = id;
    showTrouble(holder, trouble);
  }
  container.hidden = !strays.size;
}
