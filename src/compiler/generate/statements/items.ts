// The template's own part of the program: its items in order, then its macros and closures.
import type { Awk } from "../../common/tree.js";
import type { Evaluator } from "../expressions/evaluator.js";
import { Jumps } from "./jumps.js";
import { writeProcedure } from "./procedures.js";
import { Region } from "./regions.js";
import { writeClosure, writeDispatcher, writeRoutine } from "./routines.js";
import { StatementWriter } from "./statements.js";
import { Writer, type Line } from "./writer.js";

const KEYWORDS: Readonly<Record<string, string>> = { begin: "BEGIN", end: "END" };

export function writeTemplate(items: readonly Awk[], context: Evaluator): Line[] {
  const { routines, closures } = context.names;
  const out = new Writer();
  const statements = new StatementWriter(out, context, "program", 0, new Region(out));
  const unwritten = new Map([...routines.values()].map((routine) => [routine.definition, routine]));
  const separate = (): unknown => out.lines.length > 0 && out.line("");
  for (const [i, item] of items.entries()) {
    const routine = unwritten.get(item);
    if (item.role === "function" && !routine) continue;
    if (!out.follows(item.head[0]) && items[i - 1]?.role !== "comment") separate();
    // An indent that one item opens and another closes is not undone by a jump.
    statements.jumps = new Jumps();
    if (routine) writeRoutine(routine, out, context);
    else if (item.head.length > 0) statements.code(item);
    else out.block(KEYWORDS[item.role] ?? "", item.span, () => statements.body(item.body ?? []));
    unwritten.delete(item);
  }
  for (const routine of unwritten.values()) {
    separate();
    writeRoutine(routine, out, context);
  }
  for (const procedure of context.names.procedures) {
    separate();
    writeProcedure(procedure, out, context);
  }
  for (const closure of closures.values()) {
    separate();
    writeClosure(closure, out, context);
  }
  if ([...routines.values()].some(({ caller }) => caller)) {
    separate();
    writeDispatcher(
      [...closures.values()].filter(({ isCaller }) => isCaller),
      context.names.mostCallerArguments,
      out,
    );
  }
  return qualified(out.lines);
}

/** Inside a gawk namespace, the runtime's names need that of the default one. */
function qualified(lines: Line[]): Line[] {
  let inNamespace = false;
  for (const line of lines) {
    if (line.text.startsWith("@")) {
      inNamespace = /^@\s*namespace/.test(line.text) ? !line.text.includes('"awk"') : inNamespace;
    } else if (inNamespace) {
      line.text = line.text.replace(/"(?:[^"\\]|\\.)*"|\baat_\w+/g, (found) =>
        found.startsWith('"') ? found : `awk::${found}`,
      );
    }
  }
  return inNamespace ? [...lines, { text: '@namespace "awk"' }] : lines;
}
