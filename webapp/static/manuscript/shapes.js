// A line's `{polygon, baseline}`, seen along its baseline: `s` from its start, and `t` below it.
const rounded = (point) => point.map(Math.round);

export function frameOf({ baseline }) {
  const [[x, y], [endX, endY]] = [baseline[0], baseline.at(-1)];
  const length = Math.hypot(endX - x, endY - y) || 1;
  const [cos, sin] = [(endX - x) / length, (endY - y) / length];
  return {
    length,
    transform: `matrix(${cos} ${-sin} ${sin} ${cos} 0 0) translate(${-x} ${-y})`,
    toLine: ([px, py]) => [(px - x) * cos + (py - y) * sin, (py - y) * cos - (px - x) * sin],
    toPage: ([s, t]) => [x + s * cos - t * sin, y + s * sin + t * cos],
  };
}

export function boundsOf(shape) {
  const points = shape.polygon.map(frameOf(shape).toLine);
  const [s, t] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { left: Math.min(...s), right: Math.max(...s), top: Math.min(...t, -1), bottom: Math.max(...t, 1) };
}

function mapped({ polygon, baseline }, change) {
  return { polygon: polygon.map(change).map(rounded), baseline: baseline.map(change).map(rounded) };
}

export const moved = (shape, dx, dy) => mapped(shape, ([x, y]) => [x + dx, y + dy]);

/** A line 1 long and 1 high, carried onto the page by `place`. */
export function box(place) {
  return mapped({ polygon: [[0, 0], [1, 0], [1, 1], [0, 1]], baseline: [[0, 0.7], [1, 0.7]] }, place);
}

export function handlesOf(shape) {
  const { toPage, length } = frameOf(shape);
  const { top, bottom } = boundsOf(shape);
  return { start: shape.baseline[0], end: shape.baseline.at(-1), top: toPage([length / 2, top]), bottom: toPage([length / 2, bottom]) };
}

/** With one of its handles dragged to `point`. */
export function reshaped(shape, handle, point) {
  const frame = frameOf(shape);
  if (handle === "top" || handle === "bottom") {
    const edge = boundsOf(shape)[handle];
    const scale = Math.max(frame.toLine(point)[1] / edge, 2 / Math.abs(edge));
    const stretch = ([s, t]) => frame.toPage([s, t * edge > 0 ? t * scale : t]);
    return { ...shape, polygon: shape.polygon.map(frame.toLine).map(stretch).map(rounded) };
  }
  const { start, end } = { ...handlesOf(shape), [handle]: point };
  const after = frameOf({ baseline: [start, end] });
  if (after.length < 4) return shape;
  return mapped(shape, (each) => {
    const [s, t] = frame.toLine(each);
    return after.toPage([(s * after.length) / frame.length, t]);
  });
}

/** The parts before and after that share of its length. */
export function halves(shape, share) {
  const { toLine, toPage, length } = frameOf(shape);
  const cut = share * length;
  const clipped = (points, side, isClosed) =>
    points.map(toLine).flatMap(([s, t], index, all) => {
      const [nextS, nextT] = all[index + 1] ?? (isClosed ? all[0] : [s, t]);
      const kept = (s - cut) * side >= 0 ? [[s, t]] : [];
      return (s - cut) * (nextS - cut) < 0 ? [...kept, [cut, t + ((nextT - t) * (cut - s)) / (nextS - s)]] : kept;
    }).map(toPage).map(rounded);
  return [-1, 1].map((side) => ({ polygon: clipped(shape.polygon, side, true), baseline: clipped(shape.baseline, side, false) }));
}
