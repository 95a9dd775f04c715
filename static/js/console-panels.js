// The groups, their answers and the map are in view together where there is room, and otherwise behind tabs.
import { onChange } from "./fragments.js";
import { currentTab, showTab } from "./tabs.js";

// In rem: a tile's usual width and height, what stands above and below the tiles, and the least that a map needs.
const [LARGE_TILE, SMALL_TILE] = [[14.4, 4.4], [8.3, 2.6]];
const [AROUND, LEAST_MAP] = [17, 14];
const [area, tiles, answers, map] = ["watch-area", "tiles", "answers-tab", "map-tab"].map((id) => document.getElementById(id));
const fillsWindow = matchMedia("(min-width: 70.01rem) and (min-height: 34rem)"); // As in console.css.

// By the number of tiles, not their present height, so that the layout holds still during a round.
function hasRoom() {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const [width, height] = tiles.querySelector(".small-tile") ? SMALL_TILE : LARGE_TILE;
  const rows = Math.ceil(tiles.childElementCount / Math.floor((area.clientWidth / rem - 1) / width));
  return fillsWindow.matches && innerHeight / rem - AROUND - rows * height >= LEAST_MAP;
}

function showBeside() {
  if (!area.classList.contains("together")) return;
  if ([answers.id, map.id].includes(currentTab())) return showTab("groups-tab");
  map.hidden = currentTab() !== "groups-tab";
  answers.hidden = map.hidden || !answers.querySelector("[data-pick]");
}

function arrange() {
  const was = area.classList.contains("together");
  if (area.classList.toggle("together", hasRoom()) !== was) showTab(currentTab());
  else showBeside();
}

document.addEventListener("tab", showBeside);
addEventListener("resize", arrange);
onChange(arrange);
// Tiles and notices grow, and take their room from the map.
new ResizeObserver(() => document.dispatchEvent(new Event("map-resized"))).observe(map);
