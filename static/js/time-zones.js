// Puts a searchable list in front of a time zone's <select>, which still holds the value and is what the form posts.
// See injects/geography/time_zone_field.py.
import { matches } from "./text-search.js";

const MAX_FOUND = 30;
const countryNames = Intl.DisplayNames && new Intl.DisplayNames([document.documentElement.lang], { type: "region" });

function labelOf(option) {
  const country = option.dataset.country && countryNames?.of(option.dataset.country);
  return country && !option.text.startsWith(country) ? `${country}, ${option.text}` : option.text;
}

function element(tag, attributes) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== null) made.setAttribute(name, value);
  return made;
}

class TimeZonePicker extends HTMLElement {
  connectedCallback() {
    if (this.box) return;
    const select = (this.select = this.querySelector("select"));
    const id = select.id;
    this.list = element("ul", { id: `${id}-list`, role: "listbox", tabindex: -1, "aria-label": select.labels[0]?.textContent ?? null });
    this.none = element("p", { class: "hint", role: "status" });
    this.box = element("input", {
      id,
      role: "combobox",
      // It belongs to no form, so that what is typed in it is neither posted nor taken for an edit.
      form: "",
      autocomplete: "off",
      spellcheck: "false",
      placeholder: this.dataset.prompt,
      "aria-autocomplete": "list",
      "aria-controls": this.list.id,
      "aria-describedby": select.getAttribute("aria-describedby"),
      "aria-invalid": select.getAttribute("aria-invalid"),
    });
    select.removeAttribute("id");
    select.hidden = true;
    this.append(this.box, this.list, this.none);
    this.close();

    select.addEventListener("change", () => this.close());
    addEventListener("pageshow", () => this.list.hidden && this.close());
    this.box.addEventListener("focus", () => this.box.select());
    this.box.addEventListener("click", () => this.list.hidden && this.open());
    this.box.addEventListener("keydown", (event) => this.onKey(event));
    this.box.addEventListener("change", (event) => event.stopPropagation());
    this.box.addEventListener("input", (event) => {
      event.stopPropagation();
      this.show(this.box.value.trim());
    });
    // Someone who types a name and goes straight to Save means the zone that is lit.
    this.box.addEventListener("blur", () => (!this.list.hidden && this.box.value.trim() ? this.choose(this.active) : this.close()));
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
    this.list.addEventListener("click", ({ target }) => target.matches("li") && this.choose([...this.list.children].indexOf(target)));
  }

  // The chosen zone, this device's and the region's. Once something is typed, the world's too.
  search(typed) {
    const near = [...this.select.querySelectorAll(":scope > option")];
    const world = [...(document.querySelector("time-zone-picker optgroup")?.children ?? [])];
    const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
    const found = typed
      ? [...near, ...world].filter((option) => matches(typed, `${labelOf(option)} ${option.value}`))
      : [...this.select.selectedOptions, ...[...near, ...world].filter((option) => option.value === here), ...near];
    const once = found.filter((option, index) => found.findIndex((other) => other.value === option.value) === index);
    if (!typed) return once;
    const exact = once.filter((option) => option.value.includes("/") && option.value.toLowerCase() === typed.toLowerCase());
    if (exact.length) return exact;
    // Old names, such as "Cuba" for America/Havana, have no country. They are offered when nothing else is.
    const current = once.filter((option) => option.dataset.country !== "");
    // A match in the name that is shown comes before one in the IANA name alone.
    const isNamed = (option) => matches(typed, labelOf(option));
    return (current.length ? current : once).sort((one, other) => isNamed(other) - isNamed(one)).slice(0, MAX_FOUND);
  }

  open() {
    this.box.value = "";
    this.show("");
    this.list.scrollIntoView({ block: "nearest" });
  }

  show(typed) {
    this.found = this.search(typed);
    const rows = this.found.map((option, index) => {
      const row = element("li", { id: `${this.list.id}-${index}`, role: "option" });
      row.textContent = labelOf(option);
      return row;
    });
    this.list.replaceChildren(...rows);
    this.setOpen(rows.length > 0);
    this.none.textContent = rows.length ? "" : this.dataset.none;
    if (rows.length) this.moveTo(0);
  }

  setOpen(isOpen) {
    this.list.hidden = !isOpen;
    this.box.setAttribute("aria-expanded", isOpen);
    this.box.removeAttribute("aria-activedescendant");
  }

  close() {
    this.setOpen(false);
    this.none.textContent = "";
    this.box.value = this.select.selectedOptions[0] ? labelOf(this.select.selectedOptions[0]) : "";
    if (document.activeElement === this.box) this.box.select();
  }

  moveTo(index) {
    const rows = [...this.list.children];
    this.active = (index + rows.length) % rows.length;
    for (const row of rows) row.setAttribute("aria-selected", row === rows[this.active]);
    this.box.setAttribute("aria-activedescendant", rows[this.active].id);
    rows[this.active].scrollIntoView({ block: "nearest" });
  }

  choose(index) {
    const option = this.found[index];
    if (option.value === this.select.value) return this.close();
    if (!this.select.contains(option)) this.select.append(option.cloneNode(true));
    this.select.value = option.value;
    for (const name of ["input", "change"]) this.select.dispatchEvent(new Event(name, { bubbles: true }));
  }

  onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isOpen = !this.list.hidden;
    if (step && isOpen) this.moveTo(this.active + step);
    else if (step) this.open();
    else if (isOpen && ["Enter", "Tab"].includes(event.key)) this.choose(this.active);
    else if (event.key === "Escape") this.close();
    else return;
    if (event.key !== "Tab") event.preventDefault();
  }
}

if (!customElements.get("time-zone-picker")) customElements.define("time-zone-picker", TimeZonePicker);
