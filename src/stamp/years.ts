// Years in a banner.

const YEAR = String.raw`(?:19|2[01])\d\d`;
/** In a file's own bytes, an en dash may be UTF-8 or windows-1252. */
const DASH = String.raw`[ \t]*(?:-|\u2013|\xe2\x80\x93|\x96)[ \t]*`;

/** A year, a range, or a list of them. */
export const YEARS = new RegExp(
  String.raw`\b${YEAR}\b(?:${DASH}(?:${YEAR}|\d\d|[Pp]resent)\b|,[ \t]*${YEAR}\b)*`,
  "g",
);

export function lastYear(years: string): number {
  const [last = "0"] = /\d+$/.exec(years) ?? [];
  return /present$/i.test(years) ? Infinity : Number(last.length === 2 ? years.slice(0, 2) + last : last);
}

/** 2020 becomes 2020-2026, and so does 2020-2024. */
export function extended(years: string, year: number): string {
  if (lastYear(years) >= year) return years;
  return new RegExp(`${DASH}\\d+$`).test(years) ? years.replace(/\d+$/, `${year}`) : `${years}-${year}`;
}

export function firstYear(text: string): number | undefined {
  const years = text.match(YEARS)?.map((one) => parseInt(one));
  return years ? Math.min(...years) : undefined;
}

/** With 2019, both 2026 and 2024-2026 become 2019-2026. */
export function startingIn(years: string, first: number): string {
  if (!(parseInt(years) > first)) return years;
  return years.replace(new RegExp(`^${YEAR}(?=${DASH})|^`), (start) => (start ? `${first}` : `${first}-`));
}
