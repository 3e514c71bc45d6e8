// Where a search hit's link asks an editor to open, within or beside the segment that it names.

/** Returns the search hit that the address names, as `{wordIndex, seconds}`, either of which may be undefined. */
export function takeHit() {
  const url = new URL(location.href);
  const [wordIndex, seconds] = ["word", "t"].map((name) => {
    const number = parseFloat(url.searchParams.get(name));
    url.searchParams.delete(name);
    return number >= 0 && Number.isFinite(number) ? number : undefined;
  });
  // The address goes on to name other segments, and a reload must open those.
  history.replaceState(null, "", url);
  return { wordIndex, seconds };
}
