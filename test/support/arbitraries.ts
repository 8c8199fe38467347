import fc from "fast-check";

const TROUBLE = [
  ...`"'\\&<>%$\`,;=+-@#|/{}[]()*?!:. \t\n\r\x01\x7f`,
  "\r\n",
  "\\n",
  "é",
  "ß",
  "€",
  "😀",
  "]]>",
  "--",
  "007",
  "1e3",
  "true",
  "a",
  "Z",
];

/** Text that awk can hold, rich in what quoting gets wrong. */
export const awkText = fc.string({
  unit: fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...TROUBLE) },
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }).filter((char) => char !== "\0"),
  ),
  maxLength: 12,
});

export function sample<T>(arbitrary: fc.Arbitrary<T>, count: number, seed: number): T[] {
  return fc.sample(arbitrary, { seed, numRuns: count });
}
