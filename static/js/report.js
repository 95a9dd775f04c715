// A report is asked for with the verdict as it stands on the page, so that an edit need not be saved first.
const verdict = document.querySelector("#brief form");

document.getElementById("order").addEventListener("formdata", ({ formData }) => {
  for (const [name, value] of new FormData(verdict)) formData.set(name, value);
});
