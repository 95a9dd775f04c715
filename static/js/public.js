// Keeps a registrant's page current without a socket. See evaluations/public/news.py.
// Not with htmx: it cannot wait as long as it is told, and would be most of what a crowd's phones download.
const EVERY = 20_000;
const LONGEST_WAIT = 60_000;
const parts = ["real-events", "messages"].map((id) => document.getElementById(id)).filter(Boolean);
let timer = null;
let asking = false;
let failures = 0;
let notBefore = 0;

function replace(part, { html, version }) {
  const opened = [...part.querySelectorAll("details[open]")].map((each) => each.id);
  part.innerHTML = html;
  part.dataset.version = version;
  for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  if (part.id === "messages") {
    const news = document.getElementById("news");
    news.replaceChildren(news.dataset.text);
  } else if (html) {
    scrollTo(0, 0);
  }
}

async function refresh() {
  clearTimeout(timer);
  // A hidden page rests until it is shown again.
  if (asking || document.hidden) return;
  if (performance.now() < notBefore) return wait(notBefore - performance.now());
  asking = true;
  let told = 0;
  try {
    const versions = new URLSearchParams(parts.map((part) => [part.id, part.dataset.version]));
    // Another tab may have changed the cookie since this page was drawn.
    versions.set("language", document.documentElement.lang);
    const reply = await fetch(`${document.body.dataset.refresh}?${versions}`, { signal: AbortSignal.timeout?.(15_000) });
    // The registration was deleted, so this page would never again hear of a real event.
    if (reply.status === 404) return location.replace(location.pathname);
    told = Number(reply.headers.get("Retry-After")) * 1000 || 0;
    const changed = await reply.json();
    for (const part of parts) if (changed[part.id]) replace(part, changed[part.id]);
    failures = 0;
    delete document.documentElement.dataset.link;
  } catch {
    failures++;
    document.documentElement.dataset.link = told ? "busy" : "offline";
  }
  asking = false;
  notBefore = performance.now() + told;
  const backedOff = Math.min((EVERY / 4) * 2 ** failures, LONGEST_WAIT);
  wait(Math.max(told, unevenly(failures ? backedOff : EVERY)));
}

// So that a crowd that opened the page at the siren does not keep asking together.
const unevenly = (delay) => delay * (0.75 + Math.random() / 2);

function wait(delay) {
  timer = setTimeout(refresh, delay);
}

// The server takes a time to mean "Heard", so the form says so too.
document.addEventListener("input", ({ target }) => {
  const answer = target.type === "time" && target.value && target.closest(".answer-and-time").querySelector("select");
  if (answer && !answer.value) answer.value = "yes";
});

document.addEventListener("visibilitychange", refresh);
addEventListener("online", refresh);
// Back may bring up a copy of the page that is hours old.
if (performance.getEntriesByType("navigation")[0]?.type === "back_forward") refresh();
else wait(unevenly(EVERY));
