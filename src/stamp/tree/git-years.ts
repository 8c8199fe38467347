// --git-years: when each file was made, and when it last changed.
import { dirname, relative, resolve } from "node:path";
import { AatError } from "../../compiler/common/error.js";
import { askGit, repositoryOf } from "./git.js";

interface Lifetime {
  first: number;
  last: number;
}

/** By path from the repository's root. */
type History = Map<string, Lifetime>;

const LOG =
  "log --ignore-missing HEAD --reverse -z -M --name-status --no-show-signature --date=format:%Y --format=%ad --";
const STATUS = "status --porcelain -z --renames --untracked-files=no --ignore-submodules";

/** Changes that are not committed yet count as made in `thisYear`. Each repository's history is read once. */
export function gitYears(thisYear: number): (path: string) => Lifetime | undefined {
  const histories = new Map<string, History>();
  return (path) => {
    const absolute = resolve(path);
    const root = repositoryOf(dirname(absolute));
    if (!root) throw new AatError(`${path}: --git-years needs a git repository`);
    const history = histories.get(root) ?? readHistory(root, thisYear);
    histories.set(root, history);
    return history.get(relative(root, absolute));
  };
}

function readHistory(root: string, thisYear: number): History {
  const ask = (command: string): string[] => {
    const answer = askGit(root, command.split(" "));
    if ("error" in answer) throw new AatError(`--git-years: ${answer.error}`);
    return answer.fields;
  };
  if (ask("rev-parse --is-shallow-repository")[0]?.trim() === "true") {
    throw new AatError(`--git-years: ${root} is a shallow clone, which lacks the early years`, {
      help: "run git fetch --unshallow",
    });
  }
  const history: History = new Map();
  const log = ask(LOG);
  for (let i = 0, year = 0; i < log.length - 1; i++) {
    const field = log[i]?.trim() ?? "";
    if (/^\d+$/.test(field)) year = Number(field);
    else {
      const from = log[++i] ?? "";
      record(history, field, from, /^[RC]/.test(field) ? (log[++i] ?? "") : from, year);
    }
  }
  const status = ask(STATUS);
  for (let i = 0; i < status.length - 1; i++) {
    const entry = status[i] ?? "";
    const [change, to] = [entry.slice(0, 2), entry.slice(3)];
    record(history, change, /[RC]/.test(change) ? (status[++i] ?? "") : to, to, thisYear);
  }
  return history;
}

/** `change` holds git's letters for it. A file that is renamed or copied keeps its history. */
function record(history: History, change: string, from: string, to: string, year: number): void {
  const { first, last } = history.get(from) ?? { first: year, last: year };
  if (/[RD]/.test(change)) history.delete(from);
  if (!change.includes("D")) history.set(to, { first: Math.min(first, year), last: Math.max(last, year) });
}
