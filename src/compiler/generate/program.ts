// Puts the program together: the note, the prologue, the template's items and routines, the runtime.
import { initialisers, link, mentionsIn, reach } from "../link.js";
import type { ProgramOptions } from "../options.js";
import type { Names } from "../resolve/names.js";
import type { Awk } from "../tree.js";
import { Helpers } from "./context.js";
import { Evaluator } from "./expressions.js";
import type { Features } from "./features.js";
import { Jumps } from "./jumps.js";
import { collector, dataLoading, settings, usesData } from "./prologue.js";
import { writeClosure, writeDispatcher, writeRoutine } from "./routines.js";
import { COLLECT_GARBAGE, StatementWriter } from "./statements.js";
import { Writer, type Line } from "./writer.js";

const KEYWORDS: Readonly<Record<string, string>> = { begin: "BEGIN", end: "END" };

export function generate(
  label: string,
  items: readonly Awk[],
  names: Names,
  features: Features,
  options: ProgramOptions,
): Line[] {
  const helpers = new Helpers();
  const template = writeTemplate(items, new Evaluator(names, features, helpers));
  const own = new Set(
    [...names.routines.values()]
      .filter((one) => one.definition.kind === "awk" || one.calledFromCode)
      .map(({ name }) => name),
  );
  const reachedFrom = (...parts: (readonly Line[])[]): Set<string> =>
    reach([...parts.flatMap((lines) => [...mentionsIn(lines)]), ...names.libraryCalls], own);

  const hasRules = items.some(({ role }) => role === "rule");
  const hasEnd = items.some(({ role }) => role === "end");
  const functions = helpers.sources.map(asLine);
  const whileRunning = reachedFrom(
    template.filter((line) => !line.collectsGarbage),
    functions,
  );
  const collects = features.readsRecords && (whileRunning.has("aat_list") || whileRunning.has("aat_map"));
  const recordRules =
    features.readsRecords && (hasRules || hasEnd) ? recordPreparation(names, options, collects) : [];
  if (collects) functions.push(asLine(collector(names)));
  const loading = [...dataLoading(names, features, options), ...(collects ? ["aat_keep_all();"] : [])];

  const reached = reach(
    [...whileRunning, ...reachedFrom([...loading, ...recordRules].map(asLine), functions)],
    own,
  );
  const printsLines = features.ownsOrs && template.some(({ text }) => /(?:^ *|\) )print /.test(text));
  const prologue = [
    ...settings(features, printsLines, options, reached.has("aat_need")),
    ...initialisers(reached).map((name) => `${name}();`),
    ...loading,
  ];
  const guards = [
    reached.has("aat_fail") && hasEnd && "END { if (aat_failed) exit aat_failed; }",
    reached.has("aat_capture") && hasEnd && "END { aat_drop_captures(); }",
  ].filter((guard) => guard !== false);
  const runtime = link(reach([...reached, ...mentionsIn(guards.map(asLine))], own), own);
  // Awk reads standard input before END unless it has a file.
  const noInput =
    hasEnd && !features.readsRecords && !reached.has("aat_take_assignments")
      ? ['BEGIN { ARGV[1] = "/dev/null"; ARGC = 2; }']
      : [];

  const body = collects ? template : template.filter((line) => !line.collectsGarbage);
  const sections = [
    note(label, names, features, options).map(asLine),
    ...withPrologue(prologue, [...recordRules, ...guards].map(asLine), body),
    noInput.map(asLine),
    paragraphs(functions.map(({ text }) => text)),
    paragraphs(runtime.length > 0 ? ["# The aat runtime.", ...runtime] : []),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .reduce((above, lines) => above.concat(asLine(""), lines));
}

function asLine(text: string): Line {
  return { text };
}

function paragraphs(texts: readonly string[]): Line[] {
  return texts.length > 0 ? [asLine(texts.join("\n\n"))] : [];
}

function note(
  label: string,
  names: Names,
  { readsRecords }: Features,
  { readers = true }: ProgramOptions,
): string[] {
  const data = !usesData(names)
    ? ""
    : !readers
      ? " [-v name=value]"
      : readsRecords
        ? " -- [--data FILE] [-D name=value]"
        : " -- [-D name=value] [DATA_FILE...]";
  return [
    "#!/usr/bin/awk -f",
    `# Made by aat from ${label.replace(/[\0-\x1f\\]|\p{Surrogate}/gu, "?")}. Change the template, not this file.`,
    `# Run: awk -f THIS_FILE${data}${readsRecords ? " [INPUT...]" : ""}`,
  ];
}

/** The prologue shares the template's first BEGIN where it can. */
function withPrologue(prologue: readonly string[], rules: Line[], template: Line[]): Line[][] {
  const lines = [asLine("BEGIN {"), ...prologue.map((line) => asLine(`  ${line}`))];
  if (prologue.length === 0) return [rules, template];
  if (rules.length === 0 && template[0]?.text === "BEGIN {") return [lines.concat(template.slice(1))];
  return [[...lines, asLine("}")], rules, template];
}

/** The rules that see each record before the template's do. */
function recordPreparation(
  names: Names,
  { csv = false, header = false }: ProgramOptions,
  collects: boolean,
): string[] {
  return [
    (csv || header) && `!aat_next_record(${Number(csv)}, ${Number(header)}) { next; }`,
    header && names.globals.get("row")?.isArray === true && "{ aat_fill_row(row); }",
    collects && `{ ${COLLECT_GARBAGE} }`,
  ].filter((rule) => rule !== false);
}

function writeTemplate(items: readonly Awk[], context: Evaluator): Line[] {
  const { routines, closures } = context.names;
  const out = new Writer();
  const statements = new StatementWriter(out, context, "program", 0);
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
    if (line.text.startsWith("@"))
      inNamespace = /^@\s*namespace/.test(line.text) ? !line.text.includes('"awk"') : inNamespace;
    else if (inNamespace)
      line.text = line.text.replace(/"(?:[^"\\]|\\.)*"|\baat_\w+/g, (found) =>
        found.startsWith('"') ? found : `awk::${found}`,
      );
  }
  return inNamespace ? [...lines, asLine('@namespace "awk"')] : lines;
}
