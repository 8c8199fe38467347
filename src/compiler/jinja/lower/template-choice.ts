// The choice of a template by its name, when compiling or else at run time.
import type { Statement } from "../../common/tree.js";
import { literalNames, shapesOf } from "../name-shapes.js";
import type { Term } from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import { bind, dictOf, effect, literal, operation, read, sited, when } from "./build.js";
import type { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

/** `choice` settles which template is meant, and `run` does with it what `use` gave for that one. */
export function chooseTemplate(
  name: Term,
  mayBeMissing: boolean,
  scope: Scope,
  use: (template: Template) => Statement[],
): { choice: Statement[]; run: Statement[] } {
  const { program } = scope;
  const { span } = name;
  const { finder = program.templates } = scope.enclosing.unit.template;
  const open = (found: Template): Statement[] =>
    found.fault ? [effect(program.refuseFor(scope, found.fault))] : use(found);
  const names = literalNames(name);
  if (names) {
    const found = finder.first(names, span);
    if (found) return { choice: [], run: open(found) };
    const refusal = mayBeMissing ? [] : [effect(program.refuseFor(scope, finder.notFound(names, span)))];
    return { choice: refusal, run: [] };
  }
  const shapes = shapesOf(name, (variable) => scope.stateOf(variable)?.term);
  const candidates = finder.matching(shapes, span);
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
