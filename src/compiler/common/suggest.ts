/** The candidate that is spelt most like `name`, if any is near enough to be what was meant. */
function nearest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > 64) return undefined;
  let best: string | undefined;
  let least = name.length / 2 + 0.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

export function didYouMean(name: string, candidates: Iterable<string>, prefix = ""): string | undefined {
  const best = nearest(name, candidates);
  return best && `did you mean ${prefix}${best}?`;
}

/** Whether one letter is added, dropped or changed, or two are swapped. Short names and numbered ones differ on purpose. */
export function isOneSlipFrom(name: string, other: string): boolean {
  let [one, two] = [name.toLowerCase(), other.toLowerCase()];
  if (name === other || Math.max(one.length, two.length) < 4) return false;
  while (one && one[0] === two[0]) [one, two] = [one.slice(1), two.slice(1)];
  while (one && one.at(-1) === two.at(-1)) [one, two] = [one.slice(0, -1), two.slice(0, -1)];
  if (/\d/.test(one + two)) return false;
  return Math.max(one.length, two.length) <= 1 || (one.length === 2 && two === one.charAt(1) + one.charAt(0));
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 1; i <= from.length; i++) {
    const next = [i];
    for (let j = 1; j <= to.length; j++) {
      const change = (row[j - 1] ?? 0) + (from[i - 1] === to[j - 1] ? 0 : 1);
      next.push(Math.min(change, (row[j] ?? 0) + 1, (next[j - 1] ?? 0) + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}
