// Obeying what is said about a line: a command on its words, or the line read aloud.
import { validatedOf, wordsOf } from "./text.js";

export async function obey(editor, run, sound) {
  const line = editor.active;
  if (!line) return;
  // A word that was begun by hand is a person's to finish.
  const shown = wordsOf(line).filter(({ from }) => from >= validatedOf(line));
  const prefix = shown.length ? line.text.slice(0, shown[0].from) : line.text.replace(/\S$/, "$& ");
  const answer = await editor.ask("voice", {
    ...sound,
    prefix,
    shown: shown.map(({ word }) => word),
  });
  if (!answer || !editor.isStill(line)) return;
  const { action, heard, index, words } = answer;
  editor.remark(action === "nothing" ? action : `«${heard}»`);
  if (action === "accept") run("done");
  if (action === "undo") run("undo");
  // They may have typed over more of the line while the answer was on its way.
  if (action === "read" && validatedOf(editor.active) === validatedOf(line))
    editor.suggestions.insert(prefix, words);
  if (action === "reject") editor.suggestions.reject(shown[index]);
  if (action !== "validate") return;
  if (shown[index + 1]) editor.suggestions.reject(shown[index + 1]);
  else editor.setStatus([line], "corrected");
}
