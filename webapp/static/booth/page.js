// The recording booth: one prompt after another, each sent as soon as it has been read.
import { byId } from "../kit/dom.js";
import { holdToTalk } from "../kit/hold.js";
import { postJson } from "../kit/workspace.js";

const prompts = JSON.parse(byId("prompts").textContent);
const remark = (text) => (byId("remark").textContent = byId("remark").dataset[text] ?? text);

function next() {
  prompts.shift();
  if (prompts.length) byId("prompt").textContent = prompts[0];
  else location.reload();
}

async function send(sound) {
  const [text] = prompts;
  const answer = await postJson(location.pathname, { ...sound, text });
  remark(answer.error ?? "saved");
  if (answer.error) return;
  for (const name of ["count", "minutes", "covered"]) byId(name).value = answer[name];
  if (prompts[0] === text) next();
}

if (prompts.length) {
  const onLevel = (rms) => (byId("level").value = 20 * Math.log10(rms + 1e-6));
  // The browser's own processing would hide clipping, and colour a voice.
  holdToTalk(byId("talk"), {
    onSound: send,
    remark,
    onLevel,
    isRaw: true,
    isKey: ({ key, target }) => key === " " && target === document.body,
  });
  byId("skip").onclick = ({ target }) => {
    next();
    target.blur();
  };
}
