// A line's text: a prefix that a person has validated, and a suffix that the machine suggests.
import { DOUBTFUL_BELOW } from "../kit/editing/words.js";

const tokensOf = (text) =>
  [...text.matchAll(/\S+/g)].map(({ 0: word, index: from }) => ({
    word,
    from,
    to: from + word.length,
  }));

/** Returns a line's words. Each is `{word, from, to, confidence, validated, isDoubtful}`. One that the line doesn't know is a person's. */
export function wordsOf({ text, words }) {
  return tokensOf(text).map((token, index) => {
    const known =
      words[index]?.word.normalize() === token.word.normalize()
        ? words[index]
        : { confidence: 1, validated: token.word.length };
    return { ...known, ...token, isDoubtful: known.confidence < DOUBTFUL_BELOW };
  });
}

/** Returns where the validated prefix ends. An approval, even one given in the review queue, covers the whole line. */
export function validatedOf(line) {
  if (line.status === "approved") return line.text.length;
  const last = wordsOf(line).findLast(({ validated }) => validated);
  return last ? Math.min(last.from + last.validated, line.text.length) : 0;
}

/** Returns the fields of a line with that text. `guesses` have the confidences of its last words. */
export function written(text, validated, guesses = []) {
  const tokens = tokensOf(text);
  const words = tokens.map(({ word, from, to }, index) => ({
    word: word.normalize(),
    confidence:
      to <= validated ? 1 : (guesses[index + guesses.length - tokens.length]?.confidence ?? 1),
    ...(from < validated && { validated: Math.min(validated - from, word.length + 1) }),
  }));
  return { text, words };
}

/** Returns the fields of a prefix and its suggestion. Unless the prefix ends in a space, the first of `words` is the rest of its last word. */
export const completed = (prefix, words) =>
  written(prefix + words.map(({ word }) => word).join(" "), prefix.length, words);

/** Returns the fields after a person made `line` read `text`. All up to the cursor is theirs, and so is all that was. */
export function retyped(line, text, cursor) {
  const unvalidated = line.text.length - validatedOf(line);
  return written(text, Math.max(cursor, text.length - unvalidated), line.words);
}
