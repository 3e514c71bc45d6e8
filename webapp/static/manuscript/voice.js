// Obeying what is said about a line: a command on its words, or the line read aloud.
import { validatedOf, wordsOf, written } from "./text.js";

export async function obey(editor, run, sound) {
  const line = editor.active;
  if (!line) return;
  // A word that was begun by hand is a person's to finish.
  const shown = wordsOf(line).filter(({ from }) => from >= validatedOf(line));
  const prefix = shown.length ? line.text.slice(0, shown[0].from) : line.text.replace(/\S$/, "$& ");
  const answer = await editor.ask("voice", { ...sound, prefix, shown: shown.map(({ word }) => word) });
  if (!answer || !editor.isStill(line)) return;
  const { action, heard, index, words } = answer;
  editor.remark(action === "nothing" ? action : `«${heard}»`);
  if (action === "accept") run("done");
  if (action === "undo") run("undo");
  if (action === "read") editor.suggest(prefix, words);
  if (action === "reject") editor.reject(shown[index]);
  if (action !== "validate") return;
  if (shown[index + 1]) editor.reject(shown[index + 1]);
  else editor.undo.change([{ id: line.id, ...written(line.text, line.text.length), status: "corrected" }]);
}
