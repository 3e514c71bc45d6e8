// An editor's requests to the server, and why the last one failed.
import { refusalOf } from "../refusals.js";
import { csrfToken } from "../workspace.js";

const GIVE_UP_AFTER_MS = 30_000;
// An invalid edit and a conflict are answers too.
const ANSWERS = [200, 400, 409];

export class Connection {
  #requests = Promise.resolve();
  /** Null, or the `{cause, error}` of the last request. */
  failure = null;

  /** Resolves to the server's JSON, or to nothing after setting `failure`. With a body, it posts. */
  async request(url, body) {
    const post = body && { method: "POST", body: JSON.stringify(body) };
    try {
      const response = await fetch(url, {
        ...post,
        headers: { "X-CSRFToken": csrfToken() },
        signal: AbortSignal.timeout(GIVE_UP_AFTER_MS),
      });
      const isAnswer =
        ANSWERS.includes(response.status) && response.headers.get("Content-Type")?.includes("json");
      const text = await response.text();
      this.failure = isAnswer
        ? null
        : refusalOf({ status: response.status, url: response.url, body: text });
      if (isAnswer) return JSON.parse(text);
    } catch {
      this.failure = refusalOf({ status: 0 });
    }
  }

  /** Runs tasks one at a time, so that their answers never cross. */
  inTurn(task) {
    this.#requests = this.#requests.then(task, task);
    return this.#requests;
  }
}
