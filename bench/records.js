// Values that never repeat, so that no cache of results could help.
const WORDS = ["alpha", "Bravo", "charlie", "delta", "Echo", "foxtrot", "golf"];
const FOREIGN = ["zoë", "müller", "Åsa", "josé", "Łukasz", "мария"];

export const word = (i) => `${WORDS[i % 7]}${i.toString(36)}`;
export const amount = (i) => `${i * 7 + 1}.${(i * 37) % 1000}3`;
/** Every third is not ASCII. */
export const personName = (i) => `${i % 3 ? WORDS[i % 7] : FOREIGN[(i / 3) % 6]} ${word(i + 3)}`;

export const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");

/** A number below `limit` that looks random, and is the same on every run. Each `salt` gives another series. */
function pick(i, salt, limit) {
  const mixed = Math.imul(i + 1, 0x9e3779b1) ^ Math.imul(salt + 1, 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 8) % limit;
}

const CITIES = ["Oslo", "Lyon", "São Paulo", "New York", "Kraków", "Leeds", "Osaka", "Nairobi"];

export const SALES_HEADER = "id,name,city,code,amount,note\n";

/** A row of CSV. A third have a quoted cell, which holds a comma or a quote. */
export function sale(i) {
  const quoted = pick(i, 0, 9);
  const name = quoted === 0 ? `"${personName(i).replace(" ", ", ")}"` : personName(i);
  const city = quoted === 1 ? '"Washington, DC"' : CITIES[pick(i, 1, CITIES.length)];
  const note = quoted === 2 ? `"a 12"" ${word(i + 5)}, boxed"` : pick(i, 2, 2) ? word(i + 5) : "";
  return [i, name, city, word(i), amount(i), note].join(",");
}

/** A line of a log, with optional keys, a nested map and a short list. A fifth hold \", and some are not ASCII. */
export function event(i) {
  const hasFailed = pick(i, 0, 8) === 0;
  return JSON.stringify({
    id: i,
    level: hasFailed ? "error" : "info",
    user: pick(i, 1, 3) ? personName(i) : undefined,
    request: { path: `/${word(i + 1)}`, ms: pick(i, 2, 9770) / 10 },
    tags: Array.from({ length: pick(i, 3, 4) }, (_, n) => WORDS[(i + n) % 7]),
    cached: pick(i, 4, 4) ? undefined : pick(i, 5, 2) === 0,
    message: pick(i, 6, 5) ? `served ${word(i + 2)}` : `no such key "${word(i + 2)}"`,
    code: hasFailed ? 500 + pick(i, 7, 4) : undefined,
  });
}
