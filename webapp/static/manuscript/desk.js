// The current line: large, with its text below it; and the list of the page's lines.
import { byId, element, fromTemplate, setAttributes } from "../kit/dom.js";
import { showText } from "../kit/editing/cursor.js";
import { showStatus, showTrouble } from "../kit/editing/shell.js";
import { showStrayTroubles } from "../kit/editing/strays.js";
import { boundsOf, frameOf } from "./shapes.js";
import { validatedOf, wordsOf } from "./text.js";

// Of the line's height. Tails and accents often reach past its outline.
const MARGIN = 0.25;

export function drawDesk(editor) {
  const { active: line, box, page, base, store } = editor;
  const desk = byId("desk");
  desk.hidden = !line;
  if (!line) return;
  desk.dataset.id = line.id;
  showText(box, line.text);
  editor.shownText = line.text;
  drawStrip(line.labels, page, base);
  const validated = validatedOf(line);
  const { offered } = editor.suggestions;
  byId("marks").replaceChildren(
    element("span", { className: "validated", textContent: line.text.slice(0, validated) }),
    ...marked(line, validated),
    element("span", { className: "offered", textContent: offered }),
    " ",
  );
  byId("take-offer").hidden = !offered;
  const suggested = wordsOf(line).filter(({ to }) => to > validated);
  byId("suggested").replaceChildren(
    ...suggested.map((word) =>
      element("button", {
        type: "button",
        className: word.isDoubtful ? "small doubtful" : "small",
        tabIndex: -1,
        textContent: word.word,
        onclick: () => editor.suggestions.reject(word),
      }),
    ),
  );
  showTrouble(desk, store.troubles.get(line.id));
}

export function drawList({ lines, activeId, page, store }) {
  const list = byId("lines");
  list.dataset.empty = list.dataset[page?.is_laid_out ? "blank" : "waiting"];
  const rows = lines.map((line) => {
    const row = fromTemplate("line-row");
    showStatus(row, line);
    row.classList.toggle("active", line.id === activeId);
    row.classList.toggle("removed", line.is_deleted);
    row.querySelector(".line").append(...(line.text ? marked(line, 0) : ["…"]));
    if (line.id !== activeId) showTrouble(row, store.troubles.get(line.id));
    return row;
  });
  list.replaceChildren(...rows);
  showStrayTroubles(
    byId("strays"),
    store,
    lines.map(({ id }) => id),
  );
}

/** The text from `reached` on, with its doubtful words marked. */
function marked(line, reached) {
  const doubtful = wordsOf(line).filter(({ isDoubtful, to }) => isDoubtful && to > reached);
  const pieces = doubtful.flatMap(({ from, to }) => {
    const start = Math.max(from, reached);
    const before = line.text.slice(reached, start);
    reached = to;
    return [
      before,
      element("span", { className: "doubtful", textContent: line.text.slice(start, to) }),
    ];
  });
  return [...pieces, line.text.slice(reached)];
}

function drawStrip(shape, { number, width, height }, base) {
  const strip = byId("strip");
  const { left, right, top, bottom } = boundsOf(shape);
  const margin = MARGIN * (bottom - top);
  setAttributes(strip, {
    viewBox: [
      left - margin,
      top - margin,
      right - left + 2 * margin,
      bottom - top + 2 * margin,
    ].join(" "),
    preserveAspectRatio: "xMinYMid",
  });
  setAttributes(strip.querySelector("g"), { transform: frameOf(shape).transform });
  const [image, href] = [strip.querySelector("image"), `${base}pages/${number}.jpg`];
  if (image.getAttribute("href") !== href) setAttributes(image, { href, width, height });
  setAttributes(strip.querySelector("path"), {
    d: `M0 0H${width}V${height}H0Z M${shape.polygon.join(" ")}Z`,
  });
}
