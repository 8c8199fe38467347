// Puts the program together: the header, the template's own code, the functions made for it, and the runtime.
import type { Template } from "../../analyse/analyse.js";
import { functionHead, functionSource } from "../../common/awk/functions.js";
import type { ProgramOptions } from "../../common/program-options.js";
import type { Awk } from "../../common/tree.js";
import { Helpers } from "../../library/operands/context.js";
import { factsOf } from "../../link/facts.js";
import { initialisers, link, mentionsIn, reach } from "../../link/link.js";
import { Evaluator } from "../expressions/evaluator.js";
import { writeTemplate } from "../statements/items.js";
import type { Line } from "../statements/writer.js";
import { checkCells } from "./cells/checks.js";
import { endPreparation, lastItems } from "./ending.js";
import { stagingSettings } from "./file-options.js";
import { fileFacts, reportExits, statementsOf } from "./files.js";
import { allocates, collectors, withNeededCollections } from "./garbage.js";
import { header } from "./header.js";
import { asLine, inSections, paragraphs } from "./lines.js";
import { dataLoading, settings } from "./prologue.js";
import { recordNeeds } from "./record-needs.js";
import { recordPreparation } from "./records.js";
import { columnNameChecks } from "./run-time-slips.js";

/** More preparation than this would hide the template's first line, and goes into a function. */
const LONGEST_PROLOGUE = 2;

export function generate(label: string, template: Template, options: ProgramOptions): Line[] {
  const { statements, items, names, features } = template;
  const redirecting = features.redirects ? statementsOf(statements) : [];
  const facts = [...factsOf(options), ...fileFacts(redirecting, names)];
  const stages = facts.includes("stages");
  const hasRules = items.some(({ role }) => role === "rule");
  const hasEnd = items.some(({ role }) => role === "end") || (stages && hasRules);
  if (stages) reportExits(redirecting, "aat_exit");
  const rowRules = [
    ...checkCells(template, options),
    ...(options.header && features.readsRecords ? columnNameChecks(names) : []),
  ];

  const helpers = new Helpers();
  const written = writeTemplate(items, new Evaluator(names, features, helpers));
  const own = names.awkFunctions();
  // Garbage is collected only if the template itself, loading aside, can make lists or maps.
  const withoutCollecting = written.filter((line) => !line.collectsGarbage);
  const code = [...withoutCollecting.map(({ text }) => text), ...helpers.sources];
  const needs = options.csv || options.jsonl ? recordNeeds(code, items, names) : { fields: true };
  if (needs.fields) facts.push("sets_fields");
  if (options.header && names.changesValues) facts.push("changes_values");
  const ending = lastItems({ stages, hasEnd }, template);
  const whileRunning = reach([...facts, ...mentionsIn([...code, ...ending]), ...names.libraryCalls], own);
  const body = withNeededCollections(written, helpers.sources, whileRunning);
  const collections = body.filter((line) => line.collectsGarbage).map(({ text }) => text);
  const collects = collections.length > 0 || (features.readsRecords && allocates(whileRunning));
  const functions = collects ? [...helpers.sources, ...collectors(names, features)] : helpers.sources;

  const loading = [
    ...(stages ? stagingSettings(hasEnd, names, options) : []),
    ...dataLoading(names, features, options),
    ...(collects ? ["aat_keep_all();"] : []),
  ];
  const takesRecords = features.readsRecords && (hasEnd || hasRules);
  const rules = [
    ...(takesRecords ? [...recordPreparation(names, options, collects, needs), ...rowRules] : []),
    ...endPreparation({ stages, hasEnd }, features, options, whileRunning),
  ];
  const reached = reach(
    [...whileRunning, ...mentionsIn([...loading, ...rules, ...functions, ...collections])],
    own,
  );
  if (hasEnd && reached.has("aat_fail")) rules.unshift("END { if (aat_failed) exit aat_failed; }");

  const printsLines = features.ownsOrs && body.some(({ text }) => /(?:^ *|\) )print /.test(text));
  const prologue = [
    ...settings(features, printsLines, options, reached.has("aat_need")),
    ...initialisers(reached).map((name) => `${name}();`),
    ...loading,
  ];
  const isLong = prologue.length > LONGEST_PROLOGUE;
  return inSections([
    header(label, template, options, stages).map(asLine),
    ...opened(body, items[0], isLong ? ["aat_get_ready();"] : prologue, rules),
    paragraphs(ending),
    paragraphs(isLong ? [functionSource(functionHead("aat_get_ready", []), prologue)] : []),
    paragraphs(functions),
    paragraphs(link(reached, own)),
  ]);
}

/** The template's code, with the prologue in its first BEGIN where it has one, and our rules before its own. */
function opened(
  body: Line[],
  first: Awk | undefined,
  prologue: readonly string[],
  rules: readonly string[],
): Line[][] {
  const ours = (rules.length > 0 ? ["# These come before the template's own rules.", ...rules] : []).map(
    asLine,
  );
  const begin = ["BEGIN {", ...prologue.map((line) => `  ${line}`)].map(asLine);
  if (first?.role !== "begin" || first.head.length > 0) {
    return [prologue.length > 0 ? [...begin, asLine("}")] : [], ours, body];
  }
  const end = body.findIndex(({ text }) => text === "}") + 1;
  return [begin.concat(body.slice(1, end)), ours, body.slice(body[end]?.text === "" ? end + 1 : end)];
}
