// Finds every macro and function first, since a template may use one above its definition.
import { isReserved } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import { formatPlace, placeOf, type Span } from "../../common/source.js";
import { isRoutine, targetsOf, walk, type Statement } from "../../common/tree.js";
import type { Names, Routine, Variable } from "./names.js";

export function declareRoutines(statements: readonly Statement[], names: Names): void {
  walk(statements, (definition) => {
    if (definition.kind === "macro") {
      if (isReserved(definition.name) || definition.name === "caller") {
        fail(
          definition.span,
          `${definition.name} is a word that awk or aat keeps for itself`,
          "give the macro another name",
        );
      }
      declare(
        names,
        definition.name,
        definition,
        definition.parameters.map(({ name }) => [name, definition.span]),
      );
    } else if (definition.kind === "awk" && definition.role === "function") {
      const [, name, ...parameters] = definition.head.filter(({ type }) => type === "name");
      declare(
        names,
        name?.text ?? "",
        definition,
        parameters.map((token) => [token.text, token]),
      );
    } else if (definition.kind === "awk" && definition.role === "directive") names.loadsExtensions = true;
  });
}

function declare(
  names: Names,
  name: string,
  definition: Routine["definition"],
  list: [string, Span][],
): void {
  const { span } = definition;
  const first = names.routines.get(name)?.definition.span;
  if (first) {
    // A file that is included twice brings its definitions twice.
    if (first.source.path === span.source.path && first.start === span.start) return;
    fail(
      span,
      `${name} is already defined at ${formatPlace(placeOf(first))}`,
      "give one of them another name",
    );
  }
  const isMacro = definition.kind === "macro";
  if (isMacro && list.length >= LIMITS.functionVariables - 1) {
    fail(span, `a macro can have at most ${LIMITS.functionVariables - 2} parameters`, "pass a list or a map");
  }
  const routine: Routine = {
    name,
    definition,
    parameters: [],
    variables: [],
    events: [],
    locals: [],
    slots: 0,
  };
  routine.parameters = list.map(([name, span]): Variable => ({
    name,
    span,
    kind: "parameter",
    owner: routine,
    takesValues: isMacro,
    inCode: !isMacro,
  }));
  routine.variables.push(...routine.parameters);
  names.routines.set(name, routine);
}

/** The names that a macro's body gives a value with @set. They are local to it. */
export function namesSetIn(body: readonly Statement[]): Map<string, Span> {
  const found = new Map<string, Span>();
  walk(body, (statement) => {
    for (const target of statement.kind === "assign" ? targetsOf(statement) : []) {
      if (target.kind === "name") found.set(target.name, target.span);
    }
    return !isRoutine(statement);
  });
  return found;
}
