// From changes to shots, by the rule of the exports (`Cutting`, on the server); and the room that a change has.

/** The kind of the segment that holds the first shot's title. It is no change. */
export const OPENING = "opening";

/** Returns a change's middle frame, at which two shots share it. */
export const middleOf = ({ start_frame, end_frame }) =>
  Math.floor((start_frame + end_frame + 1) / 2);

/**
 * Returns each shot as `{change, from, to}`, where `to` is the frame after its last, and the first shot's change is `opening`.
 * Of changes with one middle, only the last counts.
 */
export function shotsOf(opening, changes, frameCount) {
  const inOrder = changes.toSorted(
    (a, b) => a.start - b.start || a.end - b.end || (a.id < b.id ? -1 : 1),
  );
  const byFrame = new Map([opening, ...inOrder].map((change) => [middleOf(change.labels), change]));
  const starts = [...byFrame.keys()].sort((a, b) => a - b);
  return starts.map((from, index) => ({
    change: byFrame.get(from),
    from,
    to: starts[index + 1] ?? frameCount,
  }));
}

/** Returns the first and last frames that a change may take without touching the changes on either side of it. */
export function roomFor({ id, labels }, changes, frameCount) {
  let [first, last] = [0, frameCount - 1];
  for (const other of changes.filter((each) => each.id !== id)) {
    if (middleOf(other.labels) < middleOf(labels))
      first = Math.max(first, other.labels.end_frame + 1);
    else last = Math.min(last, other.labels.start_frame - 1);
  }
  // One that already overlaps another can still be moved away from it.
  return { first: Math.min(first, labels.start_frame), last: Math.max(last, labels.end_frame) };
}
