// One template as a set of awk functions, with names that no other template has.
import type { Template } from "../../analyse/analyse.js";
import type { Names } from "../../analyse/names/names.js";
import { isFree } from "../../analyse/names/storage.js";
import { isBuiltinVariable, isReserved, LIBRARY_FUNCTIONS } from "../../common/awk/vocabulary.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { walk, type Awk, type Statement } from "../../common/tree.js";
import { Helpers } from "../../library/operands/context.js";
import { factsOf } from "../../link/facts.js";
import { mentionsIn, reach, renameIn } from "../../link/link.js";
import { isRuntimeName } from "../../link/runtime.js";
import { Evaluator } from "../expressions/evaluator.js";
import { isUnset } from "../expressions/variables.js";
import { writeTemplate } from "../statements/items.js";
import type { Line } from "../statements/writer.js";
import { fileFacts, isPrint, redirectionIn, reportExits, statementsOf, surround } from "./files.js";
import { collectors, withNeededCollections } from "./garbage.js";
import { asLine } from "./lines.js";
import { inputLines, settings } from "./prologue.js";

export interface Unit {
  /** The statement that runs it. */
  call: string;
  lines: Line[];
  /** The runtime's names and the facts that it needs. */
  roots: string[];
  changesCollections: boolean;
}

/** No template has a name that starts with `prefix`. */
export function writeUnit(template: Template, prefix: string, options: ProgramOptions): Unit {
  const { items, names } = template;
  const features = { ...template.features, redirects: true };
  const statements = statementsOf(template.statements);
  const facts = fileFacts(statements, names);
  keepToOwnFile(items, statements);

  const helpers = new Helpers();
  const all = writeTemplate(items, new Evaluator(names, features, helpers));
  const running = [
    ...all.flatMap(({ text, collectsGarbage }) => (collectsGarbage ? [] : text)),
    ...helpers.sources,
  ];
  const reached = reach([...mentionsIn(running), ...factsOf(options)], new Set());
  const written = withNeededCollections(all, helpers.sources, reached);
  const collects = written.some((line) => line.collectsGarbage);
  const prologue = [
    ...settings({ ...features, hasExpressions: false }, false, options, true),
    ...(!features.hasExpressions && names.globals.size > 0 ? ['CONVFMT = "%.6g";'] : []),
    ...inputLines(names, features, options),
    ...(collects ? ["aat_keep_all();"] : []),
  ];
  const sources = [...helpers.sources, ...(collects ? collectors(names, features) : [])];
  const functions = sources.flatMap((source) => ["", source]).map(asLine);
  const code = [...prologue, ...[...written, ...functions].map(({ text }) => text)];
  const roots = [...mentionsIn(code), ...names.libraryCalls, ...facts];

  const blocks = { BEGIN: [] as string[], END: [] as string[] };
  const rename = (name: string): string => {
    if (name !== "BEGIN" && name !== "END") return isShared(name, names) ? name : prefix + name;
    const call = `${prefix}${name}_${blocks[name].length + 1}()`;
    blocks[name].push(call);
    return `function ${call}`;
  };
  const body = [...written, ...functions].map((line) => ({ ...line, text: renameIn(line.text, rename) }));
  const start = [...assignedByOptions(names, prefix), ...prologue.map((line) => renameIn(line, rename))];
  // No variable is named BEGIN.
  const call = `${prefix}BEGIN()`;
  const head = (lines: readonly string[]): Line[] =>
    [`function ${call} {`, ...lines.map((line) => `  ${line}`)].map(asLine);
  const isOneBlock = written[0]?.text === "BEGIN {" && blocks.BEGIN.length === 1 && blocks.END.length === 0;
  return {
    call: `${call};`,
    lines: isOneBlock
      ? head(start).concat(body.slice(1))
      : [
          ...head([...start, ...inTurn(blocks.BEGIN), ...inTurn(blocks.END)]),
          asLine("}"),
          asLine(""),
          ...body,
        ],
    roots,
    changesCollections: reach([...roots, ...factsOf(options)], new Set()).has("aat_edit"),
  };
}

/** What the template's code would print goes to its file, and `exit` ends it alone. */
function keepToOwnFile(items: readonly Awk[], statements: ReadonlySet<Statement>): void {
  for (const statement of statements) {
    if (statement.kind === "awk" && isPrint(statement.head) && redirectionIn(statement.head) < 0) {
      surround(statement, "", " | aat_own_stream()");
    }
  }
  walk(items, (statement) => {
    if (statement.kind !== "awk") return statement.kind !== "macro" && statement.kind !== "closure";
    const [first] = statement.head;
    if (first?.text !== "exit") return statement.role !== "function";
    reportExits([statement], "aat_quit");
    statement.head[0] = { ...first, text: "return" };
    return true;
  });
  reportExits(statements, "aat_quit_from_function");
}

function isShared(name: string, names: Names): boolean {
  if (names.awkFunctions().has(name)) return false;
  if (name.startsWith("aat_")) return isRuntimeName(name);
  return isReserved(name) || isBuiltinVariable(name) || names.libraryCalls.has(name);
}

/** -v sets a variable under its plain name. */
function assignedByOptions(names: Names, prefix: string): string[] {
  const variables = [...names.globals.values()];
  const isArray = new Set(variables.filter(({ isArray }) => isArray).map(({ name }) => name));
  return [...new Set([...variables.map(({ name }) => name), ...names.queried])]
    .filter((name) => /^[A-Za-z_]\w*$/.test(name) && isFree(name, names) && !isArray.has(name))
    .filter((name) => !isBuiltinVariable(name) && !LIBRARY_FUNCTIONS.has(name))
    .map((name) => `if (!(${isUnset(name)})) ${prefix}${name} = ${name};`);
}

function inTurn(calls: readonly string[]): string[] {
  if (calls.length < 2) return calls.map((call) => `${call};`);
  return ["aat_has_quit = 0;", ...calls.map((call) => `if (!aat_has_quit) ${call};`)];
}
