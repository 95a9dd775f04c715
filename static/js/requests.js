// Says so, where the person is looking, when an htmx request fails. A sign-in page is never shown as its reply.
import { csrfToken } from "./csrf.js";

const words = document.getElementById("request-failures").content;
const signIn = words.querySelector("a").getAttribute("href");
let shown = null;

function causeOf({ status, responseURL }) {
  if (status === 403 || (responseURL && new URL(responseURL).pathname === signIn)) return "signed-out";
  return status === 507 ? "disk-full" : "unconfirmed";
}

// Every reply of ours has a policy. A Wi-Fi login page has none.
const isAnswer = (xhr) => xhr.status < 400 && xhr.getResponseHeader("Content-Security-Policy") && causeOf(xhr) !== "signed-out";

// A list that keeps itself current on a live page, which says for itself when it is offline.
const isBackground = (element) => element.hasAttribute("data-background");

function show(notice, target) {
  // An open dialog hides the rest of the page.
  const dialog = target?.closest("dialog[open]");
  const slot = dialog ? dialog.querySelector("[data-failure]") : document.querySelector("[data-failure]:not(dialog *)");
  if (slot) slot.replaceChildren(notice);
  else (dialog?.querySelector(":scope > .stack") ?? dialog ?? document.querySelector("main")).prepend(Object.assign(notice, { role: "alert" }));
  notice.scrollIntoView({ block: "nearest" });
}

function clear() {
  shown?.remove();
  shown = null;
}

function report({ xhr, target, requestConfig: { elt, triggeringEvent } }) {
  if (isBackground(elt)) return;
  const notice = words.querySelector(`[data-cause=${causeOf(xhr)}]`).cloneNode(true);
  notice.querySelector("b").textContent = triggeringEvent?.submitter?.dataset.failed ?? "";
  // A list must not show a choice that was never saved.
  for (const option of elt.options ?? []) option.selected = option.defaultSelected;
  const isPolling = elt.getAttribute("hx-trigger")?.startsWith("every");
  if (isPolling && shown?.textContent === notice.textContent) return;
  clear();
  shown = notice;
  show(notice, target);
}

document.addEventListener("htmx:configRequest", ({ detail }) => {
  // Signing in again replaces the token that the page came with.
  detail.headers["X-CSRFToken"] = csrfToken();
  if (detail.parameters.csrfmiddlewaretoken && csrfToken()) detail.parameters.csrfmiddlewaretoken = csrfToken();
});
// It rests while the page is hidden, and leaves alone a list that has not changed, in which text may be selected.
const lastReplies = new WeakMap();
document.addEventListener("htmx:beforeRequest", (event) => isBackground(event.target) && document.hidden && event.preventDefault());
document.addEventListener("htmx:beforeSwap", ({ target, detail }) => {
  if (!isBackground(target)) return;
  if (lastReplies.get(target) === detail.serverResponse) detail.shouldSwap = false;
  lastReplies.set(target, detail.serverResponse);
});
document.addEventListener("htmx:beforeOnLoad", (event) => {
  if (isAnswer(event.detail.xhr)) return clear();
  event.preventDefault();
  report(event.detail);
});
for (const failure of ["htmx:sendError", "htmx:timeout"]) document.addEventListener(failure, ({ detail }) => report(detail));
document.addEventListener("close", ({ target }) => target.contains(shown) && clear(), true);
