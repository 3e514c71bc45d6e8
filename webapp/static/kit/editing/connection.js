// An editor's requests to the server, and why the last one failed.
import { csrfToken } from "../workspace.js";

const GIVE_UP_AFTER_MS = 30_000;
// A redirect to the sign-in page has the status 0.
const REFUSALS = [0, 403, 404];

export class Connection {
  #refusalUrl;
  #requests = Promise.resolve();
  /** Null, `offline`, `failed` (the server's fault), `signed_out`, `deleted` or `withdrawn`. */
  failure = null;

  constructor(refusalUrl) {
    this.#refusalUrl = refusalUrl;
  }

  /** Resolves to the server's JSON, or to nothing after setting `failure`. With a body, it posts. */
  async request(url, body) {
    const post = body && { method: "POST", body: JSON.stringify(body), headers: { "X-CSRFToken": csrfToken() } };
    try {
      const response = await send(url, post);
      if (REFUSALS.includes(response.status)) {
        this.failure = (await (await send(this.#refusalUrl)).json()).cause;
      } else if (response.headers.get("Content-Type")?.includes("json") && response.status < 500) {
        const answer = await response.json();
        this.failure = null;
        return answer;
      } else {
        this.failure = "failed";
      }
    } catch {
      this.failure = "offline";
    }
  }

  /** Runs tasks one at a time, so that their answers never cross. */
  inTurn(task) {
    return (this.#requests = this.#requests.then(task, task));
  }
}

const send = (url, options) => fetch(url, { ...options, redirect: "manual", signal: AbortSignal.timeout(GIVE_UP_AFTER_MS) });
