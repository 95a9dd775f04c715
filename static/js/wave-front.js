// Keeps the wave's front on the maps in view, in step with the scenario's clock. See exercises/views/wave.py.
import { read } from "./clock.js";
import { dataOf, onChange } from "./fragments.js";
import { request } from "./live.js";
import { live } from "./storage.js";

const MINUTE = 60_000;
// In real milliseconds: however fast the clock runs, and after a control, so that a release reaches the groups first.
const [REST, AFTER_CONTROL] = [5_000, 1_500];
const fronts = new Map(); // By each map's place on the screen.
let restUntil = 0;
let busy = false;

const charts = () => [...document.querySelectorAll("[data-map] .map-chart")].filter((chart) => chart.parentElement.offsetWidth);
const viewOf = (chart) => [dataOf("map"), chart.dataset.bounds, chart.getAttribute("viewBox")].join();

// A map that is drawn again, to the same frame, gets the front that it had.
function lay(chart, place) {
  const figure = chart.closest(".map-figure");
  const front = fronts.get(place);
  for (const old of figure.querySelectorAll(".wave")) old.remove();
  if (!front?.html) return;
  const { content } = Object.assign(document.createElement("template"), { innerHTML: front.html });
  if (front.view === viewOf(chart)) chart.querySelector(".graticule").before(content.querySelector("g"));
  // Its words stay meanwhile: they take room from the map, which would be drawn again each time that they went.
  figure.querySelector(".map-legend").prepend(content.querySelector("li"));
}

async function download(chart, place) {
  const [west, south, east, north] = chart.dataset.bounds.split(" ").map(Number);
  const { width, height } = chart.viewBox.baseVal;
  const frame = { width, height, longitude: (west + east) / 2, north: (south + north) / 2, degrees: Math.max(east - west, north - south) };
  const url = new URL(live.url, location);
  url.pathname += "wave/";
  for (const pair of Object.entries({ map: place, ...frame })) url.searchParams.set(...pair);
  const response = await request(url);
  if (!response.ok) throw Error();
  const html = await response.text();
  // A Wi-Fi login page is no answer.
  if (html && !html.includes('<g class="wave">')) throw Error();
  return html;
}

async function follow() {
  if (busy || document.hidden || !dataOf("clock") || performance.now() < restUntil) return;
  busy = true;
  const moment = [Math.floor(read().scenario / MINUTE), dataOf("clock").anchor, dataOf("clock").status].join();
  for (const [place, chart] of charts().entries()) {
    const [had, view] = [fronts.get(place), viewOf(chart)];
    if (had?.view === view && (had.moment === moment || performance.now() < had.at + REST)) continue;
    try {
      fronts.set(place, { view, moment, at: performance.now(), html: await download(chart, place) });
    } catch {
      restUntil = performance.now() + REST;
    }
    charts().forEach(lay);
    document.dispatchEvent(new Event("map-resized"));
  }
  busy = false;
}

onChange((names) => {
  if (!names.includes("clock") || !fronts.size) return;
  restUntil = performance.now() + AFTER_CONTROL;
  for (const front of fronts.values()) Object.assign(front, { moment: null, at: -Infinity });
});
document.addEventListener("map-drawn", () => charts().forEach(lay));
setInterval(follow, 500);
