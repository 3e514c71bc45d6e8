// Says a wording as it stands in its form, saved or not.
import { element } from "../kit/dom.js";
import { request } from "../kit/refusals.js";

const audio = new Audio();

document.body.addEventListener("click", async ({ target }) => {
  const form = target.closest("[type=button]")?.closest("[data-listen]");
  if (!form) return;
  const { response, error } = await request(
    `${form.dataset.listen}?${new URLSearchParams(new FormData(form))}`,
  );
  const problems = error
    ? [element("p", { className: "notice", role: "alert", textContent: error })]
    : [];
  form.querySelector(".answer").replaceChildren(...problems);
  if (!response) return;
  URL.revokeObjectURL(audio.src);
  audio.src = URL.createObjectURL(await response.blob());
  // A second click cuts the first short, which is no error.
  audio.play().catch(() => {});
});
