// In Ansible, a value in a YAML file may be a template. The data holds a mark in its place, and the first use of a
// variable renders each mark in it. Only the variables that something uses are compiled in.
import { AatError } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { BakedData, DataTemplate } from "../../common/program-options.js";
import { Source, textOf, type Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { KEEP_AS_TEXT } from "../../library/filters/values.js";
import { lastLineEnds } from "../ansible.js";
import { walkNodes, type Term } from "../syntax/nodes.js";
import { DEFAULT_SETTINGS } from "../syntax/settings.js";
import { templateOf, type Template } from "../templates.js";
import {
  awk,
  bind,
  captured,
  effect,
  failure,
  giveBack,
  invoke,
  literal,
  not,
  read,
  runtime,
  when,
} from "./build.js";
import type { Program } from "./program.js";

const SETTINGS = {
  ...DEFAULT_SETTINGS,
  trimBlocks: true,
  keepTrailingNewline: false,
  keepsBackslashes: true,
};
const GIVE_TEXT = /(?:^|\.)(?:string|to_(?:nice_)?(?:json|yaml))$/;

/** Each by the text of its mark, under the name of its variable. */
export type DataTemplates = ReadonlyMap<string, [string, DataTemplate][]>;

export function dataTemplatesOf(data: readonly BakedData[]): DataTemplates {
  const found = new Map<string, [string, DataTemplate][]>();
  for (const { name, templates = [] } of data) {
    for (const template of templates) {
      for (const variable of name === undefined ? template.variables : [name]) {
        found.set(variable, [...(found.get(variable) ?? []), [template.mark, template]]);
      }
    }
  }
  return found;
}

export class TemplatedData {
  private readonly used = new Map<string, Procedure>();
  private variable?: Procedure;

  constructor(
    private readonly templates: DataTemplates,
    private readonly program: Program,
  ) {}

  evaluated(name: string, value: Expression): Expression {
    const { span } = value;
    const templates = this.templates.get(name);
    if (!templates) return value;
    for (const [mark, template] of templates) if (!this.used.has(mark)) this.define(mark, name, template);
    return invoke((this.variable ??= this.makeVariable(span)), span, literal(name, span), value);
  }

  private makeVariable(span: Span): Procedure {
    const procedure: Procedure = { name: "evaluate", parameters: [], site: span };
    const [name, value, mark] = ["name", "value", "mark"].map((name): Binding => ({
      name,
      owner: procedure,
    })) as [Binding, Binding, Binding];
    procedure.parameters.push(name, value);
    const render = ([text, one]: [string, Procedure]): Statement =>
      when(awk(runtime("text", "text", span, read(mark, span)), "==", literal(text, span)), [
        effect(runtime("value", "fill_mark", span, invoke(one, span))),
      ]);
    this.program.defineLast(procedure, span, () => [
      when(not(runtime("number", "begin_variable", span, read(name, span), read(value, span))), [
        giveBack(runtime("value", "evaluated", span, read(name, span))),
      ]),
      {
        kind: "while",
        condition: runtime("number", "has_mark", span),
        body: [bind(mark, runtime("value", "next_mark", span)), ...[...this.used].map(render)],
        span,
      },
      giveBack(runtime("value", "end_variable", span, read(value, span))),
    ]);
    return procedure;
  }

  private define(mark: string, name: string, { text, span, isVault }: DataTemplate): void {
    const { program } = this;
    const template = isVault ? undefined : parsed(`${name}_${mark}`, text, span);
    if (!template || template.fault) {
      const procedure: Procedure = { name: `value_${name}`, parameters: [] };
      const {
        span: place = span,
        reason = `${name} holds a vault value, which aat cannot decrypt; give it with -D or in another file`,
      } = template?.fault ?? {};
      this.used.set(mark, procedure);
      return program.define(procedure, span, [effect(failure(place, reason))]);
    }
    const unit = program.unit(template, "value", true);
    this.used.set(
      mark,
      Object.assign(unit.procedure, { name: `value_${name}`, result: undefined, site: undefined }),
    );
    program.defineLater(unit.procedure, span, () => {
      const [capture, printed] = captured(program.run(unit), span);
      // A lone name hands on a number, a boolean or None as it is. All else goes through text.
      const [, lone] = /^\{\{\s*(\w+)\s*\}\}\n?$/.exec(text) ?? [];
      const raw = (): Expression => ({ kind: "name", name: lone ?? "", isData: true, span });
      const asItIs = lone ? [when(runtime("number", "is_handed_on", span, raw()), [giveBack(raw())])] : [];
      return [
        ...asItIs,
        capture,
        giveBack(runtime("value", "read_back", span, printed, literal(lastLineEnds(text), span))),
      ];
    });
  }
}

/** Blanks put the value where it stands in its file, for the places in messages. */
function parsed(name: string, text: string, span: Span): Template {
  const { path, label } = span.source;
  const { line, column } = span.source.placeAt(span.start + Math.max(0, textOf(span).indexOf(text)));
  const margin = "\n".repeat(line - 1) + " ".repeat(column - 1);
  try {
    const template = templateOf(name, new Source(path, margin + text, label), SETTINGS, margin.length);
    walkNodes(template.body, (node) => {
      if (node.kind === "print" || node.kind === "set") node.value = keptAsText(node.value);
    });
    return template;
  } catch (fault) {
    if (!(fault instanceof AatError)) throw fault;
    return { name, span, body: [], blocks: new Map(), fault };
  }
}

function keptAsText(term: Term): Term {
  if (term.kind === "conditional") {
    return { ...term, then: keptAsText(term.then), otherwise: term.otherwise && keptAsText(term.otherwise) };
  }
  return term.kind === "filter" && GIVE_TEXT.test(term.name)
    ? { ...term, name: KEEP_AS_TEXT, subject: term, arguments: [] }
    : term;
}
