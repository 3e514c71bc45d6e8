// Sends the sound that a closed tab had not yet got to this corpus.
import { Courier } from "./courier.js";
import { keptIds, piecesOf } from "./shelf.js";

const { dictation: path, user } = document.querySelector("[data-dictation]").dataset;

async function deliver(id) {
  const pieces = await piecesOf(id);
  if (pieces[0]?.take.path !== path || pieces[0].take.user !== user) return;
  const courier = new Courier(path);
  await new Promise((resolve) => {
    courier.addEventListener("state", ({ detail }) => detail.is_last && resolve());
    courier.addEventListener("refused", resolve);
    courier.deliver(pieces);
  });
  courier.close();
}

// A tab holds the lock of its take for as long as it is open. Without HTTPS there are no locks, and
// no microphone either.
if (navigator.locks) {
  for (const id of await keptIds())
    navigator.locks.request(id, { ifAvailable: true }, (lock) => lock && deliver(id));
}
