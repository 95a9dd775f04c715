// Keeps a map of zones in step with their tick boxes. The boxes are the truth, and the keyboard's way in.
// In the map's own units: a finger that lands this near a zone's coast means that zone.
const REACH = 24;
const STEP = 3;

export const boxesIn = (root) => [...root.querySelectorAll("[name=zones]")];

export function paint(root) {
  const boxes = new Map(boxesIn(root).map((box) => [box.value, box]));
  for (const shape of root.querySelectorAll("[data-zone]")) {
    const box = boxes.get(shape.dataset.zone);
    shape.classList.toggle("picked", box.checked);
    shape.classList.toggle("focused", box === document.activeElement);
  }
}

function nearestZone(svg, event) {
  const tap = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  let [nearest, least] = [null, REACH];
  for (const line of svg.querySelectorAll(".zone-line")) {
    for (let along = 0, length = line.getTotalLength(); along < length + STEP; along += STEP) {
      const { x, y } = line.getPointAtLength(along);
      const away = Math.hypot(x - tap.x, y - tap.y);
      if (away < least) [nearest, least] = [line.parentElement, away];
    }
  }
  return nearest;
}

export function linkMap(root) {
  root.addEventListener("click", (event) => {
    const svg = event.target.closest(".zone-map svg");
    const key = svg && (event.target.closest(".zone-badge") ?? nearestZone(svg, event))?.dataset.zone;
    if (key) boxesIn(root).find((box) => box.value === key).click();
  });
  for (const name of ["change", "focusin", "focusout"]) root.addEventListener(name, () => paint(root));
  paint(root);
}
