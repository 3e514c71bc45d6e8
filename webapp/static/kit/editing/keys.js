// An editor's commands by name. The page's `data-command` elements give them buttons and keys.
import { byId, element } from "../dom.js";

/** Names a key press as `data-keys` writes it. Letters and digits go by position, since Alt changes what they type. */
function keysOf({ ctrlKey, metaKey, altKey, shiftKey, code, key }) {
  const name = altKey
    ? code.replace(/^(Key|Digit)/, "")
    : key?.length === 1
      ? key.toUpperCase()
      : key;
  return [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", name]
    .filter(Boolean)
    .join("+");
}

/** Whether the element that has the focus needs these keys for itself. */
function isItsOwn(keys, target) {
  if (keys.endsWith("Enter")) return target.matches("input, select, button, a, summary");
  return !/^(Ctrl|Alt|Escape|F\d)/.test(keys) && target.matches("input, select, textarea");
}

/** Runs the command of each key press. `special(keys, event)` may return what to do in place of a command. */
export function bindKeys(runOwn, special = () => {}) {
  const run = (name) => (name === "help" ? byId("help").togglePopover() : runOwn(name));
  const names = new Map([["Ctrl+Y", "redo"]]);
  for (const { dataset, localName, ariaLabel } of document.querySelectorAll("[data-command]")) {
    names.set(dataset.keys, dataset.command);
    if (localName === "button")
      document
        .querySelector(".keys")
        .append(
          element("dt", { textContent: dataset.keys }),
          element("dd", { textContent: ariaLabel }),
        );
  }

  addEventListener("keydown", (event) => {
    if (event.isComposing || document.querySelector(":popover-open")) return;
    const keys = keysOf(event);
    const isCommand = names.has(keys) && !isItsOwn(keys, event.target);
    const action = special(keys, event) ?? (isCommand && (() => run(names.get(keys))));
    if (!action) return;
    event.preventDefault();
    action();
  });

  const root = byId("editor");
  root.addEventListener("click", ({ target }) => {
    const name = target.closest("button[data-command]")?.dataset.command;
    if (name) run(name);
  });
  // A tool acts on the cursor, so pressing it must leave the cursor where it is.
  root.addEventListener(
    "mousedown",
    (event) => event.target.closest("#tools button, .toolbar button") && event.preventDefault(),
  );
}
