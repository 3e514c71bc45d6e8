// The reading order of text lines. The server's `Page.text_lines` sorts by the same rule.
//
// A line's `start` gives its page and its place there, to three decimals. Lines with one `start`
// are sorted by `labels.rank` followed by their id, read as the digits of a hexadecimal fraction.
// There is always room between two fractions, so placing a line never changes another, and two
// lines that two people put in one place still have one order.
const PLACES_ON_A_PAGE = 1000;

export const pageNumberOf = ({ start }) => Math.floor(start / PLACES_ON_A_PAGE);

const fractionOf = ({ id, labels }) => (labels.rank ?? "") + id.replaceAll("-", "");

export const byReadingOrder = (a, b) =>
  a.start - b.start || (fractionOf(a) < fractionOf(b) ? -1 : 1);

/** Returns the `start`, `end` and `labels` of a line with that shape between two others. Either may be missing. */
export function placedBetween(pageNumber, before, after, { polygon, baseline }) {
  const first = pageNumber * PLACES_ON_A_PAGE;
  const low = before?.start ?? first;
  const high = after?.start ?? Math.min(low + 2, first + PLACES_ON_A_PAGE - 1);
  const middle = Number(((low + high) / 2).toFixed(3));
  if (low < middle && middle < high)
    return { start: middle, end: middle + 1, labels: { polygon, baseline } };
  const rank = rankBetween(
    before ? fractionOf(before) : "",
    after?.start === low ? fractionOf(after) : null,
  );
  return { start: low, end: low + 1, labels: { polygon, baseline, rank } };
}

/** Returns the fewest digits that lie between two fractions whatever digits follow them. A null `high` is 1. */
function rankBetween(low, high) {
  for (let length = 1; length <= Math.max(low.length, high?.length ?? 0) + 1; length++) {
    const leading = (digits) => BigInt(`0x${digits.padEnd(length, "0").slice(0, length)}`);
    const [from, to] = [leading(low), high === null ? 16n ** BigInt(length) : leading(high)];
    if (to - from > 1n) return ((from + to) / 2n).toString(16).padStart(length, "0");
  }
  return low;
}
