// Says a wording as it stands in its form, saved or not.
import { listen } from "../kit/listening.js";

document.body.addEventListener("click", ({ target }) => {
  const form = target.closest("[type=button]")?.closest("[data-listen]");
  if (form) listen(`${form.dataset.listen}?${new URLSearchParams(new FormData(form))}`, form);
});
