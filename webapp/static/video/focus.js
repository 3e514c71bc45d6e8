// A control that was only clicked keeps the focus, but the person's next key is meant for the video.
const KEYED_CONTROLS = 'select, input[type="range"], button, #shots';

/** Gives the page the keys that are pressed after a click on a control. One reached with Tab keeps its own. */
export function takeKeysFromClickedControls(root) {
  let clicked = null;
  root.addEventListener(
    "pointerdown",
    ({ target }) =>
      (clicked = (target.closest("label")?.control ?? target).closest(KEYED_CONTROLS)),
  );
  addEventListener("keydown", onKey, { capture: true });

  function onKey(event) {
    if (event.key === "Tab") clicked = null;
    if (!clicked || event.target !== clicked || document.querySelector(":popover-open")) return;
    event.preventDefault();
    event.stopPropagation();
    clicked.blur();
    document.body.dispatchEvent(new KeyboardEvent("keydown", event));
  }
}
