// Values that never repeat, so that no cache of results could help.
const WORDS = ["alpha", "Bravo", "charlie", "delta", "Echo", "foxtrot", "golf"];
const FOREIGN = ["zoë", "müller", "Åsa", "josé", "Łukasz", "мария"];

export const word = (i) => `${WORDS[i % 7]}${i.toString(36)}`;
export const amount = (i) => `${i * 7 + 1}.${(i * 37) % 1000}3`;
/** Every third is not ASCII. */
export const personName = (i) => `${i % 3 ? WORDS[i % 7] : FOREIGN[(i / 3) % 6]} ${word(i + 3)}`;

export const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
