// Pronunciation practice: recording an attempt at any of the page's texts.
import { byId } from "../kit/dom.js";
import { holdToTalk } from "../kit/hold.js";
import { postJson } from "../kit/workspace.js";

for (const exercise of document.querySelectorAll("[data-text]")) {
  const remark = (text) =>
    (exercise.querySelector(".remark").textContent = byId("remarks").dataset[text] ?? text);

  async function onSound(sound) {
    const answer = await postJson(location.pathname, { ...sound, text: exercise.dataset.text });
    remark(answer.error ?? "");
    if (answer.html)
      htmx.swap(exercise.querySelector(".result"), answer.html, { swapStyle: "innerHTML" });
  }

  holdToTalk(exercise.querySelector(".talk"), { onSound, remark, isKey: () => false });
}
