// Says what an origin time is in UTC while it is typed. See injects/editor/views/origin.py.
import "./time-zones.js";

const PAUSE = 350;

class OriginTime extends HTMLElement {
  connectedCallback() {
    this.line = this.querySelector("[data-in-utc]");
    this.addEventListener("input", () => {
      for (const error of this.querySelectorAll(".field > .error")) error.textContent = "";
      this.refresh();
    });
    if (!this.querySelector(".field > .error:not(:empty)")) this.refresh();
  }

  refresh() {
    // Emptied at once: offline, no time is better than the wrong one.
    this.line.textContent = "\u00a0";
    this.request?.abort();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.ask().catch(() => {}), PAUSE);
  }

  async ask() {
    const query = new URLSearchParams([...this.querySelectorAll("[name]")].map((field) => [field.name, field.value]));
    query.set("own", this.closest("form").querySelector("[data-own-origin]")?.dataset.ownOrigin ?? "");
    this.request = new AbortController();
    const response = await fetch(`${this.dataset.url}?${query}`, { signal: this.request.signal });
    const { text, refused = false } = await response.json();
    this.line.textContent = text;
    this.line.classList.toggle("attention", refused);
  }
}

if (!customElements.get("origin-time")) customElements.define("origin-time", OriginTime);
