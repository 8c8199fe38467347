// The rules that tell of a column or key which code names, and which the input does not have.
import { isReading, siteOf, type Mention } from "./mentions.js";

export function columnChecks(cells: readonly Mention[]): string[] {
  const checks = expected(cells, isReading).map(([key, blamed]) => `aat_expect_column(${key}, ${blamed});`);
  return checks.length > 0 ? [`FNR == 1 { ${checks.join(" ")} }`] : [];
}

/** Lines of JSON may differ, so only the end of the run shows that a key never came. */
export function keyChecks(cells: readonly Mention[]): string[] {
  const keys = expected(cells, (cell) => isReading(cell) && !isTested(cell));
  if (keys.length === 0) return [];
  return [
    `aat_met_keys < ${keys.length} { ${keys.map(([key]) => `aat_meet_key(row, ${key});`).join(" ")} }`,
    `END { ${keys.map(([key, blamed]) => `aat_expect_key(${key}, ${blamed});`).join(" ")} }`,
  ];
}

/** The keys of which every mention `expects` a value, each with the site of its first. */
function expected(
  cells: readonly Mention[],
  expects: (cell: Mention) => boolean,
): [key: string, site: string][] {
  const seen = new Set(cells.filter((cell) => !expects(cell)).map(columnOf));
  return cells.flatMap((cell): [string, string][] => {
    const key = columnOf(cell);
    if (key === undefined || seen.has(key)) return [];
    seen.add(key);
    return [[key, siteOf(cell)]];
  });
}

/** Whether code asks if there is a value, as a bare condition or by comparing it with "". */
function isTested({ tokens, start, end }: Mention): boolean {
  const text = (at: number): string => tokens[at]?.text ?? "";
  if (/^[=!]=""$/.test(text(end) + text(end + 1)) || text(end) === "?") return true;
  const opens = /^(?:!|&&|\|\||)$/.test(text(start - 1)) || text(start - 2) + text(start - 1) === "if(";
  return opens && /^(?:[){;]|&&|\|\||)$/.test(text(end));
}

/** The source of the key, if that is a string literal. */
function columnOf({ tokens, start, end }: Mention): string | undefined {
  const key = tokens[start - 1]?.text === "in" ? tokens[start - 2] : end === start + 4 && tokens[start + 2];
  return key && key.type === "string" ? key.text : undefined;
}
