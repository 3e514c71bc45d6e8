// A line's `{polygon, baseline}`, seen along its baseline: `s` from its start, and `t` below it.
const MIN_AREA_PX = 16;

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
  return {
    left: Math.min(...s),
    right: Math.max(...s),
    top: Math.min(...t, -1),
    bottom: Math.max(...t, 1),
  };
}

function mapped({ polygon, baseline }, change) {
  return { polygon: polygon.map(change).map(rounded), baseline: baseline.map(change).map(rounded) };
}

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** Returns the nearest point of the page. */
export const pointOnPage = ([x, y], { width, height }) => [clamp(x, 0, width), clamp(y, 0, height)];

/** Returns the shape without whatever overhangs the page. */
export const trimmed = (shape, page) => mapped(shape, (point) => pointOnPage(point, page));

/** Says whether the shape is more than a sliver, as one drawn beside the page is. */
export function hasArea({ polygon }) {
  const twiceArea = polygon.reduce(
    (sum, [x, y], index) => sum + x * polygon.at(index - 1)[1] - y * polygon.at(index - 1)[0],
    0,
  );
  return Math.abs(twiceArea) / 2 >= MIN_AREA_PX;
}

/** Returns the shape moved by `[dx, dy]`, or as far as it can go and be whole on the page. */
export function moved(shape, shift, page) {
  const [dx, dy] = [page.width, page.height].map((size, axis) => {
    const places = shape.polygon.map((point) => point[axis]);
    return clamp(shift[axis], -Math.min(...places), size - Math.max(...places));
  });
  return trimmed(
    mapped(shape, ([x, y]) => [x + dx, y + dy]),
    page,
  );
}

/** A line 1 long and 1 high, carried onto the page by `place`. */
export function box(place) {
  return mapped(
    {
      polygon: [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ],
      baseline: [
        [0, 0.7],
        [1, 0.7],
      ],
    },
    place,
  );
}

export function handlesOf(shape) {
  const { toPage, length } = frameOf(shape);
  const { top, bottom } = boundsOf(shape);
  return {
    start: shape.baseline[0],
    end: shape.baseline.at(-1),
    top: toPage([length / 2, top]),
    bottom: toPage([length / 2, bottom]),
  };
}

/** Returns the shape with one of its handles dragged to `point`. */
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

/** Returns the line that a new shape would be read after, if any is above it. */
export function nearestAbove(shape, lines) {
  const { toLine, length } = frameOf(shape);
  const distance = ({ labels: { baseline } }) => {
    const [[from, t], [to]] = [baseline[0], baseline.at(-1)].map(toLine);
    return t > 0 ? Infinity : -t + 3 * Math.max(from - length, -to, 0);
  };
  // Of lines that are as near, the last in the order.
  return lines
    .filter((line) => distance(line) < Infinity)
    .sort((a, b) => distance(b) - distance(a))
    .at(-1);
}

/** Returns the parts before and after that share of its length. A part that would be a sliver is the whole shape. */
export function halves(shape, share) {
  const { toLine, toPage, length } = frameOf(shape);
  const cut = share * length;
  const clipped = (points, side, isClosed) =>
    points
      .map(toLine)
      .flatMap(([s, t], index, all) => {
        const [nextS, nextT] = all[index + 1] ?? (isClosed ? all[0] : [s, t]);
        const kept = (s - cut) * side >= 0 ? [[s, t]] : [];
        return (s - cut) * (nextS - cut) < 0
          ? [...kept, [cut, t + ((nextT - t) * (cut - s)) / (nextS - s)]]
          : kept;
      })
      .map(toPage)
      .map(rounded);
  const parts = [-1, 1].map((side) => ({
    polygon: clipped(shape.polygon, side, true),
    baseline: clipped(shape.baseline, side, false),
  }));
  return parts.map((part) => (part.baseline.length > 1 && hasArea(part) ? part : shape));
}
