// Tells the server when an inject reached this screen. A group's earliest screen counts.
import { isCrowded } from "./live.js";
import { post, timesNow } from "./outbox.js";
import { dataOf } from "./fragments.js";

const CROWD_WAIT = 4_000;
const SAME_MOMENT = 500;

export function confirmReceipt(release) {
  if (release in dataOf("received")) return;
  const times = timesNow();
  const send = () => post(document.body.dataset.receiptUrl, [["release", release]], { times });
  if (!isCrowded()) return send();
  // Fifty screens of one group need not all say the same, but one of them must if the first few do not.
  const isSaid = () => dataOf("received")[release] <= times.at + SAME_MOMENT;
  setTimeout(() => isSaid() || send(), CROWD_WAIT * (1 + Math.random()));
}
