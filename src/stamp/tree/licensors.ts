// Whom a folder's own licence names.
import { basename, dirname, join } from "node:path";
import { COPYRIGHT, isNotice } from "../notices/foreign.js";
import { holdersIn, plainName } from "../notices/holders.js";
import { startOf } from "./peek.js";

/** A name such as LICENSE.gridlet or LICENSE-THIRD-PARTY is about some other work than the folder. */
const LICENCE_FILE =
  /^(?:MIT-)?(?:LICEN[CS]E|COPYING|COPYRIGHT|OFL)(?:[-_.](?:MIT|BSD|ISC|APACHE)[\d.-]*)?(?:\.(?:txt|md|rst))?$/i;
const LICENCE_BYTES = 16 * 1024;
/** The GNU licences name the holder of their own text, and after their terms show a notice to fill in. */
const OF_THE_TEXT = /^.*Free Software Foundation[^]{0,200}?Everyone is permitted to copy[^]*/m;
const PLACEHOLDER = /[[<{]\s*(?:yyyy|year|name|fullname|copyright|owner)|\{\{|<%|\$\{/i;
const ENTRY_EXTENSIONS = ["scss", "less", "css", "js"];

/** Plain names. `beside` are the names in the folder above. */
export function licensorsOf(
  folder: string,
  names: ReadonlySet<string>,
  beside?: ReadonlySet<string>,
): string[] {
  const holders = [...names]
    .filter((name) => LICENCE_FILE.test(name))
    .flatMap((name) => firstHolders(startOf(join(folder, name), LICENCE_BYTES)));
  return holders.length > 0 || !beside ? holders : holdersOfEntry(folder, beside);
}

/** Those of the first run of copyright lines. Later ones are often of bundled works. */
function firstHolders(licence: string): string[] {
  const lines = licence.replace(OF_THE_TEXT, "").split(/\r\n?|\n/);
  const isClaim = (line: string): boolean => COPYRIGHT.test(line) && !PLACEHOLDER.test(line);
  const first = lines.findIndex((line) => isClaim(line) && holdersIn([line]).length > 0);
  if (first < 0) return [];
  const end = lines.findIndex((line, i) => i > first && !isClaim(line));
  return holdersIn(lines.slice(first, end < 0 ? undefined : end));
}

/** A library for the web has its notice in one file, beside the folder of the same name that holds its parts. */
function holdersOfEntry(folder: string, beside: ReadonlySet<string>): string[] {
  const name = basename(folder);
  const entry = ENTRY_EXTENSIONS.flatMap((end) => [`${name}.${end}`, `_${name}.${end}`]).find((one) =>
    beside.has(one),
  );
  if (entry === undefined) return [];
  const text = startOf(join(dirname(folder), entry), LICENCE_BYTES);
  const notice = /^\s*\/\*![^]*?\*\//.exec(text)?.[0] ?? "";
  if (!isNotice(notice) || !text.includes(`${name}/`)) return [];
  const holders = holdersIn(notice.split("\n"));
  return holders.length > 0 ? holders : [plainName(name)];
}
