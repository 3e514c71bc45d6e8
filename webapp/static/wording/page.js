// Says a wording as it stands in its form, saved or not.
const audio = new Audio();

document.body.addEventListener("click", async ({ target }) => {
  const form = target.closest("[type=button]")?.closest("[data-listen]");
  if (!form) return;
  const response = await fetch(`${form.dataset.listen}?${new URLSearchParams(new FormData(form))}`);
  const problems = response.status === 400 ? await response.text() : "";
  htmx.swap(form.querySelector(".answer"), problems, { swapStyle: "innerHTML" });
  if (!response.ok) return;
  URL.revokeObjectURL(audio.src);
  audio.src = URL.createObjectURL(await response.blob());
  // A second click cuts the first short, which is no error.
  audio.play().catch(() => {});
});
