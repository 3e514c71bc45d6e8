// Importing a table: each choice of a file or an option brings a new preview.
import { byId } from "../kit/dom.js";

const form = byId("import");
const input = form.elements.file;

// The input is given a copy of the file. Choosing the file again after mending it is then a change,
// which Chromium would otherwise not report, and what is imported is what was previewed.
async function keepCopy(file) {
  const content = await file.slice(0, Number(input.dataset.readBytes)).arrayBuffer();
  if (input.files[0] !== file) return;
  const copy = new DataTransfer();
  copy.items.add(new File([content], file.name));
  input.files = copy.files;
}

form.addEventListener("change", async ({ target }) => {
  byId("report").replaceChildren();
  if (!input.files.length) return;
  if (target === input) await keepCopy(input.files[0]);
  form.dispatchEvent(new Event("chosen"));
});
