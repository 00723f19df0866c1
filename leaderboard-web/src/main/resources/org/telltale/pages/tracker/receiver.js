/** @import { Fix } from "./fix-queue.js" */

const LEAST_INTERVAL_MS = 900;
/** A browser reports no position while the phone lies still, as a mark boat does. */
const POLL_AFTER_MS = 5000;
const DAY_MS = 86_400_000;
const OPTIONS = { enableHighAccuracy: true, maximumAge: 0 };

/** The phone's position, for as long as the page can keep the screen on. */
export class Receiver {
  /** @type {"off" | "starting" | "on" | "insecure" | "denied" | "unavailable"} */
  state = "off";
  /** @type {Fix | null} */
  last = null;
  /** @type {WakeLockSentinel | null} */
  lock = null;
  /** How long the page was last out of sight, when browsers withhold the position. */
  hiddenMs = 0;
  /** @type {number | null} */
  #watch = null;
  /** @type {{level: number} | null} */
  #battery = null;
  #heardMs = 0;
  #hiddenAtMs = 0;
  #polling = false;
  #onFix;
  #changed;

  /**
   * @param {(fix: Fix) => void} onFix
   * @param {() => void} changed
   */
  constructor(onFix, changed) {
    this.#onFix = onFix;
    this.#changed = changed;
    const device = /** @type {{getBattery?: () => Promise<{level: number}>}} */ (navigator);
    device.getBattery?.().then(
      (battery) => {
        this.#battery = battery;
      },
      () => {},
    );
    if (!isSecureContext) {
      this.state = "insecure";
    }
    setInterval(() => this.#pollIfSilent(), 1000);
    document.addEventListener("visibilitychange", () => {
      if (document.hidden) {
        this.#hiddenAtMs = Date.now();
      } else if (this.running) {
        this.hiddenMs = this.#hiddenAtMs && Date.now() - Math.max(this.#hiddenAtMs, this.#heardMs);
        this.#stayAwake();
      }
    });
  }

  get running() {
    return this.#watch !== null;
  }

  /** Since the last position. */
  get silentMs() {
    return Date.now() - this.#heardMs;
  }

  start() {
    if (isSecureContext && !this.running) {
      this.state = "starting";
      this.hiddenMs = 0;
      this.#heardMs = Date.now();
      this.#watch = navigator.geolocation.watchPosition(
        (position) => this.#take(position),
        (error) => this.#fail(error),
        OPTIONS,
      );
      this.#stayAwake();
    }
    this.#changed();
  }

  stop() {
    navigator.geolocation.clearWatch(this.#watch ?? 0);
    this.#watch = null;
    this.state = "off";
    this.lock?.release();
    this.#changed();
  }

  async #stayAwake() {
    this.lock = (await navigator.wakeLock?.request("screen").catch(() => null)) ?? null;
    if (!this.running) {
      this.lock?.release();
    }
    this.#changed();
  }

  #pollIfSilent() {
    if (this.running && this.state !== "starting" && !this.#polling && this.silentMs > POLL_AFTER_MS) {
      this.#polling = true;
      navigator.geolocation.getCurrentPosition(
        (position) => {
          this.#polling = false;
          this.#take(position);
        },
        () => {
          this.#polling = false;
        },
        { ...OPTIONS, timeout: POLL_AFTER_MS },
      );
    }
  }

  /** @param {GeolocationPosition} position */
  #take({ timestamp, coords: { latitude, longitude, accuracy } }) {
    // Some browsers count from another epoch.
    const timeMs = Math.round(Math.abs(timestamp - Date.now()) < DAY_MS ? timestamp : Date.now());
    if (this.running && Math.abs(timeMs - (this.last?.timestamp ?? 0)) >= LEAST_INTERVAL_MS) {
      const battery = this.#battery ? { level: this.#battery.level } : undefined;
      this.last = { timestamp: timeMs, coords: { latitude, longitude, accuracy: Math.ceil(accuracy) }, battery };
      this.state = "on";
      this.#heardMs = Date.now();
      this.#onFix(this.last);
      this.#changed();
    }
  }

  /** @param {GeolocationPositionError} error */
  #fail(error) {
    if (error.code === error.PERMISSION_DENIED) {
      this.stop();
    }
    this.state = error.code === error.PERMISSION_DENIED ? "denied" : "unavailable";
    this.#changed();
  }
}
