// Matching the text being typed to the timed words that the server last sent.
export const DOUBTFUL_BELOW = 0.6;

/** Returns a text as the server stores it. */
export const tidy = (text) => text.normalize().trim().replace(/\s+/g, " ");

/** Returns a segment's words. Each is `{text, from, to, start, end, isDoubtful, alternatives}`; `from` and `to` index the text. */
export function wordsOf({ text, words: timed, start, end }) {
  const tokens = [...text.matchAll(/\S+/g)];
  const most = Math.min(tokens.length, timed.length);
  let head = 0;
  let tail = 0;
  while (head < most && tokens[head][0] === timed[head].word) head++;
  while (head + tail < most && tokens.at(-1 - tail)[0] === timed.at(-1 - tail).word) tail++;
  // Words that are not saved yet share the time between their neighbours.
  const gapStart = timed[head - 1]?.end ?? start;
  const gapEnd = tail ? timed.at(-tail).start : end;
  const share = (gapEnd - gapStart) / (tokens.length - head - tail);
  return tokens.map(({ 0: token, index: from }, index) => {
    const fromEnd = tokens.length - index;
    const word = index < head ? timed[index] : fromEnd <= tail ? timed.at(-fromEnd) : null;
    const guess = gapStart + share * (index - head);
    return {
      text: token,
      from,
      to: from + token.length,
      start: word?.start ?? guess,
      end: word?.end ?? guess + share,
      isDoubtful: word?.doubtful || word?.confidence < DOUBTFUL_BELOW,
      alternatives: word?.alternatives ?? [],
    };
  });
}

/** The word that the cursor is in, or has just left. */
export function wordAt(segment, cursor) {
  const words = wordsOf(segment);
  return words.findLast(({ from }) => from <= cursor) ?? words[0];
}

/** Speech for which the recogniser had no words, and that nobody has settled. */
export const isUnread = ({ is_recognised, text, status }) =>
  Boolean(is_recognised) && !text && status === "pending";

export function clock(seconds, decimals = 1) {
  const rounded = Number(seconds.toFixed(decimals));
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const minutes =
    rounded >= 3600
      ? `${Math.floor(rounded / 3600)}:${two((rounded / 60) % 60)}`
      : Math.floor(rounded / 60);
  return `${minutes}:${(rounded % 60).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, "0")}`;
}
