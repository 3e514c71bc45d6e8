// What every signed-in page does: live progress, uploads, and play buttons.
import { follow } from "./live.js";
import { Player } from "./player.js";
import { refusalOf, request } from "./refusals.js";

// Word times can be a little late.
const LEAD_IN_SECONDS = 0.15;
const RESUBMIT_AFTER_MS = 10_000;

const on = (name, handler) => document.body.addEventListener(name, handler);

const live = document.querySelector("[data-live]");
if (live) follow(live.dataset);

export const csrfToken = () => document.cookie.match(/\bcsrftoken=(\w+)/)?.[1];

/** Posts `content` as JSON. Resolves to what the server answers, or to a refusal's `{cause, error}`. */
export async function postJson(path, content) {
  const post = {
    method: "POST",
    body: JSON.stringify(content),
    headers: { "X-CSRFToken": csrfToken() },
  };
  const { response, ...refusal } = await request(path, post);
  return response ? response.json().catch(() => refusalOf({ status: 0 })) : refusal;
}

on("htmx:configRequest", ({ detail }) => (detail.headers["X-CSRFToken"] = csrfToken()));

on("htmx:afterRequest", ({ target }) => {
  const drop = target.querySelector(".drop");
  if (drop) drop.querySelector("progress").hidden = true;
});

// An answer may arrive within a double click, and put another button under the pointer: the next
// row's Delete, or Retry in place of Cancel. So the second click sends nothing.
const SENDING_BUTTONS =
  'button[hx-post], :is([hx-post], form[method="post"]) button:not([type="button"])';
addEventListener(
  "click",
  (event) => {
    if (event.detail < 2 || !event.target.closest(SENDING_BUTTONS)) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

// The server acts once on a form that is sent twice, but the browser would drop the first answer,
// which may hold a link that is never shown again.
const formsOnTheirWay = new Set();
addEventListener("pageshow", () => formsOnTheirWay.clear());
on("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  if (formsOnTheirWay.has(form)) return event.preventDefault();
  formsOnTheirWay.add(form);
  setTimeout(() => formsOnTheirWay.delete(form), RESUBMIT_AFTER_MS);
});

on("htmx:confirm", (event) => {
  const input = event.target.querySelector("[data-max-bytes]");
  const bytes = [...(input?.files ?? [])].reduce((sum, file) => sum + file.size, 0);
  if (input && (bytes > input.dataset.maxBytes || input.files.length > input.dataset.maxFiles)) {
    event.preventDefault();
    const notice = Object.assign(document.createElement("p"), {
      className: "notice",
      role: "alert",
    });
    notice.textContent = input.dataset.tooLarge;
    document.getElementById("upload-problems").replaceChildren(notice);
  }
});

// So that choosing the same file again is a change.
on("htmx:beforeSend", ({ target }) => {
  const input = target.querySelector("[data-sent-on-choosing]");
  if (input) input.value = "";
});

on("htmx:xhr:progress", ({ target, detail }) => {
  const bar = target.querySelector(".drop progress");
  if (bar && detail.total)
    Object.assign(bar, { hidden: false, value: detail.loaded / detail.total });
});

on("accepted", ({ target }) => target.closest("[popover]")?.hidePopover());

on("change", ({ target }) => {
  const name = target.dataset.checkAll;
  if (name) for (const box of document.getElementsByName(name)) box.checked = target.checked;
});

const player = new Player();
let playButton = null;
player.addEventListener("tick", () => playButton?.setAttribute("aria-pressed", player.isPlaying));

on("click", ({ target }) => {
  const button = target.closest("[data-play]");
  if (!button) return;
  if (button === playButton && player.isPlaying) return player.pause();
  playButton?.setAttribute("aria-pressed", false);
  playButton = button;
  player.source = button.dataset.play;
  player.play({
    start: (button.dataset.start ?? 0) - LEAD_IN_SECONDS,
    end: Number(button.dataset.end ?? Infinity),
  });
});
