// Returns what is wrong with the labels of every map in view, as this browser sets them.
() => {
  const SLACK = 0.5;
  const meet = (a, b) =>
    a.left + SLACK < b.right && b.left + SLACK < a.right && a.top + SLACK < b.bottom && b.top + SLACK < a.bottom;
  const boxed = (elements) => [...elements].map((element) => [element, element.getBoundingClientRect()]);
  const faults = [];
  let count = 0;
  for (const [chart, frame] of boxed(document.querySelectorAll(".map-chart")).filter(([, box]) => box.width)) {
    const texts = boxed(chart.querySelectorAll("text")).filter(([, box]) => box.width);
    const markers = boxed(chart.querySelectorAll(".point, .gauge, .source, .issued circle, .siren, .town, .home, .scale path"));
    const beside = boxed(chart.closest(".map-figure")?.querySelectorAll(".map-legend, .map-heading") ?? []);
    const lines = [...chart.querySelectorAll(".leader, .zone-level .edge")].map((line) => {
      const steps = Array.from({ length: Math.ceil(line.getTotalLength() / 2) }, (_, step) => step * 2);
      return [line, steps.map((along) => line.getPointAtLength(along).matrixTransform(line.getScreenCTM()))];
    });
    count += texts.length;
    for (const [place, [text, box]] of texts.entries()) {
      const fault = (kind, other = "") => faults.push([kind, text.textContent, other, chart.closest("[data-case]")?.dataset.case]);
      const isKin = (other) => (text.closest(".callout") ?? text.parentNode).contains(other);
      for (const [other, its] of texts.slice(place + 1))
        if (!isKin(other) && meet(box, its)) fault("label", other.textContent);
      for (const [marker, its] of markers) if (!isKin(marker) && meet(box, its)) fault("marker", marker.getAttribute("class"));
      for (const [, its] of beside) if (meet(box, its)) fault("legend");
      // A callout is drawn over the leaders, on a solid plate.
      for (const [line, points] of text.closest(".callout") ? [] : lines)
        if (points.some(({ x, y }) => meet(box, { left: x, right: x, top: y, bottom: y }))) fault("line", line.getAttribute("class"));
      if (box.left < frame.left || box.top < frame.top || box.right > frame.right || box.bottom > frame.bottom) fault("frame");
      if (parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a < 11.95) fault("small");
    }
  }
  return { count, faults };
}
