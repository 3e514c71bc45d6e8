// A button that records while it, or its key, is held.
import { MicrophoneError, openMicrophone } from "./microphone.js";

// People let go of the button as they say the last sound.
const TAIL_MS = 300;
const CLOSE_AFTER_MS = 60_000;

// All of a page's buttons share them.
let microphone = null;
let frames = null;
let closing = 0;

/** `onSound` gets `{rate, pcm}`, in base 64; `remark`, "listening" or a MicrophoneError's reason. */
export function holdToTalk(button, { onSound, remark, isKey, onLevel = () => {}, isRaw = false }) {
  /** It stays open for a while, so that the next recording does not lose its first word. */
  async function open() {
    const context = new AudioContext();
    const most = Number(button.dataset.maxSeconds) * context.sampleRate;
    function onFrame({ pcm, rms }) {
      onLevel(rms);
      if (frames && frames.length * pcm.length < most) frames.push(pcm);
    }
    const stop = await openMicrophone(context, { onFrame, onLost: close, isRaw }).catch((error) => {
      context.close();
      throw error;
    });
    return {
      rate: context.sampleRate,
      stop() {
        stop();
        return context.close();
      },
    };
  }

  function close() {
    microphone?.then(({ stop }) => stop());
    microphone = null;
  }

  async function press() {
    if (frames) return;
    clearTimeout(closing);
    [frames, button.ariaPressed] = [[], true];
    try {
      microphone ??= open();
      await microphone;
      if (button.ariaPressed === "true") remark("listening");
    } catch (error) {
      if (!(error instanceof MicrophoneError)) throw error;
      [microphone, frames, button.ariaPressed] = [null, null, false];
      remark(error.reason);
    }
  }

  async function release() {
    if (button.ariaPressed !== "true") return;
    button.ariaPressed = false;
    await new Promise((resolve) => setTimeout(resolve, TAIL_MS));
    const said = frames;
    [frames, closing] = [null, setTimeout(close, CLOSE_AFTER_MS)];
    if (said?.length && microphone)
      onSound({ rate: (await microphone).rate, pcm: await inBase64(said) });
  }

  button.onpointerdown = ({ pointerId }) => {
    button.setPointerCapture(pointerId);
    press();
  };
  button.onpointerup = button.onpointercancel = release;
  const isTalkKey = (event) => isKey(event) || (event.key === " " && event.target === button);
  addEventListener("keydown", (event) => {
    if (!isTalkKey(event)) return;
    event.preventDefault();
    press();
  });
  addEventListener("keyup", (event) => isTalkKey(event) && release());
  addEventListener("blur", release);
}

function inBase64(frames) {
  return new Promise((resolve) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(reader.result.split(",")[1]),
    });
    reader.readAsDataURL(new Blob(frames));
  });
}
