// Puts the program together: the header, the prologue, the template's items and routines, the runtime.
import type { Template } from "../../analyse/analyse.js";
import { quote } from "../../common/awk/literal.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { Helpers } from "../../library/operands/context.js";
import { site } from "../../library/operands/operand.js";
import { factsOf } from "../../link/facts.js";
import { initialisers, link, mentionsIn, reach } from "../../link/link.js";
import { Evaluator } from "../expressions/evaluator.js";
import { writeTemplate } from "../statements/items.js";
import type { Line } from "../statements/writer.js";
import { fileFacts, reportExits, statementsOf } from "./files.js";
import { header } from "./header.js";
import { asLine, inSections, paragraphs } from "./lines.js";
import { collector, dataLoading, settings } from "./prologue.js";
import { recordPreparation } from "./records.js";
import { prepareRowArray } from "./row-array.js";

export function generate(
  label: string,
  { statements: topLevel, items, names, features }: Template,
  options: ProgramOptions,
): Line[] {
  const helpers = new Helpers();
  const statements = features.redirects ? statementsOf(topLevel) : [];
  const facts = [...factsOf(options), ...fileFacts(statements, names), ...(options.mode ? ["modes"] : [])];
  const stages = facts.includes("stages");
  if (stages) reportExits(statements, "aat_exit");
  const rowRules = prepareRowArray(topLevel, names, options);
  const written = writeTemplate(items, new Evaluator(names, features, helpers));
  const own = names.awkFunctions();
  const hasRules = items.some(({ role }) => role === "rule");
  const hasEnd = items.some(({ role }) => role === "end") || (stages && hasRules);
  const takesRecords = features.readsRecords && (hasEnd || hasRules);

  // Garbage is collected only if the template itself, loading aside, can make lists or maps.
  const withoutCollecting = written.filter((line) => !line.collectsGarbage);
  const whileRunning = reach(
    [
      ...facts,
      ...(stages ? ["aat_exit"] : []),
      ...mentionsIn(textsOf(withoutCollecting).concat(helpers.sources)),
      ...names.libraryCalls,
    ],
    own,
  );
  const collects = features.readsRecords && (whileRunning.has("aat_list") || whileRunning.has("aat_map"));
  const template = collects ? written : withoutCollecting;
  const functions = collects ? [...helpers.sources, collector(names)] : helpers.sources;
  const loading = [...dataLoading(names, features, options), ...(collects ? ["aat_keep_all();"] : [])];
  const rules = takesRecords ? [...recordPreparation(names, options, collects), ...rowRules] : [];
  if (hasEnd && takesRecords && options.csv) rules.push("END { aat_restore_fields(); }");
  if (hasEnd && whileRunning.has("aat_capture")) rules.push("END { aat_drop_captures(); }");
  if (features.namedField) rules.push(`END { aat_check_records_came(${site(features.namedField)}); }`);
  if (hasEnd && stages) rules.push("END { aat_is_ending = 1; }");

  const reached = reach([...whileRunning, ...mentionsIn([...loading, ...rules, ...functions])], own);
  if (hasEnd && reached.has("aat_fail")) rules.unshift("END { if (aat_failed) exit aat_failed; }");
  const printsLines = features.ownsOrs && template.some(({ text }) => /(?:^ *|\) )print /.test(text));
  const prologue = [
    ...settings(features, printsLines, options, reached.has("aat_need")),
    ...initialisers(reached).map((name) => `${name}();`),
    ...(stages && !hasEnd ? ["aat_is_ending = 1;"] : []),
    ...(stages && options.mode ? [`aat_mode = ${quote(options.mode)};`] : []),
    ...loading,
  ];
  // Awk reads standard input before END unless it has a file.
  const needsFile = hasEnd && !features.readsRecords && !names.usesData;
  const runtime = link(reached, own);

  return inSections([
    header(label, names, features, options).map(asLine),
    ...withPrologue(prologue, rules.map(asLine), template),
    paragraphs(needsFile ? ['BEGIN { ARGV[1] = "/dev/null"; ARGC = 2; }'] : []),
    paragraphs(stages ? [`${hasEnd ? "END" : "BEGIN"} { aat_exit(aat_exit_status); }`] : []),
    paragraphs(functions),
    paragraphs(runtime.length > 0 ? ["# The aat runtime.", ...runtime] : []),
  ]);
}

function textsOf(lines: readonly Line[]): string[] {
  return lines.map(({ text }) => text);
}

/** The prologue shares the template's first BEGIN where it can. */
function withPrologue(prologue: readonly string[], rules: Line[], template: Line[]): Line[][] {
  const lines = [asLine("BEGIN {"), ...prologue.map((line) => asLine(`  ${line}`))];
  if (prologue.length === 0) return [rules, template];
  if (rules.length === 0 && template[0]?.text === "BEGIN {") return [lines.concat(template.slice(1))];
  return [[...lines, asLine("}")], rules, template];
}
