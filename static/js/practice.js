// A step of a practice. What the officer does goes through the outbox, and once it is saved the next page loads.
import { draftOf } from "./drafts.js";
import { hasDraft, startForms } from "./forms.js";
import { standAlone } from "./live.js";
import { onReply, waiting } from "./outbox.js";

const form = document.getElementById("product-form");
const composer = document.getElementById("composer");
const opener = document.querySelector("[data-compose]");
const root = document.documentElement;

function compose() {
  composer.hidden = false;
  opener.hidden = true;
}

function showNext() {
  root.toggleAttribute("data-leaving", true);
  history.scrollRestoration = "manual";
  location.replace(location.pathname);
}

onReply((entry, reply) => reply.saved && !waiting("").length && !waiting("product-form").length && showNext());
// The back button may bring a page from memory that the practice has since left.
addEventListener("pageshow", ({ persisted }) => persisted && showNext());

standAlone();
startForms();

if (form) {
  if (hasDraft(form) || waiting(form.id).length) compose();
  opener.disabled = false;
  opener.addEventListener("click", () => {
    compose();
    composer.scrollIntoView();
    composer.focus({ preventScroll: true });
  });
} else {
  // A product that was begun and not issued belongs to the decision that is now over.
  draftOf({ id: "product-form" }).clear();
}
