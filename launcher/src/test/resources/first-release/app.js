/** Stores and sends what the first release's tracker and console did, under the same keys. It must not follow the pages. */
import { keepForOffline } from "./offline.js";

function queueFix(key, latitude, agoMs) {
  const fix = { timestamp: Date.now() - agoMs, coords: { latitude, longitude: 24.9, accuracy: 6 } };
  localStorage.setItem("telltale.key", key);
  localStorage.setItem(`telltale.fix.${key}.${fix.timestamp}`, JSON.stringify(fix));
}

async function sendFixes(key) {
  const names = Object.keys(localStorage).filter((name) => name.startsWith(`telltale.fix.${key}.`));
  const answer = await fetch("/track/osmand", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ device_id: key, location: names.map((name) => JSON.parse(localStorage.getItem(name))) }),
  });
  for (const name of names) {
    localStorage.removeItem(name);
  }
  return answer.status;
}

function queueRenaming(regatta, token) {
  const changes = [{ path: ["name"], from: "Harbour Race (made-up boats)", to: "Renamed at sea" }];
  const edit = { id: "0123456789abcdef", summary: "Changed the regatta's name or time zone", changes };
  localStorage.setItem("telltale.token", token);
  localStorage.setItem(`telltale.outbox./api/regattas/${regatta}`, JSON.stringify([edit]));
}

Object.assign(window, { keepForOffline, queueFix, sendFixes, queueRenaming });
document.body.textContent = "The first release";
