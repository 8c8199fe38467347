// Headers are put together from parts whose owner is known. Only the notice that opens a file may go, and only whole.
import fc from "fast-check";
import { expect, test } from "vitest";
import { shell } from "../support/shell.js";

const FILES = 600;
const SEED = Number(process.env.FUZZ_SEED ?? 23);

/** Each word of these stands nowhere else. A bar is where a long name is wrapped. */
const HOLDERS = [
  "Acme",
  "Other Corp",
  "Zoë Quill",
  "Northern Institute|Rocketry Division",
  "University of|Farland",
];
const CLAIMS = ["Copyright 2020 ", "Copyright (c) 2018-2021, ", "© 2019 ", "SPDX-FileCopyrightText: 2017 "];
const TERMS = [
  [],
  ["All rights reserved."],
  ["SPDX-License-Identifier: ISC"],
  ["Licensed under the Apache License, Version 2.0.", "See the LICENSE file for details."],
];
const DOCUMENTATION = [
  ["Parses dates, and keeps their zones."],
  ["Key Manager"],
  ["Reads a manifest such as:", "", "  name: demo", "  license: BSD", "  size: 3"],
  ["```", "license: GPL", "```"],
  ["Plugin Name: Seats", "License: Artistic", "Version: 4"],
  ["Checks whether the license of a seat has run out."],
  ["Every file must start with:", "", "    Copyright 1999 Example Person"],
];

interface Part {
  lines: string[];
  holders: string[];
}

const notice = fc
  .tuple(
    fc.uniqueArray(fc.constantFrom(...HOLDERS), { minLength: 1, maxLength: 2 }),
    fc.constantFrom(...CLAIMS),
    fc.constantFrom(...TERMS),
  )
  .map(([holders, claim, terms]): Part => ({
    holders,
    lines: [...holders.flatMap((name) => (claim + name).split("|")), ...terms],
  }));
const documentation = fc.constantFrom(...DOCUMENTATION).map((lines): Part => ({ lines, holders: [] }));
/** The parts of one comment have an empty line between them. */
const comment = fc.record({
  parts: fc.array(fc.oneof(notice, documentation), { minLength: 1, maxLength: 2 }),
  opener: fc.constantFrom("//", "/*", "/*!"),
  after: fc.constantFrom("\n", "\n", 'import "a";\n', "run();\n"),
});

function textOf(parts: readonly Part[], opener: string): string {
  const lines = parts.flatMap((part, i) => (i > 0 ? ["", ...part.lines] : part.lines));
  const marked = lines.map((line) => `${opener === "//" ? "//" : " *"} ${line}`.trimEnd());
  return `${(opener === "//" ? marked : [opener, ...marked, " */"]).join("\n")}\n`;
}

const timesIn = (text: string, part: string): number => text.split(part).length - 1;

test("no other holder's line and no word of documentation is ever lost", () => {
  const samples = fc.sample(fc.array(comment, { minLength: 1, maxLength: 3 }), {
    seed: SEED,
    numRuns: FILES,
  });
  const texts = samples.map((comments) =>
    comments.map(({ parts, opener, after }) => textOf(parts, opener) + after).join(""),
  );
  const files = Object.fromEntries(texts.map((text, i) => [`${i}.js`, text]));
  const stamp = "aat stamp --spdx MIT --holder Acme --year 2026 --replace --update-year";
  const run = shell(`${stamp} --json .; ${stamp} --check .`, { files });
  // A second run has nothing to list, so the report is all that was printed.
  const { counts } = JSON.parse(run.out);
  expect(Math.min(counts.replaced, counts.failed)).toBeGreaterThan(FILES / 20);

  const stamped = run.files();
  for (const [i, comments] of samples.entries()) {
    const [before = "", after = ""] = [texts[i], stamped[`${i}.js`]];
    const parts = comments.flatMap((one) => one.parts);
    const holders = [...new Set(parts.flatMap((part) => part.holders))];
    const first = parts.find((part) => part.holders.length > 0)?.holders ?? [];
    // Another's notice goes only if it opens the file, and has no second holder beside it.
    const mayGo = first.length === 1 ? first[0] : undefined;
    const isLost = (text: string): boolean => timesIn(after, text) < timesIn(before, text);
    const kept = parts.filter(
      (part) => !part.holders.length || part.holders.some((name) => name !== mayGo && name !== "Acme"),
    );
    const shown = `${before}\nbecame\n\n${after}`;
    for (const line of kept.flatMap((part) => part.lines).filter(Boolean)) {
      const needed = kept.filter((part) => part.lines.includes(line)).length;
      expect(timesIn(after, line), shown).toBeGreaterThanOrEqual(needed);
    }
    for (const name of holders) expect(new Set(name.split("|").map(isLost)).size, shown).toBe(1);
  }
});
