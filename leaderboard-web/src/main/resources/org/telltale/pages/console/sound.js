/** @type {AudioContext | null} */
let audio = null;

/** A browser makes no sound until it has been touched. A tablet that sleeps makes none either. */
export function enableSoundOnTouch() {
  const wake = () => {
    audio ??= new AudioContext();
    audio.resume();
    navigator.wakeLock?.request("screen").catch(() => null);
  };
  addEventListener("click", wake, { once: true });
  document.addEventListener("visibilitychange", () => addEventListener("click", wake, { once: true }));
  document.addEventListener("visibilitychange", () => audio && !document.hidden && wake());
}

export const canSound = () => audio?.state === "running";

/**
 * @param {number[]} pitches in hertz, one after the other
 * @param {number} seconds of each
 */
export function sound(pitches, seconds) {
  if (audio && canSound()) {
    const tone = new OscillatorNode(audio, { type: "square" });
    for (const [index, pitch] of pitches.entries()) {
      tone.frequency.setValueAtTime(pitch, audio.currentTime + index * seconds);
    }
    tone.connect(new GainNode(audio, { gain: 0.3 })).connect(audio.destination);
    tone.start();
    tone.stop(audio.currentTime + pitches.length * seconds);
    navigator.vibrate?.(pitches.length * seconds * 1000);
  }
}
