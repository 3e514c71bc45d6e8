// Where the browser keeps dictated sound until the site has saved it, even if the tab closes.
// Each piece is `{take, start, pcm}`. A browser that refuses to keep them still dictates.
const STORE = "pieces";

let opened = null;

const outcome = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function open() {
  const request = indexedDB.open("dictation");
  request.onupgradeneeded = () =>
    request.result.createObjectStore(STORE, { keyPath: ["take.id", "start"] });
  return outcome(request);
}

/** Resolves to the result of the request that `ask` makes of the store, or to null if that fails. */
async function inStore(ask) {
  try {
    opened ??= open();
    return await outcome(ask((await opened).transaction(STORE, "readwrite").objectStore(STORE)));
  } catch {
    return null;
  }
}

const before = (id, sample) => IDBKeyRange.bound([id, -1], [id, sample], false, true);

/** Resolves to whether the piece is kept. */
export const keep = async (piece) => Boolean(await inStore((store) => store.put(piece)));

/** Forgets the pieces of a take that start before a sample. */
export const forget = (id, sample) => inStore((store) => store.delete(before(id, sample)));

/** Resolves to the pieces of a take, in order. */
export const piecesOf = async (id) =>
  (await inStore((store) => store.getAll(before(id, Infinity)))) ?? [];

/** Resolves to the ids of the takes that have any pieces. */
export async function keptIds() {
  const keys = (await inStore((store) => store.getAllKeys())) ?? [];
  return new Set(keys.map(([id]) => id));
}
