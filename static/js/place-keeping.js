// A push replaces a fragment whole. This carries the reader's place over: the focus, open details and scrolling.
const FOCUSABLE = "a[href], button, input, select, textarea, summary, [tabindex]";
const scrolled = new Set();
// The last focused element outside a dialog, or what has taken its place.
let opener = null;

document.addEventListener("scroll", ({ target }) => target !== document && scrolled.add(target), true);
document.addEventListener("focusin", ({ target }) => target.closest("dialog") || (opener = target));
// A dialog gives the focus back to the button that opened it, which may be gone.
document.addEventListener("close", () => focusIsLost() && opener?.focus({ preventScroll: true }), true);

export const focusIsLost = () => document.activeElement === document.body || !document.activeElement?.getClientRects().length;

// Makes an element a place for the focus to rest, without adding a stop for the Tab key.
export function landing(element) {
  if (!element.matches(FOCUSABLE)) element.tabIndex = -1;
  return element;
}

const within = (root, selector) => [root, ...root.querySelectorAll("*")].filter((each) => each.matches(selector));

// What a control does, and to what. Never its position: Enter must not press whatever has moved there.
function purpose(element) {
  const own = [...element.attributes].filter(({ name }) => /^(name|value|href|hx-(get|post|vals)|data-(?!order).*)$/.test(name));
  const about = [...(element.form?.querySelectorAll("[type=hidden]") ?? [])].filter(({ name }) => name !== "csrfmiddlewaretoken");
  return JSON.stringify([...own, ...about].map(({ name, value }) => [name, value]));
}

function twin(element, old, fresh) {
  if (!fresh) return null;
  if (element === old) return fresh;
  if (element.id) return within(fresh, `#${CSS.escape(element.id)}`)[0];
  const alike = (root) => within(root, element.localName).filter((each) => !each.id && purpose(each) === purpose(element));
  const [before, after] = [alike(old), alike(fresh)];
  const worded = after.filter((each) => each.textContent === element.textContent);
  if (worded.length === 1) return worded[0];
  return before.length === after.length ? after[before.indexOf(element)] : null;
}

// Call it before `fresh` (null if nothing) takes the place of `old`, and call what it returns afterwards.
export function keepPlace(old, fresh) {
  const container = old.parentElement;
  for (const details of within(old, "details")) twin(details, old, fresh)?.toggleAttribute("open", details.open);
  for (const element of scrolled) if (!element.isConnected) scrolled.delete(element);
  const positions = [...scrolled]
    .filter((element) => old.contains(element))
    .map((element) => [twin(element, old, fresh), element.scrollLeft, element.scrollTop]);
  const focused = old.contains(document.activeElement) ? document.activeElement : old.contains(opener) ? opener : null;
  const hadFocus = focused === document.activeElement;
  const heir = focused && twin(focused, old, fresh);

  return () => {
    for (const [element, left, top] of positions) element?.scrollTo(left, top);
    if (!focused || focused.isConnected) return;
    let home = container;
    while (home.parentElement && !home.getClientRects().length) home = home.parentElement;
    opener = landing(heir?.isConnected && !heir.disabled ? heir : home);
    if (hadFocus) opener.focus({ preventScroll: true });
  };
}
