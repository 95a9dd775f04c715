// Two soft notes, nothing like a siren: it must never be taken for a real alert.
import { keep, recall } from "./storage.js";

const toggle = document.getElementById("sound");
let audio = null;

// Browsers allow sound only once the page has been touched.
function unlock() {
  if (!recall("sound")) return;
  audio ??= new AudioContext();
  audio.resume();
}

export function chime() {
  if (!recall("sound")) return;
  unlock();
  [660, 880].forEach((pitch, index) => {
    const start = audio.currentTime + index * 0.18;
    const volume = audio.createGain();
    volume.gain.setValueAtTime(0.25, start);
    volume.gain.exponentialRampToValueAtTime(0.001, start + 0.6);
    const note = audio.createOscillator();
    note.frequency.value = pitch;
    note.connect(volume).connect(audio.destination);
    note.start(start);
    note.stop(start + 0.6);
  });
  navigator.vibrate?.(200);
}

toggle.setAttribute("aria-pressed", Boolean(recall("sound")));
toggle.addEventListener("click", () => {
  keep("sound", !recall("sound"));
  toggle.setAttribute("aria-pressed", recall("sound"));
  chime();
});
for (const touch of ["pointerdown", "keydown"]) document.addEventListener(touch, unlock);
