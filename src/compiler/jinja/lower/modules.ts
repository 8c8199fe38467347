// include and import, and the choice of a template by its name.
import { fail } from "../../common/error.js";
import type { Binding, Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { literalNames, shapesOf } from "../name-shapes.js";
import type { NodeOf, Term } from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import {
  bind,
  captured,
  dictOf,
  effect,
  invoke,
  literal,
  operation,
  read,
  runtime,
  sited,
  tagged,
  when,
} from "./build.js";
import { handOver } from "./context.js";
import { Macro } from "./macros.js";
import type { Unit } from "./program.js";
import { valueOf, type Known, type Scope } from "./scope.js";
import { store } from "./statements.js";
import { holds } from "./symbols.js";
import { attributeOf, lowerTerm } from "./terms.js";

/** `choice` settles which template is meant, and `run` does with it what `use` gave for that one. */
export function chooseTemplate(
  name: Term,
  mayBeMissing: boolean,
  scope: Scope,
  use: (template: Template) => Statement[],
): { choice: Statement[]; run: Statement[] } {
  const { program } = scope;
  const { span } = name;
  const open = (found: Template): Statement[] =>
    found.fault ? [effect(program.refuseFor(scope, found.fault))] : use(found);
  const names = literalNames(name);
  if (names) {
    const found = program.templates.first(names, span);
    if (found) return { choice: [], run: open(found) };
    const missing = mayBeMissing
      ? []
      : [effect(program.refuseFor(scope, program.templates.notFound(names, span)))];
    return { choice: missing, run: [] };
  }
  const shapes = shapesOf(name, (variable) => scope.stateOf(variable)?.term);
  const candidates = program.templates.matching(shapes, span);
  const chosen = scope.binding("template");
  const known = dictOf(
    candidates.map((one) => [one.name, literal(1, span)]),
    span,
  );
  return {
    choice: [
      bind(
        chosen,
        sited("value", "py_choose", span, lowerTerm(name, scope), known, literal(Number(mayBeMissing), span)),
      ),
    ],
    run: candidates.map((one) =>
      when(
        operation("compare", span, read(chosen, span), literal("==", span), literal(one.name, span)),
        scope.branch(() => open(one)),
      ),
    ),
  };
}

export function lowerInclude(
  { template, withContext, mayBeMissing, span }: NodeOf<"include">,
  scope: Scope,
): Statement[] {
  const { choice, run } = chooseTemplate(template, mayBeMissing, scope, (found) => {
    const { procedure } = scope.program.shared(found, withContext && scope.around.unit.seesData);
    return [effect(invoke(procedure, span, ...handOver(scope, span, withContext ? "variables" : "nothing")))];
  });
  return [...choice, ...run];
}

export function lowerImport(node: NodeOf<"import" | "from">, scope: Scope): Statement[] {
  const { template, withContext, span } = node;
  const isLiteral = literalNames(template) !== undefined;
  const held = scope.binding("module");
  let module: Known | Expression = isLiteral ? tagged("u:module", span) : read(held, span);
  const { choice, run } = chooseTemplate(template, false, scope, (found) => {
    const [load, loaded] = withContext ? withOwnContext(found, span, scope) : once(found, span, scope);
    if (!isLiteral) return [...load, bind(held, loaded.value(span))];
    module = loaded;
    return load;
  });
  const named: [string, Known | Expression][] =
    node.kind === "import"
      ? [[node.alias, module]]
      : node.names.map(({ name, alias, span }) => [alias, attributeOf(module, name, span)]);
  const stores = named.flatMap(([alias, meaning]) => {
    const statements = store(alias, meaning, span, scope);
    Object.assign(scope.slots.get(alias) ?? {}, { isImported: true });
    return statements;
  });
  return [...choice, ...run, ...stores];
}

function refuseHeir(template: Template, span: Span): void {
  if (holds(template.body, ({ kind }) => kind === "extends")) {
    fail(
      span,
      `${template.name} extends another template, so it cannot be imported`,
      "move its macros to a file of their own",
    );
  }
}

export function once(
  template: Template,
  span: Span,
  { program }: Pick<Scope, "program">,
): [Statement[], Known] {
  refuseHeir(template, span);
  const { unit, load, text } = program.module(template);
  return [load(span), moduleOf(unit, text)];
}

function withOwnContext(template: Template, span: Span, scope: Scope): [Statement[], Known] {
  refuseHeir(template, span);
  const unit = scope.program.shared(template, scope.around.unit.seesData);
  scope.program.facts.note(`imported ${unit.key}`);
  const [frame, text] = [scope.binding("module", "number"), scope.binding("module_text")];
  const [capture, printed] = captured(
    [bind(frame, invoke(unit.procedure, span, ...handOver(scope, span, "variables")))],
    span,
  );
  return [[capture, bind(text, printed)], moduleOf(unit, (at) => read(text, at), frame)];
}

/** A module's attributes are what its top level sets, but for imports and names that start with _. */
function moduleOf({ top }: Unit, text: (span: Span) => Expression, frame?: Binding): Known {
  const attribute = (name: string, span: Span): Known | Expression => {
    const slot = top.slots.get(name);
    if (!slot || slot.isImported || name.startsWith("_") || name === "self") return tagged(`u:${name}`, span);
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
