// Keeps what is typed in a form in this browser until the server has it. Each page decides what its draft holds.
// Browsers keep drafts across an upgrade, so a draft's name and shape must not change.
import { csrfToken } from "./csrf.js";
import { forget, keep, recall } from "./storage.js";

const TIMEOUT = 30_000;

export class Draft {
  #sending = false;

  constructor(form, name) {
    this.form = form;
    this.name = name;
  }

  load() {
    return recall(this.name);
  }

  save(content) {
    keep(this.name, content);
  }

  clear() {
    forget(this.name);
  }

  // Shows the form's notice marked data-says with this state, and hides the others.
  say(state) {
    for (const notice of this.form.querySelectorAll("[data-says]")) notice.hidden = notice.dataset.says !== state;
  }

  // Makes the form's data-discard button throw the draft away and load the page afresh.
  offerDiscard(beforeLeaving = () => {}) {
    this.form.querySelector("[data-discard]").addEventListener("click", () => {
      if (!confirm(this.form.dataset.discardQuestion)) return;
      beforeLeaving();
      this.clear();
      location.assign(location.pathname + location.search);
    });
  }

  // Posts the form by script, because a browser that fails to post leaves the page for its own error.
  // `onAnswer` runs once the server has saved or refused it, and `onFailure` with "failed" or "disk-full".
  // See redirect_after_draft in injects/common/http.py.
  async send({ onFailure, onAnswer = () => {} }) {
    if (this.#sending) return;
    this.#sending = true;
    try {
      const token = this.form.elements.csrfmiddlewaretoken;
      token.value = csrfToken() ?? token.value;
      const body = new URLSearchParams(new FormData(this.form));
      const options = { method: "POST", body, headers: { "X-Draft": "1" }, signal: AbortSignal.timeout?.(TIMEOUT) };
      const response = await fetch(this.form.getAttribute("action") ?? location.href, options);
      if (response.status >= 500) {
        onFailure(response.status === 507 ? "disk-full" : "failed");
      } else if (response.headers.get("Content-Type") === "application/json") {
        const { next } = await response.json();
        onAnswer();
        this.clear();
        location.assign(next);
      } else {
        onAnswer();
        this.form.submit(); // To show what is wrong with it, or the sign-in page.
      }
    } catch {
      onFailure("failed");
    }
    this.#sending = false;
  }
}

// The draft of a form that posts through the outbox.
export const draftOf = (form) => new Draft(form, `draft:${form.id}`);
