/**
 * A value from the browser's storage. It is null if there is none, or if storage is forbidden.
 * @param {string} name
 */
export function readLocal(name) {
  try {
    return localStorage.getItem(`telltale.${name}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string | null} value null removes it
 * @returns {boolean} false if the browser's storage is full or forbidden
 */
export function writeLocal(name, value) {
  try {
    if (value === null) {
      localStorage.removeItem(`telltale.${name}`);
    } else {
      localStorage.setItem(`telltale.${name}`, value);
    }
    return true;
  } catch {
    return false;
  }
}
