// Hearing a text as it stands in its form, saved or not.
import { element } from "./dom.js";
import { request } from "./refusals.js";

const audio = new Audio();

/** Plays the speech at `url`, or says in the form's `.answer` why there is none. */
export async function listen(url, form) {
  const { response, error } = await request(url);
  const problems = error
    ? [element("p", { className: "notice", role: "alert", textContent: error })]
    : [];
  form.querySelector(".answer").replaceChildren(...problems);
  if (!response) return;
  URL.revokeObjectURL(audio.src);
  audio.src = URL.createObjectURL(await response.blob());
  // A second click cuts the first short, which is no error.
  audio.play().catch(() => {});
}
