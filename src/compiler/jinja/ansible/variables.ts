// In Ansible, a value in a YAML file may be a template. The data holds a mark in its place, and the first use of a
// variable renders each mark in it. Only the variables that something uses are compiled in.
import { AatError } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { BakedData, DataTemplate } from "../../common/program-options.js";
import { Source, textOf, type Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import {
  addParameter,
  bind,
  effect,
  failure,
  infix,
  invoke,
  literal,
  not,
  read,
  returns,
  runtime,
  when,
} from "../lower/build.js";
import { faultyTemplate, templateOf, type Template } from "../templates.js";
import type { Ansible } from "./ansible.js";
import { valueProcedure } from "./renderings.js";
import { ANSIBLE_SETTINGS, ansibleSettings } from "./settings.js";

const SETTINGS = { ...ANSIBLE_SETTINGS, keepsBackslashes: true };

/** By the name of their variable. */
export type DataTemplates = ReadonlyMap<string, DataTemplate[]>;

export function dataTemplatesOf(data: readonly BakedData[]): DataTemplates {
  const found = new Map<string, DataTemplate[]>();
  for (const { name, templates = [] } of data) {
    for (const template of templates) {
      for (const variable of name === undefined ? template.variables : [name]) {
        found.set(variable, [...(found.get(variable) ?? []), template]);
      }
    }
  }
  return found;
}

export class Variables {
  private readonly used = new Map<string, Procedure>();
  private evaluator?: Procedure;

  constructor(private readonly ansible: Ansible) {}

  evaluated(name: string, value: Expression): Expression {
    const { span } = value;
    const templates = this.ansible.input.dataTemplates.get(name);
    if (!templates) return value;
    for (const template of templates) if (!this.used.has(template.mark)) this.define(name, template);
    this.evaluator ??= this.makeEvaluator(span);
    return invoke(this.evaluator, span, literal(name, span), value);
  }

  /** For `a.b.c`, renders only what lies under b.c in the variable a. */
  narrow(access: Expression): void {
    const steps: string[] = [];
    let object: Expression | undefined = access;
    while (object?.kind === "runtime" && object.name === "aat_py_attribute") {
      const [inner, key]: Expression[] = object.operands;
      if (key?.kind !== "string" || !/^[\w-]+$/.test(key.value)) return;
      steps.unshift(key.value);
      object = inner;
    }
    if (object?.kind !== "invoke" || object.procedure !== this.evaluator || steps.length === 0) return;
    const { span, operands } = object;
    const [name = ""] = operands[0]?.kind === "string" ? operands[0].value.split(".") : [];
    const whole: Expression = { kind: "name", name, isData: true, span };
    object.operands = [
      literal([name, ...steps].join("."), span),
      runtime("value", "along_path", span, whole, literal(steps.join("."), span)),
    ];
  }

  private makeEvaluator(span: Span): Procedure {
    const procedure: Procedure = { name: "evaluate", parameters: [], site: span };
    const [name, value] = [addParameter(procedure, "name"), addParameter(procedure, "value")];
    const mark: Binding = { name: "mark", owner: procedure };
    const render = ([text, one]: [string, Procedure]): Statement =>
      when(infix(runtime("text", "text", span, read(mark, span)), "==", literal(text, span)), [
        effect(runtime("value", "fill_mark", span, invoke(one, span))),
      ]);
    this.ansible.program.defineLast(procedure, span, () => [
      when(not(runtime("number", "begin_variable", span, read(name, span), read(value, span))), [
        returns(runtime("value", "evaluated", span, read(name, span))),
      ]),
      {
        kind: "while",
        condition: runtime("number", "has_mark", span),
        body: [bind(mark, runtime("value", "next_mark", span)), ...[...this.used].map(render)],
        span,
      },
      returns(runtime("value", "end_variable", span, read(value, span))),
    ]);
    return procedure;
  }

  private define(name: string, { mark, text, span, isVault }: DataTemplate): void {
    const { program } = this.ansible;
    const refuse = (reason: string, place = span): void => {
      const procedure: Procedure = { name: `value_${name}`, parameters: [] };
      this.used.set(mark, procedure);
      program.define(procedure, span, [effect(failure(place, reason))]);
    };
    if (isVault) {
      return refuse(
        `${name} holds a vault value, which aat cannot decrypt; give it with -D or in another file`,
      );
    }
    const template = parsed(`${name}_${mark}`, text, span);
    if (template.fault) return refuse(template.fault.reason, template.fault.span);

    const procedure = valueProcedure({ template, text, name: `value_${name}` }, this.ansible);
    // It is the evaluator that takes the blame for endless recursion.
    procedure.site = undefined;
    this.used.set(mark, procedure);
  }
}

/** Blanks put the value where it stands in its file, for the places in messages. */
function parsed(name: string, text: string, span: Span): Template {
  const { path, label } = span.source;
  const { line, column } = span.source.placeAt(span.start + Math.max(0, textOf(span).indexOf(text)));
  const margin = "\n".repeat(line - 1) + " ".repeat(column - 1);
  try {
    const source = new Source(path, margin + text, label);
    const { settings, start } = ansibleSettings(source, SETTINGS, margin.length);
    return templateOf(name, source, settings, start);
  } catch (fault) {
    if (!(fault instanceof AatError)) throw fault;
    return faultyTemplate(name, span, fault);
  }
}
