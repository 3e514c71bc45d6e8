// Hold to talk: a command about the line's words, or the line read aloud.
import { MicrophoneError, openMicrophone } from "../call/microphone.js";
import { validatedOf, wordsOf, written } from "./text.js";

// People let go of the button as they say the last sound.
const TAIL_MS = 250;
const CLOSE_AFTER_MS = 60_000;

export function bindVoice(button, editor, run) {
  let microphone = null;
  let frames = null;
  let closing = 0;

  /** It stays open for a while, so that the next command does not lose its first word. */
  async function open() {
    const context = new AudioContext();
    const most = Number(button.dataset.maxSeconds) * context.sampleRate;
    const onFrame = ({ pcm }) => frames?.length * pcm.length < most && frames.push(pcm);
    const stop = await openMicrophone(context, { onFrame, onLost: close }).catch((error) => {
      context.close();
      throw error;
    });
    return { rate: context.sampleRate, stop: () => (stop(), context.close()) };
  }

  function close() {
    microphone?.then(({ stop }) => stop());
    microphone = null;
  }

  async function press() {
    if (frames || !editor.active) return;
    clearTimeout(closing);
    [frames, button.ariaPressed] = [[], true];
    try {
      await (microphone ??= open());
      if (button.ariaPressed === "true") editor.remark("listening");
    } catch (error) {
      if (!(error instanceof MicrophoneError)) throw error;
      [microphone, frames, button.ariaPressed] = [null, null, false];
      editor.remark(error.reason);
    }
  }

  async function release() {
    if (button.ariaPressed !== "true") return;
    button.ariaPressed = false;
    await new Promise((resolve) => setTimeout(resolve, TAIL_MS));
    const said = frames;
    [frames, closing] = [null, setTimeout(close, CLOSE_AFTER_MS)];
    if (said?.length && microphone && editor.active) obey(editor, run, { rate: (await microphone).rate, pcm: await inBase64(said) });
  }

  button.onpointerdown = ({ pointerId }) => (button.setPointerCapture(pointerId), press());
  button.onpointerup = button.onpointercancel = release;
  const isTalkKey = ({ key, target }) => key === "F2" || (key === " " && target === button);
  addEventListener("keydown", (event) => isTalkKey(event) && (event.preventDefault(), press()));
  addEventListener("keyup", (event) => isTalkKey(event) && release());
  addEventListener("blur", release);
}

async function obey(editor, run, sound) {
  const line = editor.active;
  if (!line) return;
  // A word that was begun by hand is a person's to finish.
  const shown = wordsOf(line).filter(({ from }) => from >= validatedOf(line));
  const prefix = shown.length ? line.text.slice(0, shown[0].from) : line.text.replace(/\S$/, "$& ");
  const answer = await editor.ask("voice", { ...sound, prefix, shown: shown.map(({ word }) => word) });
  if (!answer || !editor.isStill(line)) return;
  const { action, heard, index, words } = answer;
  editor.remark(action === "nothing" ? action : `«${heard}»`);
  if (action === "accept") run("done");
  if (action === "undo") run("undo");
  if (action === "read") editor.suggest(prefix, words);
  if (action === "reject") editor.reject(shown[index]);
  if (action !== "validate") return;
  if (shown[index + 1]) editor.reject(shown[index + 1]);
  else editor.undo.change([{ id: line.id, ...written(line.text, line.text.length), status: "corrected" }]);
}

function inBase64(frames) {
  return new Promise((resolve) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result.split(",")[1]) });
    reader.readAsDataURL(new Blob(frames));
  });
}
