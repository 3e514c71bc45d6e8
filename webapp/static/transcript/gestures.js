// The mouse and fingers on the waveform: seeking, dragging, drawing, scrolling and zooming.
import { MIN_SECONDS } from "./editor.js";
import { LABEL_PIXELS } from "./waveform.js";

const GRIP_PIXELS = 6;
const CLICK_PIXELS = 4;

export function bindGestures(canvas, overview, editor) {
  const { waveform, store, player } = editor;

  /** What is under the pointer: a segment's `start`, `end`, `label` or `body`, or nothing. */
  function grabbed({ offsetX, offsetY }) {
    const seconds = waveform.secondsAt(offsetX);
    const grip = GRIP_PIXELS / waveform.pixelsPerSecond;
    const isInside = ({ start, end }) => start <= seconds && seconds <= end;
    const near = store
      .all()
      .filter(({ start, end }) => start - grip <= seconds && seconds <= end + grip);
    const segment = near.find(({ id }) => id === editor.activeId) ?? near.find(isInside) ?? near[0];
    const edge = ["start", "end"].find((name) => Math.abs(segment?.[name] - seconds) <= grip);
    const part = edge ?? (offsetY > canvas.clientHeight - LABEL_PIXELS ? "label" : "body");
    return { seconds, segment, part: segment ? part : "gap" };
  }

  /** The segment's times if the pointer were let go at `seconds`. */
  function dragged({ segment, part, seconds: from }, seconds) {
    if (part === "gap")
      return { start: Math.min(from, seconds), end: Math.max(from + MIN_SECONDS, seconds) };
    const { start, end } = segment;
    if (part === "start") return { start: Math.min(seconds, end - MIN_SECONDS), end };
    if (part === "end") return { start, end: Math.max(seconds, start + MIN_SECONDS) };
    const shift = Math.max(Math.min(seconds - from, waveform.duration - end), -start);
    return { start: start + shift, end: end + shift };
  }

  let drag = null;

  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    drag = { ...grabbed(event), x: event.offsetX, viewStart: waveform.start, hasMoved: false };
  };

  // Keeps the keyboard in the text.
  canvas.onmousedown = overview.onmousedown = (event) => event.preventDefault();

  canvas.onpointermove = (event) => {
    if (drag) drag.hasMoved ||= Math.abs(event.offsetX - drag.x) > CLICK_PIXELS;
    if (!drag) {
      canvas.style.cursor =
        { gap: "crosshair", label: "grab", body: "pointer" }[grabbed(event).part] ?? "ew-resize";
    } else if (drag.hasMoved) {
      if (drag.part === "body")
        return waveform.scrollTo(
          drag.viewStart - (event.offsetX - drag.x) / waveform.pixelsPerSecond,
        );
      editor.preview = {
        text: "",
        ...drag.segment,
        ...dragged(drag, waveform.secondsAt(event.offsetX)),
      };
      waveform.redraw();
    }
  };

  canvas.onpointerup = () => {
    const { id, start, end } = editor.preview ?? {};
    if (editor.preview) {
      id ? editor.undo.change([{ id, start, end }]) : editor.add(start, end);
    } else if (drag && !drag.hasMoved) {
      player.seek(drag.seconds);
      if (drag.segment) editor.focusAt(drag.segment, drag.seconds);
    }
    canvas.onpointercancel();
  };

  canvas.onpointercancel = () => {
    drag = editor.preview = null;
    waveform.redraw();
  };

  canvas.onwheel = (event) => {
    event.preventDefault();
    if (event.ctrlKey) waveform.zoom(2 ** (-event.deltaY / 300), waveform.secondsAt(event.offsetX));
    else
      waveform.scrollTo(waveform.start + (event.deltaX + event.deltaY) / waveform.pixelsPerSecond);
  };

  overview.onpointerdown = overview.onpointermove = ({ buttons, offsetX }) => {
    if (buttons)
      waveform.scrollTo((offsetX / overview.clientWidth) * waveform.duration - waveform.span / 2);
  };
}
