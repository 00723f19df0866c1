import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { Receiver } from "#pages/tracker/receiver.js";
import { resetBrowser } from "../browser.js";

const NOON_MS = 1_781_352_000_000;
const position = (timestamp) => ({ timestamp, coords: { latitude: 60.1, longitude: 24.9, accuracy: 5.2 } });

beforeEach(resetBrowser);

function start(t) {
  t.mock.timers.enable({ apis: ["setInterval", "Date"], now: NOON_MS });
  const phone = { polls: [], fixes: [] };
  navigator.geolocation = {
    watchPosition: (report, fail) => Object.assign(phone, { report, fail }) && 1,
    getCurrentPosition: (report) => phone.polls.push(report),
    clearWatch: () => {},
  };
  const receiver = new Receiver(
    (fix) => phone.fixes.push(fix),
    () => {},
  );
  receiver.start();
  return { phone, receiver };
}

test("about one position a second is taken, with its accuracy rounded up", (t) => {
  const { phone } = start(t);
  for (const afterMs of [0, 400, 899, 900, 1000, 2000]) {
    phone.report(position(NOON_MS + afterMs));
  }
  assert.deepEqual(
    phone.fixes.map(({ timestamp }) => timestamp - NOON_MS),
    [0, 900, 2000],
  );
  assert.deepEqual(phone.fixes[0].coords, { latitude: 60.1, longitude: 24.9, accuracy: 6 });
});

test("a position that counts from another epoch gets the phone's time", (t) => {
  const { phone } = start(t);
  phone.report(position(NOON_MS - Date.UTC(2001, 0)));
  assert.equal(phone.fixes[0].timestamp, NOON_MS);
});

test("a phone that lies still is asked for its position after five seconds, once", (t) => {
  const { phone } = start(t);
  phone.report(position(NOON_MS));
  t.mock.timers.tick(5000);
  assert.equal(phone.polls.length, 0);
  t.mock.timers.tick(3000);
  assert.equal(phone.polls.length, 1);
  phone.polls[0](position(Date.now()));
  assert.equal(phone.fixes.length, 2);
});

test("a lost signal leaves it running, and a refusal stops it", (t) => {
  const { phone, receiver } = start(t);
  phone.fail({ code: 2, PERMISSION_DENIED: 1 });
  assert.deepEqual([receiver.state, receiver.running], ["unavailable", true]);
  phone.fail({ code: 1, PERMISSION_DENIED: 1 });
  phone.report(position(NOON_MS));
  assert.deepEqual([receiver.state, receiver.running, phone.fixes], ["denied", false, []]);
});

test("it does not start on a page that is not secure", (t) => {
  globalThis.isSecureContext = false;
  const { receiver } = start(t);
  assert.deepEqual([receiver.state, receiver.running], ["insecure", false]);
});
