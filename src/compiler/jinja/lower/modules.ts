// include and import.
import { fail } from "../../common/error.js";
import type { Binding, Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { literalNames } from "../name-shapes.js";
import type { NodeOf } from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import { bind, captured, dictOf, effect, invoke, literal, missing, read, runtime } from "./build.js";
import { contextArguments } from "./context.js";
import { hasExtends } from "./extends.js";
import { Macro } from "./macros.js";
import { valueOf, type Meaning, type StaticValue } from "./meaning.js";
import type { Program } from "./program.js";
import type { Scope } from "./scope.js";
import { store } from "./statements.js";
import { chooseTemplate } from "./template-choice.js";
import { attributeOf } from "./terms.js";
import type { Unit } from "./units.js";

export function lowerInclude(
  { template, withContext, mayBeMissing, span }: NodeOf<"include">,
  scope: Scope,
): Statement[] {
  const { choice, run } = chooseTemplate(template, mayBeMissing, scope, (found) => {
    const { procedure } = scope.program.units.shared(found, withContext && scope.enclosing.unit.seesData);
    return [
      effect(
        invoke(procedure, span, ...contextArguments(scope, span, withContext ? "variables" : "nothing")),
      ),
    ];
  });
  return [...choice, ...run];
}

export function lowerImport(node: NodeOf<"import" | "from">, scope: Scope): Statement[] {
  const { template, withContext, span } = node;
  const isLiteral = literalNames(template) !== undefined;
  const held = scope.binding("module");
  let module: Meaning = isLiteral ? missing("module", span) : read(held, span);
  const { choice, run } = chooseTemplate(template, false, scope, (found) => {
    const { load, module: loaded } = withContext
      ? importWithContext(found, span, scope)
      : importWithoutContext(found, span, scope.program);
    if (!isLiteral) return [...load, bind(held, loaded.value(span))];
    module = loaded;
    return load;
  });
  const named: [string, Meaning][] =
    node.kind === "import"
      ? [[node.alias, module]]
      : node.names.map(({ name, alias, span }) => [alias, attributeOf(module, name, span)]);
  const stores = named.flatMap(([alias, meaning]) => {
    const statements = store(alias, meaning, span, scope);
    const slot = scope.slots.get(alias);
    if (slot) slot.isImported = true;
    return statements;
  });
  return [...choice, ...run, ...stores];
}

function refuseIfExtends(template: Template, span: Span): void {
  if (hasExtends(template)) {
    fail(
      span,
      `${template.name} extends another template, so it cannot be imported`,
      "move its macros to a file of their own",
    );
  }
}

interface Import {
  load: Statement[];
  module: StaticValue;
}

export function importWithoutContext(template: Template, span: Span, program: Program): Import {
  refuseIfExtends(template, span);
  const { unit, fixedText, text } = program.units.module(template);
  if (fixedText !== undefined) return { load: [], module: moduleOf(unit, (at) => literal(fixedText, at)) };
  return { load: [effect(invoke(unit.procedure, span))], module: moduleOf(unit, (at) => read(text, at)) };
}

function importWithContext(template: Template, span: Span, scope: Scope): Import {
  refuseIfExtends(template, span);
  const unit = scope.program.units.shared(template, scope.enclosing.unit.seesData);
  scope.program.summary.record(`imported ${unit.key}`);
  const [frame, text] = [scope.binding("module", "number"), scope.binding("module_text")];
  frame.holdsFrame = true;
  const [capture, printed] = captured(
    [bind(frame, invoke(unit.procedure, span, ...contextArguments(scope, span, "variables")))],
    span,
  );
  return { load: [capture, bind(text, printed)], module: moduleOf(unit, (at) => read(text, at), frame) };
}

/** A module's attributes are what its top level sets, but for imports and names that start with _. */
function moduleOf({ top }: Unit, text: (span: Span) => Expression, frame?: Binding): StaticValue {
  const attribute = (name: string, span: Span): Meaning => {
    const slot = top.slots.get(name);
    if (!slot || slot.isImported || name.startsWith("_") || name === "self") return missing(name, span);
    const known = slot.state?.known;
    return known instanceof Macro ? known.within(frame) : top.readSlot(slot, span, !slot.state, frame);
  };
  const value = (span: Span): Expression => {
    const exports = [...top.slots.keys()].map(
      (name) => [name, valueOf(attribute(name, span), span)] as const,
    );
    return runtime("value", "py_module", span, dictOf(exports, span), text(span));
  };
  return { value, attribute };
}
