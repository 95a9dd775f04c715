// The facilitator's page of zones: a tap on the map ticks a zone for merging.
import { linkMap } from "./zone-map.js";

const form = document.querySelector(".zones-form");
linkMap(form);
// Enter would press the form's first button, which only saves the names.
form.elements.merged_name.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  form.elements.merge.click();
});
