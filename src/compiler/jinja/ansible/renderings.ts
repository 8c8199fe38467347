// The three places where Ansible renders a whole template: the template module, a variable and a lookup.
import type { Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { bind, literal, operation, output, read, returns, runtime, when } from "../lower/build.js";
import { hasExtends } from "../lower/extends.js";
import { lowerTerm } from "../lower/terms.js";
import { lowerUnit, type Unit } from "../lower/units.js";
import type { Template } from "../templates.js";
import type { Ansible } from "./ansible.js";
import { converted, keptAsText, mayGiveValue, resultOf } from "./results.js";
import { hasTags } from "./settings.js";

/** The statements of the template that the template module is given. */
export function lowerRoot(unit: Unit, { changes, input: { newline } }: Ansible): Statement[] {
  const { span, text } = unit.template;
  if (lastLineEnds(text) === 0) return [...changes.start(span), ...lowerUnit(unit)];
  const [capture, result] = rendered(unit);
  const whole = operation("finalize", span, withLastLineEnds(result, text, newline));
  return [...changes.start(span), capture, output(operation("text", span, whole), span)];
}

/** What a variable or a lookup renders. */
export interface ValueTemplate {
  template: Template;
  /** As it was written. */
  text: string;
  /** A hint for the name of its procedure. */
  name: string;
  /** Whether its text is kept from being read back, as by convert_data=False. */
  staysText?: boolean;
}

/** The procedure that renders a variable or a lookup, and gives its value. */
export function valueProcedure(
  { template, text, name, staysText }: ValueTemplate,
  ansible: Ansible,
): Procedure {
  const { program, changes } = ansible;
  const { span } = template;
  const unit = program.units.create(template, staysText ? "text" : "value", true);
  const { procedure, top } = unit;
  Object.assign(procedure, { name, result: undefined });
  program.defineLater(procedure, span, () => {
    const given = (value: Expression): Expression => (staysText ? keptAsText(value) : value);
    if (!hasTags(text)) return [returns(given(literal(text, span)))];
    const [statements, value] = computed(unit);
    const result = given(withLastLineEnds(value, text));
    return [...handedOn(text, span, ansible), ...changes.returningAfresh(statements, result, top)];
  });
  return procedure;
}

/** Most variables are one {{ }}, which needs no capture. */
function computed(unit: Unit): [Statement[], Expression] {
  const { template, top } = unit;
  const [only, more] = template.body;
  if (only?.kind !== "print" || more || !mayGiveValue(template.body, top)) {
    const [capture, result] = rendered(unit);
    return [[capture], result];
  }
  const result = top.binding("result");
  const statements = top.enter(template.body, template.span, () => [
    bind(result, lowerTerm(only.value, top)),
  ]);
  return [statements, converted(read(result, only.value.span), top)];
}

function rendered(unit: Unit): [Statement, Expression] {
  const { template, top } = unit;
  const { source } = template.span;
  const whole = source.span(template.body[0]?.span.start ?? 0, source.text.length);
  return resultOf(hasExtends(template) ? [] : template.body, lowerUnit(unit), whole, top);
}

/** Even where all else goes through text, a lone name hands on a number, a boolean or None as it is. */
function handedOn(text: string, span: Span, { traits, lookups }: Ansible): Statement[] {
  const [, lone] = /^\{\{\s*(\w+)\s*\}\}\n?$/.exec(text) ?? [];
  if (!lone || traits.keepsTypes) return [];
  const raw = (): Expression => lookups.givenOr(lone, { kind: "name", name: lone, isData: true, span });
  return [when(runtime("number", "is_handed_on", span, raw()), [returns(raw())])];
}

/** Ansible makes text end in at least as many line ends as its template does. */
function withLastLineEnds(value: Expression, text: string, newline = "\n"): Expression {
  const { span } = value;
  const wanted = lastLineEnds(text);
  if (wanted === 0) return value;
  return runtime("value", "with_line_ends", span, value, literal(wanted, span), literal(newline, span));
}

function lastLineEnds(text: string): number {
  let count = 0;
  while (text[text.length - 1 - count] === "\n") count++;
  return count;
}
