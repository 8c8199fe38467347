// A call of lookup() or query(): its plugin, its terms and its options.
import { AatError, fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import { Source, type Span } from "../../common/source.js";
import { packPositional } from "../lower/arguments.js";
import { literal, operation, sited } from "../lower/build.js";
import type { Scope } from "../lower/scope.js";
import { lowerTerm } from "../lower/terms.js";
import type { Argument, Term } from "../syntax/nodes.js";
import { templateOf } from "../templates.js";
import { ANSIBLE_SETTINGS } from "./settings.js";

const COMMON_OPTIONS = ["wantlist", "errors", "allow_unsafe"];
const OPTIONS_OF_PLUGIN: ReadonlyMap<string, readonly string[]> = new Map([
  ["env", ["default"]],
  ["file", ["lstrip", "rstrip"]],
  ["template", ["template_vars", "convert_data", "jinja2_native"]],
]);

/** The named arguments of a lookup. */
export class LookupOptions {
  constructor(private readonly list: readonly Argument[]) {}

  term(name: string): Term | undefined {
    return this.list.find((one) => one.name === name)?.value;
  }

  /** One that decides what is compiled in. */
  flag(name: string, fallback: boolean): boolean {
    const term = this.term(name);
    if (!term) return fallback;
    return term.kind === "constant" ? term.value === true : fail(term.span, `write ${name} as True or False`);
  }

  /** Whether a file that is not there gives None, and does not stop the run. */
  get mayBeMissing(): boolean {
    const term = this.term("errors");
    if (!term) return false;
    return term.kind === "string"
      ? /^(?:ignore|warn)$/.test(term.value)
      : fail(term.span, "write errors as text in quotes");
  }
}

export function lookUp(list: readonly Argument[], span: Span, scope: Scope, wantsList: boolean): Expression {
  try {
    return lowerLookup(list, span, scope, wantsList);
  } catch (error) {
    if (!(error instanceof AatError)) throw error;
    return scope.program.refuseFor(scope, error);
  }
}

function lowerLookup(
  [first, ...rest]: readonly Argument[],
  span: Span,
  scope: Scope,
  wantsList: boolean,
): Expression {
  const plugin = pluginOf(first?.value, span);
  const [terms, options] = termsAndOptions(plugin, rest);
  const option = (name: string, fallback: Expression): Expression => {
    const term = options.term(name);
    return term ? lowerTerm(term, scope) : fallback;
  };
  const gathered = (results: Expression): Expression =>
    sited("value", "looked_up", span, results, option("wantlist", literal(Number(wantsList), span)));
  if (plugin === "env") {
    const names = packPositional(terms, span, scope);
    return gathered(sited("value", "lookup_env", span, names, option("default", literal("", span))));
  }
  const { lookups } = scope.program.ansible ?? fail(span, "only Ansible has lookups");
  const results = terms.map(({ value, spread }) => {
    if (spread) fail(value.span, "write the names out, since the files are compiled in");
    return plugin === "file" ? lookups.file(value, options, scope) : lookups.template(value, options, scope);
  });
  const [only, more] = results;
  const isPlain = !wantsList && !options.term("wantlist") && !options.mayBeMissing;
  return only && !more && isPlain ? only : gathered(operation("list", span, ...results));
}

function pluginOf(term: Term | undefined, span: Span): string {
  const name = term?.kind === "string" ? term.value.replace(/^ansible\.(?:builtin|legacy)\./, "") : undefined;
  if (name !== undefined && OPTIONS_OF_PLUGIN.has(name)) return name;
  const known = [...OPTIONS_OF_PLUGIN.keys()].join(", ");
  return fail(
    span,
    `aat has only the lookups ${known}, not ${name ?? "one with a computed name"}; give the value as data`,
  );
}

function termsAndOptions(plugin: string, list: readonly Argument[]): [Argument[], LookupOptions] {
  const known = [...(OPTIONS_OF_PLUGIN.get(plugin) ?? []), ...COMMON_OPTIONS];
  const unknown = list.find(({ name }) => name !== undefined && !known.includes(name));
  if (unknown) {
    fail(
      unknown.value.span,
      `aat's lookup ${plugin} has no option ${unknown.name}`,
      `it has ${known.join(", ")}`,
    );
  }
  const terms = list.filter(({ name }) => name === undefined);
  return [terms.map((term) => ({ ...term, value: withTagsExpanded(term.value) })), new LookupOptions(list)];
}

/** Ansible renders a term, so that "{{ role_path }}/key" is role_path ~ "/key". */
function withTagsExpanded(term: Term): Term {
  if (term.kind !== "string" || !/\{[{%#]/.test(term.value)) return term;
  const { source, start } = term.span;
  // The same blanks and line ends come before it, for the places in messages.
  const margin = source.text.slice(0, start + 1).replace(/[^\n]/g, " ");
  const inner = new Source(source.path, margin + term.value, source.label);
  const parts = templateOf("term", inner, ANSIBLE_SETTINGS, margin.length).body.map((node): Term => {
    if (node.kind === "text") return { kind: "string", value: node.text, span: node.span };
    return node.kind === "print" ? node.value : fail(node.span, "a term of a lookup can hold only {{ }}");
  });
  return { kind: "concat", parts, span: term.span };
}
