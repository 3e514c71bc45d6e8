// Keeping a person's place, and their next keys, when the text changes under them.
import { byId } from "../dom.js";

/** Returns the place in `after` that has the same text beside it as `cursor` had in `before`. */
export function carried(cursor, before, after) {
  const most = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < most && before[head] === after[head]) head++;
  while (tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const fromEnd = before.length - cursor;
  const staysInHead = cursor <= head && (fromEnd > tail || head >= tail);
  return staysInHead ? cursor : after.length - Math.min(fromEnd, tail);
}

/** Puts another text in a field. If the cursor is there, it stays beside the same words. */
export function showText(field, text) {
  const { value, selectionStart } = field;
  if (value === text) return;
  field.value = text;
  // Fields for numbers and dates have no cursor.
  if (field !== document.activeElement || selectionStart === null) return;
  const cursor = carried(selectionStart, value, text);
  field.setSelectionRange(cursor, cursor);
}

/**
 * Tells a person when someone else removes the segment that they are typing in, and gives their
 * next keys a place to go. Those would otherwise be lost, or be taken for commands.
 */
export function catchDisplacedTyping(store) {
  const notice = byId("displaced");
  const overflow = notice.querySelector("input");
  overflow.onblur = () => (notice.hidden = !overflow.value);
  store.addEventListener("beforechange", () => {
    const field = document.activeElement;
    const id = field.matches("input, textarea") && field.closest("[data-id]")?.dataset.id;
    if (!id) return;
    // By then the editor has drawn the change, and has moved the cursor if it knows where to.
    queueMicrotask(() => {
      const isAdrift = [field, document.body].includes(document.activeElement);
      if (!isAdrift || store.isDrafted(id)) return;
      // A half-typed comment outlives its segment, under another one.
      if (field.checkVisibility()) return field.focus({ preventScroll: true });
      notice.hidden = false;
      overflow.focus();
    });
  });
}
