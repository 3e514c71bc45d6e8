// The exports for an audience, and the flags on subtitles that break their limits.

import { byId, element } from "../kit/dom.js";
import { request } from "../kit/refusals.js";
import { Attachments } from "./attachments.js";

const CHECK_AFTER_MS = 800;
const STORAGE_KEY = "subtitle-limits";

const language = byId("exported-translation");

const queryOf = (form) =>
  new URLSearchParams([...new FormData(form), ["translation", language.value]]);

/** Lets the form start with the limits that were last used in this browser. */
function rememberLimits(form) {
  const limits = [...form.querySelectorAll(".limits input")];
  try {
    const kept = new URLSearchParams(localStorage.getItem(STORAGE_KEY) ?? "");
    for (const input of limits) input.value = kept.get(input.name) ?? input.value;
    form.addEventListener(
      "change",
      () => form.checkValidity() && localStorage.setItem(STORAGE_KEY, queryOf(form)),
    );
  } catch {
    // A browser that keeps nothing starts with the defaults.
  }
}

function flagsOf(faulty) {
  const flags = new Map();
  for (const { segment, lines, faults } of faulty) {
    if (!flags.has(segment))
      flags.set(segment, element("ul", { className: "attachment subtitle-faults" }));
    const item = element("li");
    item.append(element("q", { textContent: lines.join(" / ") }), ` ${faults.join(" ")}`);
    flags.get(segment).append(item);
  }
  return flags;
}

export function bindPublishing(editor, translations) {
  const { store } = editor;
  const [panel, subtitles, flagging, summary] = [
    "export",
    "subtitles",
    "flag-faults",
    "subtitle-summary",
  ].map(byId);
  const flags = new Attachments(editor);
  let timer = 0;
  let latestCheck = 0;

  /** Shows the faults, if anyone is looking. Resolves to the server's report, if it gave one. */
  async function check() {
    if (!flagging.checked) flags.show(new Map());
    if (!flagging.checked && !panel.matches(":popover-open")) return;
    const number = ++latestCheck;
    const { response, error } = await request(`${subtitles.dataset.report}?${queryOf(subtitles)}`);
    const report = await response?.json().catch(() => null);
    if (number !== latestCheck) return report;
    summary.textContent = report?.summary ?? error ?? "";
    flags.show(flagsOf(report && flagging.checked ? report.faulty : []));
    return report;
  }

  function checkSoon() {
    clearTimeout(timer);
    timer = setTimeout(check, CHECK_AFTER_MS);
  }

  // An export must have the last word that was typed.
  async function download(event) {
    event.preventDefault();
    const isSaved = (await store.save()) && (await translations.save());
    // A translation with gaps is refused, which is better said here than on an error page.
    if (isSaved && language.value && !(await check())) return;
    panel.hidePopover();
    if (isSaved) location.href = `${event.submitter.formAction}?${queryOf(event.target)}`;
    else
      byId("segments")
        .querySelector('[role="alert"]:not([hidden])')
        ?.scrollIntoView({ block: "center" });
  }

  rememberLimits(subtitles);
  subtitles.onsubmit = byId("readable").onsubmit = download;
  // The browser cannot point at a faulty limit that is folded away.
  subtitles.addEventListener("invalid", () => (subtitles.querySelector("details").open = true), {
    capture: true,
  });
  subtitles.addEventListener("change", check);
  panel.addEventListener("toggle", ({ newState }) => newState === "open" && check());
  store.addEventListener(
    "change",
    ({ detail: ids }) => ids.length && !store.hasDrafts && checkSoon(),
  );
  translations.addEventListener(
    "change",
    ({ detail: ids }) => ids.length && !translations.hasDrafts && checkSoon(),
  );
}
