// The years that each file's banner gets, from --year, --git-years and the clock.
import { gitYears } from "../stamp/tree/git-years.js";
import { lastYear } from "../stamp/years.js";
import { usageError } from "./console.js";
import type { StampFlags } from "./stamp-flags.js";

interface Years {
  defaultYear: string;
  yearOf(path: string): string | undefined;
  lastChanged?(path: string): number | undefined;
}

export function yearsOf({ year, gitYears: asksGit }: StampFlags): Years {
  const defaultYear = currentYear();
  if (!asksGit) return { defaultYear, yearOf: () => year };
  const thisYear = lastYear(year && !year.endsWith("present") ? year : defaultYear);
  const lifetimeOf = gitYears(thisYear);
  return {
    defaultYear,
    yearOf(path) {
      const lifetime = lifetimeOf(path);
      if (!lifetime) return year;
      // To write a banner is to change the file.
      const last = Math.max(lifetime.last, thisYear);
      return lifetime.first === last ? `${last}` : `${lifetime.first}-${last}`;
    },
    lastChanged: (path) => lifetimeOf(path)?.last,
  };
}

function currentYear(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return `${new Date().getFullYear()}`;
  if (!/^\d{1,10}$/.test(epoch) || Number(epoch) > 7e9) {
    throw usageError(`SOURCE_DATE_EPOCH is ${epoch}, which is not a count of seconds`);
  }
  return `${new Date(Number(epoch) * 1000).getUTCFullYear()}`;
}
