/**
 * A language's file maps each key to its translation. One with a count has a form for each plural category.
 * @typedef {string | Partial<Record<Intl.LDMLPluralRule, string>>} Translation
 *
 * A phrase is a key and its arguments. An argument is text that no language changes, or another phrase.
 * @typedef {[key: string, ...values: (string | Phrase)[]]} Phrase
 * @typedef {Phrase | string} Message
 */

/** Each by its own name, and with a file `words-xx.json`. */
export const LANGUAGES = { en: "English", ru: "Русский", uk: "Українська" };

/**
 * The language that this browser remembers. It is null if there is none, or if storage is forbidden.
 * @param {string} [chosen] is saved first
 */
function savedLanguage(chosen) {
  try {
    if (chosen) {
      localStorage.setItem("telltale.language", chosen);
    }
    return localStorage.getItem("telltale.language");
  } catch {
    return null;
  }
}

const wishes = [new URLSearchParams(location.search).get("lang"), savedLanguage(), ...navigator.languages];

export const language =
  wishes.map((wish) => wish?.slice(0, 2).toLowerCase()).find((wish) => wish && Object.hasOwn(LANGUAGES, wish)) ?? "en";

document.documentElement.lang = language;

/** @type {Map<string, Translation>} */
const translations = new Map(
  Object.entries(
    await fetch(`/assets/i18n/words-${language}.json`)
      .then((answer) => (answer.ok ? answer.json() : {}))
      .catch(() => ({})),
  ),
);

const plurals = new Intl.PluralRules(language);

const GAP = /\{(\d+)\}/g;

/**
 * @param {string} key with `{0}` for the first value
 * @param {unknown[]} values
 * @param {unknown} count chooses the plural form
 */
function render(key, values, count) {
  const own = translations.get(key) ?? key;
  const form = typeof own === "string" ? own : (own[plurals.select(Number(count))] ?? own.other ?? key);
  return form.replace(GAP, (gap, index) => (index < values.length ? String(values[index]) : gap));
}

/** @param {TemplateStringsArray} parts */
const keyOf = (parts) => parts.reduce((key, part, index) => `${key}{${index - 1}}${part}`);

/**
 * Words in the reader's language: t`Leg ${leg} of ${legs}` looks up "Leg {0} of {1}".
 * @param {TemplateStringsArray} parts
 * @param {unknown[]} values
 */
export function t(parts, ...values) {
  const count = values.find((value) => typeof value === "number");
  return render(keyOf(parts), values, count);
}

/**
 * A message that is stored for readers of every language, such as the summary of a decision.
 * @param {TemplateStringsArray} parts
 * @param {unknown[]} values each is a phrase, or else is kept as text
 * @returns {Phrase}
 */
export function phrase(parts, ...values) {
  return [
    keyOf(parts),
    ...values.map((value) => (Array.isArray(value) ? /** @type {Phrase} */ (value) : String(value))),
  ];
}

/**
 * A message in the reader's language. Text with no key is translated only if the whole of it is one.
 * @param {Message | null | undefined} message
 * @returns {string}
 */
export function said(message) {
  const [key, ...given] = Array.isArray(message) ? message : [message ?? ""];
  if (given.length === 0 && key.match(GAP)) {
    return key;
  }
  const values = given.map((value) => (Array.isArray(value) ? said(value) : value));
  return render(key, values, given[0]);
}

/** @param {{warnings?: string[], warningPhrases?: Phrase[]}} owner */
export const warningsOf = ({ warnings = [], warningPhrases }) => (warningPhrases ?? warnings).map(said);

/** @param {string[]} names */
export const listed = (names) => names.join(` ${t`and`} `);

/** @param {string} chosen */
export function chooseLanguage(chosen) {
  const saved = savedLanguage(chosen);
  const address = new URL(location.href);
  if (address.searchParams.has("lang") || saved !== chosen) {
    address.searchParams.set("lang", chosen);
    history.replaceState(null, "", address);
  }
  location.reload();
}
