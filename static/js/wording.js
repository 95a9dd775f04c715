// Composes a product's text, exactly as injects/wording/composing.py does.
const fill = (template, values) => template.replace(/\{([^{}]*)\}/g, (whole, name) => (Object.keys(values).includes(name) ? values[name] : whole));

// The server's JSON, less its signature.
const read = (signed) => JSON.parse(signed.slice(0, signed.lastIndexOf(":")));

function names(version, keys) {
  const picked = version.zones.filter(([key]) => keys.includes(key)).map(([, name]) => name);
  return picked.length === version.zones.length ? version.whole_coast : picked.join("; ") || "—";
}

function arrivalLines(version, arrivals, picked) {
  const { phrases } = version;
  const lines = [];
  let untimed = picked;
  for (const { time, source, zones } of arrivals.lines) {
    const keys = untimed.filter((key) => zones.includes(key));
    if (keys.length) lines.push(fill(phrases[source], { time, zones: names(version, keys) }));
    untimed = untimed.filter((key) => !keys.includes(key));
  }
  if (!lines.length) return phrases.unknown;
  if (untimed.length) lines.push(fill(phrases.untimed, { zones: names(version, untimed) }));
  return [fill(phrases.heading, { offset: arrivals.offset }), ...lines].join("\n");
}

export function compose({ wording, arrivals, level, zones }) {
  if (!(wording && arrivals && level)) return "";
  const texts = read(wording).versions.map((version) => {
    const picked = version.zones.map(([key]) => key).filter((key) => zones.includes(key));
    const values = { zones: names(version, picked), arrivals: arrivalLines(version, read(arrivals), picked) };
    return fill(version.templates[level], { ...version.values, ...values });
  });
  return texts.join("\n\n");
}
