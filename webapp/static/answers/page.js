// A line's answers: listening to one, and keeping the list and the forms in order.
import { listen } from "../kit/listening.js";

const on = (name, handler) => document.body.addEventListener(name, handler);

on("click", ({ target }) => {
  const button = target.closest("[data-listen]");
  if (!button) return;
  const text = button.form.elements.text.value;
  listen(`${button.dataset.listen}&${new URLSearchParams({ text })}`, button.form);
});

// A new question may have joined an answer that is listed already. The upper row is the newer.
on("htmx:oobAfterSwap", () => {
  const id = document.querySelector("#answers > li").dataset.answer;
  document.querySelectorAll(`[data-answer="${id}"]`)[1]?.remove();
});

// The question that a group suggests is one of its wordings, and is saved too. So an unticked one,
// which may have personal details, must leave that field as well.
on("change", ({ target }) => {
  if (target.name !== "wording") return;
  const { question } = target.form.elements;
  const boxes = [...target.form.querySelectorAll('[name="wording"]')];
  const suggested = ["", ...boxes.map(({ value }) => value.toLowerCase())];
  if (!suggested.includes(question.value.toLowerCase())) return;
  const wording = boxes.find(({ checked }) => checked)?.value ?? "";
  question.value = wording.replace(/^./u, (letter) => letter.toUpperCase());
});

// Enter in a group's search would otherwise save its new answer.
on("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches('.group [type="search"]'))
    event.preventDefault();
});
