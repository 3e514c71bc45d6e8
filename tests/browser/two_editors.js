// Runs in each page of two_editors.py, before the page's own scripts.
// Timers, the clock and the live socket are stopped, so that the seed alone decides what happens.
let now = Date.now();
Date.now = () => now;
window.setTimeout = () => 0;
window.WebSocket = class {};
// Painting would take most of the test's time, and the checks read only the DOM.
window.requestAnimationFrame = () => 0;
addEventListener("DOMContentLoaded", () => (document.documentElement.style.opacity = 0));

const LOST_SHARE = 0.15;

function seeded(seed) {
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return seed / 2 ** 32;
  };
}

const wholeFetch = window.fetch.bind(window);
/** Decides the fate of each request, or is null while the network is sound. */
let luck = null;

window.fetch = async (...request) => {
  if (luck?.() < LOST_SHARE) throw new TypeError("The request was lost");
  const response = await wholeFetch(...request);
  if (luck?.() < LOST_SHARE) throw new TypeError("The reply was lost");
  return response;
};

const pageEditor = async () =>
  (await import(document.querySelector('script[src*="/page."]').src)).editor;

/** Each may return text that the person has seen and chosen to replace. */
const SHARED_ACTIONS = {
  save: ({ editor }) => editor.store.save().then(() => ""),
  refresh: ({ editor }) => editor.store.refresh().then(() => ""),
  undo: ({ editor }) => void editor.undo.undo(),
  redo: ({ editor }) => void editor.undo.redo(),

  async restore({ editor, pick, segmentId }) {
    const { history } = document.getElementById("editor").dataset;
    const html = await (await wholeFetch(`${history}?segment=${segmentId ?? ""}`)).text();
    const button = pick([
      ...new DOMParser().parseFromString(html, "text/html").querySelectorAll("[data-restore]"),
    ]);
    const shown = editor.store.all();
    const [restored] = button ? await editor.undo.restore(button.dataset.restore) : [];
    return shown.find(({ id }) => id === restored?.id)?.text;
  },

  async resolve({ editor, pick }) {
    const id = pick([...editor.store.troubles.keys()]);
    if (!id) return;
    editor.focus(id);
    const notice = document.querySelector(`[data-id="${id}"] .trouble`);
    const seen = `${notice.textContent} ${editor.store.get(id).text}`;
    pick([...notice.querySelectorAll("button")]).click();
    await editor.store.save();
    return seen;
  },
};

window.screenOf = async () => {
  const { store } = await pageEditor();
  return {
    segments: store.all().filter(({ is_deleted }) => !is_deleted),
    troubles: store.troubles.size,
    state: store.state,
  };
};

window.act = async (ownActions, { name, seed, word, hasCuts, segmentId }) => {
  const editor = await pageEditor();
  const random = seeded(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const before = await window.screenOf();
  const segment = before.segments.find(({ id }) => id === segmentId) ?? pick(before.segments);
  now += pick([100, 5000]);
  let seen;
  if (name in SHARED_ACTIONS) {
    luck = hasCuts ? random : null;
    seen = await SHARED_ACTIONS[name]({ editor, pick, segmentId });
    luck = null;
  } else if (segment) {
    await ownActions[name]({ editor, segment, word, random });
    seen = segment.text;
  }
  return { before, after: await window.screenOf(), seen: seen ?? "" };
};
