// Saying why a request failed. The server words its own refusals: see webapp/core/refusals.py.
const notice = document.getElementById("request-failed");
const GATEWAY_STATUSES = [502, 503, 504];

export const isSignInPage = (url) => url.includes("/accounts/login/");

function parsed(body) {
  try {
    return JSON.parse(body) ?? {};
  } catch {
    return {};
  }
}

/**
 * Returns `{cause, error}` for a request that failed, where `error` is a sentence for the person.
 * The causes are `deleted`, `no_access`, `forbidden`, `signed_out`, `offline` and `failed`.
 * `status` is 0 if nothing answered, and `url` is where any redirects led.
 */
export function refusalOf({ status, url = "", body = "" }) {
  const { offline, away, signedOut, failed } = notice.dataset;
  if (isSignInPage(url)) return { cause: "signed_out", error: signedOut };
  if (!status) return { cause: "offline", error: offline };
  if (GATEWAY_STATUSES.includes(status)) return { cause: "offline", error: away };
  const { cause = "failed", error } = parsed(body);
  // Only the check against forged requests answers 403 without a cause.
  if (status === 403 && !error) return { cause: "signed_out", error: signedOut };
  return { cause, error: error?.message ?? error ?? failed };
}

/** Fetches from our own site. Resolves to `{response}`, or else to a refusal. */
export async function request(url, options) {
  try {
    const response = await fetch(url, options);
    if (response.ok && !isSignInPage(response.url)) return { response };
    return refusalOf({ status: response.status, url: response.url, body: await response.text() });
  } catch {
    return refusalOf({ status: 0 });
  }
}

/** Shows a sentence at the top of the page. An empty one clears it. */
export function showRefusal(sentence) {
  notice.textContent = sentence;
  notice.hidden = !sentence;
}

// An expired session is answered with the sign-in page, which is no fragment.
document.body.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (isSignInPage(detail.xhr.responseURL))
    Object.assign(detail, { shouldSwap: false, isError: true });
});

document.body.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.successful && detail.requestConfig.verb !== "get") showRefusal("");
});

for (const name of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
  document.body.addEventListener(name, ({ target, detail: { xhr, requestConfig } }) => {
    const { cause, error } = refusalOf({
      status: xhr.status,
      url: xhr.responseURL,
      body: xhr.responseText,
    });
    // Pages refresh themselves unasked, and try again after a passing fault.
    if (requestConfig.verb === "get" && ["offline", "failed"].includes(cause)) return;
    target.closest(":popover-open")?.hidePopover();
    showRefusal(error);
  });
}
