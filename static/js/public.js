// Keeps a registrant's page current without a socket. See evaluations/public/news.py.
const EVERY = 20_000;
const parts = ["real-events", "messages"].map((id) => document.getElementById(id)).filter(Boolean);
let timer = null;
let asking = false;

function replace(part, { html, version }) {
  const opened = [...part.querySelectorAll("details[open]:not([data-newest])")].map((each) => each.id);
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
  if (asking || document.hidden) return;
  clearTimeout(timer);
  asking = true;
  try {
    const versions = new URLSearchParams(parts.map((part) => [part.id, part.dataset.version]));
    // Another tab may have changed the cookie since this page was drawn.
    versions.set("language", document.documentElement.lang);
    const reply = await fetch(`${document.body.dataset.refresh}?${versions}`, { signal: AbortSignal.timeout?.(15_000) });
    // The registration was deleted, so this page would never again hear of a real event.
    if (reply.status === 404) return location.replace(location.pathname);
    const changed = await reply.json();
    for (const part of parts) if (changed[part.id]) replace(part, changed[part.id]);
    delete document.documentElement.dataset.link;
  } catch {
    document.documentElement.dataset.link = "offline";
  }
  asking = false;
  wait();
}

// Unevenly, so that a crowd that opened the page at the siren does not keep asking together.
function wait() {
  timer = setTimeout(refresh, EVERY * (0.75 + Math.random() / 2));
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
else wait();
